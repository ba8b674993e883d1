#include "machines/fixpoint/join.h"

#include <fmt/core.h>

#include <algorithm>

#include "machines/shared/arithmetic.h"
#include "semantics/program/clause_text.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun::fixpoint {
namespace {

/// A ∨ is taken before an atom that has more candidates than this.
constexpr std::size_t breadth_of_disjunction = 16;

PartIndex first_of(Term agenda) { return static_cast<PartIndex>(agenda.arg(0).small_value()); }

}  // namespace

void Join::start(const Occurrence& occurrence, AtomNumber given) {
    Arena& heap = run_.heap();
    choices_.keep_oldest(0);
    run_.bindings.undo({heap.base(), 0});
    body_ = occurrence.body;
    given_ = given;
    given_at_ = occurrence.goal.value_or(0);
    values_ = heap.compound(known("$record"), heap.variables(clause().slots()));
    agenda_ = empty_stack;
    chosen_.resize(std::max(chosen_.size(), body_->parts.size()));
    work_ += 1 + clause().slots() / 8;
    failed_ = occurrence.goal && !use(given_at_, given);
    if (failed_) return;
    if (!occurrence.goal) add(0);
    for (PartIndex below = given_at_; below != 0; below = part(below).parent, ++work_) {
        const PartIndex above = part(below).parent;
        const bool is_first = below == above + 1;
        chosen_[above] = is_first ? 1 : 2;
        if (part(above).meaning() == Meaning::conjunction)
            add(is_first ? part(above).second : above + 1);
    }
}

Join::Progress Join::advance() {
    ++work_;
    if (failed_ && choices_.empty()) return Progress::done;
    if (!failed_ && agenda_ == empty_stack) {
        failed_ = true;
        return Progress::found;
    }
    failed_ = !(failed_ ? resume() : solve_one());
    return Progress::searching;
}

void Join::add(PartIndex index) { agenda_ = push(Term::small(index), agenda_, run_.heap()); }

// The choices share the agenda, so what stands before the part is built anew.
void Join::remove(PartIndex index) {
    Term* place = &agenda_;
    Term rest = agenda_;
    for (; first_of(rest) != index; rest = rest.arg(1)) {
        *place = push(rest.arg(0), empty_stack, run_.heap());
        place = &place->args()[1];
    }
    *place = rest.arg(1);
}

/// Works on the part that leaves the least choice. False if that fails.
bool Join::solve_one() {
    std::optional<PartIndex> best;
    std::size_t fewest = 0;
    Candidates candidates;
    for (Term rest = agenda_; rest != empty_stack && !(best && fewest <= 1); rest = rest.arg(1)) {
        ++work_;
        const PartIndex index = first_of(rest);
        Candidates some;
        std::size_t count = breadth_of_disjunction;
        if (part(index).procedure != nullptr && part(index).meaning() == Meaning::clauses) {
            const bool is_earlier = index < given_at_;
            some = atoms_.candidates(instance_of(part(index).term), given_ - (is_earlier ? 1 : 0));
            count = some.size();
        } else if (part(index).meaning() != Meaning::disjunction) {
            const std::optional<bool> holds = test(index);
            if (!holds) continue;
            remove(index);
            return *holds;
        }
        if (best && count >= fewest) continue;
        best = index;
        fewest = count;
        candidates = some;
    }
    if (!best) return generate();
    remove(*best);
    if (part(*best).meaning() == Meaning::clauses) return choose(*best, candidates);
    choices_.save({*best, {}, agenda_});
    chosen_[*best] = 1;
    add(*best + 1);
    return true;
}

/// Whether a part that leaves no choice holds. Nothing, if it cannot be evaluated yet.
std::optional<bool> Join::test(PartIndex index) {
    const Part& goal = part(index);
    switch (goal.meaning()) {
        case Meaning::conjunction: add(goal.second); [[fallthrough]];
        case Meaning::existential: add(index + 1); return true;
        case Meaning::truth: return true;
        case Meaning::equality:
            return run_.bindings.unify(instance_of(goal.term.arg(0)),
                                       instance_of(goal.term.arg(1)));
        case Meaning::evaluation:
        case Meaning::comparison: break;
        case Meaning::disequality:
        case Meaning::difference: {
            const Term sides = instance_of(goal.term);
            if (!run_.bindings.unifiable(sides.arg(0), sides.arg(1))) return true;
            return identical(sides.arg(0), sides.arg(1)) ? std::optional(false) : std::nullopt;
        }
        case Meaning::function: {
            const std::optional<Solved> first = rehearse(index);
            if (!first || first->rest || first->standing != prolog::Standing::fact)
                return std::nullopt;
            return solve(index, {});
        }
        case Meaning::clauses:
            if (run_.world.syntax().flags.unknown == Unknown::error) return std::nullopt;
            [[fallthrough]];
        default: return false;
    }
    const Term sum = instance_of(goal.term);
    if (!is_ground(goal.meaning() == Meaning::evaluation ? sum.arg(1) : sum)) return std::nullopt;
    try {
        return solve_arithmetic({sum}, *goal.procedure, run_.program, run_.bindings);
    } catch (const PrologError&) {
        work_ += 32;
        return std::nullopt;  // another goal may yet rule these values out
    }
}

