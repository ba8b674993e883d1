#include "semrun/views/formats/graphviz/picture.h"

#include <algorithm>
#include <cmath>

#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/inference_layout.h"
#include "semrun/views/figure/table_layout.h"
#include "semrun/views/formats/graphviz/graph.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

constexpr std::size_t usual_width = 180;  // characters
constexpr std::size_t row_of_panels = 130;
constexpr double level = 26;  // from one conclusion to the next
constexpr double panel_gap = 34;

double length_of(const std::string& text, ink::Type type) {
    return static_cast<double>(width_of(text)) * type.advance;
}

/// Things at fixed places.
class Scene {
public:
    enum class Align : std::uint8_t { left, centre, right };
    struct Style {
        const char* name;  ///< its class
        ink::Type type;
        const char* colour;
        Align align = Align::left;
    };

    /// `at` is the middle of its left end.
    void write(const Label& label, Point at, const Style& style) {
        if (label.text.empty()) return;
        if (label.blank) {
            add({at.x, at.y - style.type.line / 2},
                {length_of(label.text, style.type) + 1, style.type.line},
                {{"class", "blank"}, {"style", "filled"}, {"fillcolor", "#e3e8f0"}});
        } else if (label.highlight && label.highlight->kind == Highlight::Kind::arrow) {
            write_sequent(parts_of(label), at, style);
        } else {
            write_text(label.text, at, style);
        }
    }
    void line(Point left, double length, const char* colour) {
        add({left.x, left.y - 2}, {length, 2},
            {{"class", "bar"}, {"shape", "underline"}, {"color", colour}});
    }
    void stripe(Point corner, Point size) {
        add(corner, size, {{"class", "stripe"}, {"style", "filled"}, {"fillcolor", "#f2f5f9"}});
    }

    std::string render(Format format) { return graph_.render(format); }

private:
    Graph::Node write_text(const std::string& text, Point at, const Style& style) {
        const char* const ending = style.align == Align::left    ? "\\l"
                                   : style.align == Align::right ? "\\r"
                                                                 : "";
        return add({at.x, at.y - style.type.line / 2},
                   {length_of(text, style.type) + 1, style.type.line},
                   {{"class", style.name},
                    {"label", plain_label(text) + ending},
                    {"fontsize", std::to_string(style.type.size)},
                    {"fontcolor", style.colour}});
    }

    /// The arrow takes the room of `→FR`. Both sides are set against it, so they keep their distance
    /// in any font.
    void write_sequent(LabelParts parts, Point at, Style style) {
        const double start = at.x + length_of(parts.before, style.type);
        const double end = start + length_of(parts.highlighted, style.type);
        if (parts.before.ends_with(' ')) parts.before.pop_back();
        if (parts.after.starts_with(' ')) parts.after.erase(0, 1);
        style.align = Align::right;
        if (parts.before.find_first_not_of(' ') != std::string::npos)
            write_text(parts.before, at, style);
        draw_arrow(parts.highlighted.substr(std::string_view("→").size()), {start, at.y},
                   end - start, style.colour);
        style.align = Align::left;
        if (!parts.after.empty()) write_text(parts.after, {end + style.type.advance, at.y}, style);
    }

    void draw_arrow(const std::string& name, Point start, double length, const char* colour) {
        constexpr double head = 4;
        const Point middle{start.x + (length - length_of(name, ink::tiny) - head) / 2, start.y - 4};
        const Graph::Node node =
            write_text(name, middle, {"judgment", ink::tiny, colour, Align::centre});
        const Point tail{start.x - 1, start.y + 2.5};
        const Point tip{start.x + length + 1, tail.y};
        const Point neck{tip.x - head, tail.y};
        graph_.edge(node, node,
                    {{"class", "arrow"},
                     {"pos", course_of({tail, tail, neck, neck}, tip)},
                     {"arrowhead", "vee"},
                     {"arrowsize", "0.4"},
                     {"penwidth", "0.9"},
                     {"color", colour}});
    }

