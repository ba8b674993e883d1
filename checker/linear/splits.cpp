#include "checker/linear/splits.h"

#include <set>
#include <utility>

namespace semrun::linear {
namespace {

/// A proof stands with exactly these resources; with slack, also with any more.
struct Needs {
    std::set<Hypothesis> resources;
    bool slack = false;
};

/// The smaller set moves, so that all of a proof takes time n log n.
Needs united(Needs one, Needs other, bool slack) {
    if (one.resources.size() < other.resources.size()) std::swap(one, other);
    one.resources.merge(other.resources);
    return {std::move(one.resources), slack};
}

// What neither premise needs goes to the one that is not listed, which has slack if either has.
Needs divided(Needs first, Needs second, Split& split) {
    const bool list_first = first.slack == second.slack
                                ? first.resources.size() <= second.resources.size()
                                : second.slack;
    const std::set<Hypothesis>& listed = (list_first ? first : second).resources;
    split = {list_first ? Split::Premise::first : Split::Premise::second,
             {listed.begin(), listed.end()}};
    const bool slack = first.slack || second.slack;
    return united(std::move(first), std::move(second), slack);
}

/// Those of the premises, put together.
Needs combined(SequentStep& step, std::vector<Needs>& above) {
    const auto next_premise = [&] {
        Needs needs = std::move(above.back());
        above.pop_back();
        return needs;
    };
    if (premise_count(step) == 0)
        return {{}, step.rule == SequentRule::top_right || step.rule == SequentRule::zero_left};
    Needs first = next_premise();
    if (premise_count(step) == 1) return first;
    Needs second = next_premise();
    if (step.rule == SequentRule::tensor_right || step.rule == SequentRule::lolli_left) {
        first.resources.erase(step.used);
        return divided(std::move(first), std::move(second), step.split);
    }
    const bool slack = first.slack && second.slack;
    return united(std::move(first), std::move(second), slack);
}

}  // namespace

void place_splits(SequentProof& proof) {
    std::vector<Needs> above;
    for (auto step = proof.rbegin(); step != proof.rend(); ++step) {
        Needs needs = combined(*step, above);
        needs.resources.erase(step->fresh);
        if (step->used != Hypothesis::none && step->rule != SequentRule::copy)
            needs.resources.insert(step->used);
        if (step->rule == SequentRule::bang_right) needs.slack = false;
        above.push_back(std::move(needs));
    }
}

}  // namespace semrun::linear
