#include "checker/linear/kernel.h"

#include <gtest/gtest.h>

#include "checker/linear/splits.h"
#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"

namespace semrun::linear {
namespace {

using enum SequentRule;

constexpr Hypothesis u{1}, v{2}, none = Hypothesis::none;

SequentStep assume(Hypothesis name) { return {lolli_right, none, name}; }
SequentStep with_term(SequentRule rule, Term term, Hypothesis used = none) {
    return {.rule = rule, .used = used, .term = term};
}
SequentStep split(std::vector<Hypothesis> first, SequentRule rule = tensor_right,
                  Hypothesis used = none) {
    return {.rule = rule, .used = used, .split = {Split::Premise::first, std::move(first)}};
}

class LinearKernel : public ::testing::Test {
protected:
    void load(const std::string& text) {
        load_source(program, std::make_shared<const Source>(Source{"test.llp", text}));
    }

    /// The reason for refusing the proof, or "accepted".
    std::string check(const std::string& goal, const SequentProof& proof) {
        if (program.language != Language::linear) load("");
        const Clause query = read_query(program, goal);
        const std::span<Term> values = arena.variables(query.slots());
        if (first_value) values[0] = first_value;
        const Signature signature(program);
        const auto result = Kernel(signature, arena).check(proof, {query.body(), values});
        const Flaw* const flaw = std::get_if<Flaw>(&result);
        return flaw != nullptr ? std::string(flaw->reason) : "accepted";
    }

