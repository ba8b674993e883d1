#include "semrun/testing/cases/generator.h"

#include <set>

namespace semrun {
namespace {

struct Predicate {
    std::string_view name;
    std::size_t arity;
};

constexpr auto predicates = std::to_array<Predicate>({{"t", 0}, {"p", 1}, {"q", 2}, {"r", 1}});
constexpr int predicate_count = predicates.size();

// Braces fix the order in which arguments are evaluated, and so keep a seed's cases on all compilers.
Node node(std::string_view name, std::initializer_list<Node> args = {}) {
    return Node::of(name, args);
}
Node both(Node first, Node second) { return Node::of(",", {std::move(first), std::move(second)}); }

std::vector<CaseClause> recursive_definition(std::string_view name) {
    const Node x = Node::variable(0), y = Node::variable(1), z = Node::variable(2),
               u = Node::variable(3);
    const Node yes = node("true"), zero = node("z"), nil = node("[]");
    const auto s = [](const Node& n) { return node("s", {n}); };
    const auto cons = [](const Node& head, const Node& tail) { return node(".", {head, tail}); };
    const auto is = [](const Node& result, std::string_view sign, const Node& n) {
        return node("is", {result, node(sign, {n, Node::integer(1)})});
    };
    if (name == "nat") return {{node(name, {zero}), yes}, {node(name, {s(x)}), node(name, {x})}};
    if (name == "add")
        return {{node(name, {zero, x, x}), yes},
                {node(name, {s(x), y, s(z)}), node(name, {x, y, z})}};
    if (name == "app")
        return {{node(name, {nil, x, x}), yes},
                {node(name, {cons(u, x), y, cons(u, z)}), node(name, {x, y, z})}};
    if (name == "mem")
        return {{node(name, {x, cons(x, y)}), yes},
                {node(name, {x, cons(y, z)}), node(name, {x, z})}};
    if (name == "len") {
        return {{node(name, {nil, Node::integer(0)}), yes},
                {node(name, {cons(x, y), z}), both(node(name, {y, u}), is(z, "+", u))}};
    }
    return {{node(name, {x, x}), yes},
            {node(name, {x, y}),
             both(node(">", {x, Node::integer(0)}), both(is(z, "-", x), node(name, {z, y})))}};
}

class Generator {
public:
    Generator(Dice& dice, Fragment fragment, bool mixed = false)
        : dice_(dice), fragment_(fragment), mixed_(mixed), ground_(dice.percent(15)) {}

    Case make() {
        Case made{fragment_};
        for (caller_ = 0; caller_ < predicate_count; ++caller_) {
            for (int clauses = dice_.pick({0, 1, 2, 2, 2, 3, 3}); clauses > 0; --clauses) {
                const bool fact = dice_.percent(caller_ + 1 == predicate_count ? 85 : 45);
                made.clauses.push_back({atom(caller_), fact ? node("true") : goal(2)});
            }
        }
        caller_ = -1;
        made.query = dice_.percent(50) ? call() : node(",", {goal(1), goal(2)});
        for (const std::string_view name : recursive_) {
            std::vector<CaseClause> clauses = recursive_definition(name);
            if (dice_.percent(20)) std::swap(clauses[0], clauses[1]);
            made.clauses.insert(made.clauses.end(), clauses.begin(), clauses.end());
        }
        return made;
    }

    Node term(int depth) {
        const int choice = dice_.below(depth > 0 ? 100 : 78);
        if (choice < 52 && !(ground_ && caller_ < 0)) return variable();
        if (choice < 74) return constant();
        if (choice < 78) return Node::integer(dice_.below(3));
        if (choice < 90) return node("f", {term(depth - 1)});
        return node(dice_.pick({"g", "g", "."}), {term(depth - 1), term(depth - 1)});
    }

private:
    Node variable() { return Node::variable(dice_.pick({0, 0, 0, 1, 1, 2})); }
    Node constant() { return node(dice_.pick({"a", "a", "b", "b", "c"})); }

    Node atom(int index) {
        const Predicate& predicate = predicates.at(static_cast<std::size_t>(index));
        Node made = node(predicate.name);
        for (std::size_t i = 0; i < predicate.arity; ++i)
            made.args.push_back(term(dice_.pick({0, 1, 1, 2})));
        return made;
    }

    Node call() {
        const int later = predicate_count - caller_ - 1;
        if (dice_.percent(12)) return recursive_call();
        if (dice_.percent(4)) return atom(dice_.below(predicate_count));
        return later > 0 ? atom(caller_ + 1 + dice_.below(later)) : equation();
    }

