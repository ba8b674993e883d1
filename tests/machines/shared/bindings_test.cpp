// The occurs check and the watch on dif/2 remember what they have seen. Here they are held to plain
// versions that remember nothing, over long histories of unifying, backtracking and collecting.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>
#include <set>

#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"
#include "semantics/builtins/differences.h"

namespace semrun {
namespace {

/// Binds nothing but in a table of its own.
class NaiveUnifier {
public:
    bool unify(Term left, Term right) {
        left = value(left);
        right = value(right);
        if (left == right) return true;
        if (right.is_variable()) std::swap(left, right);
        if (left.is_variable()) {
            std::set<const Term*> seen;
            return !occurs(left, right, seen) && values_.emplace(left.cell(), right).second;
        }
        if (!left.is_compound() || !right.is(left.functor())) return false;
        if (!unified_.emplace(left.cell(), right.cell()).second) return true;
        return std::ranges::equal(left.args(), right.args(),
                                  [&](Term a, Term b) { return unify(a, b); });
    }

private:
    Term value(Term term) const {
        for (term = term.deref(); term.is_variable() && values_.contains(term.cell());)
            term = values_.at(term.cell());
        return term;
    }
    bool occurs(Term variable, Term term, std::set<const Term*>& seen) const {
        term = value(term);
        if (!term.is_compound() || !seen.insert(term.cell()).second) return term == variable;
        return std::ranges::any_of(term.args(),
                                   [&](Term arg) { return occurs(variable, arg, seen); });
    }

    std::map<const Term*, Term> values_;
    std::set<std::pair<const Term*, const Term*>> unified_;
};

class History {
public:
    explicit History(unsigned seed) : random_(seed) {}

    /// False if a remembering version went wrong.
    bool go_on() {
        const std::size_t roll = below(100);
        if (roll < 12) terms_.push_back(heap().variable());
        if (roll >= 12 && roll < 30) terms_.push_back(chain(below(3) == 0 ? 40 : 1));
        if (roll >= 30 && roll < 75 && !unify_two()) return false;
        if (roll >= 75 && roll < 82) open_difference();
        if (roll >= 82 && roll < 91) saved_.save({terms_.size()});
        if (roll >= 91 && roll < 99) backtrack();
        if (roll == 99) collect();
        return below(4) == 0 || differences_agree();
    }

    int refused = 0;
    int violated = 0;

private:
    struct Saved {
        std::size_t terms;
        void keep(Collector& /*collector*/) {}
    };

    Arena& heap() { return bindings_.heap; }
    std::size_t below(std::size_t count) { return random_() % count; }
    Term any_term() { return terms_[below(terms_.size())].deref(); }
    Term any_variable() {
        const std::vector<Term> variables = variables_of(any_term());
        return variables.empty() ? heap().variable() : variables[below(variables.size())];
    }

    Term chain(std::size_t length) {
        Term term = any_term();
        for (std::size_t i = 0; i < length; ++i) {
            const std::size_t roll = below(length + 4);
            const Term item = roll == 0 ? any_term() : roll == 1 ? heap().variable() : empty_stack;
            term = heap().compound(known("."), {item, term});
        }
        return term;
    }

    bool unify_two() {
        const Term left = below(4) == 0 ? any_term() : any_variable();
        const Term right = below(4) == 0 ? any_variable() : any_term();
        const bool expected = NaiveUnifier().unify(left, right);
        if (!expected && left.is_variable()) ++refused;
        if (!expected || below(8) == 0) return bindings_.unifiable(left, right) == expected;
        return bindings_.unify(left, right) && identical(left, right);
    }

    void open_difference() {
        const Term left = below(2) == 0 ? any_term() : any_variable();
        const Term goal = heap().compound(known("="), {left, any_term()});
        if (is_violated(goal) || saved_.empty()) return;
        const Term end = watch_.end_of(differences_);
        bindings_.bind(end, push(goal, heap().variable(), heap()));
    }

    bool differences_agree() {
        const bool expected = std::ranges::any_of(list_parts(differences_).items, is_violated);
        if (watch_.any_violated(differences_) != expected) return false;
        violated += expected ? 1 : 0;
        if (expected) backtrack();
        return true;
    }

    void backtrack() {
        if (!saved_.empty()) terms_.resize(saved_.resume().terms);
    }

    void collect() {
        Collector collector(bindings_);
        collector.keep(differences_);
        for (Term& term : terms_) collector.keep(term);
        saved_.keep(collector);
        collector.finish();
    }

    std::mt19937 random_;
    Bindings bindings_{std::size_t{1} << 20U, OccursCheck::on};
    Alternatives<Saved> saved_{bindings_};
    DifferenceWatch watch_{bindings_};
    Term differences_ = heap().variable();
    std::vector<Term> terms_{heap().variable(), heap().variable(), empty_stack};
};

TEST(Bindings, AgreeWithVersionsThatRememberNothing) {
    int refused = 0;
    int violated = 0;
    for (unsigned seed = 0; seed < 1000; ++seed) {
        History history(seed);
        for (int step = 0; step < 200; ++step)
            ASSERT_TRUE(history.go_on()) << "seed " << seed << ", step " << step;
        refused += history.refused;
        violated += history.violated;
    }
    EXPECT_GT(refused, 1000);
    EXPECT_GT(violated, 200);
}

}  // namespace
}  // namespace semrun
