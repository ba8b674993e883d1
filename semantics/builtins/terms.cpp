// Type tests, and the making and unmaking of terms (ISO 8.2, 8.3 and 8.5).
#include <algorithm>
#include <functional>

#include "semantics/builtins/arguments.h"

namespace semrun::prolog {
namespace {

/// Whether a term's root is of some kind is settled once it has a root.
Term root_argument(Call& call) {
    if (call.arg(0).is_variable()) call.at_best(Standing::momentary);
    return call.arg(0);
}

template <bool (Term::*test)() const>
bool type_test(Call& call) {
    return (root_argument(call).*test)();
}

bool is_list(Call& call) {
    const Term tail = list_shape(call.arg(0)).tail;
    if (tail.is_variable()) call.at_best(Standing::momentary);
    return tail.is_nil();
}

bool ground(Call& call) {
    const bool holds = is_ground(call.arg(0));
    if (!holds) call.at_best(Standing::momentary);
    return holds;
}

bool same(Call& call) {
    if (identical(call.arg(0), call.arg(1))) return true;
    if (call.judged && call.unifiable(call.arg(0), call.arg(1))) call.at_best(Standing::momentary);
    return false;
}

bool variant(Call& call) {
    needs_ground(call, call.goal());
    return is_variant(call.arg(0), call.arg(1));
}

// The specific term has to match itself too, so that none of its variables gets a value.
bool subsumes_term(Call& call) {
    const Term specific = call.arg(1);
    needs_ground(call, call.goal());
    return is_instance(pair(call, specific, specific), pair(call, call.arg(0), specific));
}

bool functor(Call& call) {
    const Term term = call.arg(0);
    if (!term.is_variable()) {
        return call.unify(call.arg(1), term.is_compound() ? term.name() : term) &&
               call.unify(call.arg(2), size_term(term.args().size()));
    }
    const Term name = instantiated(call.arg(1));
    instantiated(call.arg(2));
    if (name.is_compound()) throw type_error("atomic", name);
    const std::int64_t arity = *optional_count(call.arg(2));
    if (arity > Functor::max_arity) throw representation_error("max_arity");
    if (arity == 0) return call.unify(term, name);
    const Functor made(atom_argument(name), static_cast<std::uint32_t>(arity));
    Term* const cells = call.heap().variables(made.arity() + 1).data();
    cells[0] = Term::header(made);
    return call.unify(term, Term::compound(cells));
}

bool each_arg(Call& call, Term term) {
    const std::int64_t index = call.progress() ? call.progress().small_value() : 1;
    if (index < term.arity()) call.retry(Term::small(index + 1));
    return call.unify(call.arg(0), Term::small(index)) &&
           call.unify(call.arg(2), term.arg(static_cast<std::size_t>(index) - 1));
}

bool arg(Call& call) {
    const Term term = instantiated(call.arg(1));
    const auto index = optional_count(call.iso() ? instantiated(call.arg(0)) : call.arg(0));
    if (!term.is_compound()) throw type_error("compound", term);
    if (!index) return each_arg(call, term);
    return *index >= 1 && *index <= term.arity() &&
           call.unify(call.arg(2), term.arg(static_cast<std::size_t>(*index) - 1));
}

/// The first item of the list of `=..`, with so many arguments after it.
void require_name(Term name, std::int64_t arity) {
    if (arity > 0) atom_argument(name);
    if (instantiated(name).is_compound()) throw type_error("atomic", name);
}

/// `=..`
bool univ(Call& call) {
    const Term term = call.arg(0);
    const Term list = call.arg(1);
    Arena& heap = call.heap();
    const std::int64_t length = partial_list_argument(list).length;
    if (!term.is_variable()) {
        if (call.iso() && length > 0 && !list.arg(0).is_variable())
            require_name(list.arg(0), length - 1);
        const Term name = term.is_compound() ? term.name() : term;
        return call.unify(list, heap.list({&name, 1}, heap.list(term.args())));
    }
    const std::vector<Term> items = list_argument(list);
    if (length == 0) throw domain_error("non_empty_list", list);
    require_name(items.front(), length - 1);
    if (length == 1) return call.unify(term, items.front());
    if (length - 1 > Functor::max_arity) throw representation_error("max_arity");
    return call.unify(term, heap.compound(items.front().atom(), std::span(items).subspan(1)));
}

bool copy(Call& call) {
    const Term term = call.arg(0);
    needs_ground(call, term);
    return call.unify(call.arg(1), term.known_ground() ? term : copy_term(term, call.heap()));
}

bool term_variables(Call& call) {
    needs_ground(call, call.arg(0));
    partial_list_argument(call.arg(1));
    return call.unify(call.arg(1), call.heap().list(variables_of(call.arg(0))));
}

bool numbervars(Call& call) {
    needs_ground(call, call.arg(0));
    std::int64_t next = integer_argument(call.arg(1));
    optional_integer(call.arg(2));
    if (!call.arg(1).is_small()) throw representation_error("max_integer");
    for (const Term variable : variables_of(call.arg(0))) {
        call.unify(variable, call.heap().compound(known("$VAR"), {call.heap().integer(next++)}));
    }
    return call.unify(call.arg(2), call.heap().integer(next));
}

constexpr auto terms_table = std::to_array<Definition<Call>>({
    {"var", 1, type_test<&Term::is_variable>},
    {"nonvar", 1, [](Call& call) { return !root_argument(call).is_variable(); }},
    {"atom", 1, type_test<&Term::is_atom>},
    {"number", 1, type_test<&Term::is_number>},
    {"integer", 1, type_test<&Term::is_integer>},
    {"float", 1, type_test<&Term::is_float>},
    {"atomic", 1, type_test<&Term::is_atomic>},
    {"compound", 1, type_test<&Term::is_compound>},
    {"callable", 1, type_test<&Term::is_callable>},
    {"is_list", 1, is_list},
    {"ground", 1, ground},
    {"acyclic_term", 1, [](Call& call) { return is_acyclic(call.arg(0)); }},
    {"==", 2, same},
    {"\\==", 2, [](Call& call) { return !same(call); }},
    {"=@=", 2, variant},
    {"\\=@=", 2, [](Call& call) { return !variant(call); }},
    {"unify_with_occurs_check", 2,
     [](Call& call) { return call.unify_with_occurs_check(call.arg(0), call.arg(1)); }},
    {"subsumes_term", 2, subsumes_term},
    {"functor", 3, functor},
    {"arg", 3, arg},
    {"=..", 2, univ},
    {"copy_term", 2, copy},
    {"term_variables", 2, term_variables},
    {"numbervars", 3, numbervars},
});

}  // namespace

Functions term_functions() { return terms_table; }

}  // namespace semrun::prolog
