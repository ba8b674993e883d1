#include "checker/linear/refuter.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <array>
#include <string>
#include <type_traits>
#include <vector>

#include "checker/verdict/verdict.h"
#include "tests/support/program.h"

namespace semrun::linear {
namespace {

static_assert(!std::is_default_constructible_v<NoOtherProof>);
static_assert(!std::is_constructible_v<NoOtherProof, const Clause&, std::uint64_t>);

std::string repeated_text(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) all += text;
    return all;
}

class LinearRefuter : public ::testing::Test {
protected:
    void load(const std::string& text, const std::string& name = "test.llp") {
        load_source(program, std::make_shared<const Source>(Source{name, text}));
        loaded = true;
    }

    /// Each claim is a value for the goal's first variable, or `_` for none.
    std::string check(const std::string& goal, const std::vector<std::string>& values,
                      RefutationListener* listener = nullptr) {
        if (!loaded) load("");
        const Clause query = read_query(program, goal);
        Claims claims(std::size_t{1} << 20U);
        for (const std::string& value : values) {
            const std::span<Term> answer = arena.variables(query.slots());
            if (value != "_") answer[0] = testing::read_term(value, program, arena);
            claims.add(arena.compound(known("$record"), answer));
        }
        const Signature signature(program);
        const Refutation result = Refuter(signature, bounds).check(query, claims, listener);
        if (const auto* const all = std::get_if<NoOtherProof>(&result)) {
            EXPECT_EQ(&all->query(), &query);
            EXPECT_EQ(all->answers(), values.size());
            return "all";
        }
        if (const auto* const left_out = std::get_if<LeftOut>(&result)) {
            const Term answer = left_out->answer.instantiate(arena);
            return "left out" + (answer.is_compound() ? ' ' + mention(answer.arg(0), program) : "");
        }
        if (const auto* const surplus = std::get_if<Surplus>(&result))
            return fmt::format("only {}", surplus->proofs);
        constexpr std::array reasons{"effort", "memory", "undecided"};
        return reasons.at(static_cast<std::size_t>(std::get<Unsettled>(result)));
    }

    /// Of goals that bind no variable of their own.
    void expect_proofs(std::size_t count, const std::vector<std::string>& goals) {
        for (const std::string& goal : goals)
            EXPECT_EQ(check(goal, std::vector<std::string>(count, "_")), "all") << goal;
    }

