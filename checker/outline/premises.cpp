// Whether the premises under a line are those that its rule needs.
#include <fmt/core.h>

#include "checker/kernel/kernel.h"
#include "checker/outline/elaborator.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {
namespace {

/// Gives values to the pattern's slots so that it is the term, or leaves them as they were.
bool match(Term pattern, Term term, std::vector<Term>& values) {
    std::vector<Term> found = values;
    for (PairWalk walk(pattern, term); !walk.done();) {
        const auto [part, value] = walk.next();
        if (part.is_slot()) {
            Term& known_value = found[part.slot_index()];
            if (!known_value) known_value = value;
            if (!identical(known_value, value)) return false;
        } else if (part != value && !walk.open(part, value) && !same_box(part, value)) {
            return false;
        }
    }
    values = std::move(found);
    return true;
}

bool may_be_left_out(Term goal) { return goal == known("true") || goal == known("!"); }

/// Whether the goals are more than could be written out. Shared subterms can make them so.
bool too_many_conjuncts(Term goal, std::size_t premises) {
    std::size_t allowance = 2 * premises + 10'000;
    for (std::vector<Term> pending{goal}; !pending.empty(); --allowance) {
        if (allowance == 0) return true;
        const Term next = pending.back();
        pending.pop_back();
        if (next.is(known(",", 2))) pending.insert(pending.end(), {next.arg(0), next.arg(1)});
    }
    return false;
}

}  // namespace

Elaborator::Fit Elaborator::fit(const OutlineLine& line, const std::vector<Term>& goals,
                                const Clause* clause, std::vector<Term>& values) {
    if (clause != nullptr) match(clause->head(), line.conclusion, values);
    Fit result;
    std::size_t used = 0;
    for (const Term goal : goals) {
        const OutlineLine* const premise =
            used < line.premises.size() ? &outline_.lines[line.premises[used]] : nullptr;
        if (premise != nullptr && match(goal, premise->conclusion, values)) {
            result.steps.emplace_back(steps_[line.premises[used++]]);
            ++result.goals_met;
        } else if (may_be_left_out(goal)) {
            result.steps.emplace_back();
        } else {
            const std::string found = premise == nullptr
                                          ? "that is missing"
                                          : fmt::format("{} stands there, on line {}",
                                                        spell(premise->conclusion), premise->line);
            result.problem = fmt::format("needs {} as premise {}, but {}",
                                         spell(goal, clause, values), used + 1, found);
            const std::size_t next = steps_.size() + 1;
            if (outline_.is_flat && next < outline_.lines.size() &&
                match(goal, outline_.lines[next].conclusion, values))
                result.unindented = &outline_.lines[next];
            return result;
        }
    }
    if (used < line.premises.size()) {
        const OutlineLine& extra = outline_.lines[line.premises[used]];
        result.problem =
            fmt::format("needs no {}premise, but {} stands on line {}", used > 0 ? "further " : "",
                        spell(extra.conclusion), extra.line);
    }
    return result;
}

void Elaborator::blame_indentation(const OutlineLine& premise) {
    throw Complaint{Complaint::Kind::unreadable, premise.line,
                    "no line is indented, but this one is a premise of the one before; indent each "
                    "premise deeper than its conclusion"};
}

ProofId Elaborator::by_first_reading(const OutlineLine& line,
                                     const std::vector<Reading>& readings) {
    std::string problems;
    const OutlineLine* unindented = nullptr;
    for (const Reading& reading : readings) {
        std::vector<Term> goals;
        for (const Term premise : reading.premises) {
            if (too_many_conjuncts(premise, line.premises.size()))
                throw Rejection{"most of its premises are missing"};
            for (const Term goal : flatten(premise, known(",", 2))) goals.push_back(goal);
        }
        std::vector<Term> no_values;
        const Fit attempt = fit(line, goals, nullptr, no_values);
        ProofStep step{.rule = reading.rule, .conclusion = line.conclusion};
        if (attempt.problem.empty()) {
            std::span<const std::optional<ProofId>> steps = attempt.steps;
            for (std::size_t i = 0; i < reading.premises.size(); ++i)
                step.premises.at(i) = conjoin(reading.premises[i], steps);
            return proof_.add(step);
        }
        if (attempt.unindented != nullptr) unindented = attempt.unindented;
        problems += fmt::format("{}rule {} {}", problems.empty() ? "" : "; ",
                                rule_name(step, program_), attempt.problem);
    }
    if (unindented != nullptr) blame_indentation(*unindented);
    throw Rejection{fmt::format("for {}, {}", spell(line.conclusion), problems)};
}

