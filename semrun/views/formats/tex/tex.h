#pragma once

#include <string_view>

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// For pdflatex: a document with a page of the right size for each figure, or a fragment.
std::string render_tex(const Drawing& drawing, const RenderSettings& settings);

/// In a formula, variables are in italics.
enum class TexStyle : std::uint8_t { words, formula };

/// For text mode, in any font encoding.
std::string tex_of(const Label& label, TexStyle style);

/// Something that fits in a box, with an estimate of its longer side in ems.
struct TexFigure {
    std::string source;
    double extent;
};

TexFigure forest_of(const Tree& tree);

}  // namespace semrun
