#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace semrun::grading {

/// Why a task is not passed.
struct Shortfall {
    std::string reason;
    std::string query = {};  ///< the smallest that shows it, if one does
};
/// Nothing for a pass.
using Mark = std::optional<Shortfall>;

/// In hundredths, so that sums are exact.
enum class Points : std::int64_t {};

struct TaskMark {
    std::string task;
    Points points;
    Mark shortfall;
};

struct Marks {
    std::string submission;
    std::vector<TaskMark> tasks;
};

}  // namespace semrun::grading
