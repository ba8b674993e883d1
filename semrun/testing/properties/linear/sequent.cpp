#include "semrun/testing/properties/linear/sequent.h"

#include <fmt/core.h>

#include <set>

namespace semrun::linear_cases {
namespace {

using enum Connective;

std::string text(const Individual& individual) {
    std::string written(unknown_name);
    if (individual.kind == Individual::Kind::variable)
        written = fmt::format("_X{}", individual.number);
    if (individual.kind == Individual::Kind::constant) written = constant_name(individual.number);
    for (int i = 0; i < individual.wraps; ++i) written = fmt::format("f({})", written);
    return written;
}

std::string predicate(const Proposition& atom) {
    return {static_cast<char>((atom.connective == positive ? 'p' : 'a') + atom.number)};
}

std::string text(const Proposition& proposition, int limit);

std::string infix(const Proposition& left, std::string_view sign, const Proposition& right,
                  int priority, int limit) {
    const std::string bare = fmt::format("{}{}{}", text(left, priority - 1), sign,
                                         text(right, priority == 1200 ? 1199 : priority));
    return priority > limit ? '(' + bare + ')' : bare;
}

std::string implication(const Proposition& whole, int limit) {
    const Proposition& from = whole.parts[0];
    const Proposition& to = whole.parts[1];
    if (whole.number == 1) return infix(to, " o- ", from, 1200, limit);
    if (from.connective == bang) return infix(from.parts[0], " => ", to, 1150, limit);
    return infix(from, " -o ", to, 1150, limit);
}

std::string text(const Proposition& proposition, int limit) {
    const auto& [connective, number, parts, args] = proposition;
    switch (connective) {
        case equal: return fmt::format("({} = {})", text(args[0]), text(args[1]));
        case one: return "true";
        case zero: return "fail";
        case top: return "top";
        case bang: return '!' + text(parts[0], 200);
        case forall: return fmt::format("forall(_X{}, {})", number, text(parts[0], 999));
        case exists: return fmt::format("exists(_X{}, {})", number, text(parts[0], 999));
        case tensor: return infix(parts[0], ", ", parts[1], 1000, limit);
        case plus: return infix(parts[0], " ; ", parts[1], 1100, limit);
        case with: return infix(parts[0], " & ", parts[1], 1050, limit);
        case lolli: return implication(proposition, limit);
        default: break;
    }
    std::string written = predicate(proposition);
    for (const Individual& arg : args) written += (&arg == args.data() ? "(" : ", ") + text(arg);
    return args.empty() ? written : written + ')';
}

void find_positive(const Proposition& proposition, std::set<std::string>& indicators) {
    if (proposition.connective == positive)
        indicators.insert(fmt::format("{}/{}", predicate(proposition), proposition.args.size()));
    for (const Proposition& part : proposition.parts) find_positive(part, indicators);
}

void replace_unknown(Proposition& proposition, int constant) {
    for (Individual& arg : proposition.args) {
        if (arg.kind == Individual::Kind::unknown) arg = {.number = constant, .wraps = arg.wraps};
    }
    for (Proposition& part : proposition.parts) replace_unknown(part, constant);
}

}  // namespace

bool is_allowed(Connective connective, Place place) {
    if (place == Place::goal) return true;
    if (place == Place::assumption) return connective != equal;
    if (place == Place::reusable && connective == positive) return true;
    return connective == negative || connective == top || connective == forall ||
           connective == with || connective == lolli;
}

Place place_of_part(Connective connective, std::size_t index, Place place) {
    if (connective == lolli && index == 0)
        return place == Place::goal ? Place::assumption : Place::goal;
    if (place == Place::goal) return place;
    if (connective == bang) return Place::reusable;
    return is_allowed(connective, Place::clause) ? Place::clause : place;
}

std::string program_text(const Problem& problem) {
    std::set<std::string> indicators;
    find_positive(problem.goal, indicators);
    std::string body;
    for (const Proposition& resource : problem.resources) {
        find_positive(resource, indicators);
        body += fmt::format(":- linear({}).\n", text(resource, 999));
    }
    for (const Proposition& clause : problem.clauses) {
        find_positive(clause, indicators);
        body += text(clause, 1200) + ".\n";
    }
    std::string declarations;
    for (const std::string& each : indicators) declarations += ":- positive(" + each + ").\n";
    return declarations + body;
}

std::string query_text(const Problem& problem) { return text(problem.goal, 1200); }

Problem with_unknown(Problem problem, int constant) {
    replace_unknown(problem.goal, constant);
    return problem;
}

std::string constant_name(int constant) { return fmt::format("k{}", constant); }

}  // namespace semrun::linear_cases
