// The properties of the linear machine on sequents: the checker's verdicts, and the brute-force prover's.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"
#include "semantics/terms/inspect.h"
#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/properties/linear/brute_force.h"
#include "semrun/testing/properties/specimen.h"

namespace semrun {
namespace {

using namespace linear_cases;

constexpr std::uint64_t step_limit = 500;
constexpr std::uint64_t answer_limit = 4;
constexpr std::size_t memory_limit = std::size_t{2} << 20U;
constexpr std::size_t effort = 200;
constexpr const char* file_name = "counterexample.llp";

class LinearSpecimen final : public Specimen {
public:
    explicit LinearSpecimen(Problem problem) : problem_(std::move(problem)) {}

    std::optional<Failure> examine(Bench& bench) const override {
        Program program;
        load_source(program,
                    std::make_shared<const Source>(Source{file_name, program_text(problem_)}));
        const Clause query = read_query(program, query_text(problem_));
        const Transcript run = transcribe(bench, program, query);
        bench.spread.count_case(run.answers.size(), run.end);
        bench.spread.count_property("proved");
        if (run.end == End::exhausted) bench.spread.count_property("refuted");
        if (auto found = against_brute_force(bench, run, program, query)) return found;
        if (run.rejection)
            return failure("proved", Evidence::step, "linear is " + describe(*run.rejection));
        if (run.end == End::exhausted && run.end_verdict != Verdict::complete)
            return failure("refuted", Evidence::step, "the search ends, and gets no verdict");
        return std::nullopt;
    }

    std::vector<Pointer> smaller() const override {
        std::vector<Pointer> specimens;
        for (Problem& simpler : simpler_problems(problem_))
            specimens.push_back(std::make_shared<LinearSpecimen>(std::move(simpler)));
        return specimens;
    }

private:
    /// Compares the answers with the truth, for each named constant as the query's free variable.
    std::optional<Failure> against_brute_force(Bench& bench, const Transcript& run,
                                               Program& program, const Clause& query) const {
        const auto& variables = query.variables();
        const auto unknown = std::ranges::find(variables, unknown_name, &NamedVariable::name);
        const bool asks = unknown != variables.end();
        const auto slot = static_cast<std::size_t>(unknown - variables.begin());
        bool decided = false;
        std::optional<Failure> found;
        for (int constant = 0; constant < (asks ? named_constants : 1) && !found; ++constant) {
            const std::string name = constant_name(constant);
            const Term value = program.symbols.intern(name);
            const bool answered = std::ranges::any_of(run.answers, [&](const StoredTerm& answer) {
                return !asks || is_instance(value, answer.term().arg(slot));
            });
            if (!answered && run.end != End::exhausted) continue;
            const Provability truth = brute_force(with_unknown(problem_, constant), effort);
            decided = decided || truth != Provability::unknown;
            if (truth != (answered ? Provability::unprovable : Provability::provable)) continue;
            found = disagreement(run, answered,
                                 asks ? fmt::format(" with {} = {}", unknown_name, name) : "");
        }
        if (decided) bench.spread.count_property("brute-force");
        return found;
    }

    Failure disagreement(const Transcript& run, bool answered, const std::string& instance) const {
        if (answered) {
            return failure(
                "brute-force", Evidence::falsehood,
                fmt::format("linear proves the query{}, but no way of splitting the resources does",
                            instance));
        }
        const std::string lost =
            fmt::format("linear finds no answer{}, but trying every split finds a proof", instance);
        if (run.end_verdict == Verdict::complete)
            return failure("refuted", Evidence::falsehood, lost + ", although the end is complete");
        return failure("brute-force", Evidence::answers, lost);
    }

    static Transcript transcribe(Bench& bench, Program& program, const Clause& query) {
        Console silent;
        World world(program, silent);
        return semrun::transcribe(
            bench.lineup, MachineKind::linear, world, query,
            {{{step_limit, memory_limit}, Selection::left, &bench.spread}, answer_limit});
    }

    Failure failure(std::string property, Evidence evidence, std::string explanation) const {
        return {std::move(property),
                evidence,
                std::move(explanation),
                fmt::format("--machine=linear --check --steps={}", step_limit),
                program_text(problem_),
                query_text(problem_),
                file_name};
    }

    Problem problem_;
};

}  // namespace

Specimen::Pointer generate_linear_specimen(Dice& dice) {
    return std::make_shared<LinearSpecimen>(random_problem(dice));
}

}  // namespace semrun
