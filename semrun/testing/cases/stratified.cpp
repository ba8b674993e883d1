#include "semrun/testing/cases/generator.h"

namespace semrun {
namespace {

class StratifiedGenerator {
public:
    explicit StratifiedGenerator(Dice& dice) : dice_(dice), cuts_(dice.percent(50)) {}

    Case make() {
        Case made{Fragment::stratified};
        for (stratum_ = 0; stratum_ < strata; ++stratum_) {
            for (int clauses = dice_.pick({1, 2, 2, 3}); clauses > 0; --clauses) {
                results_ = 0;
                const bool fact = dice_.percent(stratum_ < 2 ? 80 : 15);
                made.clauses.push_back({atom(stratum_, fact), fact ? of("true") : body()});
            }
        }
        results_ = 0;
        made.query = dice_.percent(50) ? atom(dice_.pick({2, 2, 3}), false) : body();
        return made;
    }

private:
    static constexpr int strata = 4;

    // Braces fix the order in which arguments are evaluated.
    static Node of(std::string_view name, std::initializer_list<Node> args = {}) {
        return Node::of(name, args);
    }
    Node constant() { return of(dice_.pick({"a", "a", "b", "b", "c"})); }
    Node variable() { return Node::variable(dice_.pick({0, 0, 0, 1, 1, 2})); }
    Node term() { return dice_.percent(70) ? variable() : constant(); }

    Node atom(int stratum, bool mostly_ground) {
        const auto argument = [&] {
            return mostly_ground && dice_.percent(85) ? constant() : term();
        };
        if (stratum == 3) return of("t");
        if (stratum == 1) return of("q", {argument(), argument()});
        return of(stratum == 0 ? "r" : "p", {argument()});
    }

    Node call() {
        return stratum_ == 0 ? of("=", {term(), term()}) : atom(dice_.below(stratum_), false);
    }

    Node body() {
        if (stratum_ < strata && dice_.percent(4)) return of(",", {goal(1), atom(stratum_, false)});
        return dice_.percent(60) ? of(",", {call(), goal(2)}) : goal(2);
    }

    Node test() {
        switch (dice_.below(6)) {
            case 0: return of(dice_.pick({"atom", "nonvar", "var"}), {term()});
            case 1:
                return of("memberchk",
                          {term(), of(".", {term(), of(".", {constant(), of("[]")})})});
            default:
                return of(dice_.pick({"=", "=", "\\=", "==", "\\==", "dif"}), {term(), term()});
        }
    }

    Node goal(int depth) {
        if (cuts_ && dice_.percent(15)) return of("!");
        const int roll = dice_.below(depth > 0 ? 100 : 40);
        if (roll < 24) return call();
        if (roll < 38) return test();
        if (roll < 40) return of(dice_.pick({"true", "fail"}));
        if (roll < 56) return of(dice_.pick({",", ",", ";"}), {goal(depth - 1), goal(depth - 1)});
        if (roll < 72) return of("\\+", {goal(depth - 1)});
        if (roll < 84)
            return of(";", {of(dice_.pick({"->", "->", "*->"}), {goal(depth - 1), goal(depth - 1)}),
                            goal(depth - 1)});
        if (roll < 87) return of("once", {goal(depth - 1)});
        if (roll < 91) return of("forall", {goal(depth - 1), goal(depth - 1)});
        if (roll < 95 || results_ == 2)
            return of("findall", {variable(), goal(depth - 1), of("[]")});
        return of("bagof", {variable(), goal(depth - 1), Node::variable(4 + results_++)});
    }

    Dice& dice_;
    bool cuts_;
    int stratum_ = 0;
    int results_ = 0;  ///< each bagof/3 of a clause has a variable of its own for its list
};

}  // namespace

Case generate_stratified_case(Dice& dice) { return StratifiedGenerator(dice).make(); }

}  // namespace semrun
