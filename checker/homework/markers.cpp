#include "checker/homework/markers.h"

#include <algorithm>

#include "semantics/text/utf8.h"

namespace semrun {
namespace {

constexpr std::string_view digits = "0123456789";

bool has_only(std::string_view characters, std::string_view word) {
    return !word.empty() && word.find_first_not_of(characters) == std::string_view::npos;
}

/// These need no space after them. Word takes its own from a font, by codes for private use.
bool is_bullet_sign(char32_t c) {
    constexpr std::u32string_view bullets = U"•◦▪▫‣⁃●○■◆◇►▸▶➢➤✓✔∙–—";
    const bool draws_a_tree = c >= 0x2500 && c <= 0x257F && c != U'─' && c != U'━' && c != U'═';
    return bullets.find(c) != std::u32string_view::npos || draws_a_tree ||
           (c >= 0xF000 && c <= 0xF0FF);
}

/// `1`, `1.2`, `a` or `iv`.
bool is_ordinal(std::string_view word) {
    const bool is_letter = word.size() == 1 && (word[0] | ' ') >= 'a' && (word[0] | ' ') <= 'z';
    return (has_only("0123456789.", word) && digits.find(word[0]) != std::string_view::npos) ||
           is_letter || has_only("ivx", word) || has_only("IVX", word);
}

bool is_marker(std::string_view word, std::string_view after) {
    for (const std::string_view bullet : {"-", "*", "+", "--", "->", "·", "−", "‐", "‑", "→", "§",
                                          "//", "|--", "+-", "+--", "`-", "`--", "\\-", "\\--"}) {
        if (word == bullet) return true;
    }
    if (has_only("#", word) || has_only(">", word)) return true;
    if (word == "o") return after.starts_with('\t');  // Word's second level
    if (word.size() < 2) return false;
    const std::string_view inner = word.substr(1, word.size() - 2);
    if (word.starts_with('(') && word.ends_with(')')) return is_ordinal(inner);
    if (word.starts_with('[') && word.ends_with(']')) return has_only(digits, inner);
    const std::string_view body = word.substr(0, word.size() - 1);
    if (word.ends_with(':')) return has_only(digits, body);
    if (word.ends_with('.') || word.ends_with(')')) return is_ordinal(body);
    // With no dot at its end, `1.5` is a number if an operator follows.
    const std::size_t start = after.find_first_not_of(" \t");
    const bool word_follows = start != std::string_view::npos && after[start] >= 'A' &&
                              after[start] != '\\' && !after.substr(start).starts_with("is ");
    return is_ordinal(word) && word.find('.') != std::string_view::npos && word_follows;
}

/// Without the spaces after it.
std::size_t first_marker_length(std::string_view line) {
    if (line.empty()) return 0;
    if (std::string_view rest = line; is_bullet_sign(take_character(rest))) {
        while (rest.starts_with("─")) take_character(rest);
        return line.size() - rest.size();
    }
    const std::size_t space = line.find_first_of(" \t");
    const bool text_follows = line.find_first_not_of(" \t", space) != std::string_view::npos;
    if (text_follows && is_marker(line.substr(0, space), line.substr(space))) return space;
    // `1.even(z)` and `1)even(z)`
    const std::size_t number = line.find_first_not_of(digits);
    const bool is_tight = number > 0 && number < line.size() - 1 &&
                          (line[number] == '.' || line[number] == ')') && line[number + 1] >= 'A';
    return is_tight ? number + 1 : 0;
}

}  // namespace

std::size_t marker_length(std::string_view line) {
    std::size_t length = 0;
    while (const std::size_t more = first_marker_length(line.substr(length)))
        length = std::min(line.find_first_not_of(" \t", length + more), line.size());
    return length;
}

std::size_t numbered_depth(std::string_view marker) {
    const std::size_t last = marker.find_last_of(digits);
    if (last == std::string_view::npos) return 0;
    return static_cast<std::size_t>(std::ranges::count(marker.substr(0, last), '.'));
}

}  // namespace semrun
