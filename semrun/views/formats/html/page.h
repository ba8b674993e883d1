#pragma once

#include "semantics/support/json.h"
#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// What the stepper takes: `Frames` in semrun/web/src/stepper/frames.ts. Panels are SVG, unless the
/// format is `dot`.
Json frames_of(const Drawing& drawing, const RenderSettings& settings);

/// One file that steps through the walkthrough, or without one through the panels or the rows.
std::string render_page(const Drawing& drawing, const RenderSettings& settings);

}  // namespace semrun
