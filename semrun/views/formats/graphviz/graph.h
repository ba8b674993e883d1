#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "semrun/views/figure/options.h"
#include "semrun/views/figure/tree_layout.h"

namespace semrun {

/// A Graphviz graph whose nodes are at given places. Only its source file sees gvc.h and its macros.
class Graph {
public:
    struct Attribute {
        const char* name;
        std::string value;
        bool html = false;
    };
    using Attributes = std::vector<Attribute>;
    enum class Node : std::size_t {};

    /// With the defaults of its nodes and edges.
    explicit Graph(const Attributes& nodes, const Attributes& edges = {});
    ~Graph();

    Node node(const Rectangle& place, const Attributes& attributes);
    void edge(Node from, Node to, const Attributes& attributes);

    /// As dot, svg, pdf or png. Throws InputError with what Graphviz complains of.
    std::string render(Format format);

private:
    /// The one that keeps the places that it is given.
    static constexpr const char* engine = "nop2";
    static constexpr double padding_inches = 0.2;
    static Attributes settings();
    static Attributes placing(const Rectangle& place);

    struct State;
    std::unique_ptr<State> state_;
};

/// As an attribute has it, with y growing upwards.
std::string position(Point point);

/// The `pos` of an edge. With a tip, the head of an arrow goes from the curve's end to there.
std::string course_of(const Curve& curve, std::optional<Point> tip = {});

/// Text that stays text in a plain label, or in an HTML-like one.
std::string plain_label(std::string_view text);
std::string html_text(std::string_view text);

}  // namespace semrun
