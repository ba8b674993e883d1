// char_type/2 and code_type/2.
#include <algorithm>

#include "semantics/builtins/spelling.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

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
    {"decimal", is_digit},
    {"prolog_var_start", [](char32_t c) { return classify(c) == CharacterClass::capital; }},
    {"prolog_atom_start", [](char32_t c) { return classify(c) == CharacterClass::small; }},
    {"prolog_identifier_continue", [](char32_t c) { return is_alphanumeric(classify(c)); }},
    {"prolog_symbol", [](char32_t c) { return classify(c) == CharacterClass::graphic; }},
    {"paren", [](char32_t c) { return is_among(c, U"()[]{}"); }},
});

constexpr auto types_with_argument =
    std::to_array<std::string_view>({"digit", "xdigit", "upper", "lower", "to_lower", "to_upper"});

/// SWI-Prolog lists `csymf` twice.
constexpr auto types_in_swi_order = std::to_array<std::string_view>({"alnum",
                                                                     "alpha",
                                                                     "csym",
                                                                     "csymf",
                                                                     "prolog_var_start",
                                                                     "prolog_atom_start",
                                                                     "prolog_identifier_continue",
                                                                     "prolog_symbol",
                                                                     "decimal",
                                                                     "decimal/1",
                                                                     "csymf",
                                                                     "ascii",
                                                                     "white",
                                                                     "cntrl",
                                                                     "digit",
                                                                     "print",
                                                                     "space",
                                                                     "graph",
                                                                     "lower",
                                                                     "upper",
                                                                     "punct",
                                                                     "end_of_file",
                                                                     "end_of_line",
                                                                     "newline",
                                                                     "period",
                                                                     "quote",
                                                                     "lower/1",
                                                                     "upper/1",
                                                                     "to_lower/1",
                                                                     "to_upper/1",
                                                                     "paren/1",
                                                                     "digit/1",
                                                                     "xdigit/1"});

/// Either spelling will do.
char32_t given_character(Call& call, Term term) {
    if (call.swi() && term.is_cons() && term.arg(1).is_nil()) {
        const Term item = term.arg(0);
        if (character_of(call, item) || (item.is_small() && is_character_code(item.small_value())))
            term = item;
    }
    if (term.is_string() && count_characters(term.text()) == 1) {
        std::string_view text = term.text();
        return take_character(text);
    }
    if (call.swi() && term.is_integer() &&
        !(term.is_small() && is_character_code(term.small_value()))) {
        const bool too_high = term.is_small() && term.small_value() > 0;
        throw too_high ? domain_error("character", term) : type_error("character", term);
    }
    return character_argument(call, term, term.is_integer() ? Spelling::codes : Spelling::chars);
}

/// The argument with which the character has a type such as `digit(Weight)`, or none.
Term type_argument(Call& call, Term type, char32_t c, Spelling spelling) {
    const std::string_view name = call.name(type);
    if (name == "code") return Term::small(c);
    if (name == "paren") {
        const std::size_t place = std::u32string_view(U"([{").find(c);
        if (place == std::u32string_view::npos) return {};
        const char32_t closing = std::u32string_view(U")]}")[place];
        if (type.arg(0).is_variable()) return character_term(call, closing, spelling);
        return given_character(call, type.arg(0)) == closing ? type.arg(0) : Term();
    }
    if (name.ends_with("digit") || name == "decimal") {
        // Asked for the digit of a weight, SWI-Prolog gives only the small letter.
        if (call.swi() && call.arg(0).is_variable() && type.arg(0).is_integer() && is_upper(c))
            return {};
        const std::size_t weight = std::u32string_view(U"0123456789abcdef").find(lower_case(c));
        return weight < (name == "xdigit" ? 16 : 10) ? size_term(weight) : Term();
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

/// The test for a type without an argument, if there is such a type.
const CharacterType* plain_type(Call& call, std::string_view name) {
    static constexpr CharacterType swi_line_end{"end_of_line",
                                                [](char32_t c) { return c >= '\n' && c <= '\r'; }};
    if (call.swi() && name == swi_line_end.name) return &swi_line_end;
    if (call.swi() && name == "paren") return nullptr;
    const auto found = std::ranges::find(plain_types, name, &CharacterType::name);
    return found == plain_types.end() ? nullptr : &*found;
}

bool takes_argument(Call& call, std::string_view name) {
    if (name == "code") return !call.swi();
    if (name == "paren" || name == "decimal") return call.swi();
    return std::ranges::count(types_with_argument, name) > 0;
}

void add_of_type(Call& call, Term type, Spelling spelling, Solutions& solutions) {
    const CharacterType* const plain = type.is_atom() ? plain_type(call, call.name(type)) : nullptr;
    const bool with_argument = type.args().size() == 1 && takes_argument(call, call.name(type));
    const bool is_of_end = type == known("end_of_file");
    if (!with_argument && !is_of_end && plain == nullptr)
        throw call.swi() ? type_error("char_type", type) : domain_error("char_type", type);
    // A character that is to be found could have the other spelling, or lie beyond Latin-1.
    const bool finds_character =
        with_argument && (call.name(type).ends_with("er") || call.name(type) == "paren");
    if (call.arg(0).is_variable() || (finds_character && type.arg(0).is_variable()))
        call.at_best(Standing::spelled);
    const auto consider = [&](char32_t c, Term character) {
        if (!with_argument) {
            if (plain != nullptr && plain->holds(c)) solutions.add({character, type});
        } else if (const Term argument = type_argument(call, type, c, spelling)) {
            solutions.add({character, call.heap().compound(type.name(), {argument})});
        }
    };
    if (const Term given = call.arg(0); !given.is_variable()) {
        const bool is_end = given == known("end_of_file") || given == Term::small(-1);
        if (!is_end) consider(given_character(call, given), given);
        if (is_end && is_of_end) solutions.add({given, type});
        return;
    }
    if (is_of_end && call.swi())
        solutions.add({spelling == Spelling::chars ? type : Term::small(-1), type});
    constexpr char32_t past_latin_1 = 0x100;
    for (char32_t c = 0; c < past_latin_1; ++c) consider(c, character_term(call, c, spelling));
}

template <Spelling spelling>
void character_type(Call& call, Solutions& solutions) {
    if (!call.swi() || !call.arg(1).is_variable())
        return add_of_type(call, instantiated(call.arg(1)), spelling, solutions);
    instantiated(call.arg(0));
    call.at_best(Standing::momentary);  // not every to_lower/1 and to_upper/1 that holds is listed
    for (std::string_view name : types_in_swi_order) {
        const bool with_argument = name.ends_with("/1");
        if (with_argument) name.remove_suffix(2);
        add_of_type(call,
                    with_argument ? call.compound(name, {call.heap().variable()}) : call.atom(name),
                    spelling, solutions);
    }
}

constexpr auto character_types_table = std::to_array<Definition<Call>>({
    {"char_type", 2, enumerated<character_type<Spelling::chars>, Call>},
    {"code_type", 2, enumerated<character_type<Spelling::codes>, Call>},
});

}  // namespace

Functions character_type_functions() { return character_types_table; }

}  // namespace semrun::prolog
