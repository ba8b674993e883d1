// What bagof/3 and setof/3 need beside findall/3 (ISO 8.10).
#include "machines/prolog/builtins/lists.h"

namespace semrun::prolog {
namespace {

/// `'$witness'(Template, Goal, Bag, Witness, Inner)`: Inner is Goal without its `X^`, and Witness
/// lists its free variables (ISO 7.1.1.4).
bool witness(Call& call) {
    constexpr std::size_t suspiciously_many = 10'000;
    std::vector<Term> bound{call.arg(0)};
    Term goal = unqualified(call, call.arg(1));
    for (; goal.is(known("^", 2)); goal = unqualified(call, goal.arg(1))) {
        bound.push_back(goal.arg(0));
        if (bound.size() == suspiciously_many && !is_acyclic(goal))
            throw representation_error("acyclic_term");
    }
    callable_argument(goal);
    partial_list_argument(call.arg(2));
    const Term quantified = call.heap().list(bound);
    const std::vector<Term> all = variables_of(pair(call, quantified, goal));
    const Term free = call.heap().list(std::span(all).subspan(variables_of(quantified).size()));
    return call.unify(call.arg(3), free) && call.unify(call.arg(4), goal);
}

/// Gives all witnesses the same variables, in the same order, so that variants become identical.
void share_variables(Call& call, std::span<const Term> solutions) {
    std::vector<Term> shared;
    for (const Term solution : solutions) {
        if (solution.arg(0).known_ground()) continue;
        const std::vector<Term> own = variables_of(solution.arg(0));
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (i == shared.size()) shared.push_back(own[i]);
            call.unify(own[i], shared[i]);
        }
    }
}

Term groups_of(Call& call, Term list) {
    std::vector<Term> solutions = list_argument(list);
    for (const Term solution : solutions) {
        if (!solution.is(known("-", 2))) throw type_error("pair", solution);
    }
    share_variables(call, solutions);
    sort_terms(call, solutions, {.key = 1});
    std::vector<Term> groups;
    std::vector<Term> bag;
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        const Term witness = solutions[i].arg(0);
        bag.push_back(solutions[i].arg(1));
        if (i + 1 < solutions.size() && identical(witness, solutions[i + 1].arg(0))) continue;
        groups.push_back(pair(call, witness, call.heap().list(bag)));
        bag.clear();
    }
    return call.heap().list(groups);
}

/// `'$groups'(Solutions, Groups)`: from pairs `Witness-Instance` to pairs `Witness-Bag`, in order.
bool groups(Call& call) { return call.unify(call.arg(1), groups_of(call, call.arg(0))); }

constexpr auto bags_table = std::to_array<Definition>({
    {"$witness", 5, witness},
    {"$groups", 2, groups},
});

}  // namespace

Family bag_builtins() { return bags_table; }

}  // namespace semrun::prolog
