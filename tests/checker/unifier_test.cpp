// The checker's occurs check skips terms that it has been over. This holds it to one that does not.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <random>

#include "checker/refutation/unifier.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

class Workbench {
public:
    void act(unsigned kind, std::size_t one, std::size_t other) {
        const Term left = terms_[one % terms_.size()];
        const Term right = terms_[other % terms_.size()];
        switch (kind % 12) {
            case 0: add_compound_with_own_variables(); break;
            case 1: terms_.push_back(unifier_.heap.variable()); break;
            case 2:
            case 3:
            case 4: terms_.push_back(unifier_.heap.compound(known(","), {left, right})); break;
            case 5:
                marks_.push_back(unifier_.mark());
                counts_.push_back(terms_.size());
                break;
            case 6: go_back(); break;
            case 7: collect(); break;
            case 8: unifier_.is_ground(left); break;
            default: bind(left.deref(), right.deref());
        }
    }

private:
    /// As length/2 and functor/3 make.
    void add_compound_with_own_variables() {
        const std::span<Term> cells = unifier_.heap.variables(3);
        cells[0] = Term::header(known(",", 2));
        terms_.insert(terms_.end(), {Term::compound(cells.data()), cells[1], cells[2]});
    }

    void bind(Term variable, Term term) {
        if (!variable.is_variable()) return;
        const bool occurs =
            term != variable && std::ranges::count(variables_of(term), variable) > 0;
        RC_ASSERT(unifier_.unify(variable, term) == !occurs);
    }

    void go_back() {
        if (marks_.empty()) return;
        unifier_.undo(marks_.back());
        terms_.resize(counts_.back());
        marks_.pop_back();
        counts_.pop_back();
    }

    void collect() {
        const auto name_roots = [&](Compactor& compactor) {
            for (Term& term : terms_) compactor.keep(term);
            for (Mark& mark : marks_) compactor.keep(mark);
        };
        unifier_.collect(name_roots, 0);
    }

    Unifier unifier_{std::size_t{1} << 16U};
    std::vector<Term> terms_{known("[]"), unifier_.heap.variable()};
    std::vector<Mark> marks_;
    std::vector<std::size_t> counts_;  ///< of the terms, at each mark
};

RC_GTEST_PROP(Unifier, BindsJustTheVariablesThatDoNotOccur, (std::uint32_t seed)) {
    std::mt19937 random(seed);
    for (int round = 0; round < 200; ++round) {
        Workbench bench;
        for (int i = 0; i < 60; ++i) bench.act(random(), random(), random());
    }
}

TEST(Unifier, SeesAVariableInATermThatWasGroundAtACollection) {
    Unifier unifier(std::size_t{1} << 16U);
    Arena& heap = unifier.heap;
    const auto pair = [&](Term left, Term right) {
        return heap.compound(known(","), {left, right});
    };
    Term variable = heap.variable();
    Term outer = pair(pair(variable, variable), heap.variable());
    Mark before = unifier.mark();
    ASSERT_TRUE(unifier.unify(variable, known("[]")) && unifier.is_ground(outer.arg(0)));
    const auto name_roots = [&](Compactor& compactor) {
        compactor.keep(variable);
        compactor.keep(outer);
        compactor.keep(before);
    };
    unifier.collect(name_roots, 0);
    ASSERT_TRUE(unifier.unify(heap.variable(), pair(outer, outer)));
    unifier.undo(before);
    EXPECT_FALSE(unifier.unify(variable, outer));
}

}  // namespace
}  // namespace semrun
