#include "checker/replay/lockstep.h"

#include "checker/replay/world.h"

namespace semrun {

Lockstep::Finding Lockstep::follow(const Step& claimed) {
    finding_ = Finding::dictated;
    if (advance(claimed) != claimed.rule) return Finding::unconfirmed;
    ++steps_;
    return finding_;
}

bool Lockstep::comes_to_answer() {
    return kernel_.goal().term == known("true") && kernel_.stack() == SearchKernel::nowhere &&
           guide_.step_on() == Status::answered;
}

bool Lockstep::comes_to_end() {
    const bool is_false =
        has_failed() || program_.meaning_of(kernel_.goal().term) == Meaning::falsehood;
    return is_false && alternatives_.empty() &&
           guide_.run(guide_.steps() + height() + 2) == Status::finished;
}

inline Lockstep::Taken Lockstep::advance(const Step& claimed) {
    const Term goal = kernel_.goal().term;
    if (!goal) return falsehood(claimed);
    if (goal == known("true")) return truth_or_marker(claimed);
    if (!goal.is(known(",", 2))) return by_meaning(program_.find(goal.functor()), claimed);
    step();
    note_frame(kernel_.stack(), origin_);
    return Rule::conjunction;
}

Lockstep::Taken Lockstep::by_meaning(const Procedure* procedure, const Step& claimed) {
    const Term goal = kernel_.goal().term;
    const Index before = height();
    switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
        case Meaning::clauses:
            if (kernel_.is_forall(procedure)) break;
            if (!step()) kernel_.hear(AsWritten{});
            return has_failed() ? Rule::no_clause : atom(Rule::atom, before, claimed);
        case Meaning::falsehood: step(); return falsehood(claimed);
        case Meaning::disjunction:
            if (is_if_then_else(goal)) return condition(goal.arg(0));
            step();
            note_alternative(before);
            return Rule::disjunction;
        case Meaning::equality: return test(Rule::equal, Rule::unequal);
        case Meaning::disequality: return test(Rule::apart, Rule::not_apart);
        case Meaning::evaluation:
        case Meaning::comparison: return test(Rule::arithmetic, Rule::arithmetic_fails);
        case Meaning::cut: return cut(Rule::cut, origin_, claimed);
        case Meaning::if_then: return condition(goal);
        case Meaning::negation: return sub_search(Rule::negation);
        case Meaning::once: return sub_search(Rule::once);
        case Meaning::findall: return sub_search(Rule::findall);
        case Meaning::existential: return call(Rule::existential);
        case Meaning::call:
        case Meaning::grammar: return call(Rule::call);
        case Meaning::function: step(); return function(before, claimed);
        case Meaning::output:
            if (claimed.rule != Rule::builtin || claimed.more) break;
            step();
            kernel_.hear(AsWritten{});
            return Rule::builtin;
        case Meaning::effect:
        case Meaning::builtin:
            if (bears_on_later_steps(program_.symbols.name(procedure->own_name))) break;
            step();
            return reported(procedure->meaning, claimed);
        default: break;
    }
    return std::nullopt;
}

/// The kernel has just entered a clause, with so many branches before.
inline Lockstep::Taken Lockstep::atom(Rule rule, Index height, const Step& claimed) {
    note_alternative(height);
    origin_ = now();
    return kernel_.goal().clause->number == claimed.clause ? Taken(rule) : std::nullopt;
}

Lockstep::Taken Lockstep::truth_or_marker(const Step& claimed) {
    const Index top = kernel_.stack();
    if (top == SearchKernel::nowhere) return std::nullopt;
    origin_ = origins_[top];
    switch (kernel_.frame(top).kind) {
        using enum SearchKernel::Frame::Kind;
        case goal: step(); return Rule::truth;
        case commit: return cut(Rule::commit, origin_, claimed);
        case refute: return cut(Rule::negation_fails, origin_, claimed);
        case collect: step(); return Rule::collect;
        default: return std::nullopt;
    }
}

