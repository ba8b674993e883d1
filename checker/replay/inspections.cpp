#include "checker/replay/inspections.h"

#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {
namespace {

std::string_view name_of(const Search& search) {
    return search.program.symbols.name(search.procedure()->own_name);
}

bool type_test(std::string_view name, Term term, Unifier& unifier) {
    if (name == "var") return term.is_variable();
    if (name == "nonvar") return !term.is_variable();
    if (name == "atom") return term.is_atom();
    if (name == "number") return term.is_number();
    if (name == "atomic") return term.is_atomic();
    if (name == "compound") return term.is_compound();
    if (name == "callable") return term.is_callable();
    if (name == "integer") return term.is_integer();
    if (name == "float") return term.is_float();
    if (name == "is_list") return list_parts(term).tail.is_nil();
    return unifier.is_ground(term);
}

/// Whether the first place where the terms differ has a variable in each.
bool part_at_variables(Term left, Term right) {
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a != b && !walk.open(a, b) && !same_box(a, b))
            return a.is_variable() && b.is_variable();
    }
    return false;
}

/// Nothing, where the order of two variables decides.
std::optional<Atom> order_of(Term left, Term right, Search& search) {
    if (identical(left, right)) return known("=");
    if (part_at_variables(left, right)) return std::nullopt;
    const auto order =
        compare_terms(left, right, search.program.symbols, search.program.flags.dialect);
    return order < 0 ? known("<") : known(">");
}

bool order_test(std::string_view name, Search& search, const Step& claimed) {
    const auto order = order_of(search.goal.arg(0), search.goal.arg(1), search);
    if (!order) return claimed.rule == Rule::builtin;
    if (order == known("=")) return name == "@=<" || name == "@>=";
    return (order == known("<")) == (name == "@<" || name == "@=<");
}

bool compare(Search& search, const Step& claimed) {
    const Term goal = search.goal;
    if (const auto order = order_of(goal.arg(1), goal.arg(2), search))
        return search.unifier.unify(goal.arg(0), *order);
    if (claimed.rule != Rule::builtin) return false;
    const Term order = claimed.term ? claimed.term : goal.arg(0);
    return (order == known("<") || order == known(">")) && search.unifier.unify(goal.arg(0), order);
}

bool functor(Term goal, Unifier& unifier) {
    const Term term = goal.arg(0);
    if (!term.is_variable()) {
        return unifier.unify(goal.arg(1), term.is_compound() ? Term(term.name()) : term) &&
               unifier.unify(goal.arg(2),
                             Term::small(static_cast<std::int64_t>(term.args().size())));
    }
    const Term name = goal.arg(1);
    const Term arity = goal.arg(2);
    if (arity == Term::small(0) && name.is_atomic()) return unifier.unify(term, name);
    if (!name.is_atom() || !arity.is_small() || arity.small_value() < 0)
        throw instantiation_error();
    const auto args = unifier.heap.variables(static_cast<std::size_t>(arity.small_value()));
    return unifier.unify(term, unifier.heap.compound(name.atom(), args));
}

bool arg(Term goal, Unifier& unifier, const Step& claimed) {
    if (goal.arg(0).is_variable() && claimed.term.is_small())
        unifier.unify(goal.arg(0), claimed.term);
    const Term index = goal.arg(0);
    const auto count = static_cast<std::int64_t>(goal.arg(1).args().size());
    if (!index.is_small() || index.small_value() < 1 || index.small_value() > count) return false;
    return unifier.unify(goal.arg(2),
                         goal.arg(1).arg(static_cast<std::size_t>(index.small_value() - 1)));
}

bool univ(Term goal, Unifier& unifier) {
    Arena& heap = unifier.heap;
    const Term term = goal.arg(0);
    if (!term.is_variable()) {
        const Term name = term.is_compound() ? Term(term.name()) : term;
        return unifier.unify(goal.arg(1), heap.list({&name, 1}, heap.list(term.args())));
    }
    const auto [items, tail] = list_parts(goal.arg(1));
    if (!tail.is_nil() || items.empty() || !items[0].is_atomic()) throw instantiation_error();
    if (items.size() == 1) return unifier.unify(term, items[0]);
    if (!items[0].is_atom()) throw type_error("atom", items[0]);
    return unifier.unify(term, heap.compound(items[0].atom(), std::span(items).subspan(1)));
}

}  // namespace

bool confirm_inspection(Search& search, const Step& claimed) {
    const std::string_view name = name_of(search);
    const Term goal = search.goal;
    Unifier& unifier = search.unifier;
    if (goal.arity() == 1) return type_test(name, goal.arg(0), unifier);
    if (name == "==" || name == "\\==")
        return identical(goal.arg(0), goal.arg(1)) == (name == "==");
    if (name == "compare") return compare(search, claimed);
    if (name == "functor") return functor(goal, unifier);
    if (name == "arg") return arg(goal, unifier, claimed);
    if (name == "=..") return univ(goal, unifier);
    if (name == "copy_term")
        return unifier.unify(goal.arg(1), copy_term(goal.arg(0), unifier.heap));
    return order_test(name, search, claimed);
}

bool enumerates(const Search& search) {
    return name_of(search) == "arg" && search.goal.arg(0).is_variable();
}

}  // namespace semrun
