#include "semantics/loading/rule_labels.h"

#include <algorithm>

namespace semrun {
namespace {

constexpr std::string_view blanks = " \t";

std::string_view after(std::string_view characters, std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

std::string_view label_at(std::string_view text) {
    constexpr std::string_view keyword = "rule:";
    text = after(blanks, text);
    if (!text.starts_with('%')) return {};
    text = after(blanks, after("%", text));
    if (!text.starts_with(keyword)) return {};
    text = after(blanks, text.substr(keyword.size()));
    return text.substr(0, text.find_first_of(" \t\n"));
}

}  // namespace

std::string rule_label(std::string_view text, std::size_t begin, std::size_t end) {
    if (const std::string_view label = label_at(text.substr(end)); !label.empty()) {
        return std::string(label);
    }
    const std::size_t line_end = text.substr(0, begin).find_last_not_of(blanks);
    if (line_end == std::string_view::npos || text[line_end] != '\n') return {};
    const std::string_view before = text.substr(0, line_end);
    return std::string(label_at(before.substr(before.rfind('\n') + 1)));
}

}  // namespace semrun
