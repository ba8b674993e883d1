#include "semrun/views/systems/chronicle.h"

#include <algorithm>
#include <utility>

#include "semantics/terms/inspect.h"

namespace semrun::systems {

void Chronicle::note(Entry entry) {
    if (full_) return;
    come_to(entry.previous());
    scribe_.meet(entry);
    Link link{entry.serial(), entry.address(),
              branch_.empty() ? std::nullopt : branch_.back().moment};
    if (entry.kind() == EntryKind::rule) {
        apply(entry, link);
    } else if (entry.kind() == EntryKind::judgment ||
               (entry.kind() == EntryKind::condition && follows_a_premise(entry))) {
        open(entry, link);
    }
    branch_.push_back(std::move(link));
    keep_to_limit();
}

void Chronicle::derived(Entry last) {
    if (full_) return;
    come_to(last);
    add({.kind = Moment::Kind::answer, .state = {}, .bindings = scribe_.answer()});
    keep_to_limit();
}

void Chronicle::keep_to_limit() {
    full_ = moments_.size() > limit_;
    while (moments_.size() > limit_) moments_.pop_back();
}

void Chronicle::end(End end) {
    if (!full_ && end == End::exhausted) give_up();
}

void Chronicle::come_to(std::optional<Entry> previous) {
    if (!previous) return;
    const bool goes_back = branch_.back().serial != previous->serial();
    while (branch_.back().serial != previous->serial()) {
        if (branch_.back().is_own) give_up();
        branch_.pop_back();
    }
    if (branch_.back().address != previous->address()) {
        scribe_.start_anew(*previous);
        const std::vector<Entry> entries = entries_to(*previous);
        for (std::size_t i = 0; i < branch_.size(); ++i) {
            branch_[i].address = entries[i].address();
            branch_[i].variables.clear();
        }
    } else if (goes_back) {
        scribe_.forget_after(*previous);
    }
    if (previous->kind() == EntryKind::condition && branch_.back().is_own)
        close_condition(*previous);
}

/// What is still open when the search leaves it has failed.
void Chronicle::give_up() {
    if (moments_.empty() || moments_.back().kind != Moment::Kind::open) return;
    moments_.back().kind = awaits_condition_ ? Moment::Kind::fails : Moment::Kind::stuck;
}

std::size_t Chronicle::add(Moment moment) {
    moments_.push_back(std::move(moment));
    return moments_.size() - 1;
}

Chronicle::Link& Chronicle::link_of(Entry entry) {
    return *std::ranges::lower_bound(branch_, entry.serial(), {}, &Link::serial);
}

bool Chronicle::follows_a_premise(Entry condition) const {
    Entry before = condition;
    while (before.kind() == EntryKind::condition) before = *before.previous();
    return before.kind() != EntryKind::judgment;
}

void Chronicle::open(Entry entry, Link& link) {
    const std::optional<Entry> conclusion = entry.conclusion();
    awaits_condition_ = entry.kind() == EntryKind::condition;
    link.moment = add({.kind = Moment::Kind::open,
                       .state = scribe_.label(entry.term()),
                       .below = conclusion ? link_of(*conclusion).moment : std::nullopt,
                       .after = link.moment});
    link.is_own = true;
    link.variables = variables_of(entry.term());
}

/// The link's moment if that is still open, and otherwise a new one with the same state.
std::size_t Chronicle::reopen(const Link& link) {
    const Moment& first = moments_[*link.moment];
    if (first.kind == Moment::Kind::open) return *link.moment;
    return add({.kind = Moment::Kind::open,
                .state = first.state,
                .below = first.below,
                .after = first.after,
                .again = first.again.value_or(*link.moment)});
}

void Chronicle::apply(Entry rule, Link& link) {
    Link& conclusion = link_of(*rule.conclusion());
    link.moment = conclusion.moment = reopen(conclusion);
    Moment& moment = moments_[*link.moment];
    moment.kind = Moment::Kind::applied;
    moment.rule = system_.rule(rule.rule()).name;
    moment.bindings = scribe_.bindings(conclusion.variables);
    for (Entry before = *rule.previous(); before.kind() == EntryKind::condition;
         before = *before.previous())
        moment.conditions.insert(moment.conditions.begin(), scribe_.label(before.term()).text);
}

void Chronicle::close_condition(Entry condition) {
    scribe_.meet_copies(condition);
    Link& link = branch_.back();
    link.moment = reopen(link);
    moments_[*link.moment].kind = Moment::Kind::holds;
    moments_[*link.moment].bindings = scribe_.bindings(link.variables);
}

}  // namespace semrun::systems
