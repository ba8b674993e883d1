#pragma once

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// The bytes of the file. An outline is not a drawing, and has no rendering. Throws InputError.
std::string render(const Drawing& drawing, const RenderSettings& settings);

}  // namespace semrun
