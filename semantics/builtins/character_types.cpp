// char_type/2 and code_type/2.
#include <algorithm>

#include "semantics/builtins/spelling.h"
#include "semantics/text/characters.h"

namespace semrun::prolog {
namespace {

bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_letter(char32_t c) { return c != '_' && classify(c) <= CharacterClass::capital; }
bool is_upper(char32_t c) { return lower_case(c) != c; }
bool is_lower(char32_t c) { return upper_case(c) != c; }
bool is_control(char32_t c) { return c < ' ' || (c >= 0x7F && c < 0xA0); }
bool is_space(char32_t c) { return classify(c) == CharacterClass::layout; }
bool is_graphic(char32_t c) { return !is_control(c) && !is_space(c); }
bool is_among(char32_t c, std::u32string_view set) {
    return set.find(c) != std::u32string_view::npos;
}

struct CharacterType {
    std::string_view name;
    bool (*holds)(char32_t);
};

constexpr auto plain_types = std::to_array<CharacterType>({
    {"alpha", is_letter},
    {"digit", is_digit},
    {"upper", is_upper},
    {"lower", is_lower},
    {"space", is_space},
    {"cntrl", is_control},
    {"graph", is_graphic},
    {"alnum", [](char32_t c) { return is_letter(c) || is_digit(c); }},
    {"csym", [](char32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }},
    {"csymf", [](char32_t c) { return is_letter(c) || c == '_'; }},
    {"punct", [](char32_t c) { return is_graphic(c) && !is_letter(c) && !is_digit(c); }},
    {"print", [](char32_t c) { return !is_control(c); }},
    {"ascii", [](char32_t c) { return c < 128; }},
    {"white", [](char32_t c) { return is_among(c, U" \t"); }},
    {"end_of_line", [](char32_t c) { return is_among(c, U"\n\r"); }},
    {"newline", [](char32_t c) { return c == '\n'; }},
    {"period", [](char32_t c) { return is_among(c, U".?!"); }},
    {"quote", [](char32_t c) { return is_among(c, U"'\"`"); }},
    {"paren", [](char32_t c) { return is_among(c, U"()[]{}"); }},
});

constexpr auto types_with_argument = std::to_array<std::string_view>(
    {"digit", "xdigit", "upper", "lower", "to_lower", "to_upper", "code"});

/// Either spelling will do.
char32_t given_character(Call& call, Term term) {
    return character_argument(call, term, term.is_integer() ? Spelling::codes : Spelling::chars);
}

/// The argument with which the character has a type such as `digit(Weight)`, or none.
Term type_argument(Call& call, Term type, char32_t c, Spelling spelling) {
    const std::string_view name = call.name(type);
    if (name == "code") return Term::small(c);
    if (name.ends_with("digit")) {
        const std::size_t weight = std::u32string_view(U"0123456789abcdef").find(lower_case(c));
        return weight < (name == "digit" ? 10 : 16) ? size_term(weight) : Term();
    }
    if ((name == "upper" && !is_upper(c)) || (name == "lower" && !is_lower(c))) return {};
    const bool is_of_lower = name.ends_with("lower");
    const auto goes_with = [&](char32_t other) {
        return (other != c || name.starts_with("to_")) &&
               (is_of_lower ? lower_case(other) : upper_case(other)) == c;
    };
    const Term given = type.arg(0);
    if (!given.is_variable()) return goes_with(given_character(call, given)) ? given : Term();
    const char32_t found = is_of_lower ? upper_case(c) : lower_case(c);
    // char_type(a, to_upper(X)) finds a, although char_type(a, to_upper(a)) fails.
    if (!goes_with(found)) call.at_best(Standing::momentary);
    return character_term(call, found, spelling);
}

template <Spelling spelling>
void character_type(Call& call, Solutions& solutions) {
    const Term type = instantiated(call.arg(1));
    const auto* const plain = std::ranges::find(plain_types, call.name(type), &CharacterType::name);
    const bool with_argument =
        type.args().size() == 1 && std::ranges::count(types_with_argument, call.name(type)) > 0;
    if (!with_argument && (!type.is_atom() || plain == plain_types.end()))
        throw domain_error("char_type", type);
    // A character that is to be found could have the other spelling, or lie beyond Latin-1.
    const bool has_case = call.name(type).ends_with("er") && with_argument;
    if (call.arg(0).is_variable() || (has_case && type.arg(0).is_variable()))
        call.at_best(Standing::spelled);
    const auto consider = [&](char32_t c, Term character) {
        if (!with_argument) {
            if (plain->holds(c)) solutions.add({character, type});
        } else if (const Term argument = type_argument(call, type, c, spelling)) {
            solutions.add({character, call.heap().compound(type.name(), {argument})});
        }
    };
    if (const Term given = call.arg(0); !given.is_variable()) {
        const bool is_end = given == known("end_of_file") || given == Term::small(-1);
        if (!is_end) consider(given_character(call, given), given);
        return;
    }
    constexpr char32_t past_latin_1 = 0x100;
    for (char32_t c = 0; c < past_latin_1; ++c) consider(c, character_term(call, c, spelling));
}

constexpr auto character_types_table = std::to_array<Definition<Call>>({
    {"char_type", 2, enumerated<character_type<Spelling::chars>, Call>},
    {"code_type", 2, enumerated<character_type<Spelling::codes>, Call>},
});

}  // namespace

Functions character_type_functions() { return character_types_table; }

}  // namespace semrun::prolog
