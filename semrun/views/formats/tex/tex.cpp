#include "semrun/views/formats/tex/tex.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/support/overloaded.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/inference_layout.h"
#include "semrun/views/figure/table_layout.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

constexpr std::size_t usual_width = 200;  // characters
constexpr std::size_t rows_a_page = 200;

constexpr std::string_view preamble = R"(\RequirePackage{fix-cm}
\documentclass{article}
\usepackage{PACKAGES}
% Each figure is a page of its own size.
\hoffset=-1in \voffset=-1in
\newsavebox{\figurebox}
\newenvironment{figurepage}{\begin{lrbox}{\figurebox}}{\end{lrbox}%
  \setlength{\fboxsep}{12pt}\setlength{\fboxrule}{0pt}%
  \sbox{\figurebox}{\fbox{\usebox{\figurebox}}}%
  \pdfpagewidth=\wd\figurebox \pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox\relax
  \shipout\box\figurebox}
\begin{document}
)";

std::string inference_of(const InferenceFigure::Node& node) {
    const std::string conclusion = tex_of(node.conclusion, TexStyle::formula);
    switch (node.kind) {
        case Kind::given:
            if (node.premises.empty()) return fmt::format("\\hypo{{{}}}", conclusion);
            return fmt::format("\\infer[no rule]{{{}}}{{{}}}", node.premises.size(), conclusion);
        case Kind::open: return fmt::format("\\hypo{{\\vdots}}\\infer[no rule]1{{{}}}", conclusion);
        case Kind::failed:
            return fmt::format("\\hypo{{\\times}}\\infer[no rule]1{{{}}}", conclusion);
        case Kind::rule: break;
    }
    std::string side = tex_of(node.rule, TexStyle::words);
    if (!node.note.text.empty()) side += "\\enspace" + tex_of(node.note, TexStyle::formula);
    return fmt::format("\\infer{{{}}}[{{\\small{}}}]{{{}}}", node.premises.size(), side,
                       conclusion);
}

/// ebproof takes the premises before their conclusion.
TexFigure prooftree_of(const InferenceFigure& figure) {
    std::vector<std::string> lines;
    std::size_t height = 0;
    for (std::vector<std::pair<NodeIndex, std::size_t>> pending{{0, 1}}; !pending.empty();) {
        const auto [index, level] = pending.back();
        pending.pop_back();
        height = std::max(height, level);
        lines.push_back("  " + inference_of(figure.nodes[index]) + '\n');
        for (const NodeIndex premise : figure.nodes[index].premises)
            pending.emplace_back(premise, level + 1);
    }
    std::ranges::reverse(lines);
    const std::size_t width = lay_out(figure, character_widths(figure), premise_gap).width;
    return {"\\begin{prooftree}\n" + join(lines, "") + "\\end{prooftree}",
            static_cast<double>(std::max(width, 3 * height))};
}

std::string stacked(const std::string& upper, const std::string& lower) {
    return fmt::format("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{}\\\\[1.5ex]\n{}\n\\end{{tabular}}",
                       upper, lower);
}

std::vector<TexFigure> figures_of(const Panels& panels, std::size_t width) {
    std::vector<TexFigure> figures;
    for (const Panel& panel : panels) {
        for (const Panel& part : split_to_fit(panel, character_widths(panel.figure), width)) {
            TexFigure& figure = figures.emplace_back(prooftree_of(part.figure));
            if (part.caption.text.empty()) continue;
            figure.source =
                stacked("\\small" + tex_of(part.caption, TexStyle::formula), figure.source);
        }
    }
    return figures;
}

/// Gives the lines that it takes.
std::size_t add_row(std::string& source, const Table& table, const std::vector<Label>& row,
                    const std::vector<std::size_t>& widths) {
    std::vector<Label> legible = row;
    for (Label& cell : legible) cell.blank = false;
    const auto cells = lines_of_row(legible, widths);
    for (std::size_t line = 0; line < cells.front().size(); ++line) {
        std::vector<std::string> entries;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            Label text = cells[i][line];
            text.blank = row[i].blank;
            const bool words = table.columns[i].role == Table::Role::rule;
            if (widths[i] > 0)
                entries.push_back(tex_of(text, words ? TexStyle::words : TexStyle::formula));
        }
        source += join(entries, " & ") + " \\\\\n";
    }
    return cells.front().size();
}

std::vector<TexFigure> figures_of(const Table& table, std::size_t width) {
    const std::vector<std::size_t> widths = column_widths(table, 2, width);
    std::string columns;
    for (std::size_t i = 0; i < widths.size(); ++i) {
        if (widths[i] > 0) columns += table.columns[i].role == Table::Role::number ? 'r' : 'l';
    }
    std::vector<TexFigure> figures;
    for (auto row = table.rows.begin(); row != table.rows.end();) {
        std::string source =
            "\\renewcommand{\\arraystretch}{1.25}%\n\\begin{tabular}{" + columns + "}\n";
        std::size_t lines = add_row(source, table, headings_of(table), widths);
        source += "\\hline\n";
        while (row != table.rows.end() && lines <= rows_a_page)
            lines += add_row(source, table, *row++, widths);
        figures.push_back(
            {source + "\\hline\n\\end{tabular}", static_cast<double>(std::max(width, 2 * lines))});
    }
    return figures;
}

/// PDF viewers stop at 14400 points, and TeX soon after, so a huge figure is set in smaller type.
std::string at_a_size_that_fits(const TexFigure& figure) {
    const double points = 14000 / figure.extent;
    if (points >= 10) return figure.source;
    return fmt::format("\\fontsize{{{:.2f}}}{{{:.2f}}}\\selectfont\\let\\small\\relax\n{}", points,
                       1.2 * points, figure.source);
}

}  // namespace

std::string render_tex(const Drawing& drawing, const RenderSettings& settings) {
    std::vector<TexFigure> figures =
        std::visit(Overloaded{[](const Tree& tree) { return std::vector{forest_of(tree)}; },
                              [&](const auto& other) {
                                  return figures_of(other, settings.width.value_or(usual_width));
                              }},
                   drawing.content);
    for (const std::string& note : drawing.notes) {
        if (figures.empty()) break;
        figures.back().source =
            stacked(figures.back().source, "\\small" + tex_of(shorten(note, 400), TexStyle::words));
    }
    std::string packages = "amsmath,amssymb,xcolor";
    if (std::holds_alternative<Panels>(drawing.content)) packages += ",ebproof";
    if (std::holds_alternative<Tree>(drawing.content)) packages += ",forest";

    std::string source =
        settings.fragment ? "% Needs \\usepackage{PACKAGES}\n" : std::string(preamble);
    source.replace(source.find("PACKAGES"), std::string_view("PACKAGES").size(), packages);
    for (const TexFigure& figure : figures) {
        const std::string body = at_a_size_that_fits(figure);
        if (!settings.fragment) {
            source += "\\begin{figurepage}\n" + body + "\n\\end{figurepage}\n";
        } else {
            source += (&figure == figures.data() ? "{" : "\\par\\bigskip\n{") + body + "}%\n";
        }
    }
    return settings.fragment ? source : source + "\\end{document}\n";
}

}  // namespace semrun
