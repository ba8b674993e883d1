#pragma once

#include <memory>

#include "machines/shared/database.h"
#include "machines/streams/console.h"

namespace semrun {

class Environment;

/// What lasts from one query to the next: the program, its database and its streams. Only one
/// machine at a time may run a query that changes it.
class World {
public:
    World(Program& text, Console& streams);
    ~World();

    /// What the built-ins keep between calls.
    Environment& environment();

    Program& program;
    Console& console;
    Database database;

private:
    std::unique_ptr<Environment> environment_;
};

}  // namespace semrun
