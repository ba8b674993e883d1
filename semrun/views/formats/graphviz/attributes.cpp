// What a graph says, whichever way it is written.
#include <fmt/core.h>

#include "semantics/text/utf8.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/common/signs.h"
#include "semrun/views/formats/graphviz/graph.h"

namespace semrun {
namespace {

/// What XML cannot hold is spelt as Prolog would.
std::string escape(std::string_view source, std::string_view as_entities) {
    std::string escaped;
    while (!source.empty()) {
        const char32_t character = take_character(source);
        if (character < ' ' || character == 0xFFFE || character == 0xFFFF) {
            escaped += '\\' + escape_sequence(character) + '\\';
        } else if (character == '\\') {
            escaped += "\\\\";
        } else if (character < 128 &&
                   as_entities.find(static_cast<char>(character)) != std::string_view::npos) {
            escaped += fmt::format("&#{};", static_cast<std::uint32_t>(character));
        } else {
            append_character(escaped, character);
        }
    }
    return escaped;
}

}  // namespace

std::string plain_label(std::string_view text) { return escape(text, "&"); }
std::string html_text(std::string_view text) { return escape(text, "&<>[]\""); }

std::string position(Point point) { return fmt::format("{:.1f},{:.1f}", point.x, -point.y); }

std::string course_of(const Curve& curve, std::optional<Point> tip) {
    std::vector<std::string> points;
    if (tip) points.push_back("e," + position(*tip));
    for (const Point point : curve) points.push_back(position(point));
    return join(points, " ");
}

Graph::Attributes Graph::settings() {
    return {{"layout", engine},
            {"pad", fmt::format("{}", padding_inches)},
            {"outputorder", "nodesfirst"}};
}

Graph::Attributes Graph::placing(const Rectangle& place) {
    return {{"pos", position(place.centre())},
            {"width", fmt::format("{:.3f}", (place.right - place.left) / 72)},
            {"height", fmt::format("{:.3f}", (place.bottom - place.top) / 72)}};
}

}  // namespace semrun
