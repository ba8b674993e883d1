// tests(Unit). Each test goes to the submission as a query, so that it is nowhere in its program.
#include <fmt/format.h>

#include "checker/verdict/verdict.h"
#include "semantics/program/qualified.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/grading/behaviour.h"
#include "semrun/grading/checks.h"

namespace semrun::grading {
namespace {

/// The facts that the loader has made of the unit or of its tests.
std::vector<const Clause*> facts_about(Term unit, std::string_view name, std::uint32_t arity,
                                       const Program& program) {
    const Procedure* const procedure = program.find({program.symbols.intern(name), arity});
    std::vector<const Clause*> facts =
        procedure != nullptr ? procedure->clauses : std::vector<const Clause*>();
    std::erase_if(facts, [&](const Clause* fact) { return fact->head().arg(0) != unit; });
    return facts;
}

class Unit {
public:
    Unit(Term name, Solution& solution, const Settings& settings)
        : solution_(solution), settings_(settings) {
        const std::vector<const Clause*> headers = facts_about(name, "$test_unit", 4, program());
        if (headers.empty()) {
            throw InputError(fmt::format(
                "the assignment has no begin_tests({}){}", mention(name, program()),
                program().flags.dialect == Dialect::swi ? ""
                                                        : ", which needs :- expects_dialect(swi)"));
        }
        header_ = headers.front();
        for (const Clause* const fact : facts_about(name, "$test", 5, program())) {
            const Tally tally = run(*fact, solution.session, settings.for_solution());
            if (tally.fault)
                throw InputError("the solution does not pass its own test:\n" +
                                 tally.fault->reason);
            if (tally.passed > 0) tests_.push_back({fact, tally.passed, tally.steps});
            steps += tally.steps;
        }
        if (tests_.empty()) throw InputError("the unit has no test that runs");
    }

    Mark mark(const Submission& submission) const {
        Candidate candidate(submission, solution_, settings_, module());
        for (const Test& test : tests_) {
            if (const std::optional<Functor> lacking = candidate.lacks(test.fact->head().arg(3)))
                return Shortfall{fmt::format("The submission does not define {}.",
                                             write_indicator(*lacking, program())),
                                 body_text(*test.fact)};
            if (candidate.session.world.database.find(runner())->owner == Owner::user)
                return Shortfall{"The submission redefines a part of plunit."};
            const Tally tally =
                run(*test.fact, candidate.session, settings_.for_submission(test.steps));
            if (tally.fault) return tally.fault;
            if (tally.passed < test.passes)
                return Shortfall{place_of(*test.fact) + " did not run to its end.",
                                 body_text(*test.fact)};
        }
        return std::nullopt;
    }

    std::uint64_t steps = 0;

private:
    struct Test {
        const Clause* fact;
        std::size_t passes;
        std::uint64_t steps;
    };
    struct Tally {
        std::size_t passed = 0;
        std::uint64_t steps = 0;
        Mark fault = {};
    };

    const Program& program() const { return solution_.session.program; }
    Atom module() const { return header_->head().arg(1).atom(); }
    Functor runner() const { return {program().symbols.intern("$plunit_given"), 6}; }
    bool is_named(Term term, std::string_view name) const {
        return term.is_callable() && program().symbols.name(term.name()) == name;
    }

    Tally run(const Clause& fact, Session& session, const Budget& budget) const {
        Arena arena;
        const Term test = copy_term(fact.head(), arena);
        const std::span<Term> results = arena.variables(2);
        const Term call = arena.compound(
            runner().name(),
            {module(), copy_term(header_->head().arg(2), arena), test.arg(2),
             flat_goal({module(), test.arg(3)}, session.program, arena), results[0], results[1]});
        const Clause query(
            arena.compound(known("$record"),
                           variables_of(arena.compound(known("-"), {arena.list(results), call}))),
            call);
        Tally tally;
        std::optional<StoredTerm> failure;
        Behaviour ending;
        ending.run = run_query(session.world, query, {.budget = budget}, [&](const Found& found) {
            const Term outcome = found.values.arg(1);
            if (is_named(outcome, "passed")) ++tally.passed;
            if (is_named(outcome, "failed")) failure.emplace(found.values);
            return !failure;
        });
        tally.steps = ending.run.steps;
        if (failure) {
            tally.fault = Shortfall{report(fact, *failure), body_text(fact)};
        } else if (!ending.ends()) {
            tally.fault = Shortfall{place_of(fact) + ' ' + describe(ending, query, session) + '.',
                                    body_text(fact)};
        }
        return tally;
    }

    /// In plunit's words.
    std::string report(const Clause& fact, const StoredTerm& failure) const {
        Arena arena;
        Symbols& symbols = program().symbols;
        const Term found = failure.instantiate(arena);
        const Term test = copy_term(fact.head(), arena);
        const Term result = arena.compound(
            symbols.intern("result"),
            {test.arg(0), arena.compound(symbols.intern("test"), {test.arg(1), found.arg(0)}),
             test.arg(4), found.arg(1)});
        solution_.console.said.clear();
        run_query(solution_.session.world,
                  make_query(
                      arena.compound(symbols.intern("$plunit_report"), {result, arena.variable()})),
                  {.budget = settings_.for_submission(0), .answers = 1});
        const std::string& said = solution_.console.said;
        return said.empty() ? place_of(fact) + " failed"
                            : said.substr(0, said.find_last_not_of('\n') + 1);
    }

    std::string place_of(const Clause& fact) const {
        return fmt::format("{}: test {}", file_and_line(fact.location),
                           mention(fact.head().arg(1), program()));
    }

    std::string body_text(const Clause& fact) const {
        const auto name = [&](Term slot) { return fact.variables()[slot.slot_index()].name; };
        return write_term(fact.head().arg(3), program(),
                          {.spacing = true, .max_length = 1000, .variable_name = name});
    }

    Solution& solution_;
    const Settings& settings_;
    const Clause* header_ = nullptr;
    std::vector<Test> tests_;
};

}  // namespace

Check tests_check(const CheckRequest& request) {
    const auto unit =
        std::make_shared<const Unit>(request.term.arg(0), request.solution, request.settings);
    return {[unit](const Submission& submission) { return unit->mark(submission); }, unit->steps};
}

}  // namespace semrun::grading
