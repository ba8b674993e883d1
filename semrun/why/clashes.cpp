#include "semrun/why/clashes.h"

#include <fmt/core.h>

#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"

namespace semrun::why {

Match::Match(const StoredTerm& goal, const Clause& clause, const Syntax& syntax)
    : clause_(clause),
      syntax_(syntax),
      bindings_(2 * (goal.bytes() + clause.stored().bytes()) + 4096, OccursCheck::on) {
    Arena& heap = bindings_.heap;
    const Term call = goal.instantiate(heap);
    const Term* const values = heap.variables(clause.slots()).data();
    std::vector<std::pair<Term, Term>> pending;
    const auto descend = [&](Term term, Term pattern) {
        for (std::size_t i = term.args().size(); i-- > 0;)
            pending.emplace_back(term.args()[i], pattern.arg(i));
    };
    for (descend(call, clause.head()); !pending.empty();) {
        const auto [argument, pattern] = pending.back();
        pending.pop_back();
        const Term term = argument.deref();
        if (term.is_compound() && pattern.is(term.functor())) {
            descend(term, pattern);
            continue;
        }
        const Term value = substitute(pattern, values, heap).deref();
        if (!bindings_.unifiable(term, value) || !bindings_.unify(term, value))
            clashes.push_back({term, value, pattern.is_slot() ? pattern : Term()});
    }
    names_.name_copy(clause, values);
}

std::string Match::text(Term term) {
    const auto name = [&](Term variable) {
        return names_.is_anonymous(variable.cell()) ? "_" : names_.name(variable.cell());
    };
    return write_term(term, syntax_,
                      {.priority = 999, .max_depth = 8, .max_length = 40, .variable_name = name});
}

std::string Match::text(const Clash& clash) {
    if (clash.slot) {
        return fmt::format("{} cannot be both {} and {}",
                           slot_name(clause_, clash.slot.slot_index()), text(clash.in_head),
                           text(clash.in_goal));
    }
    if (clash.in_goal.is_variable())
        return fmt::format("a variable would have to contain itself, as {}", text(clash.in_head));
    return fmt::format("{} is not {}", text(clash.in_goal), text(clash.in_head));
}

}  // namespace semrun::why
