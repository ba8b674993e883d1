#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace semrun {

struct HomeworkLine {
    std::size_t number;  ///< in its file, from 1
    std::size_t indent;  ///< in columns; only its order among the other lines' means anything
    std::string text;    ///< not empty, and with no space at either end
};

/// The lines that say something, without fences, headings, comments, bullets and numbering, and with
/// plain spaces. A name or a title is still there. Throws Complaint where the indentation is ambiguous.
std::vector<HomeworkLine> homework_lines(std::string_view decoded_text);

}  // namespace semrun
