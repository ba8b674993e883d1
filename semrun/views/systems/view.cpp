#include "semrun/views/systems/view.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semrun/views/choices.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/systems/derivation.h"
#include "semrun/views/typed_form.h"
#include "semrun/views/view.h"

namespace semrun::systems {
namespace {

/// Only a derivation has a typed form.
bool is_trace(const ViewOptions& options) {
    return options.view == ViewKind::trace && format_of(options) != Format::outline;
}

std::string rule_of(const Moment& moment) {
    switch (moment.kind) {
        case Moment::Kind::open: return "";
        case Moment::Kind::applied: return moment.rule;
        case Moment::Kind::stuck: return "no rule applies";
        case Moment::Kind::holds: return "holds";
        case Moment::Kind::fails: return "fails";
        case Moment::Kind::answer: break;
    }
    return "derived";
}

}  // namespace

void admit_view(const ViewOptions& options) {
    if (options.view && !has_view(*options.view))
        throw InputError("a system of rules does not have that view; it has derivation, trace");
    semrun::admit_view(options, MachineKind::prolog);
}

View::View(const System& system, const World& world, const Clause& query,
           const ViewOptions& options)
    : system_(system),
      world_(world),
      query_(query),
      options_(options),
      limits_(limits_of(options)),
      chronicle_(system, world.program, query, limits_),
      answers_(limits_.nodes) {}

// The moments of a search serve a derivation only as long as there is no answer to draw.
void View::note(Entry entry) {
    if (answers_.empty()) chronicle_.note(entry);
}

void View::derived(Entry last) {
    if (is_trace(options_)) return chronicle_.derived(last);
    if (answers_.is_full()) return;
    Scribe scribe(system_, world_.program, query_, limits_);
    InferenceFigure figure = derivation_of(last, system_, scribe, limits_);
    answers_.add(scribe.answer(), std::move(figure));
}

Drawing View::finish(End end) {
    chronicle_.end(end);
    const bool is_full = answers_.empty() ? chronicle_.is_full() : answers_.is_full();
    Drawing drawing = is_trace(options_) ? trace()
                      : answers_.empty() ? failed_attempt(end)
                                         : answers_.finish();
    if (is_full) drawing.notes.emplace_back(run_goes_on);
    present(drawing, title_of(query_, world_), options_);
    return drawing;
}

std::string View::outline(End end, std::size_t memory) {
    if (answers_.empty()) return {};
    return typed_form(finish(end), options_, world_.program, memory, &system_);
}

Drawing View::trace() const {
    using enum Table::Role;
    Table table{{{"", number},
                 {"back to", number},
                 {"judgment", state},
                 {"rule", rule},
                 {"side conditions", unifier},
                 {"bindings", unifier}},
                {}};
    for (const Moment& moment : chronicle_.moments()) {
        table.rows.push_back({std::to_string(table.rows.size() + 1),
                              moment.again ? std::to_string(*moment.again + 1) : "", moment.state,
                              rule_of(moment), join(moment.conditions, ", "), moment.bindings});
    }
    return {std::move(table)};
}

/// Of a search that is over, the longest attempt. Of any other, the one that it was in.
Drawing View::failed_attempt(End end) const {
    const std::vector<Moment>& moments = chronicle_.moments();
    if (moments.empty()) return {};
    std::size_t last = moments.size() - 1, attempts = 0;
    if (end == End::exhausted && !chronicle_.is_full()) {
        std::vector<std::size_t> lengths(moments.size());
        for (std::size_t i = 0; i < moments.size(); ++i) {
            if (moments[i].after) lengths[i] = lengths[*moments[i].after] + 1;
            if (moments[i].kind != Moment::Kind::stuck && moments[i].kind != Moment::Kind::fails)
                continue;
            if (attempts++ == 0 || lengths[i] > lengths[last]) last = i;
        }
    }
    Drawing drawing{Panels{{{}, attempt_at(last, moments, limits_)}}};
    if (moments[last].kind == Moment::Kind::stuck)
        drawing.notes.emplace_back("No rule applies at ✗.");
    if (moments[last].kind == Moment::Kind::fails)
        drawing.notes.emplace_back("The side condition at ✗ fails.");
    if (attempts > 1) {
        drawing.notes.push_back(fmt::format(
            "This is the longest of {} attempts; --show=trace has them all.", attempts));
    }
    return drawing;
}

}  // namespace semrun::systems
