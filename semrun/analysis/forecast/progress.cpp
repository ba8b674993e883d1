#include "semrun/analysis/forecast/progress.h"

#include <algorithm>
#include <utility>

namespace semrun::forecast {
namespace {

using Goals = std::set<Shape>;
using Filter = std::function<bool(const Call&)>;

/// Shows `visit` each call that the filter lets through, of these and of all that they lead to.
void follow_calls(std::vector<Call> pending, const Filter& filter, Interpreter& interpreter,
                  const std::function<void(const Call&)>& visit) {
    for (Goals seen; !pending.empty();) {
        const Call call = pending.back();
        pending.pop_back();
        if (!filter(call)) continue;
        visit(call);
        if (!seen.insert(call.goal).second) continue;
        const std::vector<Call>& next = interpreter.behaviour_of(call.goal).calls;
        pending.insert(pending.end(), next.begin(), next.end());
    }
}

/// Those of the goals that start no infinite chain of calls that count: the calls from there either
/// go to such a goal, or shorten one and the same argument.
Goals well_founded(const Goals& goals, const Filter& counts, Interpreter& interpreter) {
    Goals founded;
    const auto is_open = [&](const Call& call) {
        return counts(call) && !founded.contains(call.goal);
    };
    for (bool has_grown = true; std::exchange(has_grown, false);) {
        for (auto goal = goals.rbegin(); goal != goals.rend(); ++goal) {
            if (founded.contains(*goal)) continue;
            unsigned shrinks = ~0U;
            follow_calls(interpreter.behaviour_of(*goal).calls, is_open, interpreter,
                         [&](const Call& call) { shrinks &= call.shrinks; });
            if (shrinks != 0) has_grown = founded.insert(*goal).second;
        }
    }
    return founded;
}

}  // namespace

bool keeps_answering(const Behaviour& search, Interpreter& interpreter) {
    const auto any = [](const Call& /*call*/) { return true; };
    Goals goals;
    follow_calls(search.calls, any, interpreter,
                 [&](const Call& call) { goals.insert(call.goal); });
    const Goals finite = well_founded(goals, any, interpreter);
    const Goals guarded =
        well_founded(goals, [](const Call& call) { return !call.is_guarded; }, interpreter);
    bool answers = true;
    follow_calls(
        search.calls, [&](const Call& call) { return !finite.contains(call.goal); }, interpreter,
        [&](const Call& call) {
            answers = answers && call.passes_on && guarded.contains(call.goal);
        });
    return answers;
}

}  // namespace semrun::forecast
