// The processing of text beyond the standard. Where SWI-Prolog makes a string, these make an atom.
#include "semantics/builtins/pieces.h"
#include "semantics/text/characters.h"

namespace semrun::prolog {
namespace {

bool atom_number(Call& call) {
    if (call.arg(0).is_variable()) {
        if (!instantiated(call.arg(1)).is_number()) throw type_error("number", call.arg(1));
        call.at_best(Standing::spelled);  // a number has other spellings too
        return unify_text(call, call.arg(0), any_text(call, call.arg(1)));
    }
    const auto number = number_named(call, call.name(atom_argument(call.arg(0))));
    return number && call.unify(call.arg(1), *number);
}

bool name(Call& call) {
    if (const Term term = call.arg(0); !term.is_variable()) {
        const std::string text = term.is_number() ? any_text(call, term) : atom_text(call, term);
        return call.unify(call.arg(1), spelled_list(call, text, Spelling::codes));
    }
    const auto text = list_text(call, call.arg(1), Spelling::codes);
    if (!text) throw instantiation_error();
    const auto number = number_named(call, *text);
    if (may_be_number(*text)) call.at_best(Standing::momentary);
    return call.unify(call.arg(0), number ? *number : call.atom(*text));
}

std::string atomic_text(Call& call, Term term) {
    if (term.is_compound()) throw type_error("atomic", term);
    return term.is_atom() ? std::string(call.name(term)) : any_text(call, term);
}

constexpr TextRules atomic_rules{atomic_text, unify_text, unify_text};

bool split_string(Call& call) {
    return split_text(call, any_text,
                      [](Call& at, std::string_view part) { return Term(at.atom(part)); });
}

/// `'$text_atom'(Text, Atom)`, on which the library's string predicates rest. A variable is left.
bool text_atom(Call& call) {
    const Term text = call.arg(0);
    if (text.is_variable())
        call.at_best(call.arg(1).is_atom() && !call.arg(1).is_nil() ? Standing::spelled
                                                                    : Standing::momentary);
    return call.unify(call.arg(1), text.is_variable() ? text : call.atom(any_text(call, text)));
}

constexpr auto text_table = std::to_array<Definition<Call>>({
    {"atom_number", 2, atom_number},
    {"name", 2, name},
    {"atomic_list_concat", 2, [](Call& call) { return join_or_split(call, atomic_rules); }},
    {"atomic_list_concat", 3, [](Call& call) { return join_or_split(call, atomic_rules); }},
    {"upcase_atom", 2, [](Call& call) { return change_case(call, upper_case, atomic_rules); }},
    {"downcase_atom", 2, [](Call& call) { return change_case(call, lower_case, atomic_rules); }},
    {"split_string", 4, split_string},
    {"$text_atom", 2, text_atom},
});

}  // namespace

Functions text_functions() { return text_table; }

}  // namespace semrun::prolog
