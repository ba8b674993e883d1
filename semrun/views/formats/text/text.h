#pragma once

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

std::string render_text(Drawing drawing, const RenderSettings& settings);

/// What text is drawn on.
struct Screen {
    std::size_t width;
    bool ascii;

    const char* choose(const char* unicode, const char* plain) const {
        return ascii ? plain : unicode;
    }
};

using Lines = std::vector<std::string>;

Lines draw_text(const Panels& panels, const Screen& screen);
Lines draw_text(const Table& table, const Screen& screen);
Lines draw_text(const Tree& tree, const Screen& screen);

}  // namespace semrun
