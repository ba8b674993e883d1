// The checker's occurs check and its dif/2 skip what they have been over. This holds them to ones
// that do not.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <random>

#include "checker/refutation/differences.h"
#include "semantics/builtins/differences.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

class Workbench {
public:
    void act(unsigned kind, std::size_t one, std::size_t other) {
        const Term left = terms_[one % terms_.size()];
        const Term right = terms_[other % terms_.size()];
        switch (kind % 14) {
            case 0: add_compound_with_own_variables(); break;
            case 1: terms_.push_back(unifier_.heap.variable()); break;
            case 2:
            case 3:
            case 4: terms_.push_back(unifier_.heap.compound(known(","), {left, right})); break;
            case 5:
                marks_.push_back(unifier_.mark());
                counts_.emplace_back(terms_.size(), differences_.size());
                break;
            case 6: go_back(); break;
            case 7: collect(); break;
            case 8: unifier_.is_ground(left); break;
            case 9: differences_.add(unifier_.heap.compound(known("\\="), {left, right})); break;
            case 10: add_chain(left, right); break;
            default: bind(left.deref(), right.deref());
        }
        if (other % 3 == 0) return;
        RC_ASSERT(differences_.hold() == std::ranges::none_of(differences_.all(), is_violated));
    }

private:
    /// As length/2 and functor/3 make.
    void add_compound_with_own_variables() {
        const std::span<Term> cells = unifier_.heap.variables(3);
        cells[0] = Term::header(known(",", 2));
        terms_.insert(terms_.end(), {Term::compound(cells.data()), cells[1], cells[2]});
    }

    /// Long enough to be worth remembering.
    void add_chain(Term item, Term rest) {
        for (int i = 0; i < 12; ++i) rest = unifier_.heap.compound(known("."), {item, rest});
        terms_.push_back(rest);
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
        terms_.resize(counts_.back().first);
        differences_.keep_first(counts_.back().second);
        marks_.pop_back();
        counts_.pop_back();
    }

    void collect() {
        const auto name_roots = [&](Compactor& compactor) {
            for (Term& term : terms_) compactor.keep(term);
            differences_.keep(compactor);
            for (Mark& mark : marks_) compactor.keep(mark);
        };
        unifier_.collect(name_roots, 0);
    }

    Unifier unifier_{std::size_t{1} << 16U};
    std::vector<Term> terms_{known("[]"), unifier_.heap.variable()};
    std::vector<Mark> marks_;
    Differences differences_{unifier_};
    std::vector<std::pair<std::size_t, std::size_t>> counts_;  ///< of the two, at each mark
};

RC_GTEST_PROP(Unifier, SeesEachCycleAndEachViolatedDifference, (std::uint32_t seed)) {
    std::mt19937 random(seed);
    for (int round = 0; round < 200; ++round) {
        Workbench bench;
        for (int i = 0; i < 60; ++i) bench.act(random(), random(), random());
    }
}

TEST(Unifier, GoesOverAWideTermOnce) {
    Unifier unifier(std::size_t{1} << 16U);
    Arena& heap = unifier.heap;
    const Term wide = heap.compound(known("$record"), heap.variables(100));
    const auto work_to_bind = [&] {
        const std::uint64_t before = unifier.work();
        EXPECT_TRUE(unifier.unify(heap.variable(), heap.compound(known("{}"), {wide})));
        return unifier.work() - before;
    };
    const std::uint64_t first = work_to_bind();
    EXPECT_LT(work_to_bind(), first);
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

TEST(Unifier, SeesAVariableThatARewindHadHidden) {
    Unifier unifier(std::size_t{1} << 16U);
    Arena& heap = unifier.heap;
    const Term hidden = heap.variable();
    const Term inner = heap.variable();
    const Term wrapped = heap.compound(known("{}"), {inner});
    const Term list = heap.list(std::vector(100, Term::small(0)), hidden);
    const Term other = heap.variable();
    const Mark before = unifier.mark();
    ASSERT_TRUE(unifier.unify(hidden, wrapped));
    {
        const Rewind then(unifier, before);
        EXPECT_TRUE(unifier.unifiable(other, list));
        EXPECT_TRUE(unifier.unifiable(inner, list));
    }
    EXPECT_FALSE(unifier.unify(inner, list));
}

}  // namespace
}  // namespace semrun
