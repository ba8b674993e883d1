#include "machines/shared/world.h"

#include "machines/shared/environment.h"

namespace semrun {

World::World(Program& text, Console& streams) : program(text), console(streams), database(text) {}

World::~World() = default;

Environment& World::environment() {
    if (!environment_) environment_ = std::make_unique<Environment>(program.symbols, console);
    return *environment_;
}

}  // namespace semrun
