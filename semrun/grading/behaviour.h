#pragma once

#include <map>

#include "semrun/grading/marks.h"
#include "semrun/grading/subject.h"

namespace semrun::grading {

/// What a program does on a query.
struct Behaviour {
    /// Each once, in the order in which they came.
    std::vector<StoredTerm> answers;
    /// Their places, by a text that is the same for variants.
    std::map<std::string, std::size_t> places;
    RunResult run;

    bool ends() const { return run.end == End::exhausted; }
    /// Whether the solution's can be held against a submission: it ends, or goes on after some answers.
    bool is_a_standard() const {
        return ends() || (run.end != End::error && run.end != End::halt && !answers.empty());
    }
};

/// It stops at so many different answers.
Behaviour observe(Session& session, const Clause& query, const Budget& budget,
                  std::size_t most_answers);
Behaviour observe_solution(Solution& solution, const Clause& query, const Budget& budget);

/// As "gives X = 1 ; X = 2, and does not end within 1,000 steps".
std::string describe(const Behaviour& behaviour, const Clause& query, const Session& session);

/// Whether the candidate has the solution's set of answers, and ends where the solution does.
Mark compare(const Clause& query, const Behaviour& wanted, Solution& solution, Candidate& candidate,
             const Settings& settings);

}  // namespace semrun::grading