    Node equation() { return node("=", {term(dice_.below(2)), term(dice_.below(2))}); }
    /// A goal with two answers.
    Node choice(const Node& chosen, const Node& one, const Node& other) {
        return node(";", {node("=", {chosen, one}), node("=", {chosen, other})});
    }

    Node numeral() {
        Node made = dice_.percent(15) ? variable() : node("z");
        for (int n = dice_.below(4); n > 0; --n) made = node("s", {made});
        return made;
    }

    Node list() {
        Node made = dice_.percent(10) ? variable() : node("[]");
        for (int n = dice_.below(4); n > 0; --n) made = node(".", {term(0), made});
        return made;
    }

    Node recursive_call() {
        const std::string_view name =
            dice_.pick({"nat", "add", "app", "mem", "mem", "len", "down"});
        recursive_.insert(name);
        const bool forwards = dice_.percent(50);
        if (name == "nat") return node(name, {numeral()});
        if (name == "add")
            return forwards ? node(name, {numeral(), numeral(), variable()})
                            : node(name, {variable(), variable(), numeral()});
        if (name == "app")
            return forwards ? node(name, {list(), list(), variable()})
                            : node(name, {variable(), variable(), list()});
        if (name == "mem") return node(name, {term(0), list()});
        return node(name, {name == "len" ? list() : Node::integer(dice_.below(4)), variable()});
    }

    /// Its variable is mostly given a number first; where it is not, there may be an error.
    Node arithmetic() {
        const Node number = Node::variable(3);
        const Node expression = node(dice_.pick({"+", "-", "*", "//", "mod"}),
                                     {number, Node::integer(dice_.pick({-2, 1, 2, 2, 3}))});
        Node test =
            dice_.percent(50)
                ? node("is", {dice_.percent(70) ? Node::variable(4) : variable(), expression})
                : node(dice_.pick({"<", ">", "=<", ">=", "=:=", "=\\="}),
                       {expression, Node::integer(dice_.below(3))});
        if (dice_.percent(6)) return test;
        return node(",", {choice(number, Node::integer(-1), Node::integer(dice_.below(4))), test});
    }

    Node goal(int depth) {
        if (fragment_ == Fragment::everyday && dice_.percent(35)) return everyday();
        if (fragment_ >= Fragment::cuts && dice_.percent(14)) return node("!");
        if (fragment_ == Fragment::cuts && depth > 0 && dice_.percent(12))
            return node(dice_.pick({"once", "call"}), {goal(depth)});
        if (fragment_ == Fragment::control && dice_.percent(32))
            return depth > 0 ? control(depth - 1) : test();
        const int roll = dice_.below(depth > 0 ? 100 : 54);
        if (roll < 28) return call();
        if (roll < 37) return equation();
        if (roll < 43) return choice(variable(), node("a"), node("b"));
        if (roll < 47) return node("true");
        if (roll < 50) return node("fail");
        if (roll < 54) return arithmetic();
        if (roll < 57) return node("^", {variable(), call()});
        return node(roll < 85 ? "," : ";", {goal(depth - 1), goal(depth - 1)});
    }

    /// A built-in that the machines without cut take too.
    Node everyday() {
        const Node count = Node::variable(3), items = Node::variable(4);
        switch (dice_.below(12)) {
            case 0:
            case 1:
            case 2: return node("dif", {variable(), term(dice_.below(2))});
            case 3:
                return both(node("dif", {Node::variable(0), node("a")}),
                            choice(Node::variable(0), node("a"), node("b")));
            case 4: return node(dice_.pick({"\\=", "==", "\\=="}), {term(0), term(0)});
            case 5: return node(dice_.pick({"atom", "nonvar", "compound", "ground"}), {term(1)});
            case 6:
                return node("between", {Node::integer(1), Node::integer(dice_.below(4)), count});
            case 7: return node("length", {list(), dice_.percent(70) ? count : Node::integer(2)});
            case 8: return node("nth1", {count, list(), term(0)});
            case 9: return node("memberchk", {term(0), list()});
            case 10:
                return node("msort",
                            {node(".", {constant(), node(".", {constant(), node("[]")})}), items});
            default: {
                const Node word = node(".", {constant(), node("[]")});
                const Node body =
                    caller_ < 2 && dice_.percent(30) ? node("q") : node(";", {word, node("[]")});
                return node("phrase", {body, node(".", {term(0), node("[]")}), items});
            }
        }
    }

