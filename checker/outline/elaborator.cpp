// Which rule a line of an outline is by.
#include "checker/outline/elaborator.h"

#include <fmt/core.h>

#include <algorithm>

#include "checker/homework/rule_spelling.h"
#include "checker/kernel/kernel.h"
#include "checker/replay/search.h"
#include "semantics/builtins/phrase.h"
#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// Whether a call of the library goes through helpers, which are no concern of a user's.
bool has_helpers(Term goal, const Program& program) {
    const Procedure* const procedure = program.find(goal.functor());
    if (procedure == nullptr || procedure->owner == Owner::user) return false;
    Arena arena;
    const Clause call = make_query(arena.compound(goal.name(), arena.variables(goal.arity())));
    return std::ranges::any_of(reachable_goals(program, call), [&](const ReachedGoal& reached) {
        return reached.procedure != nullptr && is_helper(*reached.procedure, program.symbols);
    });
}

}  // namespace

Elaborator::Elaborator(const Outline& outline, const Standard& standard)
    : outline_(outline),
      program_(standard.program),
      unifier_(standard.settings.memory),
      meter_(program_, standard.settings.memory),
      units_(standard.settings.memory / 128) {}

std::optional<std::string> Elaborator::add(const OutlineLine& line) {
    try {
        steps_.push_back(justify(line));
        return std::nullopt;
    } catch (const Rejection& rejection) {
        pass_over(line);
        return rejection.reason;
    }
}

void Elaborator::pass_over(const OutlineLine& line) {
    steps_.push_back(proof_.add({.rule = ProofRule::truth, .conclusion = line.conclusion}));
}

ProofId Elaborator::justify(const OutlineLine& line) {
    if (!line.conclusion.is_callable())
        throw Rejection{spell(line.conclusion) + " is no proposition"};
    const Procedure* const procedure = program_.find(line.conclusion.functor());
    if (is_spelling_of(line.rule, "asserted") &&
        (procedure == nullptr || procedure->dynamic || procedure->owner == Owner::library))
        return by_database(line);
    if (procedure == nullptr) {
        throw Rejection{"the program has no rule for " +
                        write_indicator(line.conclusion.functor(), program_)};
    }
    if (procedure->meaning == Meaning::clauses) {
        const bool stands_alone = program_.edition != Edition::first && line.premises.empty() &&
                                  (line.rule.empty() || is_spelling_of(line.rule, "built-in"));
        if (!stands_alone || !has_helpers(line.conclusion, program_)) return by_clause(line);
        return proof_.add({.rule = ProofRule::fact, .conclusion = line.conclusion});
    }
    const std::vector<Reading> ways = readings(line, procedure->meaning);
    const ProofId step = procedure->meaning == Meaning::grammar && !line.premises.empty()
                             ? by_grammar(line)
                         : ways.empty() ? leaf(line, procedure->meaning)
                                        : by_first_reading(line, ways);
    const std::string name = rule_name(proof_[step], program_);
    const bool may_be_assumed =
        proof_[step].rule == ProofRule::fact || proof_[step].rule == ProofRule::refuted;
    if (line.rule.empty() || is_spelling_of(line.rule, name) ||
        (may_be_assumed && is_spelling_of(line.rule, "assumed")))
        return step;
    throw Rejection{fmt::format("{} is not by {} but by {}, which need not be named",
                                spell(line.conclusion), line.rule, name)};
}

ProofId Elaborator::by_clause(const OutlineLine& line) {
    const Term goal = line.conclusion;
    std::optional<Fit> nearest;
    const OutlineLine* unindented = nullptr;
    for (const Clause* clause = clauses_.next_match(goal); clause != nullptr;
         clause = clauses_.next_match(goal, clause->number)) {
        if (!line.rule.empty() && !names_.names(line.rule, *clause)) continue;
        if (!is_instance(goal, clause->head())) continue;
        std::vector<Term> values(clause->slots());
        Fit attempt = fit(line, flatten(clause->body(), known(",", 2)), clause, values);
        if (attempt.problem.empty()) {
            Term* const instance = arena().allocate(values.size());
            std::copy(values.begin(), values.end(), instance);
            std::span<const std::optional<ProofId>> steps = attempt.steps;
            const ProofId body = conjoin(substitute(clause->body(), instance, arena()), steps);
            return proof_.add({ProofRule::clause, {}, goal, {body}, clause, instance});
        }
        if (attempt.unindented != nullptr) unindented = attempt.unindented;
        attempt.problem = fmt::format("rule {} {}", program_.rule_name(*clause), attempt.problem);
        if (!nearest || attempt.goals_met > nearest->goals_met) nearest = std::move(attempt);
    }
    if (unindented != nullptr) blame_indentation(*unindented);
    if (has_helpers(goal, program_)) {
        throw Rejection{fmt::format(
            "{} is the library's: leave out the lines under it, and semcheck works it out",
            spell(goal))};
    }
    if (nearest) throw Rejection{fmt::format("for {}, {}", spell(goal), nearest->problem)};
    reject_head(line);
}

