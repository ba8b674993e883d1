#pragma once

#include <memory>
#include <string_view>

#include "semrun/views/options.h"

namespace semrun {

/// A Graphviz graph. Only its source file sees gvc.h and its macros.
class Graph {
public:
    struct Attribute {
        const char* name;
        std::string value;
        bool html = false;
    };
    using Attributes = std::vector<Attribute>;
    enum class Node : std::size_t {};
    enum class Cluster : std::size_t { none };

    /// The attributes are those of the graph, and the defaults of its nodes and edges.
    Graph(const char* engine, const Attributes& graph, const Attributes& nodes,
          const Attributes& edges = {});
    ~Graph();

    Cluster cluster(const Attributes& attributes, Cluster within);
    Node node(const Attributes& attributes, Cluster within = Cluster::none);
    void edge(Node from, Node to, const Attributes& attributes);

    /// As dot, svg, pdf or png. Throws InputError with what Graphviz complains of.
    std::string render(Format format);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Text that stays text in a plain label, or in an HTML-like one.
std::string plain_label(std::string_view text);
std::string html_text(std::string_view text);

}  // namespace semrun
