#include "checker/typed/search/states.h"

#include "semantics/terms/join.h"

namespace semrun::typed {
namespace {

Term named(const Search& search, std::string_view name, std::initializer_list<Term> arguments,
           Arena& arena) {
    return arena.compound(search.program.symbols.intern(name), arguments);
}

bool ends_subsearch(const Frame& frame) {
    return frame.kind == Frame::Kind::refute || frame.kind == Frame::Kind::collect;
}

Term entry_of(const Search& search, const Frame& frame, Arena& arena) {
    switch (frame.kind) {
        case Frame::Kind::goal: return frame.goal;
        case Frame::Kind::commit:
        case Frame::Kind::soft_commit: return named(search, "commit", {}, arena);
        case Frame::Kind::refute: return named(search, "refute", {}, arena);
        case Frame::Kind::collect: return named(search, "collect", {frame.goal.arg(0)}, arena);
        case Frame::Kind::handle: break;
    }
    return named(search, "handle", {frame.goal.arg(1), frame.goal.arg(2)}, arena);
}

Term stack_of(const Search& search, FrameId stack, Arena& arena, Effort& effort) {
    std::vector<Term> entries;
    for (; stack != FrameId::none; stack = search.frame(stack).next) {
        effort.spend();
        entries.push_back(entry_of(search, search.frame(stack), arena));
        if (ends_subsearch(search.frame(stack))) return conjunction_of(entries, arena);
    }
    entries.emplace_back(known("true"));
    return conjunction_of(entries, arena);
}

// (P ≐ H₁ ∧ B₁) ∨ … ∨ (P ≐ Hₙ ∧ Bₙ)
std::vector<Term> cases_of(Search& search, Term goal, const Clause* clause, Arena& arena,
                           Effort& effort) {
    std::vector<Term> cases;
    for (; clause != nullptr; clause = search.clauses.next_match(goal, clause->number)) {
        effort.spend(Effort::step);
        const Term* const instance = arena.variables(clause->slots()).data();
        const Term equation =
            arena.compound(known("="), {goal, substitute(clause->head(), instance, arena)});
        const Term body = substitute(clause->body(), instance, arena);
        cases.push_back(clause->is_fact() ? equation
                                          : arena.compound(known(","), {equation, body}));
    }
    return cases;
}

}  // namespace

Continuation present_of(Walk& walk, Arena& arena, Effort& effort) {
    Search& search = walk.search();
    const Term stack = stack_of(search, walk.context.call ? walk.context.call->stack : search.stack,
                                arena, effort);
    if (walk.cases() == nullptr) return {{search.goal}, stack};
    return {cases_of(search, search.goal, walk.cases(), arena, effort), stack};
}

Continuation alternative_of(Walk& walk, std::size_t branch, Arena& arena, Effort& effort) {
    Search& search = walk.search();
    if (const auto& call = walk.context_of(branch).call)
        return {{call->goal}, stack_of(search, call->stack, arena, effort)};
    const Branch& saved = search.branches[branch];
    const Term stack = stack_of(search, saved.place.stack, arena, effort);
    switch (saved.kind) {
        case Branch::Kind::disjunct:
        case Branch::Kind::otherwise: return {{saved.goal.arg(1)}, stack};
        case Branch::Kind::negation: return {{known("true")}, stack};
        case Branch::Kind::collected:
            return {{named(search, "collected", {saved.goal.arg(2)}, arena)}, stack};
        default: break;
    }
    if (saved.kind == Branch::Kind::retry || walk.machine() == MachineKind::prolog)
        return {{saved.goal}, stack};
    return {cases_of(search, saved.goal, saved.clause, arena, effort), stack};
}

std::vector<std::size_t> shown_branches(const Walk& walk, Effort& effort) {
    const std::vector<Branch>& branches = walk.search().branches;
    effort.spend(branches.size());
    std::vector<std::size_t> shown;
    StepNumber last_call = StepNumber::none;
    for (std::size_t i = branches.size(); i-- > 0;) {
        const auto& call = walk.context_of(i).call;
        if (branches[i].kind == Branch::Kind::spent || (call && call->step == last_call)) continue;
        if (call) last_call = call->step;
        shown.push_back(i);
    }
    return shown;
}

std::vector<Term> goals_of(Term conjunction, Effort& effort) {
    std::vector<Term> goals;
    for (std::vector<Term> pending{conjunction.deref()}; !pending.empty();) {
        effort.spend();
        const Term goal = pending.back();
        pending.pop_back();
        if (goal.is(known(",", 2))) {
            pending.insert(pending.end(), {goal.arg(1), goal.arg(0)});
        } else if (goal.is(known("call", 1))) {
            pending.push_back(goal.arg(0));
        } else if (goal != known("true")) {
            goals.push_back(goal);
        }
    }
    return goals;
}

// A marker on the stack puts the goals before it back into the construct that the user wrote.
Term resolvent_of(const Search& search, Term goal, FrameId stack, Arena& arena, Effort& effort) {
    std::vector<Term> goals = goals_of(goal, effort);
    for (; stack != FrameId::none; stack = search.frame(stack).next) {
        const Frame& frame = search.frame(stack);
        effort.spend();
        if (ends_subsearch(frame)) break;
        if (frame.kind == Frame::Kind::goal) {
            for (const Term each : goals_of(frame.goal, effort)) goals.push_back(each);
            continue;
        }
        if (goals.empty()) continue;
        const Term inner = conjunction_of(goals, arena);
        if (frame.kind == Frame::Kind::handle) {
            goals = {named(search, "catch", {inner, frame.goal.arg(1), frame.goal.arg(2)}, arena)};
        } else if (frame.goal.arity() == 1) {
            goals = {named(search, "once", {inner}, arena)};
        } else {
            stack = frame.next;
            const Atom arrow = frame.kind == Frame::Kind::commit ? known("->") : known("*->");
            goals = {arena.compound(arrow, {inner, search.frame(stack).goal})};
        }
    }
    return conjunction_of(goals, arena);
}

}  // namespace semrun::typed
