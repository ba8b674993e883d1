#include "semrun/analysis/forecast/behaviour.h"

#include <algorithm>
#include <tuple>

namespace semrun::forecast {

Behaviour Behaviour::test(Truth truth, Shape success) {
    if (truth == Truth::never) return failure();
    const bool is_sure = truth == Truth::always;
    return {{success}, is_sure, is_sure ? Ending::after_success : Ending::any_time};
}

void Behaviour::then(const Behaviour& next) {
    if (ends == Ending::never) return;
    successes.insert(successes.end(), next.successes.begin(), next.successes.end());
    in_order = in_order && next.in_order && (ends_cut == Ending::never || next.successes.empty());
    for (const Call& call : next.calls)
        calls.emplace_back(call).is_guarded = call.is_guarded || ends == Ending::after_success;
    ends_cut = std::max(ends_cut, std::min(ends, next.ends_cut));
    ends = std::min(ends, next.ends);
}

void Behaviour::or_else(const Behaviour& other) {
    if (successes.empty() && is_endless()) {
        successes = other.successes;
        in_order = other.in_order;
    } else if (!other.successes.empty() || !other.is_endless()) {
        in_order = in_order && other.in_order && successes == other.successes;
        if (!in_order)
            successes.insert(successes.end(), other.successes.begin(), other.successes.end());
    }
    calls.insert(calls.end(), other.calls.begin(), other.calls.end());
    ends = std::max(ends, other.ends);
    ends_cut = std::max(ends_cut, other.ends_cut);
}

void Behaviour::tidy() {
    const auto fields = [](const Call& call) {
        return std::tuple(call.state, call.goal, call.is_guarded, call.passes_on, call.shrinks);
    };
    std::stable_sort(calls.begin(), calls.end(),
                     [&](const Call& a, const Call& b) { return fields(a) < fields(b); });
    calls.erase(std::unique(calls.begin(), calls.end(),
                            [&](const Call& a, const Call& b) { return fields(a) == fields(b); }),
                calls.end());
    in_order = successes.empty() || (in_order && successes.size() <= 64);
    if (in_order) return;
    std::sort(successes.begin(), successes.end());
    successes.erase(std::unique(successes.begin(), successes.end()), successes.end());
}

}  // namespace semrun::forecast
