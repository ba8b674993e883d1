#include "semrun/testing/properties/linear/brute_force.h"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>

namespace semrun::linear_cases {
namespace {

using enum Connective;
using enum Provability;

constexpr int most_copies = 3;  // on a branch
constexpr int most_wraps = 2;

/// Equal formulas have one number.
enum class Id : std::uint32_t {};

struct Node {
    Connective connective;
    int number;
    std::vector<Id> parts;
    std::vector<Individual> args;

    auto operator<=>(const Node&) const = default;
};

struct Sequent {
    Id goal;
    std::vector<Id> delta, gamma;
    int constants = named_constants;
    int copies = 0;

    auto operator<=>(const Sequent&) const = default;

    Sequent proving(Id other) const { return {other, delta, gamma, constants, copies}; }
    Sequent assuming(Id formula) const {
        Sequent more = *this;
        more.delta.insert(std::ranges::upper_bound(more.delta, formula), formula);
        return more;
    }
    Sequent without(std::size_t index) const {
        Sequent fewer = *this;
        fewer.delta.erase(fewer.delta.begin() + static_cast<std::ptrdiff_t>(index));
        return fewer;
    }
};

Provability holds(bool condition) { return condition ? provable : unprovable; }

class Prover {
public:
    explicit Prover(std::size_t effort) : effort_(effort) {}

    Provability prove(const Problem& problem) {
        Sequent root{intern(problem.goal), {}, {}};
        for (const Proposition& each : problem.resources) root = root.assuming(intern(each));
        for (const Proposition& each : problem.clauses) root.gamma.push_back(intern(each));
        return prove(root);
    }

private:
    Provability prove(const Sequent& sequent) {
        if (const auto found = known_.find(sequent); found != known_.end()) return found->second;
        if (known_.size() >= effort_) return unknown;
        const std::optional<Provability> inverted = invert(sequent);
        return known_[sequent] = inverted ? *inverted : try_everything(sequent);
    }

    Provability both(const Sequent& one, const Sequent& other) {
        const Provability first = prove(one);
        return first == unprovable ? first : std::min(first, prove(other));
    }

    /// Applies an invertible rule, if there is one: with it, no proof is lost.
    std::optional<Provability> invert(Sequent sequent) {
        const Node& goal = node(sequent.goal);
        switch (goal.connective) {
            case top: return provable;
            case with: return both(sequent.proving(goal.parts[0]), sequent.proving(goal.parts[1]));
            case lolli: return prove(sequent.assuming(goal.parts[0]).proving(goal.parts[1]));
            case forall:
                sequent.goal = instance(goal, {.number = sequent.constants++});
                return prove(sequent);
            default: break;
        }
        for (std::size_t i = 0; i < sequent.delta.size(); ++i) {
            if (const auto result = invert_left(node(sequent.delta[i]), sequent.without(i)))
                return result;
        }
        return std::nullopt;
    }

    std::optional<Provability> invert_left(const Node& assumed, Sequent rest) {
        const std::vector<Id>& parts = assumed.parts;
        switch (assumed.connective) {
            case zero: return provable;
            case one: return prove(rest);
            case tensor: return prove(rest.assuming(parts[0]).assuming(parts[1]));
            case plus: return both(rest.assuming(parts[0]), rest.assuming(parts[1]));
            case exists: {
                const Id opened = instance(assumed, {.number = rest.constants++});
                return prove(rest.assuming(opened));
            }
            case bang:
                if (std::ranges::count(rest.gamma, parts[0]) == 0) rest.gamma.push_back(parts[0]);
                return prove(rest);
            default: return std::nullopt;
        }
    }

    Provability try_everything(const Sequent& sequent) {
        Provability best = right_rules(sequent);
        for (std::size_t i = 0; i < sequent.delta.size() && best != provable; ++i)
            best = std::max(best, left_rules(sequent.delta[i], sequent.without(i)));
        for (std::size_t i = 0; i < sequent.gamma.size() && best != provable; ++i) {
            Sequent copied = sequent.assuming(sequent.gamma[i]);
            best = std::max(best, ++copied.copies > most_copies ? unknown : prove(copied));
        }
        return best;
    }

