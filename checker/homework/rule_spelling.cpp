#include "checker/homework/rule_spelling.h"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "semantics/text/characters.h"
#include "semantics/text/signs.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

/// Beside what the formats print for them.
constexpr auto keyboard_spellings = std::to_array<std::pair<char32_t, std::string_view>>({
    {U'⊤', "true truth ⟙ ┬"},
    {U'⊥', "f false fail fails bottom ⟂"},
    {U'∧', "and land conj & && ^ , ⋀ Λ"},
    {U'∨', "or lor disj v | || ; ⋁"},
    {U'¬', "not lnot \\+"},
    {U'⊃', "imp implies -> > →"},
    {U'∀', "a"},
    {U'∃', "e exist"},
    {U'≐', "eq equal equals == .= =."},
    {U'≠', "ne != \\= <> =/="},
    {U'⊸', "lolli"},
    {U'⊗', "tensor x (x) ×"},
    {U'⊕', "plus (+)"},
    {U'→', "-> to"},
    {U'⁺', "pos"},
    {U'⁻', "neg"},
    {U'&', "with"},
    {U'!', "bang cut"},
    {U'1', "one ₁"},
    {U'0', "zero ₀"},
    {U'\'', "’ ′"},
    {U'′', "’"},
    {U'-', "‐ ‑ – — −"},
    {U'#', "."},
    {U'ä', "ae"},
    {U'ö', "oe"},
    {U'ü', "ue"},
    {U'ß', "ss"},
    {U'ä', "a a\u0308"},
    {U'ö', "o o\u0308"},
    {U'ü', "u u\u0308"},
    {U'é', "e e\u0301"},
});

/// In lower case, with plain digits.
std::u32string folded(std::string_view text) {
    std::u32string characters;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        characters += is_subscript_digit(c) ? U'0' + (c - U'₀') : lower_case(c);
    }
    return characters;
}

std::vector<std::u32string> spellings_of(char32_t character) {
    std::string itself;
    append_character(itself, character);
    std::vector<std::u32string> spellings{folded(itself), folded(escape_sequence(character))};
    if (std::u32string_view(U" _-#").find(character) != std::u32string_view::npos)
        spellings.emplace_back();
    if (const Sign* const sign = find_sign(character)) {
        spellings.push_back(folded(sign->ascii.substr(0, sign->ascii.find_last_not_of(' ') + 1)));
        spellings.push_back(folded(sign->tex.substr(sign->tex.starts_with('\\') ? 1 : 0)));
    }
    for (auto [sign, words] : keyboard_spellings) {
        while (sign == character && !words.empty()) {
            spellings.push_back(folded(words.substr(0, words.find(' '))));
            words.remove_prefix(std::min(words.size() - 1, words.find(' ')) + 1);
        }
    }
    return spellings;
}

/// Adds the places that are reached by passing over separators and TeX's markup.
void pass_separators(std::u32string_view typed, std::set<std::size_t>& places) {
    for (const std::size_t place : places) {
        for (const std::u32string_view separator :
             {U" ", U"_", U"-", U"–", U"#", U"$", U"{", U"}", U"^", U"\\", U"\\mathrm", U"\\mathsf",
              U"\\text", U"\\textsf", U"\\texttt"}) {
            if (typed.substr(place).starts_with(separator)) places.insert(place + separator.size());
        }
    }
}

bool spells(std::u32string_view typed, std::string_view name) {
    std::set<std::size_t> places{0};
    pass_separators(typed, places);
    while (!name.empty() && !places.empty()) {
        std::set<std::size_t> next;
        for (const std::u32string& spelling : spellings_of(take_character(name))) {
            for (const std::size_t place : places) {
                if (typed.substr(place).starts_with(spelling)) next.insert(place + spelling.size());
            }
        }
        places = std::move(next);
        pass_separators(typed, places);
    }
    return places.contains(typed.size());
}

/// Takes off one thing that stands around the name. False if there is none.
bool unwrap(std::u32string_view& typed) {
    const std::size_t before = typed.size();
    const auto is_enclosed = [&](std::u32string_view pair) {
        return typed.size() > 2 && typed.front() == pair[0] && typed.back() == pair[1];
    };
    constexpr auto pairs = std::to_array<std::u32string_view>(
        {U"()", U"[]", U"''", U"\"\"", U"``", U"**", U"‘’", U"“”", U"<>"});
    const std::size_t comment =
        std::min({typed.find(U" //"), typed.find(U" # "), typed.find(U" -- "), typed.find(U" ("),
                  typed.rfind(U'%')});
    if (std::ranges::any_of(pairs, is_enclosed)) {
        typed = typed.substr(1, typed.size() - 2);
    } else if (typed.starts_with(U"rule ")) {
        typed.remove_prefix(5);
    } else if (comment != std::u32string_view::npos) {
        typed = typed.substr(0, comment);
    } else if (typed.ends_with(U'.') || typed.ends_with(U',') || typed.ends_with(U';') ||
               typed.ends_with(U':') || typed.ends_with(U' ')) {
        typed.remove_suffix(1);
    }
    return !typed.empty() && typed.size() < before;
}

}  // namespace

bool is_spelling_of(std::string_view typed, std::string_view rule_name) {
    if (typed == rule_name || typed.empty()) return typed == rule_name;
    // The bounds keep a long line from costing more than a short one.
    constexpr std::size_t longest = 400;
    constexpr int most_wrappings = 8;
    const std::u32string characters = folded(typed.substr(0, longest));
    std::u32string_view rest = characters;
    for (int wrappings = 0; !rest.empty() && wrappings < most_wrappings; ++wrappings) {
        if (spells(rest, rule_name)) return true;
        if (!unwrap(rest)) break;
    }
    return false;
}

}  // namespace semrun
