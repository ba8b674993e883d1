#include <fmt/core.h>

#include <algorithm>

#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/common/tree_style.h"
#include "semrun/views/formats/graphviz/graph.h"
#include "semrun/views/formats/graphviz/picture.h"

namespace semrun {
namespace {

constexpr const char* pruned_line = "#c3c8d1";
constexpr Point padding{7, 3};

/// SVG would drop a plain space at the start or the end of a piece.
std::string piece_of_line(std::string_view text) {
    std::string html = html_text(text);
    if (html.ends_with(' ')) html.replace(html.size() - 1, 1, "&#160;");
    if (html.starts_with(' ')) html.replace(0, 1, "&#160;");
    return html;
}

std::string html_line(const Label& line) {
    if (!line.highlight) return html_text(line.text);
    const auto [before, selected, after] = parts_of(line);
    return fmt::format("{}<u>{}</u>{}", piece_of_line(before), piece_of_line(selected),
                       piece_of_line(after));
}

/// An HTML-like label: lines of text, each in a cell whose size depends only on its length.
class Rows {
public:
    explicit Rows(const char* align) : align_(align) {}

    void add(const Label& label, std::size_t width, ink::Type type, const char* colour) {
        for (const Label& line : highlighted_lines(label, width)) {
            if (line.text.find_first_not_of(' ') == std::string::npos) continue;
            const double length = static_cast<double>(width_of(line.text)) * type.advance + 2;
            size_ = {std::max(size_.x, length), size_.y + type.line - 1};
            rows_ += fmt::format(R"(<tr><td align="{}" width="{:.0f}" height="{}">)"
                                 R"(<font point-size="{}" color="{}">{}</font></td></tr>)",
                                 align_, length, type.line - 1, type.size, colour, html_line(line));
        }
    }
    bool empty() const { return rows_.empty(); }
    Point size() const { return size_; }
    Graph::Attribute label() const {
        if (empty()) return {"label", ""};
        return {"label",
                R"(<table border="0" cellspacing="0" cellpadding="0">)" + rows_ + "</table>", true};
    }

private:
    const char* align_;
    std::string rows_;
    Point size_;
};

struct Colours {
    const char *text, *mark, *border, *fill;
};

Colours colours_of(const Tree::Node& node) {
    if (node.kind == Tree::Kind::more) return {ink::note, ink::note, "transparent", "transparent"};
    if (node.pruned) return {ink::faint, ink::faint, pruned_line, "#f7f7f8"};
    switch (node.kind) {
        case Tree::Kind::success: return {ink::text, ink::success, ink::success, "#e6f5ea"};
        case Tree::Kind::failure: return {ink::text, ink::failure, "#d98a84", "#fdeeec"};
        case Tree::Kind::error: return {ink::text, ink::failure, ink::failure, "#fff4d6"};
        default: return {ink::text, ink::text, node.origin ? ink::cut : "#8fa3c0", "#f1f5fb"};
    }
}

Rows node_rows(const Tree::Node& node) {
    const Colours colours = colours_of(node);
    Rows rows("center");
    rows.add(node.goals, node_width, ink::large, colours.text);
    rows.add(std::string(mark_of(node)), node_width, ink::small, colours.mark);
    rows.add(node.answer, node_width, ink::small, colours.mark);
    rows.add(node.reason, node_width, ink::small,
             node.kind == Tree::Kind::goal && !node.pruned ? ink::note : colours.mark);
    return rows;
}

Rows edge_rows(const Tree::Node& child) {
    Rows rows("left");
    rows.add(child.rule, edge_width, ink::small, child.pruned ? ink::faint : ink::rule);
    rows.add(child.unifier, edge_width, ink::small, child.pruned ? ink::faint : ink::note);
    return rows;
}

Graph::Attributes node_attributes(const Tree::Node& node, std::string_view name) {
    const Colours colours = colours_of(node);
    return {{"class", std::string(name)},
            node_rows(node).label(),
            {"color", colours.border},
            {"fillcolor", colours.fill},
            {"style", node.pruned ? "rounded,filled,dashed" : "rounded,filled"}};
}

Graph::Attributes edge_attributes(const Tree::Node& child, const TreeNodePlace& place) {
    Graph::Attributes attributes{{"pos", course_of(place.edge)}};
    if (const Rows rows = edge_rows(child); !rows.empty())
        attributes.insert(attributes.end(), {rows.label(), {"lp", position(place.label.centre())}});
    if (child.pruned)
        attributes.insert(attributes.end(), {{"color", pruned_line}, {"style", "dashed"}});
    if (child.boxed) attributes.push_back({"color", "#9c8bd0"});
    return attributes;
}

/// The line ends where the head of the arrow begins.
Graph::Attributes arrow_attributes(Curve curve) {
    const Point tip = curve.back();
    curve.back().x -= 7;
    return {{"class", "cut"},     {"pos", course_of(curve, tip)}, {"dir", "forward"},
            {"arrowsize", "0.7"}, {"penwidth", "1.25"},           {"color", ink::cut}};
}

void add_notes(Graph& graph, const std::vector<std::string>& notes,
               const std::vector<TreeNodePlace>& places) {
    Rows rows("center");
    for (const std::string& note : notes) rows.add(note, 60, ink::small, ink::note);
    if (rows.empty()) return;
    double top = 0;
    for (const TreeNodePlace& place : places)
        top = std::max(top, place.box.value_or(place.node).bottom + 16);
    graph.node({-rows.size().x / 2, top, rows.size().x / 2, top + rows.size().y},
               {{"class", "caption"}, {"shape", "plaintext"}, rows.label()});
}

}  // namespace

std::string render_tree_picture(const Tree& tree, const std::vector<std::string>& notes,
                                Format format) {
    std::vector<TreeNodeSizes> sizes;
    for (const Tree::Node& node : tree.nodes) {
        const Point text = node_rows(node).size();
        sizes.push_back({{std::max(text.x + 2 * padding.x, 32.0), text.y + 2 * padding.y},
                         edge_rows(node).size()});
    }
    const std::vector<TreeNodePlace> places = lay_out(tree, sizes);
    Graph graph({{"shape", "box"}, {"margin", "0"}, {"label", ""}, {"fontname", ink::font}},
                {{"dir", "none"}, {"color", "#66758c"}, {"fontname", ink::font}});
    for (const TreeNodePlace& place : places) {
        if (!place.box) continue;
        graph.node(*place.box, {{"class", "subsearch"},
                                {"style", "rounded,filled"},
                                {"color", "#b4a7d6"},
                                {"fillcolor", "#faf8ff"}});
    }
    const std::vector<std::string_view> classes = classes_of(tree);
    std::vector<Graph::Node> nodes;
    nodes.reserve(tree.nodes.size());
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i)
        nodes.push_back(graph.node(places[i].node, node_attributes(tree.nodes[i], classes[i])));
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        const Tree::Node& node = tree.nodes[i];
        for (const NodeIndex child : node.children)
            graph.edge(nodes[i], nodes[child], edge_attributes(tree.nodes[child], places[child]));
        if (node.origin)
            graph.edge(nodes[i], nodes[*node.origin], arrow_attributes(places[i].arrow));
    }
    add_notes(graph, notes, places);
    return graph.render(format);
}

}  // namespace semrun
