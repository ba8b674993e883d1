#include "semrun/testing/systems/generator.h"

#include <algorithm>
#include <array>
#include <utility>

namespace semrun::systems {
namespace {

struct Predicate {
    std::string_view name;
    std::size_t arity;
};

/// Each calls only those before it. The one that counts down also calls itself, on a smaller numeral.
constexpr auto predicates =
    std::to_array<Predicate>({{"p", 0}, {"q", 1}, {"r", 2}, {"down", 2}, {"t", 1}});
constexpr int counts_down = 3;
constexpr int counter = variables_in_a_clause - 1;

// Braces fix the order in which arguments are evaluated, and so keep a seed's cases on all compilers.
Node node(std::string_view name, std::initializer_list<Node> args = {}) {
    return Node::of(name, args);
}

void add_variables(const Node& term, std::vector<int>& variables) {
    if (term.kind == Node::Kind::variable) variables.push_back(term.number);
    for (const Node& argument : term.args) add_variables(argument, variables);
}

class Maker {
public:
    Maker(Goals goals, int size, const Draw& draw) : goals_(goals), size_(size), draw_(draw) {}

    Problem make() {
        Problem made;
        if (percent(30)) {
            made.source.query = formula(2 + up_to(3));
            return made;
        }
        defined_ = up_to(predicates.size());
        made.may_loop = may_loop_ = defined_ > 0 && percent(4);
        for (caller_ = 0; caller_ < defined_; ++caller_) {
            for (int clauses = percent(10) ? 0 : 1 + up_to(3); clauses > 0; --clauses)
                made.source.clauses.push_back(clause());
        }
        recurses_ = false;
        variables_.clear();
        if (goals_ != Goals::ground && percent(75)) variables_ = {0, 0, 1, 2};
        made.source.query = defined_ > 0 && percent(25) ? call() : goal(1 + up_to(3));
        return made;
    }

private:
    int below(int count) const { return draw_(count); }
    bool percent(int chance) const { return below(100) < chance; }

    /// At the full size, from 0 to `most`. At size 0, it is 0.
    int up_to(int most) const {
        const int share = std::min(size_, full_size) * most;
        return below(1 + (share + full_size - 1) / full_size);
    }

    Node term(int depth) {
        if (!variables_.empty() && percent(45))
            return Node::variable(
                variables_[static_cast<std::size_t>(below(static_cast<int>(variables_.size())))]);
        const int roll = below(depth > 0 ? 100 : 60);
        if (roll < 56) return node(roll < 30 ? "a" : "b");
        if (roll < 60) return Node::integer(1);
        if (roll < 84) return node("f", {term(depth - 1)});
        return node(roll < 94 ? "g" : ".", {term(depth - 1), term(depth - 1)});
    }

    /// The same but for one part, so that an equation may turn on any depth.
    Node varied(Node like) {
        if (like.args.empty() || percent(25)) return term(0);
        Node& part = like.args[static_cast<std::size_t>(below(static_cast<int>(like.args.size())))];
        part = varied(part);
        return like;
    }

    Node equation() {
        const Node left = term(up_to(3));
        const int roll = below(100);
        return node("=", {left, roll < 30 ? left : roll < 70 ? varied(left) : term(up_to(2))});
    }

    Node atom(int index) {
        const Predicate& predicate = predicates.at(static_cast<std::size_t>(index));
        Node made = node(predicate.name);
        for (std::size_t i = 0; i < predicate.arity; ++i) made.args.push_back(term(up_to(1)));
        return made;
    }

    Node call() {
        const bool again = recurses_ && percent(60);
        const int callees = may_loop_ ? defined_ : caller_;
        if (!again && callees == 0) return equation();
        const int index = again ? counts_down : below(callees);
        Node made = atom(index);
        if (index != counts_down) return made;
        made.args[0] = again ? Node::variable(counter) : node("z");
        for (int n = again ? 0 : up_to(4); n > 0; --n) made.args[0] = node("s", {made.args[0]});
        return made;
    }

    Node goal(int depth) {
        const int roll = below(depth > 0 ? 100 : 30);
        if (roll < 7) return node("true");
        if (roll < 12) return node("fail");
        if (roll < 19) return equation();
        if (roll < 30) return call();
        if (roll < 36 && goals_ == Goals::quantified)
            return node("^", {Node::variable(below(3)), goal(depth - 1)});
        return node(roll < 67 ? "," : ";", {goal(depth - 1), goal(depth - 1)});
    }

    /// Of ⊤ and ⊥ alone. A slip in a continuation may show only on one nesting of connectives.
    Node formula(int depth) {
        if (depth == 0 || percent(20)) return node(percent(60) ? "true" : "fail");
        const std::string_view connective = percent(55) ? "," : ";";
        return node(connective, {formula(depth - 1), formula(depth - 1)});
    }

    CaseClause clause() {
        variables_ = {0, 0, 1};
        Node head = atom(caller_);
        recurses_ = caller_ == counts_down && percent(60);
        if (caller_ == counts_down)
            head.args[0] = recurses_ ? node("s", {Node::variable(counter)}) : node("z");
        if (goals_ == Goals::ground) {
            variables_.clear();
            add_variables(head, variables_);
        } else {
            variables_.push_back(2);
        }
        return {head, !recurses_ && percent(40) ? node("true") : goal(up_to(2))};
    }

    Goals goals_;
    int size_;
    const Draw& draw_;
    int defined_ = 0;
    int caller_ = 0;  ///< the predicate whose clause is being made; past the last for the query
    bool may_loop_ = false;
    bool recurses_ = false;
    std::vector<int> variables_;  ///< that a term may have
};

}  // namespace

Problem make_problem(Goals goals, int size, const Draw& draw) {
    return Maker(goals, size, draw).make();
}

std::vector<Problem> smaller(const Problem& problem) {
    std::vector<Problem> simpler;
    for (Case& source : shrink(problem.source))
        simpler.push_back({std::move(source), problem.may_loop});
    return simpler;
}

}  // namespace semrun::systems
