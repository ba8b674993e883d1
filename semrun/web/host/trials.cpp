// Trials without RapidCheck. A seed gives other problems than it does there.
#include "semrun/testing/systems/trials.h"

#include <algorithm>

#include "semrun/testing/cases/dice.h"

namespace semrun::systems {
namespace {

void shrink_failure(const Problem& failed, const Trials& trials) {
    const auto fails = [&](const Problem& problem) {
        return !trials.are_over() && !trials.passes(problem);
    };
    for (std::vector<Problem> simpler = smaller(failed);;) {
        const auto next = std::ranges::find_if(simpler, fails);
        if (next == simpler.end()) return;
        simpler = smaller(*next);
    }
}

}  // namespace

void run_trials(const Trials& trials) {
    Dice dice(trials.seed);
    const Draw draw = [&](int count) { return dice.below(count); };
    for (int done = 0; done < trials.cases && !trials.are_over(); ++done) {
        const Problem problem = make_problem(trials.goals, done % (full_size + 1), draw);
        if (!trials.passes(problem)) return shrink_failure(problem, trials);
    }
}

}  // namespace semrun::systems