    Provability right_rules(const Sequent& sequent) {
        const Node& goal = node(sequent.goal);
        const bool bare = sequent.delta.empty();
        switch (goal.connective) {
            case one: return holds(bare);
            case equal: return holds(bare && goal.args[0] == goal.args[1]);
            case bang: return bare ? prove(sequent.proving(goal.parts[0])) : unprovable;
            case plus:
                return std::max(prove(sequent.proving(goal.parts[0])),
                                prove(sequent.proving(goal.parts[1])));
            case tensor:
                return any_split(sequent, [&](const Sequent& left, const Sequent& right) {
                    return both(left.proving(goal.parts[0]), right.proving(goal.parts[1]));
                });
            case exists:
                return any_witness(sequent, goal,
                                   [&](Id body) { return prove(sequent.proving(body)); });
            default: return unprovable;
        }
    }

    Provability left_rules(Id used, const Sequent& rest) {
        const Node& assumed = node(used);
        const std::vector<Id>& parts = assumed.parts;
        switch (assumed.connective) {
            case negative:
            case positive: return holds(rest.delta.empty() && used == rest.goal);
            case with:
                return std::max(prove(rest.assuming(parts[0])), prove(rest.assuming(parts[1])));
            case lolli:
                return any_split(rest, [&](const Sequent& left, const Sequent& right) {
                    return both(left.proving(parts[0]), right.assuming(parts[1]));
                });
            case forall:
                return any_witness(rest, assumed,
                                   [&](Id body) { return prove(rest.assuming(body)); });
            default: return unprovable;
        }
    }

    template <class Premises>
    Provability any_split(const Sequent& sequent, Premises premises) {
        Provability best = unprovable;
        for (std::size_t mask = 0; mask >> sequent.delta.size() == 0 && best != provable; ++mask) {
            Sequent left = sequent;
            left.delta.clear();
            Sequent right = left;
            for (std::size_t i = 0; i < sequent.delta.size(); ++i)
                ((mask >> i & 1U) != 0 ? left : right).delta.push_back(sequent.delta[i]);
            best = std::max(best, premises(left, right));
            if (known_.size() >= effort_) return std::max(best, unknown);
        }
        return best;
    }

    // Without function symbols, the constants of the sequent are all the witnesses that are needed.
    template <class Premise>
    Provability any_witness(const Sequent& sequent, const Node& quantified, Premise premise) {
        Provability best = functions_ ? unknown : unprovable;
        for (int wraps = 0; wraps <= (functions_ ? most_wraps : 0); ++wraps) {
            for (int number = 0; number < sequent.constants && best != provable; ++number)
                best = std::max(best,
                                premise(instance(quantified, {.number = number, .wraps = wraps})));
        }
        return best;
    }

    // Formulas.

    const Node& node(Id id) const { return nodes_[static_cast<std::size_t>(id)]; }

    Id intern(const Node& made) {
        const auto [entry, is_new] =
            ids_.try_emplace(made, Id{static_cast<std::uint32_t>(nodes_.size())});
        if (is_new) nodes_.push_back(made);
        return entry->second;
    }

    Id intern(const Proposition& proposition) {
        Node made{proposition.connective, proposition.number, {}, proposition.args};
        for (const Individual& arg : made.args) functions_ = functions_ || arg.wraps > 0;
        for (const Proposition& part : proposition.parts) made.parts.push_back(intern(part));
        return intern(made);
    }

    Id instance(const Node& quantified, const Individual& witness) {
        return substituted(quantified.parts[0], quantified.number, witness);
    }

    Id substituted(Id formula, int variable, const Individual& value) {
        Node made = node(formula);
        if ((made.connective == forall || made.connective == exists) && made.number == variable)
            return formula;
        for (Id& part : made.parts) part = substituted(part, variable, value);
        for (Individual& arg : made.args) {
            if (arg.kind == Individual::Kind::variable && arg.number == variable)
                arg = {value.kind, value.number, value.wraps + arg.wraps};
        }
        return intern(made);
    }

    std::size_t effort_;
    bool functions_ = false;
    std::deque<Node> nodes_;
    std::map<Node, Id> ids_;
    std::map<Sequent, Provability> known_;
};

}  // namespace

Provability brute_force(const Problem& problem, std::size_t effort) {
    return Prover(effort).prove(problem);
}

}  // namespace semrun::linear_cases
