// Each step makes a case smaller, or simpler at the same size, so shrinking ends.
#include "semrun/testing/cases/case.h"

namespace semrun {
namespace {

enum class Role : std::uint8_t { head, goal, term };

std::vector<Node> replacements(const Node& node, Role role) {
    std::vector<Node> simpler;
    if (role == Role::goal && !node.is("true", 0)) simpler.push_back(Node::of("true"));
    if (role == Role::goal && !node.is("true", 0) && !node.is("fail", 0))
        simpler.push_back(Node::of("fail"));
    for (std::size_t i = 0; i < node.args.size(); ++i) {
        if (role == Role::term || (role == Role::goal && node.has_goal_at(i)))
            simpler.push_back(node.args[i]);
    }
    if (role == Role::term && !node.is("a", 0)) simpler.push_back(Node::of("a"));
    for (std::size_t i = 0; i < node.args.size(); ++i) {
        const bool is_goal = role == Role::goal && node.has_goal_at(i);
        for (Node& arg : replacements(node.args[i], is_goal ? Role::goal : Role::term)) {
            simpler.push_back(node);
            simpler.back().args[i] = std::move(arg);
        }
    }
    return simpler;
}

/// Puts `body` for each call of the predicate.
void unfold(Node& goal, const Node& head, const Node& body) {
    if (goal.is(head.name, head.args.size())) {
        goal = body;
        return;
    }
    for (std::size_t i = 0; i < goal.args.size(); ++i) {
        if (goal.has_goal_at(i)) unfold(goal.args[i], head, body);
    }
}

/// Without the clauses of a predicate, whose calls become the disjunction of their bodies.
Case unfolded(const Case& source, const Node& head) {
    Case result = source;
    const auto defines = [&](const CaseClause& clause) {
        return clause.head.is(head.name, head.args.size());
    };
    std::optional<Node> bodies;
    for (auto clause = source.clauses.rbegin(); clause != source.clauses.rend(); ++clause) {
        if (defines(*clause))
            bodies = bodies ? Node::of(";", {clause->body, *bodies}) : clause->body;
    }
    std::erase_if(result.clauses, defines);
    for (CaseClause& clause : result.clauses) unfold(clause.body, head, *bodies);
    unfold(result.query, head, *bodies);
    return result;
}

}  // namespace

std::vector<Case> shrink(const Case& source) {
    std::vector<Case> smaller;
    const auto vary = [&]() -> Case& { return smaller.emplace_back(source); };
    for (std::size_t i = 0; i < source.clauses.size(); ++i) {
        Case& without = vary();
        without.clauses.erase(without.clauses.begin() + static_cast<std::ptrdiff_t>(i));
        // The clause's body may show the fault when asked directly.
        Case asked = without;
        asked.query = source.clauses[i].body;
        smaller.push_back(std::move(asked));
    }
    for (Node& query : replacements(source.query, Role::goal)) vary().query = std::move(query);
    for (const CaseClause& clause : source.clauses)
        smaller.push_back(unfolded(source, clause.head));
    for (std::size_t i = 0; i < source.clauses.size(); ++i) {
        for (Node& body : replacements(source.clauses[i].body, Role::goal))
            vary().clauses[i].body = std::move(body);
        for (Node& head : replacements(source.clauses[i].head, Role::head))
            vary().clauses[i].head = std::move(head);
    }
    return smaller;
}

}  // namespace semrun
