#include "machines/fixpoint/model.h"

#include "machines/fixpoint/fixpoint.h"
#include "machines/shared/driver.h"

namespace semrun::fixpoint {
namespace {

struct WholeProgram : State {
    WholeProgram(World& in, const Clause& goal, const RunSettings& settings)
        : State(in, goal, settings) {
        for (const Clause& clause : program.clauses()) {
            const Procedure& procedure = *procedure_of(clause.head());
            if (procedure.owner == Owner::user) bodies.include(procedure);
        }
        occurrences = bodies.all();
    }
};

}  // namespace

void least_model(World& world, const Budget& budget,
                 const std::function<void(const Model&)>& show) {
    Model model{};
    const auto note = [&model](State& state) {
        const AtomNumber before = state.staged;
        const Rule rule = step(state);
        if (rule == Rule::stage) model.stages.emplace_back();
        for (AtomNumber number = before + 1; number <= state.staged; ++number)
            model.stages.back().push_back(state.atoms[number]);
        for (AtomNumber number = 1; rule == Rule::exhausted && number <= state.staged; ++number) {
            const Term atom = state.atoms[number];
            if (!state.atoms.is_redundant(atom)) model.atoms.push_back(atom);
        }
        return rule;
    };
    const Clause no_query = make_query(known("fail"));
    const auto machine = drive<WholeProgram>(world, no_query, {budget}, note);
    model.finish = std::get<Finish>(machine->next());
    model.steps = machine->steps();
    show(model);
}

}  // namespace semrun::fixpoint
