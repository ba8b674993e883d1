#include "semrun/core/twin.h"

namespace semrun {

Twin::Twin(World& real, DatabaseState database) : world(real.program, silence_) {
    silence_.sandboxed = true;
    world.change_syntax().restore(real.syntax().settings());
    real.database.catch_up();
    world.database.catch_up();
    if (database == DatabaseState::as_written || !real.database.changed()) return;
    for (const Procedure* const procedure : real.database.procedures()) {
        if (!real.database.changed(*procedure)) continue;
        const Procedure& copy = world.database.declare_dynamic(procedure->functor);
        world.database.abolish(copy);
        if (real.database.exists(*procedure)) world.database.declare_dynamic(procedure->functor);
        for (Cursor at = real.database.clauses(*procedure, Key::any); at; at.advance())
            world.database.add(copy, {at->clause->head(), at->clause->body()}, Place::last);
    }
}

}  // namespace semrun
