// A tree as an indented outline. An only child is not indented, so a long derivation stays narrow.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "semantics/text/utf8.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/text/text.h"

namespace semrun {
namespace {

class Outline {
public:
    Outline(const Tree& tree, const Screen& screen) : tree_(tree), screen_(screen) {
        for (const Tree::Node& node : tree.nodes) {
            if (node.origin) origins_.emplace(*node.origin, 0);
        }
        std::size_t number = 0;
        for (auto& origin : origins_) origin.second = ++number;
    }

    Lines draw() {
        for (tasks_.push_back({0, "", Branching::only}); !tasks_.empty();) {
            const Task task = std::move(tasks_.back());
            tasks_.pop_back();
            if (task.node) {
                draw_node(task);
            } else {
                put(task.margin, screen_.choose("╰┄┄┄", "'..."));
            }
        }
        return std::move(lines_);
    }

private:
    enum class Branching : std::uint8_t { only, middle, last };
    struct Task {
        std::optional<NodeIndex> node;  ///< none for the end of a box
        std::string margin;
        Branching branching;
    };

    void draw_node(const Task& task) {
        const Tree::Node& node = tree_.nodes[*task.node];
        std::string margin = task.margin;
        if (node.boxed) {
            put(margin, screen_.choose("╭┄┄┄", ",..."));
            tasks_.push_back({std::nullopt, margin, Branching::only});
            margin += screen_.choose("┆ ", ": ");
        } else if (task.branching != Branching::only) {
            const bool last = task.branching == Branching::last;
            margin += last ? "   " : screen_.choose("│  ", "|  ");
            put(task.margin + (last ? screen_.choose("└─ ", "`- ") : screen_.choose("├─ ", "|- ")),
                edge_of(node), margin);
        } else if (const std::string edge = edge_of(node); !edge.empty()) {
            put(margin + screen_.choose("│ ", "| "), edge);
        }
        put(margin, shown(node.goals) + remark_on(*task.node), margin + "  ");
        plan_children(node, margin);
    }

    void plan_children(const Tree::Node& node, const std::string& margin) {
        const auto resolvents = std::ranges::count_if(
            node.children, [&](NodeIndex child) { return !tree_.nodes[child].boxed; });
        for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
            const Branching among =
                child == node.children.rbegin() ? Branching::last : Branching::middle;
            tasks_.push_back({*child, margin, resolvents > 1 ? among : Branching::only});
        }
    }

    static std::string edge_of(const Tree::Node& node) {
        const bool both = !node.rule.text.empty() && !node.unifier.text.empty();
        return shown(node.rule) + (both ? "  " : "") + shown(node.unifier);
    }

    std::string remark_on(NodeIndex index) const {
        const Tree::Node& node = tree_.nodes[index];
        std::string remark;
        if (node.kind == Tree::Kind::success) remark = "   success";
        if (!node.answer.text.empty()) remark += ": " + shown(node.answer);
        if (node.kind == Tree::Kind::failure) remark = "   failure";
        if (node.kind == Tree::Kind::error) remark = "   error";
        if (node.kind == Tree::Kind::more) remark = "   more";
        if (!node.reason.text.empty()) {
            const bool follows_mark = !remark.empty() && node.answer.text.empty();
            remark += follows_mark ? ": " + shown(node.reason) : "   (" + shown(node.reason) + ')';
        }
        if (node.pruned) remark += "   (pruned)";
        if (origins_.contains(index)) remark += fmt::format("   (origin {})", origins_.at(index));
        if (node.origin) remark += fmt::format("   (cuts to origin {})", origins_.at(*node.origin));
        return remark;
    }

    /// A margin that would take more than half the width loses its outer part.
    std::string narrowed(const std::string& margin) const {
        const std::size_t most = screen_.width / 2;
        if (width_of(margin) <= most) return margin;
        std::string_view rest = margin;
        for (std::size_t lost = width_of(margin) - most + 1; lost > 0; --lost) take_character(rest);
        return screen_.choose("‹", "<") + std::string(rest);
    }

    void put(const std::string& margin, const std::string& text) { put(margin, text, margin); }
    void put(const std::string& first, const std::string& text, const std::string& later) {
        const std::string margin = narrowed(later);
        Lines lines = wrap(text, screen_.width - width_of(margin));
        if (lines.empty()) lines.emplace_back();
        for (const std::string& line : lines)
            lines_.push_back((&line == lines.data() ? narrowed(first) : margin) + line);
    }

    const Tree& tree_;
    const Screen& screen_;
    std::map<NodeIndex, std::size_t> origins_;
    std::vector<Task> tasks_;
    Lines lines_;
};

}  // namespace

Lines draw_text(const Tree& tree, const Screen& screen) { return Outline(tree, screen).draw(); }

}  // namespace semrun
