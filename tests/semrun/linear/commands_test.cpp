#include <fmt/core.h>
#include <gmock/gmock.h>

#include <array>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class LinearCommands : public ::testing::Test {
protected:
    Ran run(const std::string& flags, const std::string& program, const std::string& query) const {
        shell.write("p.llp", program);
        return shell.run("semrun " + flags + " p.llp " + shell_word(query));
    }
    Ran vend(const std::string& flags, const std::string& query) const {
        return shell.run("semrun " + flags + " corpus/linear/vending.llp " + shell_word(query));
    }

    Shell shell;
};

TEST_F(LinearCommands, SaysWhereAFormulaLeavesTheFragment) {
    const std::vector<std::pair<std::string, std::string>> faults{
        {"coin o- tea.", "2:1: error: coin/0 is positive"},
        {"a & coin.", "2:5: error: coin/0 is positive"},
        {"a o- ((b -o coin) -o c).", "2:13: error: coin/0 is positive"},
        {"a -o b, c.", "2:6: error: ⊗ (`,`) is outside the fragment here; a clause is"},
        {"a o- b, !, c.", "2:9: error: a linear program has no cut; a goal is"},
        {"a o- (b ; c => d).",
         "2:7: error: ⊕ (`;`) is outside the fragment here; an assumption under !"},
        {"a o- (1 = 2 -o b).",
         "2:7: error: an equation is outside the fragment here; an assumption is"},
        {"a(G) o- G.", "2:9: error: a variable is no formula"},
        {"a o- (b -o(c)).", "2:7: error: `-` is no connective"},
        {"a o- forall(x, b).", "2:13: error: a quantifier binds one variable"},
        {":- linear((p(_), q)).", "error: a free variable puts this resource under ∀"},
        {":- positive(top/0).", "2:13: error: top/0 is not a predicate"},
        {":- write(hello).", "2:4: error: a linear program runs no directives"},
        {"?- a, \\+ b.", "2:7: error: a linear program has no (\\+)/1"},
    };
    for (const auto& [line, message] : faults) {
        const Ran ran = run("", ":- positive(coin/0).\n" + line + '\n', "top");
        EXPECT_EQ(ran.status, 2) << line;
        EXPECT_EQ(ran.out, "") << line;
        EXPECT_THAT(ran.err, HasSubstr(message));
    }
    EXPECT_THAT(run("", "", "a -o a, !").err,
                HasSubstr("query:1:9: error: a linear program has no cut"));
}

TEST_F(LinearCommands, RefusesOnlyWhatTheQueryReaches) {
    const std::string program = "horn(1).\nloud o- write(x).\nboth o- horn(_) & top.\n";
    EXPECT_EQ(run("", program, "both").status, 0);
    EXPECT_EQ(run("--machine=backtrack", program, "unheard_of ; horn(X)").status, 0);
    EXPECT_THAT(run("", program, "loud").err,
                HasSubstr("p.llp:2:1: error: the query reaches write/1"));
    const Ran refused = run("--machine=prolog", program, "both");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, AllOf(HasSubstr("p.llp:3:"), HasSubstr("--machine=linear")));
    EXPECT_EQ(run("--machine=prolog", ":- linear(a).\nb.\n", "b").status, 2);
}

TEST_F(LinearCommands, ReadsEachKindOfProgram) {
    EXPECT_EQ(
        shell.run("echo 'a o- b.' | semrun --machine=linear - 'b -o !(true, true), a'").status, 0);
    EXPECT_THAT(shell.run("semrun --machine=linear --check corpus/peano.pl 'plus(M, N, s(z))'").out,
                HasSubstr("M = s(z), N = z      proved\nM = z, N = s(z)      proved\n"
                          "no more answers      complete\n"));
    EXPECT_EQ(
        run("--answers=1", ":- include('corpus/peano.pl').\n", "even(N) -o nat(s(z)), even(N)")
            .status,
        0);
    EXPECT_THAT(shell.run("semrun corpus/linear/vending.llp").out,
                HasSubstr("?- coin ⊗ coin ⊸ tea & biscuit ⊗ biscuit.\ntrue\n"));
}

TEST_F(LinearCommands, ShowsNoQuantifiedVariable) {
    const Ran ran = run("--json --check", "p(1).\n", "exists(X, p(X)), forall(X, X = X), p(X)");
    EXPECT_THAT(lines_of(ran.out).at(0),
                HasSubstr(R"({"answer": {"X": "1"}, "verdict": "proved"})"));
    EXPECT_THAT(lines_of(ran.out).at(1),
                AllOf(HasSubstr("exhausted"), HasSubstr(R"("verdict": "complete")")));
}

