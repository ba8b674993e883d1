#include "semantics/terms/body.h"

#include <vector>

#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {

Term as_body(Term term, Arena& arena) {
    term = term.deref();
    if (term.is_callable() && !is_connective(term) && !term.is(known("|", 2))) return term;
    constexpr std::size_t suspiciously_many = 10'000;
    Term body = term;
    std::vector<Term*> places{&body};
    for (std::size_t count = 0; !places.empty(); ++count) {
        if (count == suspiciously_many && !is_acyclic(term))
            throw representation_error("acyclic_term");
        Term& place = *places.back();
        places.pop_back();
        const Term goal = place.deref();
        if (goal.is_number() || goal.is_string()) throw type_error("callable", term);
        if (!goal.is_callable()) {
            place = arena.compound(known("call"), {goal});
        } else if (const bool bar = goal.is(known("|", 2)); bar || is_connective(goal)) {
            place = arena.compound(bar ? known(";") : goal.name(), goal.args());
            places.insert(places.end(), {&place.args()[1], place.args().data()});
        }
    }
    return body;
}

Term called_goal(std::span<const Term> call_args, Arena& arena) {
    return as_body(with_arguments(call_args, arena), arena);
}

Term once_then_fail(Term goal, Arena& arena) {
    return arena.compound(known("->"), {arena.compound(known("call"), {goal}), known("fail")});
}

Term with_arguments(std::span<const Term> call_args, Arena& arena) {
    const Term goal = call_args.front().deref();
    if (goal.is_variable()) throw instantiation_error();
    if (!goal.is_callable()) throw type_error("callable", goal);
    if (call_args.size() == 1) return goal;
    const std::size_t arity = goal.arity() + call_args.size() - 1;
    if (arity > Functor::max_arity) throw representation_error("max_arity");
    Term* const cells = arena.allocate(arity + 1);
    cells[0] = Term::header({goal.name(), static_cast<std::uint32_t>(arity)});
    Term* const extra = std::copy(goal.args().begin(), goal.args().end(), cells + 1);
    std::copy(call_args.begin() + 1, call_args.end(), extra);
    return Term::compound(cells);
}

}  // namespace semrun
