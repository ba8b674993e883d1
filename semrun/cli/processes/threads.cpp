#include "semrun/cli/processes/threads.h"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace semrun {

std::size_t count_passing(std::size_t count, std::size_t jobs,
                          const std::function<bool(std::size_t job, std::size_t index)>& passes) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::size_t> first_failed(jobs, count);
    const auto tries_well = [&](std::size_t job, std::size_t index) {
        try {
            return passes(job, index);
        } catch (...) {
            return false;
        }
    };
    // Indices are handed out in order, so all before one that fails have been taken.
    const auto work = [&](std::size_t job) {
        for (std::size_t index = next++; index < count; index = next++) {
            if (tries_well(job, index)) continue;
            first_failed[job] = index;
            next = count;
        }
    };
    std::vector<std::jthread> others;
    others.reserve(jobs);
    for (std::size_t job = 1; job < jobs; ++job) {
        try {
            others.emplace_back(work, job);
        } catch (const std::system_error&) {
            break;  // Those that could be started do it all.
        }
    }
    work(0);
    others.clear();
    return std::ranges::min(first_failed);
}

}  // namespace semrun
