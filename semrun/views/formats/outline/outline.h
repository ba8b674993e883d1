#pragma once

#include <string>
#include <string_view>

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// The typed form of a trace, a tree or derivations, which semcheck reads. A trace has its title on top.
std::string render_outline(const Drawing& drawing, const RenderSettings& settings);

/// A proof outline with those gaps in it.
std::string with_gaps(std::string_view outline, const Blanks& blanks);

}  // namespace semrun
