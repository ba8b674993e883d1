#include "machines/shared/world.h"

#include "machines/shared/environment.h"
#include "semantics/loading/directives.h"

namespace semrun {

World::World(const Program& text, Console& streams)
    : program(text), console(streams), database(text) {}

World::~World() = default;

Syntax& World::change_syntax() { return syntax_ ? *syntax_ : syntax_.emplace(program); }

void World::follow_setting(Term directive) {
    Arena arena;
    if (syntax_) apply_setting(directive, *syntax_, arena);
}

Environment& World::environment() {
    if (!environment_) environment_ = std::make_unique<Environment>(program.symbols, console);
    return *environment_;
}

}  // namespace semrun
