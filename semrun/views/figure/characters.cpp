#include "semrun/views/figure/characters.h"

#include <algorithm>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

/// How many bytes fit the width. It is at least one character.
std::size_t fitting_bytes(std::string_view text, std::size_t width) {
    std::string_view rest = text;
    for (std::size_t used = 0; !rest.empty();) {
        std::string_view after = rest;
        used += static_cast<std::size_t>(display_width(take_character(after)));
        if (used > width && rest.size() < text.size()) break;
        rest = after;
    }
    return text.size() - rest.size();
}

/// Where to end a line of which so many bytes fit. A break that wastes most of it is not taken.
std::size_t line_end(std::string_view text, std::size_t fits) {
    const std::string_view line = text.substr(0, fits + 1);
    for (const std::string_view sign : {", ", " ∨ ", " "}) {
        const std::size_t found = line.rfind(sign);
        if (found != std::string_view::npos && found >= fits / 3) return found + sign.size() - 1;
    }
    const std::size_t found = text.substr(0, fits).find_last_of(",(");
    return found != std::string_view::npos && found >= fits / 3 ? found + 1 : fits;
}

}  // namespace

std::size_t width_of(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) width += static_cast<std::size_t>(display_width(take_character(text)));
    return width;
}

std::size_t width_of(std::span<const std::string> lines) {
    std::size_t width = 0;
    for (const std::string& line : lines) width = std::max(width, width_of(line));
    return width;
}

std::vector<std::string> wrap(std::string_view text, std::size_t width) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::size_t fits = fitting_bytes(text, width);
        const std::size_t end =
            fits == text.size() ? fits : std::max<std::size_t>(line_end(text, fits), 1);
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(end);
        if (text.starts_with(' ')) text.remove_prefix(1);
    }
    return lines;
}

std::string shown(const Label& label) {
    return label.blank ? std::string(width_of(label.text), '_') : label.text;
}

std::vector<std::string> shown_lines(const Label& label, std::size_t width) {
    std::vector<std::string> lines = wrap(label.text, width);
    if (!label.blank) return lines;
    for (std::string& line : lines) line.assign(width_of(line), '_');
    return lines;
}

std::vector<Label> highlighted_lines(const Label& label, std::size_t width) {
    std::vector<Label> lines;
    for (std::string& line : shown_lines(label, width)) lines.emplace_back(std::move(line));
    if (label.blank || !label.highlight) return lines;
    const auto [kind, start, size] = *label.highlight;
    std::size_t offset = 0;
    for (Label& line : lines) {
        const std::size_t first = std::max(start, offset);
        const std::size_t end = std::min(start + size, offset + line.text.size());
        // An arrow cannot be drawn in pieces.
        if (first < end && (kind != Highlight::Kind::arrow || end - first == size))
            line.highlight = Highlight{kind, first - offset, end - first};
        offset += line.text.size();
        if (label.text[offset] == ' ') ++offset;  // which `wrap` drops
    }
    return lines;
}

LabelParts parts_of(const Label& label) {
    if (!label.highlight) return {label.text, "", ""};
    const auto [kind, start, size] = *label.highlight;
    return {label.text.substr(0, start), label.text.substr(start, size),
            label.text.substr(start + size)};
}

std::string shorten(const std::string& text, std::size_t characters) {
    if (count_characters(text) <= characters) return text;
    std::string_view rest = text;
    for (std::size_t kept = 1; kept < characters; ++kept) take_character(rest);
    return text.substr(0, text.size() - rest.size()) + "…";
}

std::string join(std::span<const std::string> items, std::string_view between) {
    std::string text;
    for (const std::string& item : items) text.append(&item == items.data() ? "" : between) += item;
    return text;
}

std::string repeat(std::string_view text, std::size_t times) {
    std::string repeated;
    while (times-- > 0) repeated += text;
    return repeated;
}

}  // namespace semrun
