#include "semrun/testing/properties/examination.h"

#include <fmt/core.h>

#include "machines/start.h"
#include "semrun/testing/cases/generator.h"

namespace semrun {
namespace {

constexpr std::uint64_t answer_limit = 10;
constexpr std::size_t memory_limit = std::size_t{2} << 20U;

/// About the same amount of search on each.
std::uint64_t step_limit(MachineKind machine) {
    switch (machine) {
        case MachineKind::backchain:
        case MachineKind::goalstack:
        case MachineKind::linear: return 500;
        case MachineKind::fixpoint: return 40;
        default: return 200;
    }
}

class PrologSpecimen final : public Specimen {
public:
    explicit PrologSpecimen(Case source) : case_(std::move(source)) {}

    std::optional<Failure> examine(Bench& bench) const override {
        return Examination(case_, bench).run();
    }

    std::vector<Pointer> smaller() const override {
        std::vector<Pointer> specimens;
        for (Case& simpler : shrink(case_))
            specimens.push_back(std::make_shared<PrologSpecimen>(std::move(simpler)));
        return specimens;
    }

private:
    Case case_;
};

}  // namespace

Specimen::Pointer generate_prolog_specimen(Dice& dice) {
    const int roll = dice.below(100);
    if (roll < 12) return std::make_shared<PrologSpecimen>(generate_equation(dice));
    const Fragment fragment = roll < 45   ? Fragment::pure
                              : roll < 58 ? Fragment::cuts
                                          : Fragment::control;
    return std::make_shared<PrologSpecimen>(generate_case(dice, fragment));
}

Specimen::Pointer generate_everyday_specimen(Dice& dice) {
    const int roll = dice.below(100);
    return std::make_shared<PrologSpecimen>(roll < 25   ? generate_case(dice, Fragment::everyday)
                                            : roll < 45 ? generate_mixed_case(dice)
                                            : roll < 80 ? generate_stratified_case(dice)
                                                        : generate_fact(dice));
}

std::optional<Failure> Examination::run() {
    const Fragment fragment = case_.fragment;
    const bool on_all = fragment <= Fragment::everyday;
    for (const MachineKind machine : all_machines()) {
        if (on_all || machine == MachineKind::prolog)
            runs_.push_back(transcribe(machine, instance_.program, instance_.query));
    }
    bench_.spread.count_case(reference().answers.size(), reference().end);
    for (const Transcript& run : runs_) proved(run, Selection::left);
    if (fragment == Fragment::pure && case_.query.is("=", 2)) {
        for (const Transcript& run : runs_) unifier(run);
    }
    on_all ? agree() : agree_with_rules();
    if (on_all) select_right();
    if (fragment == Fragment::stratified) model();
    if (fragment == Fragment::fact) facts();
    if ((fragment == Fragment::pure || fragment == Fragment::cuts) && !failure_) normal_forms();
    if (fragment == Fragment::cuts) erasing_cuts();
    if (bench_.engine != nullptr && !failure_) other_engine();
    if (failure_) {
        if (case_.dialect == Dialect::swi) failure_->options += " --dialect=swi";
        failure_->program = instance_.program_text();
        failure_->query = instance_.query_text();
    }
    return std::move(failure_);
}

Transcript Examination::transcribe(MachineKind machine, Program& program, const Clause& query,
                                   Selection selection) {
    Console silent;
    World world(program, silent);
    if (refusal(machine, world, query)) return {machine};
    Recording recording{{{step_limit(machine), memory_limit}, selection, &bench_.spread},
                        answer_limit};
    recording.on_answer = [&](Replay& replay, Term answer, Verdict verdict) {
        if (machine <= MachineKind::goalstack)
            theorems_inverse(replay, answer, verdict, machine, selection);
        if (replay.search() != nullptr) kernels_agree(replay, verdict, machine, selection);
        if (case_.fragment == Fragment::stratified && verdict == Verdict::proved)
            proved_answers_.emplace_back(answer);
    };
    return semrun::transcribe(bench_.lineup, machine, world, query, recording);
}

void Examination::fail(std::string_view property, Evidence evidence, MachineKind machine,
                       std::string explanation, Selection selection) {
    if (failure_ && failure_->evidence >= evidence) return;
    failure_ = {std::string(property), evidence, std::move(explanation),
                fmt::format("--machine={}{} --check --steps={}", machine_name(machine),
                            selection == Selection::right ? " --select=right" : "",
                            20 * step_limit(machine))};
}

void Examination::expect_like(std::string_view property, const Party& expected, const Party& got,
                              Likeness likeness, Selection selection) {
    const auto difference = first_difference(expected.transcript, got.transcript, likeness);
    if (!difference) return;
    const Party& suspect = expected.transcript.rejection ? expected : got;
    fail(property, Evidence::answers, suspect.transcript.machine,
         describe(*difference, expected, got, instance_.query, instance_.program), selection);
}

}  // namespace semrun
