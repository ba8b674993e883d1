#pragma once

#include "semrun/views/figure/figure.h"

namespace semrun {

enum class Format : std::uint8_t { text, outline, dot, svg, pdf, png, tex, html };

struct RenderSettings {
    Format format = Format::text;
    /// In characters. Text is folded to fit it, and in any format a wider proof is drawn in parts.
    std::optional<std::size_t> width = {};
    bool ascii = false;     ///< of text
    bool fragment = false;  ///< of TeX: for \input, with no preamble
};

/// The bytes of the file. An outline is not a drawing, and has no rendering. Throws InputError.
std::string render(const Drawing& drawing, const RenderSettings& settings);

/// `COLUMNS`, or else the width of standard output if that is a terminal.
std::optional<std::size_t> terminal_width();

}  // namespace semrun
