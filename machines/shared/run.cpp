#include "machines/shared/run.h"

#include "semantics/builtins/differences.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"

namespace semrun {

Run::Run(World& in, const Clause& query, const RunSettings& settings)
    : world(in),
      program(in.program),
      database(in.database),
      bindings(settings.budget.memory, world.syntax().flags.occurs_check),
      selection(settings.selection),
      answer(heap().compound(known("$record"), heap().variables(query.slots()))),
      differences(heap().variable()),
      assignments(heap().variable()),
      judged(settings.observer != nullptr) {
    world.database.catch_up();
}

Cursor Run::clauses_for(Term goal) {
    const Database::Target& target = database.target(goal.functor());
    if (target.procedure != nullptr) return database.clauses(target, key_of_goal(goal));
    unknown_procedure(goal.functor());
    return {};
}

void Run::open_difference(Term goal) {
    has_side_conditions = true;
    const Term end = watch_.end_of(differences);
    bindings.bind(end, push(goal, heap().variable(), heap()));
}

bool Run::unifiable(Term left, Term right) {
    const Trial trial(bindings);
    return bindings.unify(left, right) && differences_hold();
}

Term Run::constrained_answer() {
    if (!has_side_conditions) return answer;
    std::vector<Term> open = list_parts(differences).items;
    std::erase_if(open, [&](Term goal) { return !bindings.unifiable(goal.arg(0), goal.arg(1)); });
    return with_constraints(answer, open, heap());
}

void Run::add_guard(Term cleanup) {
    has_side_conditions = true;
    guards.push_back({alternatives(), StoredTerm(cleanup)});
}

bool Run::release_guard() {
    if (guards.empty() || guards.back().alternatives != alternatives()) return false;
    guards.pop_back();
    return true;
}

void Run::unknown_procedure(Functor functor) {
    if (world.syntax().flags.unknown == Unknown::error) throw existence_error("procedure", functor);
    if (world.syntax().flags.unknown == Unknown::warning) {
        world.console.write(Channel::error, "warning: unknown procedure " +
                                                write_indicator(functor, program) + '\n');
    }
}

}  // namespace semrun
