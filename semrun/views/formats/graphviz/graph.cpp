#include "semrun/views/formats/graphviz/graph.h"

#include <fmt/core.h>
#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "semantics/syntax/diagnostic.h"
#include "semantics/syntax/utf8.h"
#include "semrun/views/formats/signs.h"

namespace semrun {
namespace {

/// Graphviz takes `char*` where it changes nothing.
char* text(const char* constant) { return const_cast<char*>(constant); }

/// What XML cannot hold is spelt as Prolog would.
std::string escape(std::string_view source, std::string_view as_entities) {
    std::string escaped;
    while (!source.empty()) {
        const char32_t character = take_character(source);
        if (character < ' ' || character == 0xFFFE || character == 0xFFFF) {
            escaped += '\\' + escape_sequence(character) + '\\';
        } else if (character == '\\') {
            escaped += "\\\\";
        } else if (character < 128 &&
                   as_entities.find(static_cast<char>(character)) != std::string_view::npos) {
            escaped += fmt::format("&#{};", static_cast<std::uint32_t>(character));
        } else {
            append_character(escaped, character);
        }
    }
    return escaped;
}

/// Sharp enough for a slide, unless that would take too long or more than cairo can hold.
double dots_per_inch(const boxf& bounds) {
    const double width = (bounds.UR.x - bounds.LL.x) / 72 + 1;
    const double height = (bounds.UR.y - bounds.LL.y) / 72 + 1;
    const auto for_pixels = [&](double pixels) { return std::sqrt(pixels / (width * height)); };
    return std::min({std::clamp(for_pixels(5e6), 54.0, 144.0), for_pixels(6e7),
                     32000 / std::max(width, height)});
}

template <class Write>
std::string capture(Write write) {
    char* bytes = nullptr;
    std::size_t size = 0;
    std::FILE* const stream = open_memstream(&bytes, &size);
    if (stream == nullptr) throw std::bad_alloc();
    write(stream);
    std::fclose(stream);
    const std::unique_ptr<char, decltype(&std::free)> owner(bytes, &std::free);
    return {bytes, size};
}

}  // namespace

std::string plain_label(std::string_view text) { return escape(text, "&"); }
std::string html_text(std::string_view text) { return escape(text, "&<>[]\""); }

struct Graph::State {
    const char* engine;
    GVC_t* context = gvContext();  // before the graph, which takes its defaults from it
    std::vector<Agraph_t*> graphs{agopen(text("semrun"), Agdirected, nullptr)};
    std::vector<Agnode_t*> nodes = {};

    Agraph_t* root() const { return graphs.front(); }

    void set(void* object, const Attributes& attributes) const {
        for (const Attribute& attribute : attributes) {
            char* const given = text(attribute.value.c_str());
            char* const value = attribute.html ? agstrdup_html(root(), given) : given;
            agsafeset(object, text(attribute.name), value, text(""));
            if (attribute.html) agstrfree(root(), value);
        }
    }
    void set_defaults(int kind, const Attributes& attributes) const {
        for (const Attribute& attribute : attributes)
            agattr(root(), kind, text(attribute.name), text(attribute.value.c_str()));
    }
};

Graph::Graph(const char* engine, const Attributes& graph, const Attributes& nodes,
             const Attributes& edges)
    : state_(new State{engine}) {
    state_->set(state_->root(), graph);
    state_->set(state_->root(), {{"layout", engine}});
    state_->set_defaults(AGNODE, nodes);
    state_->set_defaults(AGEDGE, edges);
}

Graph::~Graph() {
    agclose(state_->root());
    gvFreeContext(state_->context);
}

Graph::Cluster Graph::cluster(const Attributes& attributes, Cluster within) {
    auto& graphs = state_->graphs;
    std::string name = fmt::format("cluster{}", graphs.size());
    graphs.push_back(agsubg(graphs.at(static_cast<std::size_t>(within)), name.data(), 1));
    state_->set(graphs.back(), attributes);
    return Cluster{graphs.size() - 1};
}

Graph::Node Graph::node(const Attributes& attributes, Cluster within) {
    auto& nodes = state_->nodes;
    std::string name = fmt::format("n{}", nodes.size());
    nodes.push_back(agnode(state_->graphs.at(static_cast<std::size_t>(within)), name.data(), 1));
    state_->set(nodes.back(), attributes);
    return Node{nodes.size() - 1};
}

void Graph::edge(Node from, Node to, const Attributes& attributes) {
    const auto& nodes = state_->nodes;
    state_->set(agedge(state_->root(), nodes.at(static_cast<std::size_t>(from)),
                       nodes.at(static_cast<std::size_t>(to)), nullptr, 1),
                attributes);
}

std::string Graph::render(Format format) {
    Agraph_t* const graph = state_->root();
    if (format == Format::dot) return capture([&](std::FILE* out) { agwrite(graph, out); });
    const char* const name = format == Format::svg ? "svg" : format == Format::pdf ? "pdf" : "png";
    agseterr(AGERR);
    agreseterrors();
    if (gvLayout(state_->context, graph, state_->engine) != 0)
        throw InputError("Graphviz cannot lay out the picture");
    if (format == Format::png) GD_drawing(graph)->dpi = dots_per_inch(GD_bb(graph));
    int status = 0;
    std::string bytes =
        capture([&](std::FILE* out) { status = gvRender(state_->context, graph, name, out); });
    gvFreeLayout(state_->context, graph);
    // A label that it cannot read is an error that no call returns.
    if (status != 0 || agerrors() > AGWARN)
        throw InputError(fmt::format("Graphviz cannot make the {} file", name));
    return bytes;
}

}  // namespace semrun