/// The goal of a meta-call, with call/1 wherever the line's premises have it: around a subgoal that was
/// a variable when the call began.
Term Elaborator::as_it_ran(Term goal, const OutlineLine& line) {
    if (too_many_conjuncts(goal, line.premises.size())) return goal;
    Term whole = goal;
    std::size_t used = 0;
    for (std::vector<Term*> places{&whole}; !places.empty() && used < line.premises.size();) {
        Term& place = *places.back();
        places.pop_back();
        const Term part = place.deref();
        const Term premise = outline_.lines[line.premises[used]].conclusion;
        if (!premise.is(known(",", 2)) && reading_of(premise, part) != BodyReading::none) {
            place = premise;
            ++used;
        } else if (part.is(known(",", 2))) {
            place = arena().compound(part.name(), part.args());
            places.insert(places.end(), {&place.args()[1], place.args().data()});
        }
    }
    return whole;
}

/// Proves a conjunction by ∧I, and takes the steps for its conjuncts off the front of `steps`.
ProofId Elaborator::conjoin(Term goal, std::span<const std::optional<ProofId>>& steps) {
    enum class Visit : std::uint8_t { first, second };
    std::vector<ProofId> done;
    for (std::vector<std::pair<Term, Visit>> pending{{goal, Visit::first}}; !pending.empty();) {
        const auto [part, visit] = pending.back();
        pending.pop_back();
        if (!part.is(known(",", 2))) {
            const ProofRule axiom = part == known("!") ? ProofRule::neutral : ProofRule::truth;
            done.push_back(steps.front() ? *steps.front()
                                         : proof_.add({.rule = axiom, .conclusion = part}));
            steps = steps.subspan(1);
        } else if (visit == Visit::first) {
            pending.insert(
                pending.end(),
                {{part, Visit::second}, {part.arg(1), Visit::first}, {part.arg(0), Visit::first}});
        } else {
            const ProofId right = done.back();
            done.pop_back();
            done.back() = proof_.add({ProofRule::conjunction, {}, part, {done.back(), right}});
        }
    }
    if (proof_.steps.size() * sizeof(ProofStep) > arena().capacity_bytes()) throw OutOfMemory();
    return done.back();
}

std::string Elaborator::spell(Term term) const {
    if (outline_.variable_names.empty()) return mention(term, program_);
    const auto name = [&](Term variable) { return outline_.variable_names.at(variable); };
    return write_term(term, program_, {.max_length = 200, .variable_name = name});
}

/// A goal of a clause, with the values that are known and the clause's names for the others.
std::string Elaborator::spell(Term pattern, const Clause* clause, const std::vector<Term>& values) {
    if (clause == nullptr) return spell(pattern);
    std::vector<Term> known_values = values;
    for (std::uint32_t slot = 0; slot < values.size(); ++slot) {
        if (!values[slot]) known_values[slot] = Term::slot(slot);
    }
    const auto name = [&](Term variable) {
        if (variable.is_slot()) return clause->variables()[variable.slot_index()].name;
        const auto found = outline_.variable_names.find(variable);
        return found != outline_.variable_names.end() ? found->second : "_";
    };
    return write_term(substitute(pattern, known_values.data(), arena()), program_,
                      {.max_length = 200, .variable_name = name});
}

}  // namespace semrun
