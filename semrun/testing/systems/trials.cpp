#include "semrun/testing/systems/trials.h"

#include <rapidcheck/detail/TestListenerAdapter.h>

#include "semrun/testing/systems/problems.h"

namespace semrun::systems {

void run_trials(const Trials& trials) {
    const rc::Gen<Problem> generator = problems(trials.goals);
    const auto property = [&] { return trials.are_over() || trials.passes(*generator); };
    rc::detail::TestParams parameters;
    parameters.seed = trials.seed;
    parameters.maxSuccess = trials.cases;
    rc::detail::TestListenerAdapter quiet;
    // With all five arguments, RC_PARAMS is not read, and cannot change what a seed means.
    rc::detail::checkProperty(rc::detail::toProperty(property), {}, parameters, quiet, {});
}

}  // namespace semrun::systems
