#pragma once

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// One file that steps through the walkthrough, or without one through the panels or the rows.
std::string render_page(const Drawing& drawing, const RenderSettings& settings);

}  // namespace semrun
