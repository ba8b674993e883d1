#pragma once

#include <functional>

#include "semrun/grading/marks.h"
#include "semrun/grading/subject.h"

// The checks that a task can ask for. Each is made once, when it runs the solution and throws
// InputError if that is at fault, and then marks any number of submissions.
namespace semrun::grading {

/// The third argument of task/3.
struct CheckRequest {
    std::string task;
    Term term;
    std::vector<NamedVariable> variables;
    Solution& solution;
    const Settings& settings;
};

struct Check {
    /// Throws InputError if the submission cannot be read.
    std::function<Mark(const Submission&)> mark;
    /// What the solution took.
    std::uint64_t steps = 0;
};

Check answers_check(const CheckRequest& request);
Check like_solution_check(const CheckRequest& request);
Check tests_check(const CheckRequest& request);
/// proof/1, tree/1 and trace/2
Check typed_check(const CheckRequest& request);

/// A query in which each variable has a name.
Clause named_query(Term goal, std::vector<NamedVariable> variables);

}  // namespace semrun::grading
