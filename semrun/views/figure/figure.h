#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// What can be drawn, in no format yet. All text is plain UTF-8 in the lectures' signs (⊤ ∧ ⊸ →FR M₁):
// each format escapes it, and spells the signs in its own way.
namespace semrun {

/// A part of a label that pictures set in a way of its own. Its builder says where it is, because a
/// user's atom may read the same.
struct Highlight {
    enum class Kind : std::uint8_t {
        arrow,     ///< of a sequent, with its name after it: `→FR`
        selected,  ///< the goal that is taken next
    };

    Kind kind;
    std::size_t start, size;  ///< in bytes
};

struct Label {
    Label() = default;
    Label(std::string words, Highlight part) : text(std::move(words)), highlight(part) {}
    Label(std::string words) : text(std::move(words)) {}
    Label(const char* words) : text(words) {}

    std::string text;
    /// On a worksheet: a gap to write in, in the room that the text would take.
    bool blank = false;
    std::optional<Highlight> highlight;
};

/// A place in the `nodes` of a figure or a tree. The root is first, and a node is after its parent.
using NodeIndex = std::size_t;

/// Premises over a bar over the conclusion.
struct InferenceFigure {
    enum class Kind : std::uint8_t {
        rule,    ///< under a bar, with any number of premises
        given,   ///< with no bar, as the premise of a schema; any premises stand side by side
        open,    ///< under ⋮: not yet proved, or cut short
        failed,  ///< under a cross: no rule applies
    };
    struct Node {
        Label conclusion;
        Kind kind = Kind::rule;
        Label rule = {};  ///< beside the bar
        Label note = {};  ///< after the rule, as `with R = s(P)`
        std::vector<NodeIndex> premises = {};
    };

    /// Adds the root, or else the next premise of `below`.
    NodeIndex add(Node node, std::optional<NodeIndex> below = {}) {
        nodes.push_back(std::move(node));
        if (below) nodes[*below].premises.push_back(nodes.size() - 1);
        return nodes.size() - 1;
    }

    std::vector<Node> nodes;
};

/// A figure in a sequence: the proof of one answer, one moment of a search, or one rule of many.
struct Panel {
    Label caption;
    InferenceFigure figure;
    std::uint64_t step = 0;  ///< of the run, after which it was drawn
};
using Panels = std::vector<Panel>;

struct Table {
    /// What a column holds, which decides its style and which worksheet blanks it.
    enum class Role : std::uint8_t { number, state, rule, unifier };
    struct Column {
        std::string heading;
        Role role = Role::state;
    };

    std::vector<Column> columns;
    std::vector<std::vector<Label>> rows;  ///< each with a cell for every column
};

/// A search tree.
struct Tree {
    enum class Kind : std::uint8_t { goal, success, failure, error, more };
    struct Node {
        Label goals;
        Kind kind = Kind::goal;
        Label rule = {};     ///< on the edge from its parent
        Label unifier = {};  ///< on that edge too
        Label answer = {};   ///< under a success
        Label reason = {};   ///< in words: why it has no child, or no other
        bool pruned = false;
        bool boxed = false;                    ///< the root of a sub-search
        std::optional<NodeIndex> origin = {};  ///< of the cut that it selects
        std::vector<NodeIndex> children = {};
    };

    /// Adds the root, or else the next child of `parent`.
    NodeIndex add(Node node, std::optional<NodeIndex> parent = {}) {
        nodes.push_back(std::move(node));
        if (parent) nodes[*parent].children.push_back(nodes.size() - 1);
        return nodes.size() - 1;
    }

    std::vector<Node> nodes;
};

/// A run, for a page that steps through it.
struct Walkthrough {
    /// What has happened up to one state.
    struct Moment {
        std::uint64_t step;
        std::size_t nodes;  ///< so many of the tree are there
        NodeIndex current;
        std::size_t first_line = 0, last_line = 0;  ///< of the clause that was used; 0 for none
    };

    std::vector<std::string> program;  ///< by line
    Table states;
    Tree tree;
    std::vector<Moment> moments;  ///< one for each row of `states`
};

/// All that a view has to show.
struct Drawing {
    std::variant<Panels, Table, Tree> content;
    /// Under it, such as where it was cut short.
    std::vector<std::string> notes = {};
    // For a page.
    std::string title = {};
    std::optional<Walkthrough> walkthrough = {};
};

}  // namespace semrun