    Graph::Node add(Point corner, Point size, const Graph::Attributes& attributes) {
        return graph_.node({corner.x, corner.y, corner.x + size.x, corner.y + size.y}, attributes);
    }

    Graph graph_{{{"shape", "plaintext"},
                  {"fixedsize", "shape"},
                  {"margin", "0"},
                  {"label", ""},
                  {"fontname", ink::font}}};
};

constexpr Scene::Style formula_style{"formula", ink::large, ink::text, Scene::Align::centre};
constexpr Scene::Style state_style{"formula", ink::large, ink::text};
constexpr Scene::Style rule_style{"rule", ink::small, ink::rule};
constexpr Scene::Style unifier_style{"unifier", ink::small, ink::note};
constexpr Scene::Style caption_style{"caption", ink::small, ink::note};
constexpr Scene::Style open_style{"open", ink::large, ink::note, Scene::Align::centre};
constexpr Scene::Style failed_style{"failure", ink::large, ink::failure, Scene::Align::centre};

class PanelPicture {
public:
    explicit PanelPicture(Panel panel) : panel_(std::move(panel)), levels_(nodes().size()) {
        std::vector<NodeWidths> widths = character_widths(panel_.figure);
        for (NodeIndex i = 0; i < widths.size(); ++i) {
            widths[i] = {points(widths[i].conclusion, ink::large) + 2 * overhang,
                         points(widths[i].side, ink::small)};
            const double rise = nodes()[i].kind == Kind::given ? 0 : 1;
            for (const NodeIndex premise : nodes()[i].premises)
                levels_[premise] = levels_[i] + rise;
            const double above = nodes()[i].kind == Kind::given  ? 0
                                 : nodes()[i].kind == Kind::rule ? 0.3
                                                                 : 0.9;
            height_ = std::max(height_, (levels_[i] + 1 + above) * level);
        }
        layout_ = lay_out(panel_.figure, widths, points(premise_gap, ink::small));
        if (!panel_.caption.text.empty()) height_ += level;
    }

    double height() const { return height_; }
    double width() const {
        return std::max(static_cast<double>(layout_.width),
                        length_of(panel_.caption.text, ink::small));
    }

    /// The caption is at the top, and the conclusion stands on the floor.
    void draw(Scene& scene, Point corner, double floor) const {
        scene.write(panel_.caption, {corner.x, corner.y + level / 3}, caption_style);
        for (NodeIndex i = 0; i < nodes().size(); ++i)
            draw_node(scene, i, {corner.x, floor - (levels_[i] + 1) * level});
    }

private:
    static constexpr std::size_t overhang = 3;

    static std::size_t points(std::size_t characters, ink::Type type) {
        return static_cast<std::size_t>(std::ceil(static_cast<double>(characters) * type.advance));
    }
    const std::vector<InferenceFigure::Node>& nodes() const { return panel_.figure.nodes; }

    /// `origin` is at the figure's left edge, level with the node's bar.
    void draw_node(Scene& scene, NodeIndex i, Point origin) const {
        const InferenceFigure::Node& node = nodes()[i];
        const auto x = [&](std::size_t offset) { return origin.x + static_cast<double>(offset); };
        const auto [conclusion, left, right] = layout_.places[i];
        Scene::Style style = formula_style;
        if (node.kind == Kind::failed) style.colour = ink::failure;
        scene.write(node.conclusion, {x(conclusion + overhang), origin.y + level / 2}, style);
        const Point over{(x(left) + x(right) - ink::large.advance) / 2, origin.y - level / 3};
        if (node.kind == Kind::open) scene.write("⋮", over, open_style);
        if (node.kind == Kind::failed) scene.write("✗", over, failed_style);
        if (node.kind != Kind::rule) return;
        scene.line({x(left), origin.y}, x(right) - x(left), ink::text);
        Point side{x(right) + ink::small.advance * 0.7, origin.y};
        scene.write(node.rule, side, rule_style);
        if (!node.rule.text.empty()) side.x += length_of(node.rule.text + ' ', ink::small) + 2;
        scene.write(node.note, side, unifier_style);
    }

