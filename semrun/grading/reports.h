#pragma once

#include "semantics/support/json.h"
#include "semrun/grading/marks.h"

// Marks in each format. Names and reasons have students' text in them, which stays text.
namespace semrun::grading {

bool is_full(const Marks& marks);

std::string text_report(const Marks& marks);
Json json_report(const Marks& marks);
/// Gradescope's results.json.
Json gradescope_report(const Marks& marks);

/// For any one's marks.
std::string csv_header(const Marks& marks);
std::string csv_row(const Marks& marks);

}  // namespace semrun::grading
