#include "semrun/views/formats/graphviz/graph.h"

#include <fmt/core.h>
#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "semantics/text/diagnostic.h"
#include "semrun/core/shared_library.h"

namespace semrun {
namespace {

/// PDF viewers stop at 14,400 points and TeX soon after. A larger picture is scaled down to this many
/// inches, which leaves room for the margin.
constexpr const char* largest_page = "197,197";

/// Graphviz takes `char*` where it changes nothing.
char* text(const char* constant) { return const_cast<char*>(constant); }

/// Sharp enough for a slide, unless that would take too long or more than cairo can hold.
double dots_per_inch(const boxf& bounds) {
    const double width = (bounds.UR.x - bounds.LL.x) / 72 + 1;
    const double height = (bounds.UR.y - bounds.LL.y) / 72 + 1;
    const auto for_pixels = [&](double pixels) { return std::sqrt(pixels / (width * height)); };
    return std::min({std::clamp(for_pixels(4e6), 45.0, 144.0), for_pixels(6e7),
                     31990 / std::max(width, height)});
}

/// Graphviz writes `inner-success` with an entity, which `grep` would not find.
std::string with_plain_hyphens(std::string_view svg) {
    constexpr std::string_view entity = "&#45;";
    std::string plain;
    for (std::size_t at = 0; (at = svg.find(entity)) != std::string_view::npos;) {
        plain.append(svg.substr(0, at)) += '-';
        svg.remove_prefix(at + entity.size());
    }
    return plain.append(svg);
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

struct Graphviz {
    SharedLibrary library{SEMRUN_GRAPHVIZ_LIBRARY, "this format needs Graphviz"};
    SEMRUN_SYMBOL(library, Agdirected);
    SEMRUN_SYMBOL(library, agattr);
    SEMRUN_SYMBOL(library, agclose);
    SEMRUN_SYMBOL(library, agedge);
    SEMRUN_SYMBOL(library, agerrors);
    SEMRUN_SYMBOL(library, agnode);
    SEMRUN_SYMBOL(library, agopen);
    SEMRUN_SYMBOL(library, agreseterrors);
    SEMRUN_SYMBOL(library, agsafeset);
    SEMRUN_SYMBOL(library, agseterr);
    SEMRUN_SYMBOL(library, agstrdup_html);
    SEMRUN_SYMBOL(library, agstrfree);
    SEMRUN_SYMBOL(library, agwrite);
    SEMRUN_SYMBOL(library, gvContext);
    SEMRUN_SYMBOL(library, gvFreeLayout);
    SEMRUN_SYMBOL(library, gvLayout);
    SEMRUN_SYMBOL(library, gvRender);
    // The font plugin keeps a pointer into the first context that it sees, and reads it again for each
    // later one. So there is one context, and it is never freed. A graph takes its defaults from it.
    GVC_t* context = gvContext();
};

const Graphviz& graphviz() {
    static const Graphviz loaded;
    return loaded;
}

}  // namespace

struct Graph::State {
    Agraph_t* graph = graphviz().agopen(text("semrun"), *graphviz().Agdirected, nullptr);
    std::vector<Agnode_t*> nodes = {};

    void set(void* object, const Attributes& attributes) const {
        for (const Attribute& attribute : attributes) {
            char* const given = text(attribute.value.c_str());
            char* const value = attribute.html ? graphviz().agstrdup_html(graph, given) : given;
            graphviz().agsafeset(object, text(attribute.name), value, text(""));
            if (attribute.html) graphviz().agstrfree(graph, value);
        }
    }
    void set_defaults(int kind, const Attributes& attributes) const {
        for (const Attribute& attribute : attributes)
            graphviz().agattr(graph, kind, text(attribute.name), text(attribute.value.c_str()));
    }
};

Graph::Graph(const Attributes& nodes, const Attributes& edges) : state_(std::make_unique<State>()) {
    state_->set(state_->graph, settings());
    state_->set_defaults(AGNODE, nodes);
    state_->set_defaults(AGEDGE, edges);
}

Graph::~Graph() { graphviz().agclose(state_->graph); }

Graph::Node Graph::node(const Rectangle& place, const Attributes& attributes) {
    auto& nodes = state_->nodes;
    std::string name = fmt::format("n{}", nodes.size());
    nodes.push_back(graphviz().agnode(state_->graph, name.data(), 1));
    state_->set(nodes.back(), attributes);
    state_->set(nodes.back(), placing(place));
    return Node{nodes.size() - 1};
}

void Graph::edge(Node from, Node to, const Attributes& attributes) {
    const auto& nodes = state_->nodes;
    state_->set(graphviz().agedge(state_->graph, nodes.at(static_cast<std::size_t>(from)),
                                  nodes.at(static_cast<std::size_t>(to)), nullptr, 1),
                attributes);
}

std::string Graph::render(Format format) {
    Agraph_t* const graph = state_->graph;
    if (format == Format::dot) {
        // Graphviz writes no empty default, and `dot` would then label nodes with their names.
        std::string source = capture([&](std::FILE* out) { graphviz().agwrite(graph, out); });
        return source.insert(source.find('\n') + 1, "\tnode [label=\"\"];\n");
    }
    const char* const name = format == Format::svg ? "svg" : format == Format::pdf ? "pdf" : "png";
    if (format == Format::pdf) state_->set(graph, {{"size", largest_page}});
    graphviz().agseterr(AGERR);
    graphviz().agreseterrors();
    if (graphviz().gvLayout(graphviz().context, graph, engine) != 0)
        throw InputError("Graphviz cannot lay out the picture");
    if (format == Format::png) {
        const double dpi = GD_drawing(graph)->dpi = dots_per_inch(GD_bb(graph));
        // A side that rounds to no pixel would give no file.
        state_->set(graph, {{"pad", fmt::format("{:.3f}", std::max(padding_inches, 1 / dpi))}});
    }
    int status = 0;
    std::string bytes = capture([&](std::FILE* out) {
        status = graphviz().gvRender(graphviz().context, graph, name, out);
    });
    graphviz().gvFreeLayout(graphviz().context, graph);
    // A label that it cannot read is an error that no call returns.
    if (status != 0 || bytes.empty() || graphviz().agerrors() > AGWARN)
        throw InputError(fmt::format("Graphviz cannot make the {} file", name));
    return format == Format::svg ? with_plain_hyphens(bytes) : bytes;
}

}  // namespace semrun
