#pragma once

#include "semrun/grading/checks.h"

namespace semrun::grading {

struct Task {
    std::string name;
    Points points;
    Check check;
};

/// The lecturer's solution with its tasks.
class Assignment {
public:
    /// Runs the solution on each task. Throws InputError if the assignment is at fault.
    Assignment(LoadRequest request, const Settings& settings);

    const std::vector<Task>& tasks() const { return tasks_; }
    /// This runs the submission's code, and changes the solution's world. So that no mark depends on
    /// another, a front end calls it in a copy of its process.
    Mark mark(const Task& task, const std::filesystem::path& submission) const;

private:
    Task read_task(const Declaration& declaration);

    Settings settings_;
    Solution solution_;
    std::vector<Task> tasks_;
    std::vector<std::string> typed_;
};

}  // namespace semrun::grading
