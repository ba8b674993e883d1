#include "semantics/builtins/assignments.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace semrun::prolog {
namespace {

TEST(Assignments, TheNewestOfEachKeyIsFound) {
    Arena arena;
    const Term assignments = arena.variable();
    std::map<Atom, Term> newest;
    std::mt19937 random(1);
    for (int i = 0; i < 5000; ++i) {
        const Atom key{static_cast<std::uint32_t>(random() % (i % 2 == 0 ? 3 : 300))};
        ASSERT_EQ(last_assignment(assignments, key), newest[key]) << i;
        newest[key] = arena.compound(known("-"), {key, Term::small(i)});
        const auto [place, node] = assignment(assignments, newest[key], arena);
        ASSERT_TRUE(place.deref().is_variable()) << i;
        *place.cell() = node;
    }
}

}  // namespace
}  // namespace semrun::prolog
