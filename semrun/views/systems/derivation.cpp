#include "semrun/views/systems/derivation.h"

#include <algorithm>
#include <map>
#include <utility>

namespace semrun::systems {
namespace {

using Kind = InferenceFigure::Kind;

/// The premises of `start` stand side by side, on a root with no bar and no text.
InferenceFigure with_floor() {
    InferenceFigure figure;
    figure.add({"", Kind::given});
    return figure;
}

/// A single one needs no such root.
InferenceFigure without_floor(InferenceFigure figure) {
    if (figure.nodes.front().premises.size() != 1) return figure;
    figure.nodes.erase(figure.nodes.begin());
    for (InferenceFigure::Node& node : figure.nodes) {
        for (NodeIndex& premise : node.premises) --premise;
    }
    return figure;
}

void add_remark(Label& note, const std::string& remark) {
    note.text += (note.text.empty() ? "" : ", ") + remark;
}

}  // namespace

InferenceFigure derivation_of(Entry last, const System& system, Scribe& scribe,
                              const ViewLimits& limits) {
    const std::vector<Entry> entries = entries_to(last);
    for (const Entry entry : entries) scribe.meet(entry);
    scribe.meet_copies(last);
    InferenceFigure figure = with_floor();
    std::map<Serial, NodeIndex> nodes;  // of the judgments whose rules are drawn
    for (const Entry entry : entries) {
        const std::optional<Entry> conclusion = entry.conclusion();
        const auto found = conclusion ? nodes.find(conclusion->serial()) : nodes.end();
        if (conclusion && found == nodes.end()) continue;
        const NodeIndex below = conclusion ? found->second : 0;
        if (entry.kind() == EntryKind::judgment) {
            const bool fits = figure.nodes.size() < limits.nodes && entry.depth() < limits.depth;
            const NodeIndex node =
                figure.add({scribe.label(entry.term()), fits ? Kind::rule : Kind::open}, below);
            if (fits) nodes.emplace(entry.serial(), node);
        } else if (entry.kind() == EntryKind::rule) {
            figure.nodes[below].rule = system.rule(entry.rule()).name;
        } else if (conclusion) {
            add_remark(figure.nodes[below].note, scribe.label(entry.term()).text);
        }
    }
    return without_floor(std::move(figure));
}

InferenceFigure attempt_at(std::size_t last, std::span<const Moment> moments,
                           const ViewLimits& limits) {
    std::vector<std::size_t> branch;
    for (std::optional at = last; at; at = moments[*at].after) branch.push_back(*at);
    InferenceFigure figure = with_floor();
    std::map<std::size_t, std::pair<NodeIndex, std::size_t>> drawn;  // with its depth
    for (auto at = branch.rbegin(); at != branch.rend(); ++at) {
        const Moment& moment = moments[*at];
        if (moment.below && !drawn.contains(*moment.below)) continue;
        const auto [below, depth] =
            moment.below ? drawn.at(*moment.below) : std::pair<NodeIndex, std::size_t>();
        if (moment.kind == Moment::Kind::holds) {
            if (moment.below) add_remark(figure.nodes[below].note, moment.state.text);
            continue;
        }
        const bool fails = moment.kind == Moment::Kind::stuck || moment.kind == Moment::Kind::fails;
        InferenceFigure::Node node{moment.state, fails ? Kind::failed : Kind::open};
        if (moment.kind == Moment::Kind::applied && *at != last && depth < limits.depth) {
            node.kind = Kind::rule;
            node.rule = moment.rule;
            for (const std::string& condition : moment.conditions) add_remark(node.note, condition);
            if (!moment.bindings.empty()) add_remark(node.note, "with " + moment.bindings);
            drawn[*at] = {figure.nodes.size(), depth + 1};
        }
        figure.add(std::move(node), below);
    }
    return without_floor(std::move(figure));
}

}  // namespace semrun::systems
