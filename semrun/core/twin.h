#pragma once

#include "checker/verdict/settings.h"
#include "machines/shared/world.h"

namespace semrun {

/// A copy of a world, for runs that its user is not to notice. It has no input, output or files.
class Twin {
    Console silence_;

public:
    /// With `as_written`, it has the clauses of the text, whatever has become of them.
    explicit Twin(World& real, DatabaseState database = DatabaseState::changed);

    World world;
};

}  // namespace semrun
