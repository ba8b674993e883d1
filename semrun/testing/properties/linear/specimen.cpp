// The properties of the linear machine on sequents: the checker's verdict, and the brute-force prover's.
#include <fmt/core.h>

#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"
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
        const Transcript run = transcribe(bench);
        bench.spread.count_case(run.answers.size(), run.end);
        bench.spread.count_property("proved");
        if (!run.answers.empty() || run.end == End::exhausted) {
            const Provability truth = brute_force(problem_, effort);
            if (truth != Provability::unknown) bench.spread.count_property("brute-force");
            if (truth == Provability::unprovable && !run.answers.empty()) {
                return failure(
                    "brute-force", Evidence::falsehood,
                    "linear proves the query, but no way of splitting the resources does");
            }
            if (truth == Provability::provable && run.answers.empty()) {
                return failure("brute-force", Evidence::answers,
                               "linear finds no answer, but trying every split finds a proof");
            }
        }
        if (!run.rejection) return std::nullopt;
        return failure("proved", Evidence::step, "linear is " + describe(*run.rejection));
    }

    std::vector<Pointer> smaller() const override {
        std::vector<Pointer> specimens;
        for (Problem& simpler : simpler_problems(problem_))
            specimens.push_back(std::make_shared<LinearSpecimen>(std::move(simpler)));
        return specimens;
    }

private:
    Transcript transcribe(Bench& bench) const {
        Program program;
        load_source(program,
                    std::make_shared<const Source>(Source{file_name, program_text(problem_)}));
        const Clause query = read_query(program, query_text(problem_));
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
