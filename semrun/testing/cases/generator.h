#pragma once

#include "semrun/testing/cases/case.h"
#include "semrun/testing/cases/dice.h"

namespace semrun {

/// A few predicates that mostly call later ones, so that most searches end, and now and then some
/// that recurse on numbers or lists.
Case generate_case(Dice& dice, Fragment fragment);

/// A query `s = t` with no program. Half of them come with a unifier.
Case generate_equation(Dice& dice);

}  // namespace semrun
