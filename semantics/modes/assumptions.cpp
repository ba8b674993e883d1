#include "semantics/modes/assumptions.h"

#include <algorithm>

namespace semrun {

using linear::Form;
using linear::Side;

std::vector<AssumedRule> rules_in(Term assumption, const linear::Signature& signature) {
    std::vector<AssumedRule> rules;
    for (std::vector<AssumedRule> pending{{assumption, {}}}; !pending.empty();) {
        auto [formula, goals] = std::move(pending.back());
        pending.pop_back();
        const Form form = signature.form(formula);
        if (is_atom(form)) {
            std::ranges::reverse(goals);  // The innermost is solved first.
            rules.push_back({formula, std::move(goals)});
        } else if (form == Form::with || form == Form::tensor || form == Form::plus) {
            pending.push_back({formula.arg(1), goals});
            pending.push_back({formula.arg(0), std::move(goals)});
        } else if (formula.is_compound()) {
            if (form == Form::lolli) goals.push_back(formula.arg(0));
            pending.push_back({formula.arg(formula.arity() - 1), std::move(goals)});
        }
    }
    return rules;
}

AssumedClauses::AssumedClauses(const Program& program) {
    if (program.language != Language::linear) return;
    const linear::Signature signature(program);
    const auto note_predicates = [&](const linear::Part& whole) {
        for (const auto& [term, side] : signature.parts(whole)) {
            if (side == Side::assumption && is_atom(signature.form(term)))
                predicates_.insert(term.functor().bits());
        }
    };
    for (const Clause& clause : program.clauses()) note_predicates({clause.body(), Side::goal});
    for (const Declaration* resource : signature.resources()) {
        note_predicates({linear::formula_of(*resource), Side::assumption});
        for (const auto& [head, goals] : rules_in(linear::formula_of(*resource), signature)) {
            Arena arena;
            Term body = known("true");
            for (const Term goal : goals) body = arena.compound(known(","), {body, goal});
            Clause& clause = resources_.emplace_back(head, body);
            clause.label = "resource";
            clause.location = resource->location;
        }
    }
}

std::vector<const Clause*> AssumedClauses::resources_for(Functor predicate) const {
    std::vector<const Clause*> found;
    for (const Clause& clause : resources_) {
        if (clause.head().is(predicate)) found.push_back(&clause);
    }
    return found;
}

}  // namespace semrun
