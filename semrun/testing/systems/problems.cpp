#include "semrun/testing/systems/problems.h"

namespace semrun::systems {

rc::Gen<Problem> problems(Goals goals) {
    const auto of_size = [goals](int size) {
        const auto draw = [](int count) {
            return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, count));
        };
        return rc::gen::exec([=] { return make_problem(goals, size, draw); });
    };
    return rc::gen::shrink(
        rc::gen::noShrink(rc::gen::withSize(of_size)),
        [](const Problem& problem) { return rc::seq::fromContainer(smaller(problem)); });
}

}  // namespace semrun::systems
