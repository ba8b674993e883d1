// Which rule a state of `prolog` admits.
#include "checker/replay/prolog.h"

#include <utility>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"

namespace semrun {

PrologReplay::PrologReplay(const Program& program, const Start& start,
                           const CheckSettings& settings)
    : ConnectivesReplay(program, start, settings),
      library_may_change_(settings.database == DatabaseState::unknown),
      assignments_(search_.unifier.heap.variable()) {
    if (start.selection != Selection::left) throw Rejection{"prolog selects the left subgoal"};
}

void PrologReplay::keep(Compactor& compactor) {
    compactor.keep(assignments_);
    for (Bag& bag : bags_) compactor.keep(bag.pattern);
}

Rule PrologReplay::advance(const Step& claimed) {
    if (claimed.rule == Rule::throwing) return throwing(claimed);
    if (dif_fails()) return fail(Rule::dif_fails);
    if (claimed.rule == Rule::cleanup) return cleanup(claimed);
    if (retrying_ || claimed.rule == Rule::lookup || claimed.rule == Rule::lookup_fails)
        return lookup(claimed);
    // Most goals are these two, which no program can redefine.
    if (search_.goal == top) return truth_or_marker(claimed);
    if (search_.goal.is(known(",", 2))) return conjunction();
    if (may_change() && !search_.progress)
        tell(AsWritten{std::ranges::count(changed_, search_.goal.functor()) > 0});
    try {
        return by_meaning(claimed);
    } catch (const NeedsChance&) {
        if (claimed.more) reject_goal("has at most one solution");
        return reported(claimed);
    }
}

Rule PrologReplay::by_meaning(const Step& claimed) {
    const Term goal = search_.goal;
    switch (search_.meaning()) {
        case Meaning::clauses: return atom();
        case Meaning::truth: return truth_or_marker(claimed);
        case Meaning::falsehood: return falsehood();
        case Meaning::conjunction: return conjunction();
        case Meaning::disjunction:
            return is_if_then_else(goal) ? condition(goal.arg(0)) : disjunction();
        case Meaning::existential: return enter(Rule::existential, goal_argument(1));
        case Meaning::equality: return equality();
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic();
        case Meaning::cut: return cut(claimed);
        case Meaning::if_then:
        case Meaning::soft_if_then: return condition(goal);
        case Meaning::negation: return negation();
        case Meaning::disequality: return apart();
        case Meaning::call:
            return enter(Rule::call, called_goal(goal.args(), search_.unifier.heap));
        case Meaning::once: return once();
        case Meaning::catching: return catching();
        case Meaning::throwing: return Rule::throwing;
        case Meaning::findall: return findall();
        case Meaning::grammar: return phrase();
        case Meaning::output: tell(AsWritten{}); [[fallthrough]];
        case Meaning::function:
        case Meaning::difference: return builtin(claimed);
        case Meaning::effect:
        case Meaning::builtin: break;
    }
    return reported(claimed);
}

// P / S / F  to  B / S / (P′ ∧ S) ∨ F
Rule PrologReplay::atom() {
    const ClauseUse use = search_.clauses.use_next(search_.goal);
    return use.clause != nullptr ? search_.enter(Rule::atom, use) : fail(Rule::no_clause);
}

// ⊥ / S′ / (B ∧ S) ∨ F  to  B / S / F
Rule PrologReplay::falsehood() {
    retrying_ = false;
    while (!search_.branches.empty()) {
        const Branch branch = search_.resume();
        switch (branch.kind) {
            using enum Branch::Kind;
            case disjunct: return go(Rule::falsehood, branch.goal.arg(1));
            case clauses:
                return search_.enter(Rule::redo, search_.clauses.use(branch.goal, *branch.clause));
            case otherwise: return refuted(branch, branch.goal.arg(1));
            case negation: return refuted(branch, top);
            case retry:
                retrying_ = branch.progress == by_database;
                if (retrying_) search_.progress = {};
                return Rule::falsehood;
            case collected: return this->collected();
            case spent: break;
        }
    }
    search_.goal = bottom;
    return Rule::exhausted;
}

Rule PrologReplay::truth_or_marker(const Step& claimed) {
    if (search_.frame(search_.stack).kind == Frame::Kind::goal) return truth();
    const Frame marker = search_.pop();
    search_.subject = marker.goal;
    switch (marker.kind) {
        case Frame::Kind::commit: return commit(marker, claimed);
        case Frame::Kind::soft_commit: return soft_commit(marker);
        case Frame::Kind::refute: return negation_fails(marker, claimed);
        case Frame::Kind::handle: return catch_exit(marker);
        default: return collect();
    }
}

std::optional<Rule> PrologReplay::run_unaided(std::uint64_t last) {
    try {
        for (auto step = static_cast<std::uint64_t>(search_.now); step < last; ++step) {
            search_.now = StepNumber{step + 1};
            const Meaning meaning = search_.meaning();
            if (!dif_fails() && (meaning == Meaning::throwing || meaning >= Meaning::effect)) break;
            words_.clear();
            const Rule rule = dif_fails() ? fail(Rule::dif_fails) : by_meaning({});
            if (rule <= Rule::exhausted) return rule;
        }
    } catch (const std::exception&) {  // an error of Prolog's, chance, or no more memory
        return std::nullopt;
    }
    return std::nullopt;
}

}  // namespace semrun
