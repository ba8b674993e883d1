#include "semrun/views/builders/narrator.h"

#include <algorithm>
#include <utility>

#include "checker/replay/focusing.h"

namespace semrun {

using Sequent = FocusingReplay::Sequent;

Narrator::Narrator(const Subject& subject)
    : search(*subject.replay.search()),
      notation(subject.program, subject.limits),
      focusing_(dynamic_cast<const FocusingReplay*>(&subject.replay)) {
    notation.meet(search.query, search.variables.data(), search.goal);
    catch_up();
    before_ = after_;
}

std::optional<Move> Narrator::hear(Rule rule) {
    before_ = after_;
    resumed_.reset();
    if (goes_back(rule)) go_back();
    if (rule == Rule::negation_fails) notation.forget_from(search.unifier.heap.top());
    if (!inside_) enter_opaque_call(rule);
    std::optional<Move> made;
    if (!inside_) made = move_of(rule);
    catch_up();
    if (inside_) made = leave_opaque_call();
    if (made) moves_.push_back(search.now);
    return made;
}

void Narrator::catch_up() {
    choices_.resize(choices_kept());
    while (choices_.size() < search.branches.size())
        choices_.push_back({search.branches[choices_.size()], depth(), inside_,
                            is_among_groups() ? awaited_ : std::nullopt});
    after_ = search.unifier.mark();
    inferences_ = search.derivation.size();
    was_blocked_ = blocked();
}

bool Narrator::solved() const {
    if (focusing_ == nullptr) return search.goal == known("true");
    return focusing_->sequent() == Sequent::choice_right ||
           focusing_->sequent() == Sequent::derived;
}

bool Narrator::blocked() const {
    if (focusing_ != nullptr) return focusing_->sequent() == Sequent::blocked;
    return search.goal.is_atom() && search.meaning() == Meaning::falsehood;
}

bool Narrator::at_dead_end() const {
    if (!inside_) return blocked();
    return blocked() && (choices_.empty() || choices_.back().branch.saved_at < inside_->step);
}

bool Narrator::goes_back(Rule rule) const {
    if (focusing_ != nullptr) return was_blocked_;
    return rule == Rule::falsehood || rule == Rule::redo || rule == Rule::collected ||
           rule == Rule::throwing;
}

std::size_t Narrator::choices_kept() const {
    std::size_t kept = std::min(choices_.size(), search.branches.size());
    while (kept > 0 && choices_[kept - 1].branch.saved_at != search.branches[kept - 1].saved_at)
        --kept;
    return kept;
}

// Of the branches that the step removed, the oldest is the one that it took.
void Narrator::go_back() {
    resumed_ = choices_.at(choices_kept());
    const Branch::Place& place = resumed_->branch.place;
    before_ = place.bindings;
    inferences_ = place.derivation;
    moves_.resize(resumed_->depth);
    inside_ = resumed_->inside;
    awaited_ = resumed_->groups;
    notation.forget_from(place.bindings.heap);
}

void Narrator::enter_opaque_call(Rule rule) {
    if (rule != Rule::flc && rule != Rule::flcl && rule != Rule::atom && rule != Rule::cases)
        return;
    if (is_opaque(search.program.find(search.subject.functor()), search.program))
        inside_ = {search.now, search.subject, search.stack, before_};
}

std::optional<Move> Narrator::leave_opaque_call() {
    if (!solved() || search.stack != inside_->stack) return std::nullopt;
    const OpaqueCall call = *std::exchange(inside_, std::nullopt);
    return Move{
        Move::Kind::resolution, depth(), call.goal, "built-in", {}, call.before, nullptr, 0, true};
}

std::optional<Move> Narrator::move_of(Rule rule) {
    if (search.derivation.size() <= inferences_) return std::nullopt;
    const Inference& last = search.derivation.back();
    const auto into = [&](Move::Kind kind, std::string name) {
        return move(kind, std::move(name), subgoals_of(search.goal));
    };
    const auto own_name = [&] { return builtin_step(last.goal, search.program); };
    if (is_among_groups() && last.rule != Rule::equal) return std::nullopt;
    if (last.sequel == Sequel::grammar_body) return into(Move::Kind::resolution, own_name());
    switch (last.rule) {
        using enum Rule;
        case flc:
        case flcl:
        case atom:
        case redo: return use_of(last, search.goal, before_);
        case cases: notation.names.name_copy(*last.clause, last.instance); [[fallthrough]];
        case collected: awaited_ = {last, before_}; return std::nullopt;
        case equal:
        case equal_right: return equation();
        case disjunction:
        case or_right_1: return into(Move::Kind::resolution, "∨I₁");
        case or_right_2: return into(Move::Kind::resolution, "∨I₂");
        case falsehood: return alternative();
        case existential:
        case exists_right: return into(Move::Kind::resolution, "∃I");
        case arithmetic:
        case arithmetic_right:
        case apart:
        case builtin:
        case builtin_right: return move(Move::Kind::resolution, own_name());
        case lookup: return into(Move::Kind::resolution, "asserted");
        case Rule::cut: return this->cut();
        case negation: return into(Move::Kind::subsearch, "\\+");
        case findall: return into(Move::Kind::subsearch, own_name());
        case once: return into(Move::Kind::unseen, "once");
        case call:
            return notation.is_hidden_call(last.goal) ? into(Move::Kind::unseen, "")
                                                      : into(Move::Kind::resolution, "call");
        case catching:
        case throwing:
            notation.hide_call(search.goal);
            return rule == catching ? into(Move::Kind::unseen, "catch")
                                    : into(Move::Kind::resolution, "caught");
        case condition: break;
        default: return std::nullopt;
    }
    const bool has_else = last.goal.is(known(";", 2));
    Move then = into(has_else ? Move::Kind::resolution : Move::Kind::unseen, "then");
    for (const Term goal : subgoals_of((has_else ? last.goal.arg(0) : last.goal).arg(1)))
        then.subgoals.push_back(goal);
    return then;
}

std::optional<Move> Narrator::alternative() {
    const Branch::Kind kind = resumed_->branch.kind;
    const bool is_refutation = search.derivation.back().support == Support::logic;
    if (kind == Branch::Kind::negation)
        return move(Move::Kind::resolution, is_refutation ? "refuted" : "\\+");
    return move(Move::Kind::resolution, kind == Branch::Kind::otherwise ? "else" : "∨I₂",
                subgoals_of(search.goal));
}

Move Narrator::use_of(const Inference& use, Term body, const Unifier::Mark& before) {
    notation.meet(*use.clause, use.instance, body);
    return {Move::Kind::resolution, depth(), use.goal,  search.program.rule_name(*use.clause),
            subgoals_of(body),      before,  use.clause};
}

Move Narrator::equation() {
    if (!awaited_) return move(Move::Kind::resolution, "≐I");
    const auto [use, before] = *std::exchange(awaited_, std::nullopt);
    if (use.clause == nullptr)
        return {Move::Kind::resolution,
                depth(),
                use.goal,
                builtin_step(use.goal, search.program),
                {},
                before};
    // Only the variables that the equation leaves unbound use up a subscript.
    notation.forget_from(before.heap);
    return use_of(use, use.clause->is_fact() ? search.goal : search.frame(search.stack).goal,
                  before);
}

// The query's own cuts have the root for their origin.
Move Narrator::cut() const {
    Move made = move(Move::Kind::cut, "cut");
    const auto later = std::upper_bound(moves_.begin(), moves_.end(), search.origin);
    if (later != moves_.begin()) made.origin = static_cast<std::size_t>(later - moves_.begin()) - 1;
    return made;
}

Move Narrator::move(Move::Kind kind, std::string rule, std::vector<Term> subgoals) const {
    return {kind,   depth(), search.derivation.back().goal, std::move(rule), std::move(subgoals),
            before_};
}

}  // namespace semrun
