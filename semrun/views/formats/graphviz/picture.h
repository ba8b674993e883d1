#pragma once

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// As dot, svg, pdf or png.
std::string render_picture(const Drawing& drawing, const RenderSettings& settings);
std::string render_tree_picture(const Tree& tree, const std::vector<std::string>& notes,
                                Format format);

/// The type is monospaced, so that it is as wide wherever an SVG file is opened, and a worksheet's
/// blanks are as wide as what they hide.
namespace ink {

inline constexpr const char* font = "DejaVu Sans Mono,Menlo,Consolas,monospace";
inline constexpr const char* text = "#1f2430";
inline constexpr const char* rule = "#1d5fb4";
inline constexpr const char* note = "#5d6675";
inline constexpr const char* faint = "#9aa1ad";
inline constexpr const char* success = "#1e7b3e";
inline constexpr const char* failure = "#b8322a";
inline constexpr const char* cut = "#d9730d";

/// In points.
struct Type {
    int size;
    double advance;
    double line;
};
inline constexpr Type large{15, 9.05, 21};
inline constexpr Type small{12, 7.5, 16};
inline constexpr Type tiny{10, 6, 11};

}  // namespace ink

}  // namespace semrun
