// The processing of text beyond the standard. Where SWI-Prolog makes a string, these make an atom.
#include <algorithm>

#include "semantics/builtins/spelling.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

std::optional<Term> number_named(Call& call, std::string_view text) {
    if (text.empty() || std::string_view("+-0123456789").find(text.front()) == std::string::npos) {
        return std::nullopt;
    }
    return read_number(text, Dialect::relaxed, call.heap());
}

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

bool split(Call& call, std::string_view whole, std::string_view separator) {
    std::vector<Term> parts;
    for (;;) {
        const std::size_t end = whole.find(separator);
        parts.emplace_back(call.atom(whole.substr(0, end)));
        if (end == std::string_view::npos) return call.unify(call.arg(0), call.heap().list(parts));
        call.require_room(parts.size() * sizeof(Term));
        whole.remove_prefix(end + separator.size());
    }
}

bool atomic_list_concat(Call& call) {
    const bool separated = call.goal().arity() == 3;
    const std::string separator = separated ? atomic_text(call, call.arg(1)) : "";
    const Term whole = call.arg(separated ? 2 : 1);
    const auto [items, tail] = list_parts(call.arg(0));
    if (!tail.is_variable() && !tail.is_nil()) throw type_error("list", call.arg(0));
    if (tail.is_variable() || std::ranges::any_of(items, &Term::is_variable)) {
        if (!separated || whole.is_variable()) throw instantiation_error();
        if (separator.empty()) throw domain_error("non_empty_atom", call.arg(1));
        call.at_best(Standing::spelled);  // a part may have the separator in it
        return split(call, atomic_text(call, whole), separator);
    }
    std::string text;
    for (const Term& item : items) {
        if (&item != items.data()) text += separator;
        text += atomic_text(call, item);
        call.require_room(text.size());
    }
    return unify_text(call, whole, text);
}

template <char32_t (*change)(char32_t)>
bool change_case(Call& call) {
    const std::string text = atomic_text(call, call.arg(0));
    std::string changed;
    for (std::string_view rest = text; !rest.empty();)
        append_character(changed, change(take_character(rest)));
    return unify_text(call, call.arg(1), changed);
}

/// The length in bytes of the text's first character, if that is one of the set, and else 0.
std::size_t leading(std::string_view text, std::string_view set) {
    if (text.empty()) return 0;
    std::string_view rest = text;
    take_character(rest);
    const std::size_t size = text.size() - rest.size();
    return set.find(text.substr(0, size)) == std::string_view::npos ? 0 : size;
}

std::string_view stripped(std::string_view text, std::string_view pad) {
    while (const std::size_t size = leading(text, pad)) text.remove_prefix(size);
    std::size_t kept = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const bool padding = leading(rest, pad) > 0;
        take_character(rest);
        if (!padding) kept = text.size() - rest.size();
    }
    return text.substr(0, kept);
}

bool split_string(Call& call) {
    const std::string text = any_text(call, call.arg(0));
    const std::string separators = any_text(call, call.arg(1));
    const std::string pad = any_text(call, call.arg(2));
    call.require_room(text.size() * sizeof(Term));
    std::vector<Term> parts;
    for (std::string_view rest = stripped(text, pad);; take_character(rest)) {
        // Separators that are padding too count as one.
        while (const std::size_t size = leading(rest, pad)) rest.remove_prefix(size);
        const std::string_view start = rest;
        while (!rest.empty() && leading(rest, separators) == 0) take_character(rest);
        parts.emplace_back(call.atom(stripped(start.substr(0, start.size() - rest.size()), pad)));
        if (rest.empty()) return call.unify(call.arg(3), call.heap().list(parts));
    }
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
    {"atomic_list_concat", 2, atomic_list_concat},
    {"atomic_list_concat", 3, atomic_list_concat},
    {"upcase_atom", 2, change_case<upper_case>},
    {"downcase_atom", 2, change_case<lower_case>},
    {"split_string", 4, split_string},
    {"$text_atom", 2, text_atom},
});

}  // namespace

Functions text_functions() { return text_table; }

}  // namespace semrun::prolog
