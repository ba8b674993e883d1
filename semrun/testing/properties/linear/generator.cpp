#include <algorithm>
#include <array>
#include <utility>

#include "semrun/testing/properties/linear/sequent.h"

namespace semrun::linear_cases {
namespace {

using enum Connective;

/// Few atoms, and goals that echo what was assumed, so that many problems have a proof and many
/// others nearly do.
class Generator {
public:
    explicit Generator(Dice& dice)
        : dice_(dice),
          first_order_(dice.percent(40)),
          functions_(first_order_ && dice.percent(33)) {}

    /// A few atoms to be shared out by ⊗, & and ⊤, which is where slack can go wrong.
    Problem sharing() {
        const int atoms = 1 + below(2);
        const auto small = [&] { return shared_goal(below(4) == 0 ? 1 : 0, atoms); };
        Proposition goal = dice_.percent(50)
                               ? shared_goal(2 + below(4), atoms)
                               : Proposition{tensor, 0, {{with, 0, {small(), small()}}, small()}};
        for (int i = atoms + below(2); i-- > 0;) goal = {lolli, 0, {{negative, i % atoms}, goal}};
        return {{}, {}, goal};
    }

    /// A few atoms about different constants, and a goal that asks which, so that there may be several
    /// answers of which one can be lost.
    Problem asking() {
        const Connective kind = below(4) == 0 ? positive : negative;
        const auto about = [&](Individual arg) { return Proposition{kind, 0, {}, {arg}}; };
        const auto known = [&] { return about({.number = below(named_constants)}); };
        const Proposition asked = about({Individual::Kind::unknown});
        const Proposition other = dice_.percent(60) ? Proposition{top} : known();
        const Connective connective = dice_.pick({tensor, tensor, tensor, with, plus});
        Problem made{{},
                     {},
                     below(2) == 0 ? Proposition{connective, 0, {asked, other}}
                                   : Proposition{connective, 0, {other, asked}}};
        if (kind == negative && below(4) == 0) made.clauses.push_back(known());
        for (int n = 1 + below(3); n > 0; --n) {
            const Connective shape =
                dice_.pick({kind, kind, kind, bang, plus, kind == negative ? with : tensor});
            Proposition assumed = shape == kind ? known() : Proposition{shape, 0, {known()}};
            if (shape > bang) assumed.parts.push_back(known());
            made.goal = {lolli, 0, {assumed, made.goal}};
        }
        return made;
    }

    Problem problem(int size) {
        Problem made;
        if (below(5) == 0) {
            for (int n = 1 + below(2); n > 0; --n)
                made.clauses.push_back(any(Place::clause, below(4)));
        }
        if (below(5) == 0) {
            for (int n = 1 + below(2); n > 0; --n)
                made.resources.push_back(any(Place::assumption, below(3)));
        }
        asks_ = first_order_ && below(4) == 0;
        made.goal = sequent(below(4) + (first_order_ ? 1 : 0), size);
        return made;
    }

private:
    int below(int bound) { return dice_.below(bound); }

    Proposition shared_goal(int size, int atoms) {
        if (size == 0 && dice_.percent(25)) return {tensor, 0, {{negative, below(atoms)}, {top}}};
        // A scope that needs no slack, and has to leave that of its neighbours alone.
        if (size == 0 && dice_.percent(12)) return {lolli, 0, {{negative, 0}, {negative, 0}}};
        if (size == 0)
            return {dice_.pick({negative, negative, negative, top, top, one}), below(atoms)};
        const Connective connective =
            dice_.pick({tensor, tensor, tensor, with, with, with, bang, lolli});
        if (connective == bang) return {bang, 0, {shared_goal(size - 1, atoms)}};
        if (connective == lolli)
            return {lolli, 0, {{negative, below(atoms)}, shared_goal(size - 1, atoms)}};
        const int left = below(size);
        return {connective, 0, {shared_goal(left, atoms), shared_goal(size - 1 - left, atoms)}};
    }

    /// So many assumptions and quantifiers, and then any goal.
    Proposition sequent(int prefix, int size) {
        if (prefix == 0) return any(Place::goal, size);
        if (first_order_ && below(2) == 0)
            return quantified(below(2) == 0 ? forall : exists,
                              [&] { return sequent(prefix - 1, size); });
        const int own = below(2) == 0 ? 0 : below(size / 2 + 1);
        return {lolli, 0, {any(Place::assumption, own), sequent(prefix - 1, size - own)}};
    }

    Proposition any(Place place, int size) {
        if (size == 0) return leaf(place);
        constexpr std::array inner{tensor, tensor, tensor, with,   with,   with,   lolli,
                                   lolli,  plus,   bang,   forall, forall, exists, exists};
        const Connective connective = inner.at(below(first_order_ ? 14 : 10));
        if (!is_allowed(connective, place)) return any(place, size);
        const auto part = [&](std::size_t index, int own) {
            return any(place_of_part(connective, index, place), own);
        };
        if (connective == bang) return {bang, 0, {part(0, size - 1)}};
        if (connective < tensor) return quantified(connective, [&] { return part(0, size - 1); });
        const int left = below(size);
        const int spelling = connective == lolli && below(4) == 0 ? 1 : 0;
        return {connective, spelling, {part(0, left), part(1, size - 1 - left)}};
    }

