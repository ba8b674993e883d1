#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>

namespace semrun {

struct Job {
    /// Runs in a copy of this process, which can write to no file and ends when it returns.
    std::function<std::string()> work;
    /// Of the processor.
    std::chrono::seconds time;
    /// Beyond what this process has.
    std::size_t memory;
};

struct JobResult {
    enum class End : std::uint8_t { finished, out_of_time, crashed };
    End end;
    std::string text;
};

/// Runs the jobs, so many at a time, and hands on their results in order. It stops when `done` says
/// so. Throws InputError if no process can be started.
void run_isolated(std::size_t count, std::size_t at_a_time,
                  const std::function<Job(std::size_t)>& job,
                  const std::function<bool(std::size_t, const JobResult&)>& done);

inline constexpr std::uint64_t most_jobs = 256;

/// How many this process may use.
std::size_t processor_count();

}  // namespace semrun
