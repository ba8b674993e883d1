#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace semrun {

enum class ViewKind : std::uint8_t {
    proof,
    derivation,
    partial,
    trace,
    tree,
    ld_tree,
    refutation,
    ports,
    theorem_1,
    theorem_3,
    theorem_5_1,
};
enum class Format : std::uint8_t { text, outline, dot, svg, pdf, png, tex, html };

/// How much is drawn.
struct ViewLimits {
    std::size_t nodes = 200;  ///< of a tree or a proof; the rows of a table; the frames of a search
    std::size_t depth = std::numeric_limits<std::size_t>::max();
    std::size_t term = 60;  ///< characters
    std::size_t goals = 8;  ///< of a query, a stack or a list of alternatives
    /// For what is read back: deep connectives and the bindings of `_` are shown too.
    bool exact = false;
};

struct RenderSettings {
    Format format = Format::text;
    /// In characters. Text is folded to fit it, and in any format a wider proof is drawn in parts.
    std::optional<std::size_t> width = {};
    bool ascii = false;     ///< of text
    bool fragment = false;  ///< of TeX: for \input, with no preamble
};

/// What a worksheet leaves to be filled in.
struct Blanks {
    struct Levels {
        std::size_t first, last;  ///< the root, or the first row, is 1
    };

    bool rules = false;
    bool unifiers = false;
    std::vector<Levels> levels;
};

/// What the command line says about the view.
struct ViewOptions {
    std::optional<ViewKind> view;
    std::optional<Format> format;
    std::string file;

    /// With none, each view has a limit of its own.
    std::optional<std::size_t> nodes;
    ViewLimits limits;
    std::optional<std::size_t> frame;
    Blanks blanks;
    RenderSettings rendering;  ///< but for the format
};

}  // namespace semrun