    // Now and then a quantifier shadows an outer one.
    template <class Body>
    Proposition quantified(Connective connective, Body body) {
        const int variable = variables_ > 0 && below(8) == 0 ? below(variables_) : variables_;
        const int outer = std::exchange(variables_, std::max(variables_, variable + 1));
        Proposition made{connective, variable, {body()}};
        variables_ = outer;
        return made;
    }

    Proposition leaf(Place place) {
        const int roll = below(20);
        if (place == Place::goal) {
            if (roll < 5) return {top};
            if (roll == 5) return {below(4) == 0 ? zero : one};
            if (roll < 9 && first_order_) return {equal, 0, {}, {individual(), individual()}};
            return atom(roll < 18 && !assumed_.empty() ? echo() : fresh_atom(place));
        }
        constexpr std::array units{top, one, zero};
        if (roll < 3 && is_allowed(units.at(roll), place)) return {units.at(roll)};
        return atom(assumed_.emplace_back(fresh_atom(place)));
    }

    Proposition echo() { return assumed_[below(static_cast<int>(assumed_.size()))]; }

    Proposition fresh_atom(Place place) {
        const bool is_positive = is_allowed(positive, place) && below(3) == 0;
        const int number = below(is_positive ? 1 : 2);
        const std::size_t arity = first_order_ ? 1 + number : 0;
        return {is_positive ? positive : negative, number, {}, std::vector<Individual>(arity)};
    }

    Proposition atom(Proposition pattern) {
        for (Individual& arg : pattern.args) arg = individual();
        return pattern;
    }

    Individual individual() {
        const int wraps = functions_ && below(3) == 0 ? 1 : 0;
        if (asks_ && below(3) == 0) return {Individual::Kind::unknown, 0, wraps};
        if (variables_ > 0 && below(6) != 0)
            return {Individual::Kind::variable, below(variables_), wraps};
        return {Individual::Kind::constant, below(4) == 0 ? 1 : 0, wraps};
    }

    Dice& dice_;
    bool first_order_;
    bool functions_;
    bool asks_ = false;  ///< whether the query may have a free variable
    int variables_ = 0;  ///< those in scope are numbered below this
    std::vector<Proposition> assumed_;
};

bool mentions(const Proposition& proposition, int variable) {
    const auto is_it = [&](const Individual& arg) {
        return arg.kind == Individual::Kind::variable && arg.number == variable;
    };
    return std::ranges::any_of(proposition.args, is_it) ||
           std::ranges::any_of(proposition.parts,
                               [&](const Proposition& part) { return mentions(part, variable); });
}

bool fits(const Proposition& proposition, Place place) {
    if (!is_allowed(proposition.connective, place)) return false;
    for (std::size_t i = 0; i < proposition.parts.size(); ++i) {
        if (!fits(proposition.parts[i], place_of_part(proposition.connective, i, place)))
            return false;
    }
    return true;
}

/// Each has fewer connectives, or as many and fewer atoms or arguments, so shrinking ends.
std::vector<Proposition> simpler(const Proposition& whole, Place place) {
    std::vector<Proposition> found;
    const bool binds = whole.connective == forall || whole.connective == exists;
    const auto offer = [&](const Proposition& candidate) {
        if (fits(candidate, place)) found.push_back(candidate);
    };
    if (!whole.parts.empty() || whole.connective <= equal) offer({one});
    if (!whole.parts.empty() || !whole.args.empty()) {
        offer({top});
        offer({negative});
    }
    for (const Proposition& part : whole.parts) {
        if (!binds || !mentions(part, whole.number)) offer(part);
    }
    for (std::size_t i = 0; i < whole.parts.size(); ++i) {
        for (Proposition& part : simpler(whole.parts[i], place_of_part(whole.connective, i, place)))
            found.emplace_back(whole).parts[i] = std::move(part);
    }
    return found;
}

void add_simpler(const Problem& problem, std::vector<Proposition> Problem::* list, Place place,
                 std::vector<Problem>& found) {
    for (std::size_t i = 0; i < (problem.*list).size(); ++i) {
        std::vector<Proposition>& shorter = found.emplace_back(problem).*list;
        shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
        for (Proposition& each : simpler((problem.*list)[i], place))
            (found.emplace_back(problem).*list)[i] = std::move(each);
    }
}

}  // namespace

Problem random_problem(Dice& dice) {
    Generator generator(dice);
    if (dice.percent(8)) return generator.asking();
    return dice.percent(35) ? generator.sharing() : generator.problem(1 + dice.below(10));
}

std::vector<Problem> simpler_problems(const Problem& problem) {
    std::vector<Problem> found;
    add_simpler(problem, &Problem::clauses, Place::clause, found);
    add_simpler(problem, &Problem::resources, Place::assumption, found);
    for (Proposition& goal : simpler(problem.goal, Place::goal))
        found.emplace_back(problem).goal = std::move(goal);
    return found;
}

}  // namespace semrun::linear_cases