    Program program;
    Arena arena;
    Refuter::Bounds bounds{10'000, std::size_t{1} << 24U};
    bool loaded = false;
};

TEST_F(LinearRefuter, WantsOneClaimForEachProof) {
    load("p(1).\np(2).\np(2).\np(f(_)).\n");
    EXPECT_EQ(check("p(X)", {"f(Z)", "2", "1", "2"}), "all");
    EXPECT_EQ(check("p(X)", {}), "left out 1");
    EXPECT_EQ(check("p(X)", {"1", "2", "f(_)"}), "left out 2");
    EXPECT_EQ(check("p(X)", {"1", "2", "2", "f(a)"}), "left out f(_1)");
    EXPECT_EQ(check("p(X)", {"1", "1", "2", "2", "f(_)"}), "only 4");
}

TEST_F(LinearRefuter, OpensEveryChoice) {
    load(":- positive(coin/0).\nc.\nc o- true, true.\n");
    expect_proofs(2, {"true ; true", "a & a -o a", "a -o a -o a, a", "a => a => a", "c",
                      "a => a -o a, top", "coin, coin -o coin, coin"});
    expect_proofs(3, {"c => c"});
    expect_proofs(1, {"fail ; true", "true ; fail", "a & b -o a", "a & b -o b", "top & a -o a"});
    expect_proofs(0, {"fail", "a", "top -o a", "a & b -o d", "a & b -o a, b"});
}

TEST_F(LinearRefuter, FindsAssumptionsWhateverTheirFirstArgument) {
    expect_proofs(1,
                  {"p(k) -o p(k)", "p(f(k)) -o exists(X, p(f(X)))", "p(k) -o exists(X, p(X))",
                   "forall(X, p(X)) -o p(k)", "exists(X, (p(X) -o X = k, p(k)))",
                   "exists(X, (X = k, (p(X) -o p(k))))", "p(1.5) -o p(1.5)",
                   "p(99999999999999999999) -o p(99999999999999999999)",
                   "(a -o forall(X, b & p(X))) -o a -o p(k)", "(p(k) -o fail) ; (p(l) -o p(l))"});
    expect_proofs(2, {"p(k) & p(l) -o exists(X, p(X))", "p(k) & forall(X, p(X)) -o p(k)"});
    expect_proofs(0, {"p(k, k) -o p(k, l)", "(true -o p(k, k)) -o p(k, l)", "p(1.5) -o p(2.5)"});
}

TEST_F(LinearRefuter, UsesEachResourceOnceAndWithinItsScope) {
    expect_proofs(1, {"a, b -o b, a", "(a -o b) -o a -o b", "true -o true", "a -o (a, fail ; a)",
                      "a => a, a", "a => true"});
    expect_proofs(0, {"a -o true", "a -o a, a", "(a -o top), a", "(a => true), a", "(a -o b) -o b",
                      "(a -o fail) ; a"});
}

TEST_F(LinearRefuter, StartsWithTheProgramsResources) {
    load(":- linear(a).\n:- linear(p(_)).\n");
    expect_proofs(1, {"p(k), a", "top"});
    expect_proofs(0, {"a", "true"});
}

TEST_F(LinearRefuter, LetsTopAndZeroTakeWhatIsInScope) {
    expect_proofs(1, {"a -o top", "a -o top, a", "a -o (b -o top)", "a -o top, (b -o b)",
                      "a -o (fail -o b)", "a -o top, (b => true)"});
    expect_proofs(0, {"top, (a -o true)", "(a -o true), top"});
}

TEST_F(LinearRefuter, HidesResourcesFromBang) {
    expect_proofs(1, {"a => !a", "a -o !true, a", "a -o top, !true", "!(a -o a)"});
    expect_proofs(0, {"a -o !a", "a -o !top"});
}

TEST_F(LinearRefuter, GivesBothPremisesTheSameResources) {
    expect_proofs(
        1, {"a -o a & a", "a -o a & top", "a -o top & a", "a -o top & top",
            "a -o b -o (a & top), b", "a -o b -o (a, top) & (b, top)",
            "a -o b -o (a, top) & (a, b)", "a -o top, (true & true)", "(a -o a) & true",
            "a -o a, (true & true)", "a -o (a & top) & a", "a -o b -o (b, (a & a)) & (a, b)"});
    expect_proofs(0, {"a -o a & true", "a -o true & a", "a -o top & true", "a -o true & top",
                      "a -o (a & top), a", "a -o b -o ((a, top) & b), a", "true & fail",
                      "a -o top, (true & a)", "a -o (a, top) & true", "(a -o a) & a",
                      "a -o ((a, top) & top), a"});
}

TEST_F(LinearRefuter, ProvesBothCasesOfAnAssumption) {
    expect_proofs(1, {"a ; b -o b ; a", "(a ; b), c -o (a, c) ; (b, c)", "c -o (a ; fail -o a), c",
                      "p(k) ; p(l) -o exists(X, p(X))"});
    expect_proofs(0, {"a ; b -o a", "a ; b -o b", "exists(X, (p(k) ; p(l) -o p(X)))"});
}

TEST_F(LinearRefuter, KeepsConstantsFresh) {
    load("same(X, X).\nwrap(f(_)).\n");
    expect_proofs(1, {"forall(X, exists(Y, X = Y))", "forall(X, exists(Y, Y = f(X)))",
                      "forall(X, same(X, X))", "exists(X, p(X)) -o exists(Y, p(Y))",
                      "forall(X, p(X)) -o forall(Y, p(Y))", "exists(Y, forall(X, Y = k))",
                      "forall(X, exists(Y, forall(Z, Y = f(X))))",
                      "exists(Y, forall(X, exists(Z, ((Y = f(Z), fail ; true), Z = X))))",
                      "exists(Y, forall(X, exists(Z, (p(k) => p(f(Z)) => p(Y), Z = X))))",
                      "(forall(X, fail) ; exists(Y, Y = k))"});
    expect_proofs(0, {"forall(X, X = k)", "forall(X, forall(Y, X = Y))", "forall(X, X = _)",
                      "forall(X, _ = f(X))", "forall(X, wrap(X))", "forall(X, X is 1)",
                      "exists(X, p(X)) -o p(k)", "exists(X, p(X)) -o p(_)",
                      "forall(X, (true -o p(k)) -o p(X))",
                      "exists(Y, forall(X, exists(Z, (Y = f(Z), Z = X))))",
                      "exists(Y, forall(X, exists(Z, (wrap(Y), same(Y, f(Z)), same(X, Z)))))"});
}

TEST_F(LinearRefuter, UnifiesWithTheOccursCheck) {
    EXPECT_EQ(check("X = f(a)", {"f(a)"}), "all");
    expect_proofs(0, {"a = b", "X = f(X)"});
}

TEST_F(LinearRefuter, TakesArithmeticWithNoValueForUndecided) {
    EXPECT_EQ(check("X is 1 + 2, X > 2", {"3"}), "all");
    expect_proofs(0, {"1 > 2", "4 is 1 + 2"});
    for (const char* const goal : {"X > 0, X = 1", "forall(X, X > 0)", "0 =:= random(1)"})
        EXPECT_EQ(check(goal, {}), "undecided") << goal;
    EXPECT_EQ(check("X > 0 ; fail", {}), "undecided");
    EXPECT_EQ(check("X > 0 ; X = 1", {}), "left out 1");
}

TEST_F(LinearRefuter, TakesWhatIsOutsideLogicForUndecided) {
    load("p(1).\n", "test.pl");
    EXPECT_EQ(check("X^p(X)", {"1"}), "all");
    for (const char* const goal : {"\\+ p(2)", "atom(a)", "!", "(p(1) -> p(1) ; fail)", "a^_"})
        EXPECT_EQ(check(goal, {}), "undecided") << goal;
}

TEST_F(LinearRefuter, GivesUpAtItsBounds) {
    load("loop o- loop.\n" + repeated_text("many.\n", 200));
    EXPECT_EQ(check("loop", {}), "effort");
    bounds.rules = 100;
    EXPECT_EQ(check(repeated_text("true, ", 200) + "fail", {}), "effort");
    EXPECT_EQ(check("many", {}), "effort");
    bounds = {100'000, std::size_t{1} << 13U};
    EXPECT_EQ(check("many, fail", {}), "memory");
}

TEST_F(LinearRefuter, CountsTheHeadsThatDoNotFit) {
    const auto passing_over = [&](const std::string& assumed) {
        return check(repeated_text(assumed + " => ", 500) +
                         repeated_text("(p(k, l) ; true), ", 100) + "fail",
                     {});
    };
    bounds.rules = 1700;
    EXPECT_EQ(passing_over("p(l, k)"), "all");
    EXPECT_EQ(passing_over("p(k, k)"), "effort");
    bounds.rules = 1800;
    EXPECT_EQ(passing_over("p(k, k)"), "all");
}

class Recorder final : public RefutationListener {
public:
    explicit Recorder(const Program& program) : program_(program) {}

    void started(const Formula& query, const Branch& /*root*/) override {
        text = write_formula(query, Signature(program_)) + ':';
    }
    void applied(Rule rule, const Branch& /*after*/) override { add(rule); }
    void forked(std::span<const Way> ways, const Branch& /*at*/) override {
        text += fmt::format(" ({})", ways.size());
    }
    void entered(const Way& way, const Branch& /*after*/) override { add(way.rule); }
    void closed(Closing why, const Branch& at) override {
        const auto& premise = at.now.premise;
        text += premise ? " at " +
                              write_formula(premise->goal, Signature(program_),
                                            {.variable_name = [](Term) { return "_"; }}) +
                              ';'
                        : " □;";
        closings.push_back(why);
    }

    std::string text;
    std::vector<Closing> closings;

private:
    void add(Rule rule) { text += fmt::format(" {}", find_rule(MachineKind::linear, rule)->name); }

    const Program& program_;
};

TEST_F(LinearRefuter, TellsItsListenerTheTree) {
    Recorder recorder(program);
    EXPECT_EQ(check("a -o b ; a", {"_"}, &recorder), "all");
    EXPECT_EQ(recorder.text, "a ⊸ b ⊕ a: ⊸R store (2) ⊕R₁ at b; ⊕R₂ (1) focus id release □;");
    EXPECT_EQ(check("f(X, a) = f(k, b)", {}, &recorder), "all");
    EXPECT_TRUE(recorder.text.ends_with(": at f(_,a)=f(k,b);")) << recorder.text;
}

TEST_F(LinearRefuter, TellsItsListenerWhyABranchEnds) {
    using enum Closing;
    Recorder recorder(program);
    check(
        "true ; fail ; a ; k = l ; forall(X, X = k) ; 1 > 2 ; (a -o true) ; (a -o a & true) ; _ > "
        "0",
        {"_"}, &recorder);
    EXPECT_EQ(recorder.closings, std::vector({proved, no_rule, no_head, not_unifiable, not_fresh,
                                              false_arithmetic, unused, unequal_use, undecided}));
}

}  // namespace
}  // namespace semrun::linear
