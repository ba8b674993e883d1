#include <fmt/core.h>

#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/graphviz/graph.h"
#include "semrun/views/formats/graphviz/picture.h"
#include "semrun/views/formats/tree_style.h"

namespace semrun {
namespace {

/// An HTML-like label: lines of text, each in a cell whose size depends only on its length.
class Rows {
public:
    void add(const Label& label, std::size_t width, ink::Type type, const char* colour) {
        for (const std::string& line : shown_lines(label, width)) {
            if (line.find_first_not_of(' ') == std::string::npos) continue;
            rows_ += fmt::format(
                R"(<tr><td width="{:.0f}" height="{}"><font point-size="{}" color="{}">{}</font></td></tr>)",
                static_cast<double>(width_of(line)) * type.advance + 4, type.line - 1, type.size,
                colour, html_text(line));
        }
    }
    bool empty() const { return rows_.empty(); }
    Graph::Attribute label() const {
        return {"label",
                R"(<table border="0" cellspacing="0" cellpadding="0">)" + rows_ + "</table>", true};
    }

private:
    std::string rows_;
};

struct Colours {
    const char *text, *mark, *border, *fill;
};

Colours colours_of(const Tree::Node& node) {
    if (node.pruned) return {ink::faint, ink::faint, "#c3c8d1", "#f7f7f8"};
    switch (node.kind) {
        case Tree::Kind::success: return {ink::text, ink::success, ink::success, "#e6f5ea"};
        case Tree::Kind::failure: return {ink::text, ink::failure, "#d98a84", "#fdeeec"};
        case Tree::Kind::error: return {ink::text, ink::failure, ink::failure, "#fff4d6"};
        case Tree::Kind::more: return {ink::note, ink::note, "transparent", "transparent"};
        case Tree::Kind::goal: break;
    }
    return {ink::text, ink::text, node.origin ? ink::cut : "#8fa3c0", "#f1f5fb"};
}

Graph::Attributes node_attributes(const Tree::Node& node, std::string_view name) {
    const Colours colours = colours_of(node);
    Rows rows;
    rows.add(node.goals, node_width, ink::large, colours.text);
    rows.add(std::string(mark_of(node)), node_width, ink::small, colours.mark);
    rows.add(node.answer, node_width, ink::small, colours.mark);
    Graph::Attributes attributes{{"class", std::string(name)},
                                 rows.label(),
                                 {"color", colours.border},
                                 {"fillcolor", colours.fill}};
    if (node.pruned) attributes.push_back({"style", "rounded,filled,dashed"});
    return attributes;
}

Graph::Attributes edge_attributes(const Tree::Node& child) {
    Rows rows;
    rows.add(child.rule, edge_width, ink::small, child.pruned ? ink::faint : ink::rule);
    rows.add(child.unifier, edge_width, ink::small, child.pruned ? ink::faint : ink::note);
    Graph::Attributes attributes;
    if (!rows.empty()) attributes.push_back(rows.label());
    if (child.pruned) attributes.push_back({"color", "#c3c8d1"});
    if (child.pruned) attributes.push_back({"style", "dashed"});
    if (child.boxed || child.kind == Tree::Kind::more) attributes.push_back({"style", "dotted"});
    return attributes;
}

}  // namespace

std::string render_tree_picture(const Tree& tree, const std::vector<std::string>& notes,
                                Format format) {
    std::string footer;
    for (const std::string& note : notes) {
        for (const std::string& line : wrap(note, 60)) footer += "\\n" + plain_label(line);
    }
    Graph graph("dot",
                {{"ordering", "out"},
                 {"nodesep", "0.3"},
                 {"ranksep", "0.3"},
                 {"pad", "0.2"},
                 {"label", footer},
                 {"fontname", ink::font},
                 {"fontsize", "12"},
                 {"fontcolor", ink::note}},
                {{"shape", "box"},
                 {"style", "rounded,filled"},
                 {"margin", "0.1,0.05"},
                 {"width", "0.45"},
                 {"height", "0.3"},
                 {"fontname", ink::font}},
                {{"arrowhead", "none"}, {"color", "#66758c"}, {"fontname", ink::font}});
    const std::vector<std::string_view> classes = classes_of(tree);
    std::vector<Graph::Cluster> boxes(tree.nodes.size(), Graph::Cluster::none);
    std::vector<Graph::Node> nodes;
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        if (tree.nodes[i].boxed) {
            boxes[i] = graph.cluster({{"class", "subsearch"},
                                      {"label", ""},
                                      {"style", "rounded"},
                                      {"color", "#b4a7d6"},
                                      {"bgcolor", "#faf8ff"},
                                      {"margin", "12"}},
                                     boxes[i]);
        }
        for (const NodeIndex child : tree.nodes[i].children) boxes[child] = boxes[i];
        nodes.push_back(graph.node(node_attributes(tree.nodes[i], classes[i]), boxes[i]));
    }
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        for (const NodeIndex child : tree.nodes[i].children)
            graph.edge(nodes[i], nodes[child], edge_attributes(tree.nodes[child]));
        if (const auto origin = tree.nodes[i].origin) {
            graph.edge(nodes[i], nodes[*origin],
                       {{"class", "cut"},
                        {"constraint", "false"},
                        {"arrowhead", "vee"},
                        {"color", ink::cut},
                        {"style", "dashed"}});
        }
    }
    return graph.render(format);
}

}  // namespace semrun