/// What a function would give now, without its bindings. Nothing, if it raises an error.
std::optional<Solved> Join::rehearse(PartIndex index) {
    work_ += 8;
    const Trial trial(run_.bindings);
    try {
        const Solved solved = solve_builtin(run_, instance_of(part(index).term));
        run_.details = {};
        return solved;
    } catch (const PrologError&) {
        work_ += 32;
        return std::nullopt;
    }
}

/// With only built-ins left, takes the first whose solutions hold whatever is bound later.
bool Join::generate() {
    std::optional<PartIndex> first;
    for (Term rest = agenda_; rest != empty_stack; rest = rest.arg(1)) {
        const PartIndex index = first_of(rest);
        if (part(index).meaning() != Meaning::function || index > first.value_or(index)) continue;
        const std::optional<Solved> solved = rehearse(index);
        if (solved && solved->standing <= prolog::Standing::partial) first = index;
    }
    if (!first) stuck();
    remove(*first);
    return solve(*first, {});
}

bool Join::solve(PartIndex index, Term progress) {
    const Solved solved = solve_builtin(run_, instance_of(part(index).term), {progress});
    run_.details = {};
    if (solved.rest) choices_.save({index, {}, agenda_, solved.rest.term}, solved.before);
    return static_cast<bool>(solved.next);
}

bool Join::choose(PartIndex index, Candidates candidates) {
    if (candidates.size() == 0) return false;
    const AtomNumber number = candidates.take();
    if (candidates.size() > 0) choices_.save({index, candidates, agenda_});
    return use(index, number);
}

bool Join::use(PartIndex index, AtomNumber number) {
    Arena& heap = run_.heap();
    const Term* const before = heap.top();
    chosen_[index] = number;
    const Term atom = rename_apart(atoms_[number], heap);
    const Term goal = instance_of(part(index).term);
    work_ += static_cast<std::size_t>(heap.top() - before) / 4;
    return run_.bindings.unify(goal, atom);
}

bool Join::resume() {
    const Choice choice = choices_.resume();
    agenda_ = choice.agenda;
    if (choice.progress) return solve(choice.part, choice.progress);
    if (part(choice.part).meaning() == Meaning::clauses) return choose(choice.part, choice.rest);
    chosen_[choice.part] = 2;
    add(part(choice.part).second);
    return true;
}

/// Raises the error of the first goal that is left, with `bottom_up(Text)` for its context.
void Join::stuck() {
    PartIndex first = first_of(agenda_);
    for (Term rest = agenda_; rest != empty_stack; rest = rest.arg(1))
        first = std::min(first, first_of(rest));
    const Part& goal = part(first);
    if (goal.procedure == nullptr) throw existence_error("procedure", goal.term.functor());
    PrologError cause = instantiation_error();
    try {
        const Term instance = instance_of(goal.term);
        if (goal.meaning() == Meaning::function) solve_builtin(run_, instance);
        if (is_pure(goal.meaning()))
            solve_arithmetic({instance}, *goal.procedure, run_.program, run_.bindings);
    } catch (const PrologError& error) {
        cause = error;
    }
    Symbols& symbols = run_.world.program.symbols;
    const std::string text =
        fmt::format("{} cannot run bottom up, at {}", cite(clause(), run_.program),
                    part_text(goal.term, clause(), run_.program));
    const Term context = run_.heap().compound(symbols.intern("bottom_up"), {symbols.intern(text)});
    throw Uncaught{StoredTerm(cause.ball(symbols, run_.heap(), context))};
}

Term Join::premises() const {
    std::vector<Term> numbers;
    for (std::vector<PartIndex> pending{0}; !pending.empty();) {
        const PartIndex index = pending.back();
        pending.pop_back();
        switch (part(index).meaning()) {
            case Meaning::conjunction: pending.push_back(part(index).second); [[fallthrough]];
            case Meaning::existential: pending.push_back(index + 1); break;
            case Meaning::disjunction:
                pending.push_back(chosen_[index] == 1 ? index + 1 : part(index).second);
                [[fallthrough]];
            case Meaning::clauses: numbers.push_back(Term::small(chosen_[index])); break;
            case Meaning::function: numbers.push_back(instance_of(part(index).term)); break;
            default: break;
        }
    }
    return run_.heap().list(numbers);
}

void Join::keep(Collector& collector) {
    collector.keep(values_);
    collector.keep(agenda_);
    choices_.keep(collector);
}

}  // namespace semrun::fixpoint