TEST_F(LinearCommands, CertificatesAreCheckedAgainstTheProgram) {
    const std::string query = "forall(X, p(X, _X) -o p(X, _X)), (coin, coin -o biscuit ; tea)";
    const std::string check = "semcheck --query=" + shell_word(query) + ' ';
    ASSERT_EQ(vend("--certificate=run.jsonl", query).status, 0);
    const Ran accepted = shell.run(check + "corpus/linear/vending.llp run.jsonl");
    EXPECT_EQ(accepted.status, 0);
    EXPECT_THAT(accepted.out, AllOf(HasSubstr("proved"), HasSubstr("complete")));

    shell.write("dearer.llp", ":- positive(coin/0).\ntea o- coin, coin, coin.\nbiscuit o- coin.\n");
    EXPECT_EQ(shell.run(check + "dearer.llp run.jsonl").status, 4);
    EXPECT_EQ(vend("--fault=resource-used-twice --certificate=bad.jsonl", "coin -o tea").status, 0);
    const Ran rejected = shell.run("semcheck corpus/linear/vending.llp bad.jsonl");
    EXPECT_EQ(rejected.status, 4);
    EXPECT_THAT(rejected.all(), HasSubstr("coin is already used up"));
}

TEST_F(LinearCommands, TakesNoOutlineForALinearProgram) {
    shell.write("p.llp", ":- linear(a).\nb.\n");
    shell.write("b.proof", "b\n");
    EXPECT_EQ(shell.run("semcheck p.llp b.proof").status, 4);
}

TEST_F(LinearCommands, TheCheckerCatchesWhatTheFaultsProve) {
    const std::vector<std::pair<std::string, std::string>> wrong{
        {"resource-used-twice", "a -o a, a"},
        {"resource-dropped", "a -o true"},
        {"slack-forgets-use", "a -o b -o ((a, top) & b), a"},
        {"slack-leaves-bang", "a -o !top"},
        {"constant-is-variable", "exists(Y, forall(X, p(X) -o p(Y)))"},
    };
    for (const auto& [fault, query] : wrong) {
        EXPECT_EQ(vend("", query).status, 1) << query;
        EXPECT_EQ(vend("--fault=" + fault, query).status, 0) << fault;
        EXPECT_EQ(vend("--check --fault=" + fault, query).status, 4) << fault;
    }
}

TEST_F(LinearCommands, TheCheckerNamesWhatTheFaultsLose) {
    const std::vector<std::array<std::string, 3>> losses{
        {"first-assumption-only", "p(k) -o p(l) -o p(X), top", "p(k) ⊸ p(l) ⊸ p(k) ⊗ ⊤"},
        {"with-never-right", "p(k) & p(l) -o p(X)", "p(k) & p(l) ⊸ p(l)"},
        {"second-without-slack", "a -o a & top", "a ⊸ a & ⊤"},
        {"scope-forgets-slack", "a -o top, (b -o b)", "a ⊸ ⊤ ⊗ (b ⊸ b)"},
        {"top-without-slack", "a -o top", "a ⊸ ⊤"},
    };
    for (const auto& [fault, query, lost] : losses) {
        EXPECT_THAT(vend("--check", query).out, HasSubstr("complete")) << query;
        const Ran ran = vend("--check --certificate=run.jsonl --fault=" + fault, query);
        const Ran checked = shell.run("semcheck corpus/linear/vending.llp run.jsonl");
        for (const Ran& each : {ran, checked}) {
            EXPECT_EQ(each.status, 4) << fault;
            EXPECT_THAT(each.all(), HasSubstr("the search leaves out a proof of " + lost));
        }
    }
}

TEST_F(LinearCommands, TooManyAnswersCostOnlyTheVerdictOnTheEnd) {
    std::string digits;
    for (int i = 0; i < 10; ++i) digits += fmt::format("d({}).\n", i);
    const auto last_two = [&](const std::string& memory) {
        const auto lines = lines_of(
            run("--check --answers=all --memory=" + memory, digits, "d(A), d(B), d(C), d(D)").out);
        return lines.at(9999) + '\n' + lines.at(10000);
    };
    EXPECT_THAT(last_two("16M"), AllOf(HasSubstr("proved"), HasSubstr("complete")));
    EXPECT_THAT(last_two("2M"), ::testing::EndsWith("proved\nno more answers"));
}

