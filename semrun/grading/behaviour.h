#pragma once

#include <unordered_set>

#include "semrun/grading/marks.h"
#include "semrun/grading/subject.h"

namespace semrun::grading {

/// What a program does on a query.
struct Behaviour {
    struct Answer {
        StoredTerm values;
        std::string key;  ///< the same for variants
    };

    /// Each once, in the order in which they came.
    std::vector<Answer> answers;
    std::unordered_set<std::string> keys;
    RunResult run;

    bool ends() const { return run.end == End::exhausted; }
    /// Whether the solution's can be held against a submission: it ends, or goes on after some answers.
    bool is_a_standard() const {
        return ends() || (run.end != End::error && run.end != End::halt && !answers.empty());
    }
};

Behaviour observe_solution(Solution& solution, const Clause& query, const Budget& budget);

/// As "gives X = 1 ; X = 2, and does not end within 1,000 steps".
std::string describe(const Behaviour& behaviour, const Clause& query, const Session& session);

/// Whether the candidate has the solution's set of answers, and ends where the solution does.
Mark compare(const Clause& query, const Behaviour& wanted, Solution& solution, Candidate& candidate,
             const Settings& settings);

}  // namespace semrun::grading
