#pragma once

#include <rapidcheck.h>

#include "semrun/testing/systems/generator.h"

namespace semrun::systems {

/// The generator, as RapidCheck takes it.
rc::Gen<Problem> problems(Goals goals);

}  // namespace semrun::systems
