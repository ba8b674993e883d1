#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace semrun {

/// A line without its comments. Outside quotes, its only spaces are ` ` and, in the margin, tabs.
struct CleanLine {
    std::size_t number;
    std::string lead;    ///< the spaces before all else
    std::string marker;  ///< bullets, numbering or the `#` of a heading, with the spaces after them
    std::string text;
    bool outside_fences = false;  ///< of a file that has some

    bool is_heading() const { return marker.starts_with('#') || marker.starts_with("//"); }
    /// For a line whose marker turns out to be the start of its text.
    void restore_marker();
};

/// Leaves out fences and the lines with no text. A `%` right after a word stays, since a rule's name
/// may have one. Throws Complaint if a comment is not closed.
std::vector<CleanLine> clean_lines(std::string_view decoded_text);

}  // namespace semrun