TEST_F(LinearCommands, ModesHoldOfTheCorpus) {
    for (const std::string name : {"binary", "binary_rules", "permutations"})
        EXPECT_EQ(shell.run("semrun modes corpus/linear/" + name + ".llp").status, 0) << name;
    EXPECT_THAT(shell.run("semrun modes corpus/linear/binary.llp").out,
                HasSubstr("plus(+,+,-) is well moded, and its outputs are unique"));
    EXPECT_THAT(shell.run("semrun modes corpus/linear/permutations.llp").out,
                Not(HasSubstr("unique")));
    EXPECT_EQ(shell.run("semrun modes corpus/linear/hamilton.llp 'path(-)'").status, 0);
}

TEST_F(LinearCommands, ModesFollowConnectivesAndAssumptions) {
    const auto check = [&](const std::string& clauses) {
        return run("modes", "k(1).\n" + clauses + '\n', "p(-)");
    };
    for (const char* const right :
         {"p(X) o- top & !k(X).", "p(X) o- k(X) o- X > 0.", "p(X) o- k(Y), (q(Y) -o q(X)).",
          "p(X) o- forall(C, (q(C) -o q(_), k(X))).",
          ":- mode q(+,-).\np(X) o- (forall(Y, q(Y, Y)) => q(1, X)).",
          ":- linear(q(1)).\np(X) o- q(X)."}) {
        EXPECT_EQ(check(right).status, 0) << right;
    }
    for (const char* const wrong :
         {"p(_) o- top.", "k(X) -o X > 0 -o p(X).", "p(X) o- (q(_) -o q(X)).",
          "p(X) o- (fail -o k(X)).", ":- linear(q(_)).\np(X) o- q(X).",
          ":- mode q(+,-).\np(X) o- (forall(Y, q(Y, _)) => q(1, X)).",
          "p(1) o- ((_ > 0 -o a) -o a)."}) {
        EXPECT_EQ(check(wrong).status, 1) << wrong;
    }
    EXPECT_THAT(check("k(X) -o X > 0 -o p(X).").out,
                HasSubstr("p.llp:2:9: error: X is not yet known"));
}

TEST_F(LinearCommands, ViewsShowContextsAndWhatIsUsedUp) {
    const auto view = [&](const std::string& name) {
        return vend("--show=" + name, "coin -o a -o top, (tea ; biscuit)").out;
    };
    EXPECT_THAT(view("proof"), AllOf(HasSubstr("Γ; a → ⊤"), HasSubstr("Γ; coin → biscuit"),
                                     HasSubstr("id  uses coin"), Not(HasSubstr("brew"))));
    EXPECT_THAT(view("derivation"),
                AllOf(HasSubstr("Γ; coin, a \\ coin, a →1 ⊤"),
                      HasSubstr("Γ; coin, a \\ a →0 biscuit"), HasSubstr("id⁺  uses coin")));
    EXPECT_THAT(view("partial"), AllOf(HasSubstr("Γ; coin, a \\ ? → tea"), HasSubstr("fails"),
                                       HasSubstr("after backtracking")));
    EXPECT_THAT(view("trace"),
                ::testing::ContainsRegex("coin, a +→ coin +id⁺ +coin\n.* a +→ coin +stuck"));
    EXPECT_THAT(view("tree"), AllOf(HasSubstr("Γ; a → coin   failure"), HasSubstr("□   success")));
    EXPECT_THAT(vend("--show=proof", "forall(X, p(X) -o p(X))").out,
                AllOf(HasSubstr("∀X. p(X) ⊸ p(X)"), HasSubstr("p(c₁) → p(c₁)")));
}

TEST_F(LinearCommands, ViewsKeepToTheirLimits) {
    for (const std::string view : {"proof", "derivation", "partial", "trace", "tree"}) {
        for (const std::string limit : {"--max-nodes=12", "--max-depth=2"}) {
            const Ran ran = shell.run(fmt::format(
                "semrun --format=dot --show={} {} corpus/linear/blocks.llp", view, limit));
            EXPECT_EQ(ran.status, 0) << view << ' ' << limit;
            EXPECT_THAT(ran.out, HasSubstr("graph"));
        }
        EXPECT_LT(
            lines_of(
                shell.run("semrun --max-nodes=5 --show=" + view + " corpus/linear/blocks.llp").out)
                .size(),
            120U)
            << view;
    }
}

}  // namespace
}  // namespace semrun::testing