    Panel panel_;
    std::vector<double> levels_;
    InferenceLayout layout_ = {};
    double height_ = 0;
};

/// In rows, like the frames of a comic. Gives the height.
double draw_panels(Scene& scene, const Panels& panels, std::optional<std::size_t> width) {
    std::vector<PanelPicture> pictures;
    for (const Panel& panel : panels) {
        for (Panel& part :
             split_to_fit(panel, character_widths(panel.figure), width.value_or(usual_width)))
            pictures.emplace_back(std::move(part));
    }
    const double room = static_cast<double>(width.value_or(row_of_panels)) * ink::large.advance;
    double top = 0;
    for (auto first = pictures.begin(); first != pictures.end();) {
        auto end = first;
        double height = 0;
        for (double used = 0;
             end != pictures.end() && (end == first || used + end->width() <= room); ++end) {
            used += end->width() + 1.5 * panel_gap;
            height = std::max(height, end->height());
        }
        for (double x = 0; first != end; x += first++->width() + 1.5 * panel_gap)
            first->draw(scene, {x, top}, top + height);
        top += height + panel_gap;
    }
    return top - panel_gap;
}

const Scene::Style& style_of(Table::Role role) {
    switch (role) {
        case Table::Role::number: return caption_style;
        case Table::Role::state: return state_style;
        case Table::Role::rule: return rule_style;
        case Table::Role::unifier: break;
    }
    return unifier_style;
}

double draw_table(Scene& scene, const Table& table, std::optional<std::size_t> width) {
    constexpr double gap = 14;
    constexpr double padding = 2;
    const std::vector<std::size_t> widths = column_widths(table, 2, width.value_or(usual_width));
    std::vector<double> edges{gap / 2};
    for (std::size_t i = 0; i < widths.size(); ++i) {
        const double length =
            static_cast<double>(widths[i]) * style_of(table.columns[i].role).type.advance;
        edges.push_back(edges.back() + (widths[i] == 0 ? 0 : length + gap));
    }
    const double length = edges.back() - gap / 2;
    double top = 0;
    for (std::size_t row = 0; row <= table.rows.size(); ++row) {
        const auto cells =
            lines_of_row(row == 0 ? headings_of(table) : table.rows[row - 1], widths);
        const double height = static_cast<double>(cells[0].size()) * ink::large.line + 2 * padding;
        if (row > 0 && row % 2 == 0) scene.stripe({0, top}, {length, height});
        for (std::size_t i = 0; i < cells.size(); ++i) {
            Scene::Style style = style_of(table.columns[i].role);
            if (row == 0) style = {"heading", style.type, ink::note};
            double y = top + padding - ink::large.line / 2;
            for (const Label& line : cells[i])
                scene.write(line, {edges[i], y += ink::large.line}, style);
        }
        top += height;
        if (row == 0 || row == table.rows.size()) scene.line({0, top}, length, ink::text);
    }
    return top;
}

}  // namespace

std::string render_picture(const Drawing& drawing, const RenderSettings& settings) {
    if (const Tree* const tree = std::get_if<Tree>(&drawing.content))
        return render_tree_picture(*tree, drawing.notes, settings.format);
    Scene scene;
    const Table* const table = std::get_if<Table>(&drawing.content);
    double y = table != nullptr
                   ? draw_table(scene, *table, settings.width)
                   : draw_panels(scene, std::get<Panels>(drawing.content), settings.width);
    for (const std::string& note : drawing.notes) {
        for (const std::string& line : wrap(note, 100))
            scene.write(line, {0, y += ink::large.line}, caption_style);
    }
    return scene.render(settings.format);
}

}  // namespace semrun
