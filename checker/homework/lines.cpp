#include "checker/homework/lines.h"

#include <utility>

#include "checker/homework/cleaning.h"
#include "checker/homework/indentation.h"

namespace semrun {

std::vector<HomeworkLine> homework_lines(std::string_view decoded_text) {
    std::vector<CleanLine> cleaned = clean_lines(decoded_text);
    std::erase_if(cleaned, [](const CleanLine& line) { return line.is_heading(); });
    const std::vector<Indentation> readings = indentations(cleaned);
    if (readings.size() > 1) throw ambiguity(cleaned, readings[0], readings[1]);
    std::vector<HomeworkLine> lines;
    lines.reserve(cleaned.size());
    for (std::size_t i = 0; i < cleaned.size(); ++i)
        lines.push_back({cleaned[i].number, readings[0][i], std::move(cleaned[i].text)});
    return lines;
}

}  // namespace semrun
