#pragma once

#include "semrun/testing/cases/generator.h"

namespace semrun {

/// The generator's predicates mostly call later ones. This points some of their calls back.
inline void add_recursion(Case& made, Dice& dice) {
    const int count = static_cast<int>(made.clauses.size());
    for (auto& clause : made.clauses) {
        if (!dice.percent(30)) continue;
        Node call = dice.percent(60) ? clause.head : made.clauses[dice.below(count)].head;
        for (Node& argument : call.args) {
            if (dice.percent(40)) argument = Node::variable(dice.below(variables_in_a_clause));
            if (dice.percent(15)) argument = Node::of("s", {argument});
        }
        clause.body = dice.percent(50) ? Node::of(",", {call, clause.body})
                                       : Node::of(",", {clause.body, call});
    }
}

inline Case any_case(Dice& dice) {
    Case made = generate_case(dice, dice.pick({Fragment::pure, Fragment::cuts, Fragment::control}));
    if (dice.percent(75)) add_recursion(made, dice);
    return made;
}

}  // namespace semrun