    /// A goal that is likely to have a cut, and something on each side of it.
    Node cutting(int depth) {
        if (dice_.percent(60)) return goal(depth);
        return dice_.percent(50) ? node(",", {goal(depth), node("!")})
                                 : node(",", {node("!"), goal(depth)});
    }

    /// A goal that is likely to have several answers.
    Node branching(int depth) {
        return dice_.percent(50) ? cutting(depth) : choice(Node::variable(0), term(0), node("b"));
    }

    Node control(int depth) {
        switch (dice_.below(14)) {
            case 0:
            case 1:
            case 2: return node(";", {node("->", {cutting(depth), cutting(depth)}), goal(depth)});
            case 3: return node(dice_.pick({"->", "*->"}), {cutting(depth), cutting(depth)});
            case 4: return node(";", {node("*->", {cutting(depth), goal(depth)}), goal(depth)});
            case 5:
            case 6: return node("\\+", {cutting(depth)});
            case 7: return node("call", {cutting(depth)});
            case 8: return node("once", {cutting(depth)});
            case 9: return node("catch", {branching(depth), node("a"), goal(depth)});
            case 10:
                return node(
                    "catch",
                    {node(dice_.pick({",", ";"}),
                          {goal(depth), node("throw", {node(dice_.pick({"a", "a", "a", "b"}))})}),
                     node("a"), goal(depth)});
            case 11:
            case 12:
                if (mixed_)
                    return node(dice_.pick({"bagof", "setof"}),
                                {Node::variable(0), node(";", {branching(depth), call()}),
                                 Node::variable(5)});
                return node("findall", {Node::variable(0), branching(depth), Node::variable(5)});
            default: return test();
        }
    }

    Node test() {
        const Node stored = node("d", {term(0)});
        if (mixed_ && dice_.percent(50)) return everyday();
        switch (dice_.below(8)) {
            case 0:
            case 1: return node("\\=", {term(1), term(1)});
            case 2:
                return node("\\=", {node("g", {variable(), node("a")}),
                                    node("g", {constant(), constant()})});
            case 3: return node(dice_.pick({"var", "nonvar", "atom"}), {variable()});
            case 4: return node(dice_.pick({"==", "\\=="}), {term(0), term(0)});
            case 5: return node("call", {node("r"), term(0)});
            case 6:
                return both(node("=", {Node::variable(4), node(dice_.pick({"!", "true"}))}),
                            Node::variable(4));
            default: return node(",", {node("assertz", {stored}), node("d", {term(0)})});
        }
    }

    Dice& dice_;
    Fragment fragment_;
    bool mixed_;      ///< control comes with the everyday built-ins
    bool ground_;     ///< of the query
    int caller_ = 0;  ///< the predicate whose clause is being made; -1 for the query
    std::set<std::string_view> recursive_;
};

/// Here and there, puts for a variable its term.
Node partly_applied(Node term, const std::vector<Node>& unifier, Dice& dice) {
    if (term.kind == Node::Kind::variable && dice.percent(50))
        return unifier[static_cast<std::size_t>(term.number)];
    for (Node& arg : term.args) arg = partly_applied(arg, unifier, dice);
    return term;
}

/// Over the variables from the fourth on, which the unifier leaves alone.
Node shifted(Node term) {
    if (term.kind == Node::Kind::variable) term.number += variables_in_a_clause / 2;
    for (Node& arg : term.args) arg = shifted(arg);
    return term;
}

}  // namespace

Case generate_case(Dice& dice, Fragment fragment) { return Generator(dice, fragment).make(); }

Case generate_mixed_case(Dice& dice) { return Generator(dice, Fragment::control, true).make(); }

Case generate_equation(Dice& dice) {
    Generator generator(dice, Fragment::pure);
    const auto pair = [&] { return node("g", {generator.term(2), generator.term(2)}); };
    if (dice.percent(25)) return {.query = node("=", {generator.term(2), generator.term(2)})};
    if (dice.percent(33)) return {.query = node("=", {pair(), pair()})};
    Case made;
    for (int i = 0; i < variables_in_a_clause; ++i) {
        made.unifier.push_back(i < variables_in_a_clause / 2 ? shifted(generator.term(1))
                                                             : Node::variable(i));
    }
    const Node common = node("g", {pair(), generator.term(2)});
    made.query = node("=", {partly_applied(common, made.unifier, dice),
                            partly_applied(common, made.unifier, dice)});
    return made;
}

}  // namespace semrun
