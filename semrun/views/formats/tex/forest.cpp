#include <fmt/core.h>

#include <algorithm>

#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/common/tree_style.h"
#include "semrun/views/formats/tex/tex.h"

namespace semrun {
namespace {

constexpr std::string_view opening = R"(\begin{forest}
for tree={parent anchor=south, child anchor=north, anchor=north, inner sep=0.2em,
  l sep=1.4em, l=0pt, s sep=1.4em, edge={black!60}},
)";

/// Lines of a node. The label of its edge is among them, where forest keeps room for it.
class Content {
public:
    void add(const Label& label, std::size_t width, TexStyle style, std::string_view setting) {
        for (const std::string& text : wrap(label.text, width)) {
            Label line = text;
            line.blank = label.blank;
            lines_.push_back(fmt::format("{}{{{}}}", setting, tex_of(line, style)));
            width_ = std::max(width_, width_of(text));
            ++height_;
        }
    }
    void add_shaded(const Content& inner, std::string_view colour) {
        lines_.push_back(
            fmt::format("\\fboxsep=0.3em\\colorbox{{{}}}{{{}}}", colour, inner.source()));
        width_ = std::max(width_, inner.width_);
        height_ += inner.height_;
    }

    std::string source() const {
        return "\\begin{tabular}{@{}c@{}}" + join(lines_, "\\\\") + "\\end{tabular}";
    }
    // In ems, with the room around it.
    double width() const { return 0.8 * static_cast<double>(width_) + 3; }
    double height() const { return 1.5 * static_cast<double>(height_) + 3; }

private:
    std::vector<std::string> lines_;
    std::size_t width_ = 0, height_ = 0;
};

Content content_of(const Tree::Node& node) {
    const auto colour = [&](std::string_view own) {
        return fmt::format("\\small\\textcolor{{{}}}", node.pruned ? "black!40" : own);
    };
    const bool success = node.kind == Tree::Kind::success;
    const std::string mark = colour(success ? "green!45!black" : "red!70!black");
    Content query;
    query.add(node.goals, node_width, TexStyle::formula, "");
    query.add(std::string(mark_of(node)), node_width, TexStyle::words, mark);
    query.add(node.answer, node_width, TexStyle::formula, mark);
    query.add(node.reason, node_width, TexStyle::words,
              node.kind == Tree::Kind::failure ? mark : colour("black!65"));
    Content content;
    content.add(node.rule, edge_width, TexStyle::words, colour("blue!70!black"));
    content.add(node.unifier, edge_width, TexStyle::formula, colour("black!65"));
    std::string_view shade = success                         ? "green!12"
                             : node.kind == Tree::Kind::goal ? "blue!7"
                                                             : "red!8";
    if (node.pruned) shade = "black!4";
    content.add_shaded(query, node.kind == Tree::Kind::more ? "white" : shade);
    return content;
}

std::string options_of(const Tree::Node& node, NodeIndex index) {
    std::string options = fmt::format(", name=n{}", index);
    if (node.pruned) options += ", text=black!40, edge={dashed, black!30}";

    if (node.boxed) {
        options +=
            ", edge={violet!50}, fit=rectangle, tikz={\\node[draw=violet!50, rounded corners, "
            "inner sep=0.2em, fit to=tree]{};}";
    }
    return options;
}

/// From each cut up the left of its branch.
std::string arrows_of(const Tree& tree) {
    std::vector<NodeIndex> parents(tree.nodes.size());
    std::string arrows;
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        for (const NodeIndex child : tree.nodes[i].children) parents[child] = i;
        const auto origin = tree.nodes[i].origin;
        if (!origin) continue;
        std::string branch = fmt::format("(n{})", *origin);
        for (NodeIndex node = i; node != *origin; node = parents[node])
            branch += fmt::format("(n{})", node);
        arrows += fmt::format(
            "\\node[fit={}, inner xsep=0.7em, inner ysep=0pt] (branch) {{}};\n"
            "\\draw[->, rounded corners, orange!90!black] ([yshift=1em]n{}.south west)\n"
            "  -| (branch.west) |- ([yshift=1em]n{}.south west);\n",
            branch, i, *origin);
    }
    return arrows;
}

}  // namespace

TexFigure forest_of(const Tree& tree) {
    struct Task {
        std::optional<NodeIndex> node;  ///< none for a closing bracket
        double top = 0;
    };
    std::string source(opening);

    double width = 0, height = 0;
    for (std::vector<Task> tasks{{0}}; !tasks.empty();) {
        const Task task = tasks.back();
        tasks.pop_back();
        if (!task.node) {
            source += "]\n";
            continue;
        }
        const Tree::Node& node = tree.nodes[*task.node];
        const Content content = content_of(node);
        source += fmt::format("[{{{}}}{}\n", content.source(), options_of(node, *task.node));
        if (node.children.size() != 1) width += content.width();
        height = std::max(height, task.top + content.height());
        tasks.emplace_back();
        for (auto child = node.children.rbegin(); child != node.children.rend(); ++child)
            tasks.push_back({*child, task.top + content.height()});
    }
    return {source + arrows_of(tree) + "\\end{forest}", std::max(1.5 * width, height)};
}

}  // namespace semrun
