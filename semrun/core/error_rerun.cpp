#include "semrun/core/error_rerun.h"

#include <algorithm>

#include "machines/prolog/prolog.h"
#include "machines/shared/driver.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/twin.h"

namespace semrun {
namespace {

// clang-format off
constexpr auto on_the_database = std::to_array<std::string_view>({
    "assert", "asserta", "assertz", "retract", "retractall", "abolish", "dynamic", "clause"});
// clang-format on

bool can_be_repeated(const Procedure* procedure, DatabaseState database, const Symbols& symbols) {
    if (procedure == nullptr || procedure->meaning <= Meaning::output) return true;
    const std::string_view name = symbols.name(procedure->own_name);
    return name == "repeat" ||
           (database == DatabaseState::as_written && std::ranges::count(on_the_database, name) > 0);
}

Term formal_of(const StoredTerm& ball) {
    return ball.term().is(known("error", 2)) ? ball.term().arg(0) : ball.term();
}

}  // namespace

std::shared_ptr<const Scene> scene_with_calls(World& world, const Clause& query,
                                              const RunResult& result,
                                              const ErrorSetting& setting) {
    constexpr std::uint64_t longest = 20'000'000;
    if (setting.machine > MachineKind::breadth || result.steps > longest) return nullptr;
    const bool same_steps = setting.machine == MachineKind::prolog;
    const auto transition = [&](prolog::State& state) {
        const Procedure* const procedure = state.procedure_of(state.goal.term());
        const bool is_last = same_steps && state.steps == result.steps;
        if (!is_last && !can_be_repeated(procedure, result.began_with, state.program.symbols))
            throw Stop{End::halt};
        const Rule rule = prolog::step_keeping_calls(state);
        if (state.chance.used) throw Stop{End::halt};
        return rule;
    };
    const auto start = [&](World& in, const Clause& goal, const RunSettings& settings) {
        return drive<prolog::State>(in, goal, settings, transition);
    };
    Twin twin(world, result.began_with);
    const Budget budget{same_steps ? result.steps : 4 * result.steps + 1000, setting.memory};
    const RunResult again = run_query(twin.world, query, {start, budget, setting.selection});
    const bool same = again.end == End::error && (!same_steps || again.steps == result.steps) &&
                      is_variant(formal_of(again.ball), formal_of(result.ball));
    return same ? again.scene : nullptr;
}

}  // namespace semrun
