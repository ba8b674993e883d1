// A graph as DOT, which the page gives to its own Graphviz.
#include "semrun/views/formats/graphviz/graph.h"

#include <fmt/core.h>

#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

/// Labels come with their backslashes and their angle brackets escaped.
std::string dot_value(const Graph::Attribute& attribute) {
    if (attribute.html) return '<' + attribute.value + '>';
    std::string text = "\"";
    for (const char byte : attribute.value) text += byte == '"' ? "\\\"" : std::string(1, byte);
    return text + '"';
}

std::string statement(std::string_view subject, const Graph::Attributes& attributes) {
    std::string list;
    for (const Graph::Attribute& attribute : attributes)
        list +=
            fmt::format("{}{}={}", list.empty() ? "" : ", ", attribute.name, dot_value(attribute));
    return fmt::format("\t{} [{}];\n", subject, list);
}

}  // namespace

struct Graph::State {
    std::string statements;
    std::size_t nodes = 0;
};

Graph::Graph(const Attributes& nodes, const Attributes& edges) : state_(std::make_unique<State>()) {
    state_->statements = statement("graph", settings()) + statement("node", {{"label", ""}}) +
                         statement("node", nodes) + statement("edge", edges);
}

Graph::~Graph() = default;

Graph::Node Graph::node(const Rectangle& place, const Attributes& attributes) {
    Attributes all = attributes;
    for (Attribute& attribute : placing(place)) all.push_back(std::move(attribute));
    state_->statements += statement(fmt::format("n{}", state_->nodes), all);
    return Node{state_->nodes++};
}

void Graph::edge(Node from, Node to, const Attributes& attributes) {
    state_->statements += statement(
        fmt::format("n{} -> n{}", static_cast<std::size_t>(from), static_cast<std::size_t>(to)),
        attributes);
}

std::string Graph::render(Format format) {
    if (format != Format::dot) throw InputError("this build writes pictures only as DOT");
    return "digraph semrun {\n" + state_->statements + "}\n";
}

}  // namespace semrun
