#pragma once

#include "semrun/testing/cases/case.h"
#include "semrun/testing/cases/dice.h"

namespace semrun {

/// A few predicates that mostly call later ones, so that most searches end, and now and then some
/// that recurse on numbers or lists.
Case generate_case(Dice& dice, Fragment fragment);

/// One of the fragment `control` that also has bagof/3, dif/2 and the everyday built-ins.
Case generate_mixed_case(Dice& dice);

/// A case of the fragment `stratified`, over the constants a, b and c and three variables a clause.
Case generate_stratified_case(Dice& dice);

/// A call of a function, with arguments that are mostly of the right kind.
Case generate_fact(Dice& dice);

/// A query `s = t` with no program. Half of them come with a unifier.
Case generate_equation(Dice& dice);

}  // namespace semrun
