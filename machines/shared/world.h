#pragma once

#include <memory>
#include <optional>

#include "machines/shared/database.h"
#include "machines/streams/console.h"

namespace semrun {

class Environment;

/// What lasts from one query to the next: the database, the streams, and any operators and flags that
/// a run has set. The program stays as it was loaded. Only one machine at a time may run a query that
/// changes the world.
class World {
public:
    World(const Program& text, Console& streams);
    ~World();

    /// What the built-ins keep between calls.
    Environment& environment();

    /// The program's, as runs have changed it. Queries are read and answers are written with it.
    const Syntax& syntax() const { return syntax_ ? *syntax_ : program; }
    Syntax& change_syntax();
    /// Keeps up with a directive that the loader has applied to the program.
    void follow_setting(Term directive);

    const Program& program;
    Console& console;
    Database database;

private:
    std::optional<Syntax> syntax_;
    std::unique_ptr<Environment> environment_;
};

}  // namespace semrun
