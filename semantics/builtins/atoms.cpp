// The standard's processing of atomic terms (ISO 8.16).
#include "semantics/builtins/pieces.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

constexpr TextRules atom_rules{atom_text, unify_text, unify_text};

bool atom_length(Call& call) {
    const Term atom = call.arg(0);
    const std::size_t length = count_characters(
        atom.is_cons() && !call.iso() ? any_text(call, atom) : atom_text(call, atom));
    optional_count(call.arg(1));
    return call.unify(call.arg(1), size_term(length));
}

/// atom_chars/2 and atom_codes/2
template <Spelling spelling>
bool atom_spelling(Call& call) {
    const Term list = call.arg(1);
    if (call.arg(0).is_variable()) {
        const auto text = list_text(call, list, spelling);
        if (!text) throw instantiation_error();
        return unify_text(call, call.arg(0), *text);
    }
    const bool is_list = call.arg(0).is_cons() && !call.iso();
    if (is_list) call.at_best(Standing::momentary);  // the other direction gives an atom
    const std::string text = is_list ? any_text(call, call.arg(0)) : atom_text(call, call.arg(0));
    if (call.iso()) list_text(call, list, spelling);
    return call.unify(list, spelled_list(call, text, spelling));
}

/// number_chars/2 and number_codes/2
template <Spelling spelling>
bool number_spelling(Call& call) {
    const Term number = call.arg(0);
    if (!number.is_variable() && !number.is_number()) throw type_error("number", number);
    if (const auto text = list_text(call, call.arg(1), spelling)) {
        const auto value = read_number(*text, call.dialect(), call.heap());
        if (!value) throw syntax_error("illegal_number");
        return call.unify(number, *value);
    }
    call.at_best(Standing::spelled);  // a number has other spellings too
    return call.unify(call.arg(1), spelled_list(call, any_text(call, number), spelling));
}

bool char_code(Call& call) {
    const Term character = call.arg(0);
    const Term code = call.arg(1);
    if (!character.is_variable()) {
        const char32_t value = character_argument(call, character, Spelling::chars);
        return code.is_variable() ? call.unify(code, Term::small(value))
                                  : character_argument(call, code, Spelling::codes) == value;
    }
    const char32_t value = character_argument(call, code, Spelling::codes);
    return call.unify(character, character_term(call, value, Spelling::chars));
}

constexpr auto atoms_table = std::to_array<Definition<Call>>({
    {"atom_length", 2, atom_length},
    {"atom_concat", 3, [](Call& call) { return concatenate(call, atom_rules); }},
    {"sub_atom", 5, [](Call& call) { return find_part(call, atom_rules); }},
    {"atom_chars", 2, atom_spelling<Spelling::chars>},
    {"atom_codes", 2, atom_spelling<Spelling::codes>},
    {"char_code", 2, char_code},
    {"number_chars", 2, number_spelling<Spelling::chars>},
    {"number_codes", 2, number_spelling<Spelling::codes>},
});

}  // namespace

Functions atom_functions() { return atoms_table; }

}  // namespace semrun::prolog
