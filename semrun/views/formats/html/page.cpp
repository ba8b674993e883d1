// The page is a fixed text. All that comes from a run reaches it as JSON, and is shown as text.
#include "semrun/views/formats/html/page.h"

#include "semantics/support/json.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/common/tree_style.h"
#include "semrun/views/formats/graphviz/picture.h"

namespace semrun {
namespace {

constexpr std::string_view page =
#include "semrun/views/formats/html/page.html.inc"
    ;
constexpr std::string_view style =
#include "semrun/views/formats/html/page.css.inc"
    ;
constexpr std::string_view script =
#include "semrun/views/formats/html/page.js.inc"
    ;

Json json_of(const Table& table) {
    std::vector<std::string> headings;
    headings.reserve(table.columns.size());
    for (const Table::Column& column : table.columns) headings.push_back(column.heading);
    std::vector<std::vector<std::string>> rows;
    for (const auto& row : table.rows) {
        auto& cells = rows.emplace_back();
        for (const Label& cell : row) cells.push_back(shown(cell));
    }
    return Json::object().add("headings", headings).add("rows", rows);
}

Json json_of(const Tree& tree) {
    const std::vector<std::string_view> classes = classes_of(tree);
    std::vector<Json> nodes;
    for (const Tree::Node& node : tree.nodes) {
        Json object = Json::object();
        object.add("goals", shown(node.goals)).add("kind", classes[nodes.size()]);
        object.add("rule", shown(node.rule)).add("unifier", shown(node.unifier));
        object.add("mark", mark_of(node)).add("answer", shown(node.answer));
        object.add("reason", shown(node.reason));
        object.add("boxed", node.boxed).add("children", node.children);
        if (node.origin) object.add("origin", *node.origin);
        nodes.push_back(std::move(object));
    }
    return nodes;
}

Json json_of(const std::vector<Walkthrough::Moment>& moments) {
    std::vector<Json> objects;
    for (const Walkthrough::Moment& moment : moments) {
        Json& object = objects.emplace_back(Json::object());
        object.add("step", moment.step).add("nodes", moment.nodes).add("current", moment.current);
        object.add("lines", std::vector{moment.first_line, moment.last_line});
    }
    return objects;
}

Json json_of(const Panels& panels, RenderSettings settings) {
    const bool as_dot = settings.format == Format::dot;
    if (!as_dot) settings.format = Format::svg;
    std::vector<Json> objects;
    for (const Panel& panel : panels) {
        objects.push_back(
            Json::object()
                .add("step", panel.step)
                .add(as_dot ? "dot" : "svg", render_picture({Panels{panel}}, settings)));
    }
    return objects;
}

/// With no `<`, nothing in it can end the element that it stands in.
std::string inside_script(const Json& data) {
    std::string text;
    for (const char character : data.text()) {
        if (character == '<') {
            text += "\\u003c";
        } else {
            text += character;
        }
    }
    return text;
}

}  // namespace

Json frames_of(const Drawing& drawing, const RenderSettings& settings) {
    Json data = Json::object().add("title", drawing.title).add("notes", drawing.notes);
    if (const auto* const panels = std::get_if<Panels>(&drawing.content))
        data.add("panels", json_of(*panels, settings));
    if (const auto& run = drawing.walkthrough) {
        data.add("program", run->program).add("states", json_of(run->states));
        return data.add("tree", json_of(run->tree)).add("moments", json_of(run->moments));
    }
    if (const auto* const table = std::get_if<Table>(&drawing.content))
        data.add("states", json_of(*table));
    if (const auto* const tree = std::get_if<Tree>(&drawing.content))
        data.add("tree", json_of(*tree));
    return data;
}

std::string render_page(const Drawing& drawing, const RenderSettings& settings) {
    std::string html(page);
    const auto fill = [&](std::string_view hole, std::string_view text) {
        html.replace(html.find(hole), hole.size(), text);
    };
    fill("/*STYLE*/", style);
    fill("/*SCRIPT*/", script);
    fill("/*DATA*/", inside_script(frames_of(drawing, settings)));  // last, as it may hold any text
    return html;
}

}  // namespace semrun
