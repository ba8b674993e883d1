#include "semantics/text/characters.h"

#include <fmt/core.h>

#include <algorithm>
#include <clocale>
#include <cwchar>
#include <cwctype>

#include "semantics/text/utf8.h"

namespace semrun {
namespace {

/// The C library's Unicode tables, whatever the user's locale is. Null if it has none.
locale_t unicode() {
    static const auto locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
}

struct Slip {
    std::u32string_view characters;
    std::string_view what;
    std::string_view remedy;
};

/// These are never part of a token, so that they cannot change a program in silence.
constexpr auto typography = std::to_array<Slip>({
    {U"‘’‚‛´", "a curly quote, as slides and word processors make", "'"},
    {U"“”„‟«»", "a curly double quote, as slides and word processors make", "\""},
    {U"‐‑‒–—―−", "a typographic dash, as slides and word processors make", "-"},
    {U"ﬀﬁﬂﬃﬄ", "a ligature, as copying from a PDF makes", "its letters"},
    {U"，．：；（）［］｜！。", "full-width punctuation", "the ASCII sign"},
});

/// These are atoms, and a program may make them operators.
constexpr auto notation = std::to_array<Slip>({
    {U"←⟵⇐⟸", "the arrow of logic texts", ":-"},
    {U"→⟶", "an arrow", "-> or -->"},
    {U"∧", "the `and` of logic texts", ","},
    {U"∨", "the `or` of logic texts", ";"},
    {U"¬", "the `not` of logic texts", "\\+"},
    {U"≤⩽", "a mathematical sign", "=<"},
    {U"≥⩾", "a mathematical sign", ">="},
    {U"≠", "a mathematical sign", R"(\= or =\=)"},
    {U"×∗⋅", "a mathematical sign", "*"},
    {U"∣│", "a typographic bar", "|"},
    {U"…", "an ellipsis", "what it stands for"},
    {U"•▪◦", "a bullet from a slide", "nothing"},
});

template <std::size_t Size>
const Slip* find_slip(const std::array<Slip, Size>& slips, char32_t character) {
    const auto found = std::find_if(slips.begin(), slips.end(), [&](const Slip& slip) {
        return slip.characters.find(character) != std::u32string_view::npos;
    });
    return found == slips.end() ? nullptr : &*found;
}

bool is_odd_space(char32_t c) {
    constexpr std::u32string_view others = U"\u00A0\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF";
    return (c >= 0x2000 && c <= 0x200B) || others.find(c) != std::u32string_view::npos;
}

/// Combining accents, and subscript digits as in x₁.
bool continues_a_name(char32_t c) {
    return (c >= 0x300 && c <= 0x36F) || (c >= 0x2080 && c <= 0x2089);
}

}  // namespace

CharacterClass classify_beyond_ascii(char32_t character) {
    using enum CharacterClass;
    if (is_odd_space(character)) return odd_space;
    if (character < 0xA0 || find_slip(typography, character) != nullptr) return other;
    if (continues_a_name(character)) return digit;
    if (unicode() == nullptr) return small;
    if (iswupper_l(character, unicode()) != 0) return capital;
    if (iswalpha_l(character, unicode()) != 0) return small;
    if (iswprint_l(character, unicode()) == 0) return other;
    return display_width(character) > 0 ? solo : digit;
}

char32_t upper_case(char32_t character) {
    return unicode() == nullptr ? std::towupper(character) : towupper_l(character, unicode());
}

char32_t lower_case(char32_t character) {
    return unicode() == nullptr ? std::towlower(character) : towlower_l(character, unicode());
}

std::string in_small_letters(std::string_view text) {
    std::string small(text);
    for (char& c : small) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return small;
}

int display_width(char32_t character) {
    if (character < 128 || unicode() == nullptr) return 1;
    auto* const previous = uselocale(unicode());
    const int width = wcwidth(static_cast<wchar_t>(character));
    uselocale(previous);
    return width < 0 ? 1 : width;
}

std::optional<std::string> explain_slip(char32_t character) {
    const Slip* slip = find_slip(typography, character);
    if (slip == nullptr) slip = find_slip(notation, character);
    if (slip == nullptr) return std::nullopt;
    std::string shown;
    append_character(shown, character);
    return fmt::format("{} is {}; type {} instead", shown, slip->what, slip->remedy);
}

}  // namespace semrun