// The translation is matched as a clause is, since its lists in between are to be found.
ProofId Elaborator::by_grammar(const OutlineLine& line) {
    const Term goal = line.conclusion;
    try {
        const Clause rule(goal, as_body(phrase_translation(goal, program_, arena()), arena()));
        std::vector<Term> values(rule.slots());
        const Fit attempt = fit(line, flatten(rule.body(), known(",", 2)), &rule, values);
        if (attempt.unindented != nullptr) blame_indentation(*attempt.unindented);
        if (!attempt.problem.empty())
            throw Rejection{
                fmt::format("for {}, the grammar body {}", spell(goal), attempt.problem)};
        std::span<const std::optional<ProofId>> steps = attempt.steps;
        const ProofId body = conjoin(rule.stored().instantiate(values, arena()).arg(1), steps);
        return proof_.add({ProofRule::call, {}, goal, {body}});
    } catch (const PrologError&) {
        throw Rejection{spell(goal) + " has no grammar body"};
    }
}

void Elaborator::reject_head(const OutlineLine& line) {
    const Term goal = line.conclusion;
    const std::string_view hint =
        is_ground(goal) ? ""
                        : "; a variable stands for an arbitrary term, and is never instantiated";
    if (line.rule.empty())
        throw Rejection{fmt::format("no rule concludes {}{}", spell(goal), hint)};
    const Clause* const clause = names_.clause_named(line.rule);
    if (clause == nullptr)
        throw Rejection{fmt::format("the program has no rule named {}", line.rule)};
    const auto name = [&](Term slot) { return clause->variables()[slot.slot_index()].name; };
    throw Rejection{fmt::format(
        "rule {} concludes {}, but {} stands here{}", program_.rule_name(*clause),
        write_term(clause->head(), program_, {.max_length = 200, .variable_name = name}),
        spell(goal), hint)};
}

ProofId Elaborator::by_database(const OutlineLine& line) {
    ProofId body = proof_.add({.rule = ProofRule::truth, .conclusion = known("true")});
    for (const std::size_t premise : line.premises) {
        const Term both = arena().compound(
            known(","), {proof_[body].conclusion, outline_.lines[premise].conclusion});
        body = proof_.add({ProofRule::conjunction, {}, both, {body, steps_[premise]}});
    }
    return proof_.add({ProofRule::asserted, {}, line.conclusion, {body}});
}

std::vector<Elaborator::Reading> Elaborator::readings(const OutlineLine& line, Meaning meaning) {
    const Term goal = line.conclusion;
    const auto call = [&](Term inner) { return arena().compound(known("call"), {inner}); };
    try {
        switch (meaning) {
            case Meaning::conjunction:
                return {{ProofRule::conjunction, {goal.arg(0), goal.arg(1)}}};
            case Meaning::if_then:
            case Meaning::soft_if_then:
                return {{ProofRule::then_branch, {goal.arg(0), goal.arg(1)}}};
            case Meaning::disjunction: break;
            case Meaning::existential:
                return {{ProofRule::existential, {as_it_ran(goal.arg(1), line)}}};
            case Meaning::call:
            case Meaning::once:
                return {{ProofRule::call, {as_it_ran(called_goal(goal.args(), arena()), line)}}};
            case Meaning::catching:
                return {{ProofRule::call, {call(goal.arg(0))}},
                        {ProofRule::caught, {call(goal.arg(2))}}};
            default: return {};
        }
    } catch (const PrologError&) {
        throw Rejection{spell(goal) + " calls something that is no goal"};
    }
    if (!is_if_then_else(goal))
        return {{ProofRule::left, {goal.arg(0)}}, {ProofRule::right, {goal.arg(1)}}};
    const Term condition = goal.arg(0).arg(0);
    const Term negated = arena().compound(program_.original(known("\\+", 1)).name(), {condition});
    return {{ProofRule::then_branch, {condition, goal.arg(0).arg(1)}},
            {ProofRule::else_branch, {negated, goal.arg(1)}}};
}

void Elaborator::afford_arithmetic(const OutlineLine& line) {
    constexpr std::uint64_t units_a_line = 1'000;
    units_ += units_a_line;
    meter_.count(line.conclusion, nullptr, units_);
    if (meter_.work() > units_) throw too_much_work(line.line);
}

ProofId Elaborator::leaf(const OutlineLine& line, Meaning meaning) {
    const Term goal = line.conclusion;
    if (!line.premises.empty()) {
        throw Rejection{fmt::format("{} has no premises, but {} under it", spell(goal),
                                    line.premises.size() == 1 ? "one stands" : "some stand")};
    }
    ProofStep step{.rule = ProofRule::fact, .conclusion = goal};
    switch (meaning) {
        case Meaning::truth: step.rule = ProofRule::truth; break;
        case Meaning::equality: step.rule = ProofRule::equality; break;
        case Meaning::evaluation:
        case Meaning::comparison: step.rule = ProofRule::arithmetic; break;
        case Meaning::cut:
        case Meaning::output: step.rule = ProofRule::neutral; break;
        case Meaning::negation:
        case Meaning::disequality:
            step.rule =
                is_spelling_of(line.rule, "assumed") ? ProofRule::assumed : ProofRule::refuted;
            break;
        case Meaning::falsehood:
        case Meaning::throwing: throw Rejection{spell(goal) + " has no proof"};
        default: break;
    }
    // The other leaves are settled later, as their clauses have them.
    if (!is_pure(meaning)) return proof_.add(step);
    if (step.rule == ProofRule::arithmetic) afford_arithmetic(line);
    Kernel kernel(program_, arena());
    const auto result = kernel.check({{step}});
    if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
        step.rule = ProofRule::assumed;  // as a value of random/1 may be
        if (std::holds_alternative<Flaw>(kernel.check({{step}}))) {
            throw Rejection{fmt::format("{} does not hold: {}", spell(goal), flaw->reason)};
        }
    }
    return proof_.add(step);
}

}  // namespace semrun
