#pragma once

#include <algorithm>
#include <filesystem>

#include "semrun/core/session.h"

namespace semrun::grading {

struct Settings {
    std::uint64_t seed = 1;
    std::size_t cases = 300;
    /// For each query or directive. A submission also gets twenty for each that the solution took.
    std::uint64_t steps = 1'000'000;
    std::size_t memory = std::size_t{256} << 20U;

    Budget for_solution() const { return {50 * std::min(steps, Budget::unlimited / 2000), memory}; }
    Budget for_submission(std::uint64_t solutions_steps) const {
        return {std::min(steps, Budget::unlimited / 2) + 20 * solutions_steps, memory};
    }
};

/// Keeps what a program says on standard error, and gives it no input.
class Listener final : public Console {
public:
    explicit Listener(bool sandbox) { sandboxed = sandbox; }
    void write(Channel channel, std::string_view text) override;

    std::string said;
};

/// The lecturer's program.
class Solution {
public:
    /// Throws InputError.
    explicit Solution(LoadRequest request);

    Listener console{false};
    /// The session's, for the checker.
    Program* text = nullptr;
    Flags flags;
    Session session;
};

/// What a student has handed in: a file, or a folder.
struct Submission {
    std::filesystem::path path;
    /// The names of the typed tasks, whose files are no programs.
    std::vector<std::string> typed;

    /// The files directly in it that are called `NAME` or `NAME.*`.
    std::vector<std::filesystem::path> files_named(std::string_view name) const;
};

/// A submission's program, in the sandbox.
class Candidate {
public:
    /// The lecturer's goals will stand in `module`, whose own predicates it is given. Throws InputError.
    Candidate(const Submission& submission, const Solution& solution, const Settings& settings,
              Atom module);

    /// The lecturer's query for this program. Where it calls a built-in or the library, so does this,
    /// whatever the submission has defined.
    Clause adapted(const Clause& query) const;
    /// A predicate of the solution's that the goal calls, and that this program does not define.
    std::optional<Functor> lacks(Term goal) const;

private:
    void take_module(Program& program, const Database& database) const;

    const Program& solution_;
    Atom module_;
    Listener console_{true};

public:
    Session session;
};

}  // namespace semrun::grading
