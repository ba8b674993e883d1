#include <gtest/gtest.h>

#include "semantics/support/json.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"
#include "tests/support/program.h"

namespace semrun {
namespace {

class Terms : public ::testing::Test {
protected:
    Term term(std::string_view text) { return testing::read_term(text, syntax, arena); }

    /// `levels` of f(T, T), each level shared, or of f(T, []), which is deep on the left.
    Term tower(Term base, int levels, bool shared) {
        for (; levels > 0; --levels)
            base = arena.compound(known("+"), {base, shared ? base : known("[]")});
        return base;
    }

    Syntax syntax;
    Arena arena;
};

TEST_F(Terms, AnIntegerHasOneRepresentation) {
    for (const std::int64_t n :
         {Term::max_small, Term::max_small + 1, Term::min_small, Term::min_small - 1}) {
        const Term made = arena.integer(n);
        EXPECT_EQ(made.is_small(), Term::fits_small(n));
        EXPECT_EQ(integer_value(made), big::Integer(n));
        EXPECT_TRUE(identical(made, make_integer(big::Integer(n), arena)));
    }
}

TEST_F(Terms, AStoredTermKeepsWhichVariablesAreTheSame) {
    const Term original = term("f(X, g(Y, X, 1.5), 100000000000000000000)");
    const StoredTerm stored(original);
    const Term copy = stored.instantiate(arena);
    EXPECT_EQ(stored.slots(), 2U);
    EXPECT_TRUE(is_variant(original, copy));
    EXPECT_FALSE(identical(original, copy));
}

TEST_F(Terms, InstancesAndVariantsTellVariablesApart) {
    EXPECT_TRUE(is_instance(term("f(a, a)"), term("f(X, X)")));
    EXPECT_FALSE(is_instance(term("f(a, b)"), term("f(X, X)")));
    EXPECT_FALSE(is_instance(term("f(X)"), term("f(a)")));
    EXPECT_FALSE(is_variant(term("f(X, X)"), term("f(X, Y)")));
}

TEST_F(Terms, NeitherDepthNorSharingIsATrouble) {
    for (const auto& [levels, shared] : {std::pair(500'000, false), std::pair(100, true)}) {
        const Term variable = arena.variable();
        const Term one = tower(variable, levels, shared);
        EXPECT_TRUE(identical(one, tower(variable, levels, shared)));
        EXPECT_TRUE(is_variant(one, copy_term(one, arena)));
        EXPECT_TRUE(is_acyclic(one));
        EXPECT_EQ(variables_of(one), std::vector{variable});
    }
}

TEST_F(Terms, CyclesAreSeenAndCopied) {
    const Term list = term("[a, b, c|Tail]");
    *list_parts(list).tail.cell() = list.arg(1);
    EXPECT_FALSE(is_acyclic(list));
    EXPECT_TRUE(list_parts(list).tail.is_cons());
    EXPECT_TRUE(identical(list, copy_term(list, arena)));
}

TEST(Heap, ThrowsPastItsBudget) {
    Arena heap(std::size_t{1} << 16U);
    heap.variables(8000);
    EXPECT_THROW(heap.variables(200), OutOfMemory);
}

TEST(JsonText, StaysText) {
    EXPECT_EQ(
        Json::object().add("a\"", std::vector<std::string>{"\\\n\x01", "é"}).add("n", 1).text(),
        R"({"a\"": ["\\\n\u0001", "é"], "n": 1})");
}

}  // namespace
}  // namespace semrun