    Program program;
    Arena arena;
    Term first_value;
};

TEST_F(LinearKernel, SplitsTheContextAsItIsTold) {
    const auto swap = [](std::vector<Hypothesis> first) {
        return SequentProof{
            assume(u), {tensor_left, u, v}, split(std::move(first)), {id, v}, {id, u}};
    };
    EXPECT_EQ(check("a, b -o b, a", swap({v})), "accepted");
    EXPECT_EQ(check("a, b -o b, a", swap({u})), "the resource is not in Δ");
    EXPECT_EQ(check("a, b -o b, a", swap({u, v})), "a resource is left unused");
    EXPECT_EQ(check("a, b -o b, a", swap({v, v})), "the resource is not in Δ");
    EXPECT_EQ(check("a, b -o a, b", swap({v})), "the resource is not the goal");
}

TEST_F(LinearKernel, RefusesAResourceThatIsUsedTwice) {
    EXPECT_EQ(check("a -o a, a", {assume(u), split({u}), {id, u}, {id, u}}),
              "the resource is not in Δ");
    EXPECT_EQ(check("a -o a, a", {assume(u), split({}), {id, u}, {id, u}}),
              "the resource is not in Δ");
    EXPECT_EQ(check("a -o a", {assume(u), {copy, u, v}, {id, v}}), "the assumption is not in Γ");
    EXPECT_EQ(check("(a -o b) -o b", {assume(u), split({u}, lolli_left, u)}),
              "the resource is not in Δ");
}

TEST_F(LinearKernel, RefusesAResourceThatIsDropped) {
    const std::string unused = "a resource is left unused";
    EXPECT_EQ(check("a -o true", {assume(u), {one_right}}), unused);
    EXPECT_EQ(check("a -o 1 = 1", {assume(u), {equal_right}}), unused);
    EXPECT_EQ(check("a -o 1 < 2", {assume(u), {arithmetic_right}}), unused);
    EXPECT_EQ(check("a -o !top", {assume(u), {bang_right}, {top_right}}), unused);
    EXPECT_EQ(check("a -o top & true", {assume(u), {with_right}, {top_right}, {one_right}}),
              unused);
    EXPECT_EQ(check("a -o a -o a", {assume(u), assume(u), {id, u}}),
              "the name of the assumption is not free");
}

TEST_F(LinearKernel, GivesBothAdditivePremisesTheWholeContext) {
    EXPECT_EQ(check("a -o a & a", {assume(u), {with_right}, {id, u}, {id, u}}), "accepted");
    const auto cases = [](SequentRule first, SequentRule second) {
        return SequentProof{assume(u), {plus_left, u}, {first}, {id, u}, {second}, {id, u}};
    };
    EXPECT_EQ(check("a ; b -o b ; a", cases(plus_right_2, plus_right_1)), "accepted");
    EXPECT_EQ(check("a ; b -o b ; a", cases(plus_right_2, plus_right_2)),
              "the resource is not the goal");
}

TEST_F(LinearKernel, EndsAnAssumptionWithItsScope) {
    EXPECT_EQ(check("(a => a) & a", {{with_right},
                                     assume(u),
                                     {bang_left, u},
                                     {copy, u, v},
                                     {id, v},
                                     {copy, u, v},
                                     {id, v}}),
              "the assumption is not in Γ");
}

TEST_F(LinearKernel, RefusesTheProofThatLolliFound) {
    SequentProof proof{assume(u), assume(v),   {tensor_right}, {with_right}, {tensor_right},
                       {id, u},   {top_right}, {id, v},        {id, u}};
    place_splits(proof);
    EXPECT_NE(check("a -o b -o ((a, top) & b), a", proof), "accepted");
}

TEST_F(LinearKernel, AcceptsSplitsThatLeaveTheRestToTop) {
    SequentProof proof{assume(u), assume(v), {tensor_right}, {top_right}, {id, u}};
    EXPECT_EQ(check("a -o b -o top, a", proof), "a resource is left unused");
    place_splits(proof);
    EXPECT_EQ(check("a -o b -o top, a", proof), "accepted");
}

TEST_F(LinearKernel, WantsAFreshConstant) {
    const Term c = arena.variable();
    const Term within = arena.compound(known("-"), {c});
    const std::string stale = "the constant is not fresh";
    EXPECT_EQ(check("forall(X, exists(Y, X = Y))",
                    {with_term(forall_right, c), with_term(exists_right, c), {equal_right}}),
              "accepted");
    EXPECT_EQ(check("exists(Y, forall(X, -X = Y))",
                    {with_term(exists_right, within), with_term(forall_right, c), {equal_right}}),
              stale);
    EXPECT_EQ(check("forall(X, forall(Y, X = Y))",
                    {with_term(forall_right, c), with_term(forall_right, c), {equal_right}}),
              stale);
    EXPECT_EQ(check("forall(X, X = [])", {with_term(forall_right, known("[]")), {equal_right}}),
              stale);
    EXPECT_EQ(check("forall(X, X = X)", {{forall_right}, {equal_right}}), stale);
    first_value = c;
    EXPECT_EQ(check("p(Y) -o forall(X, p(X))", {assume(u), with_term(forall_right, c), {id, u}}),
              stale);
    EXPECT_EQ(check("Y = Y, (exists(X, p(X)) -o p(Y))",
                    {split({}), {equal_right}, assume(u), with_term(exists_left, c, u), {id, u}}),
              stale);
}

TEST_F(LinearKernel, TakesClausesAndResourcesFromTheProgram) {
    load(":- linear(a).\nb o- a.\nc.\n");
    const auto by = [&](std::size_t index) {
        return SequentStep{.rule = clause, .clause = &program.clauses()[index]};
    };
    EXPECT_EQ(check("b", {by(0), {id, u}}), "accepted");
    EXPECT_EQ(check("c", {by(1)}), "a resource is left unused");
    EXPECT_EQ(check("c", {by(0), {id, u}}), "the clause is not the program's");
    EXPECT_EQ(check("b", {{clause}}), "the clause is not the program's");
}

TEST_F(LinearKernel, WantsOneProofForEachPremise) {
    EXPECT_EQ(check("top", {}), "a premise has no proof");
    EXPECT_EQ(check("top & fail", {{with_right}, {top_right}}), "a premise has no proof");
    EXPECT_EQ(check("top", {{top_right}, {top_right}}), "the proof goes on after its last premise");
    EXPECT_EQ(check("fail", {{top_right}}), "the rule is not for this goal");
    EXPECT_EQ(check("a -o b", {assume(u), {zero_left, u}}), "the rule is not for this resource");
    EXPECT_EQ(check("a", {{id, Hypothesis{999}}}), "the resource is not in Δ");
}

TEST_F(LinearKernel, DoesItsOwnArithmetic) {
    EXPECT_EQ(check("4 is 2 + 2", {{arithmetic_right}}), "accepted");
    for (const char* const goal : {"5 is 2 + 2", "2 < 1", "1 < a", "X is 1", "0 is random(1)"})
        EXPECT_EQ(check(goal, {{arithmetic_right}}), "the arithmetic does not hold") << goal;
}

}  // namespace
}  // namespace semrun::linear