// The machine takes two steps to a function's next solution, and the kernel one.
Lockstep::Taken Lockstep::falsehood(const Step& claimed) {
    if (alternatives_.empty()) return std::nullopt;
    switch (kernel_.branches()[alternatives_.back().branch].kind) {
        using enum SearchKernel::Branch::Kind;
        case clauses: return atom(Rule::redo, resume(), claimed);
        case gathered:
            resume();
            return kernel_.status() == Status::going ? Taken(Rule::collected) : std::nullopt;
        case solutions:
            retrying_ = !retrying_;
            return retrying_ ? Rule::falsehood : function(resume(), claimed);
        default: resume(); return Rule::falsehood;
    }
}

/// The kernel has just tried one, with so many branches before.
Lockstep::Taken Lockstep::function(Index height, const Step& claimed) {
    if (kernel_.status() == Status::waiting) {
        const bool is_order = kernel_.need() == SearchKernel::Need::order && !claimed.more;
        return is_order ? reported(Meaning::function, claimed) : std::nullopt;
    }
    if (claimed.term || (claimed.more && this->height() == height)) return std::nullopt;
    note_alternative(height);
    return has_failed() ? Rule::builtin_fails : Rule::builtin;
}

/// The kernel waits for the machine's word.
Lockstep::Taken Lockstep::reported(Meaning meaning, const Step& claimed) try {
    const bool holds = claimed.rule == Rule::builtin;
    if (holds ? meaning == Meaning::builtin && !claimed.term : claimed.rule != Rule::builtin_fails)
        return std::nullopt;
    const Index before = height();
    kernel_.hear(holds ? Word(success_of(meaning, claimed)) : Fails{});
    note_alternative(before);
    finding_ = Finding::reported;
    return claimed.rule;
} catch (const Rejection&) {
    return std::nullopt;
}

// The machine may also hold alternatives that lead nowhere, which the kernel never had.
Lockstep::Taken Lockstep::cut(Rule rule, StepNumber origin, const Step& claimed) {
    while (!alternatives_.empty() && alternatives_.back().saved_at >= origin)
        alternatives_.pop_back();
    const bool keeps_too_much = claimed.kept != StepNumber::none && claimed.kept >= origin;
    const bool drops_too_much =
        !alternatives_.empty() && alternatives_.back().saved_at > claimed.kept;
    if (keeps_too_much || drops_too_much) return std::nullopt;
    step();
    return rule;
}

Lockstep::Taken Lockstep::condition(Term if_then) {
    if (if_then.name() == known("*->")) return std::nullopt;
    const StepNumber of_then_branch = origin_;
    const Taken taken = sub_search(Rule::condition);
    note_frame(kernel_.frame(kernel_.stack()).next, of_then_branch);
    return taken;
}

/// A rule that pushes a marker, and may save what follows if the search above it fails.
Lockstep::Taken Lockstep::sub_search(Rule rule) {
    const Index before = height();
    if (!step()) return std::nullopt;
    note_alternative(before);
    note_frame(kernel_.stack(), now());
    origin_ = StepNumber{steps_ + 2};
    return rule;
}

Lockstep::Taken Lockstep::call(Rule rule) {
    origin_ = StepNumber{steps_ + 2};
    return step() ? Taken(rule) : std::nullopt;
}

Lockstep::Taken Lockstep::test(Rule holds, Rule fails) {
    if (!step()) return std::nullopt;
    return has_failed() ? fails : holds;
}

inline bool Lockstep::step() { return guide_.step_on() == Status::going; }

/// Takes up the newest alternative, after whatever the kernel has above it, and says where it was.
Lockstep::Index Lockstep::resume() {
    const Alternative newest = alternatives_.back();
    alternatives_.pop_back();
    origin_ = newest.origin;
    while (has_failed() && height() > newest.branch) step();
    return newest.branch;
}

/// If the kernel has saved one since it had so many branches.
inline void Lockstep::note_alternative(Index height) {
    if (this->height() > height) alternatives_.push_back({height, now(), origin_});
}

inline void Lockstep::note_frame(Index frame, StepNumber origin) {
    if (frame >= origins_.size()) origins_.resize(frame + 1);
    origins_[frame] = origin;
}

}  // namespace semrun
