#include "semantics/builtins/arguments.h"

#include <algorithm>

#include "semantics/program/qualified.h"

namespace semrun::prolog {

Atom atom_argument(Term term) {
    if (!instantiated(term).is_atom()) throw type_error("atom", term);
    return term.atom();
}

Term callable_argument(Term term) {
    if (!instantiated(term).is_callable()) throw type_error("callable", term);
    return term;
}

std::int64_t integer_argument(Term term) {
    if (term.is_small()) return term.small_value();
    if (!instantiated(term).is_integer()) throw type_error("integer", term);
    return term.cell()->box() == Term::Box::negative ? Term::min_small : Term::max_small;
}

ListShape list_shape(Term list) {
    constexpr std::int64_t suspiciously_long = 1 << 24;
    std::int64_t length = 0;
    Term rest = list;
    for (; rest.is_cons(); rest = rest.arg(1)) {
        if (++length == suspiciously_long && list_parts(rest).tail.is_cons()) break;
    }
    return {length, rest};
}

ListShape partial_list_argument(Term term) {
    const ListShape shape = list_shape(term);
    if (!shape.tail.is_variable() && !shape.tail.is_nil()) throw type_error("list", term);
    return shape;
}

std::vector<Term> list_argument(Term term) {
    const auto [length, tail] = partial_list_argument(term);
    instantiated(tail);
    std::vector<Term> items;
    items.reserve(static_cast<std::size_t>(length));
    for (; term != tail; term = term.arg(1)) items.push_back(term.arg(0));
    return items;
}

std::vector<Term> options_argument(Term term) {
    std::vector<Term> options = list_argument(term);
    std::ranges::for_each(options, instantiated);
    return options;
}

std::size_t option_value(Call& call, Term option, std::initializer_list<std::string_view> names,
                         std::string_view domain) {
    const Term value = instantiated(option.arg(0));
    const auto* const found = std::ranges::find(names, call.name(value));
    if (!value.is_atom() || found == names.end()) throw domain_error(domain, option);
    return static_cast<std::size_t>(found - names.begin());
}

bool boolean_option(Call& call, Term option, std::string_view domain) {
    return option_value(call, option, {"false", "true"}, domain) == 1;
}

Term unqualified(Term term, const Program& program, Arena& arena) {
    if (program.flags.dialect != Dialect::swi || !term.is(known(":", 2)))
        return without_module(term, program);
    return Qualified{known("user"), flat_clause({known("user"), term}, program, arena)}
        .stripped()
        .term;
}

Term without_module(Term term, const Program& program) {
    if (!term.is(known(":", 2)) || !term.arg(0).is_atom() || program.flags.dialect == Dialect::iso)
        return term;
    // A program that defines :/2 means something else by it.
    const Procedure* const colon = program.find(known(":", 2));
    return colon != nullptr && colon->owner == Owner::user ? term : term.arg(1);
}

void Solutions::add(std::initializer_list<Term> arguments) {
    const Term goal = call_.heap().compound(call_.goal().name(), arguments);
    if (call_.unifiable(goal, call_.goal())) goals_.push_back(goal);
}

bool give_first(Call& call, Term goals) {
    if (goals.is_nil()) return false;
    if (!goals.arg(1).is_nil()) call.retry(goals.arg(1));
    return call.unify(call.goal(), goals.arg(0));
}

PrologError not_supported(std::string_view feature) {
    return {"not_supported", {std::string(feature)}};
}

}  // namespace semrun::prolog
