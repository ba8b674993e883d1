#include "semrun/core/unbound.h"

#include <algorithm>

#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/run.h"

namespace semrun {
namespace {

RunRequest short_trial() { return {.budget = {20'000, std::size_t{64} << 20U}, .answers = 1}; }

/// Whether the goal is still short of a value when all its variables but one are 1.
bool lacks_value(Term goal, std::span<const Term> variables, Term except, World& twin) {
    for (const Term variable : variables) {
        if (variable != except) *variable.cell() = Term::small(1);
    }
    const Clause query = make_query(goal);
    for (const Term variable : variables) *variable.cell() = variable;
    const RunResult result = run_query(twin, query, short_trial());
    const Term ball = result.ball.term();
    return result.end == End::error && ball.is(known("error", 2)) &&
           ball.arg(0) == twin.program.symbols.intern("instantiation_error");
}

/// The goals that are run after `goal` on its way through the body, in order.
std::vector<Term> goals_after(Term goal, Term body, Selection selection, const Program& program) {
    struct Way {
        Term part;
        std::size_t later;  ///< how many of `later` come after it
        Term next;          ///< and this one before those, if any
    };
    const std::size_t first = selection == Selection::left ? 0 : 1;
    std::vector<Term> later;
    for (std::vector<Way> ways{{body, 0, {}}}; !ways.empty();) {
        const Way way = ways.back();
        ways.pop_back();
        later.resize(way.later);
        if (way.next) later.push_back(way.next);
        if (way.part == goal) break;
        const Meaning meaning =
            way.part.is_callable() ? program.meaning_of(way.part) : Meaning::clauses;
        const bool is_sequence = meaning == Meaning::conjunction || meaning == Meaning::if_then;
        for (std::size_t i = 0; i < way.part.args().size(); ++i) {
            ways.push_back({way.part.arg(i), later.size(),
                            is_sequence && i == first ? way.part.arg(1 - first) : Term()});
        }
    }
    std::vector<Term> goals;
    for (; !later.empty(); later.pop_back()) {
        std::vector<Term> parts = flatten(later.back(), known(",", 2));
        if (selection == Selection::right) std::ranges::reverse(parts);
        goals.insert(goals.end(), parts.begin(), parts.end());
    }
    return goals;
}

bool may_bind(Term goal, Term variable, const Program& program) {
    switch (program.meaning_of(goal)) {
        case Meaning::evaluation:
            return goal.arg(0) == variable && !occurs_in(variable, goal.arg(1));
        case Meaning::comparison:
        case Meaning::negation:
        case Meaning::disequality:
        case Meaning::difference:
        case Meaning::output:
        case Meaning::effect: return false;
        default: return occurs_in(variable, goal);
    }
}

/// Nothing, if the goal has no answer by itself.
std::optional<bool> binds(Term goal, Term variable, World& twin) {
    const std::vector<Term> variables = variables_of(goal);
    const auto slot =
        static_cast<std::size_t>(std::ranges::find(variables, variable) - variables.begin());
    std::optional<bool> bound;
    run_query(twin, make_query(goal), short_trial(), [&](const Found& found) {
        bound = !found.values.arg(slot).is_variable();
        return false;
    });
    return bound;
}

}  // namespace

Unbound needed_variables(Term goal, World& twin) {
    constexpr std::size_t most = 12;
    const std::vector<Term> variables = variables_of(goal);
    if (variables.size() > most || lacks_value(goal, variables, {}, twin)) return {};
    if (!lacks_value(goal, {}, {}, twin)) return {};
    Unbound unbound{variables};
    std::erase_if(unbound.variables,
                  [&](Term variable) { return !lacks_value(goal, variables, variable, twin); });
    return unbound.variables.empty() ? Unbound{variables, Unbound::Need::any} : unbound;
}

std::optional<LaterGoal> later_binder(Term variable, CallChain& chain, Selection selection,
                                      World& twin) {
    constexpr std::size_t most_trials = 8;
    std::size_t trials = 0;
    for (const Activation& at : chain.activations) {
        for (const Term goal : goals_after(at.goal, at.clause->body(), selection, twin.program)) {
            const Term instance = at.instance(goal, chain.arena);
            if (!instance.is_callable() || !may_bind(instance, variable, twin.program)) continue;
            if (++trials > most_trials) return std::nullopt;
            const std::optional<bool> bound = binds(instance, variable, twin);
            const bool is_test = twin.program.meaning_of(instance) == Meaning::function;
            if (bound.value_or(!is_test)) return LaterGoal{&at, goal, bound.has_value()};
        }
    }
    return std::nullopt;
}

}  // namespace semrun
