#include "semrun/analysis/rehearsal.h"

#include <algorithm>
#include <functional>

#include "machines/prolog/prolog.h"
#include "machines/shared/driver.h"

namespace semrun {
namespace {

// clang-format off
constexpr auto by_order = std::to_array<std::string_view>({
    "@<", "@>", "@=<", "@>=", "compare", "sort", "msort", "keysort"});
// clang-format on

}  // namespace

Dependence dependence_of(const Procedure& procedure, const Symbols& symbols) {
    const std::string_view name = symbols.name(procedure.own_name);
    if (procedure.meaning == Meaning::function && std::ranges::count(by_order, name) > 0)
        return Dependence::variable_order;
    return procedure.meaning <= Meaning::output || name == "repeat" ? Dependence::arguments
                                                                    : Dependence::world;
}

RunResult Rehearsal::run(const Clause& query, const Budget& budget, Observer* observer,
                         const AnswerListener& listener, Selection selection) {
    RunRequest request{.machine = std::bind_front(&Rehearsal::start, this),
                       .budget = budget,
                       .selection = selection,
                       .observers = {observer}};
    if (selection == Selection::right) request.machine = starter(MachineKind::backtrack);
    return run_query(world_, query, request, listener);
}

std::unique_ptr<Machine> Rehearsal::start(World& world, const Clause& query,
                                          const RunSettings& settings) {
    obstacle_ = nullptr;
    real_.database.catch_up();
    const auto stop_at = [this](const Procedure* procedure) {
        obstacle_ = procedure;
        throw Stop{End::halt};
    };
    return drive<prolog::State>(world, query, settings, [=, this](prolog::State& state) {
        const Procedure* const procedure = state.procedure_of(state.goal.term());
        const Functor called = state.goal.term().functor();
        if (real_.database.changed(called)) stop_at(real_.database.find(called));
        if (procedure == nullptr) return prolog::step(state);
        if (dependence_of(*procedure, program().symbols) == Dependence::world) stop_at(procedure);
        const Rule rule = prolog::step(state);
        const bool by_chance =
            is_pure(procedure->meaning) && (rule == Rule::builtin || rule == Rule::builtin_fails);
        // What an open dif/2 rules out is in no goal and no answer that the analyses look at.
        if (by_chance || !state.differences.deref().is_variable()) stop_at(procedure);
        return rule;
    });
}

}  // namespace semrun
