#include "machines/shared/run.h"

#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"

namespace semrun {

Run::Run(World& in, const Clause& query, const RunSettings& settings)
    : world(in),
      program(in.program),
      database(in.database),
      bindings(settings.budget.memory, world.syntax().flags.occurs_check),
      selection(settings.selection),
      answer(heap().compound(known("$record"), heap().variables(query.slots()))) {
    world.database.catch_up();
}

Cursor Run::clauses_for(Term goal) {
    const Database::Target& target = database.target(goal.functor());
    if (target.procedure != nullptr) return database.clauses(target, key_of_goal(goal));
    unknown_procedure(goal.functor());
    return {};
}

void Run::unknown_procedure(Functor functor) {
    if (world.syntax().flags.unknown == Unknown::error) throw existence_error("procedure", functor);
    if (world.syntax().flags.unknown == Unknown::warning) {
        world.console.write(Channel::error, "warning: unknown procedure " +
                                                write_indicator(functor, program) + '\n');
    }
}

}  // namespace semrun
