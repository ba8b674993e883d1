#include <gmock/gmock.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

Ran ask_why(const std::string& program, const std::string& query,
            const std::string& flags = "--json") {
    const Shell shell;
    shell.write("p.pl", program);
    return shell.run("semrun why " + flags + " p.pl " + shell_word(query) + " </dev/null");
}

auto has_general(const std::string& query) { return HasSubstr(R"("general": ")" + query + '"'); }

constexpr const char* pets =
    "owns(ada, rex). owns(ada, tib). owns(ben, kit).\ndog(rex). cat(tib). cat(kit).\n";

TEST(Why, DropsGoalsAndThenGeneralises) {
    EXPECT_THAT(ask_why(pets, "cat(tib), owns(ben, X), owns(_, X), dog(X)").out,
                AllOf(has_general("owns(ben,X),dog(X)"), HasSubstr(R"("verdict": "complete")")));
    EXPECT_THAT(ask_why(pets, "owns(X, X)").out, has_general("owns(X,X)"));
    EXPECT_THAT(ask_why(pets, "append([a, b], [c], [a, c, b])").out,
                has_general("append(_,[c],[_,_,b])"));
}

TEST(Why, KeepsWhatGivesANegationItsMeaning) {
    EXPECT_THAT(ask_why(pets, "dog(_X), \\+ owns(ada, _X)").out,
                has_general(R"(dog(_X),\\+owns(ada,_X))"));
    EXPECT_THAT(ask_why(pets, "P = ben, findall(X, owns(P, X), [])").out,
                has_general("P=ben,findall(X,owns(P,X),[])"));
}

TEST(Why, DoesNotGeneralisePastACutOrASideEffect) {
    EXPECT_THAT(ask_why("p(a) :- !, fail.\np(b).\n", "p(a)").out, has_general("p(a)"));
    EXPECT_THAT(ask_why(":- dynamic p/1.\n", "assertz(p(1)), p(1), 1 > 2").out,
                AllOf(has_general("assertz(p(1)),p(1),1>2"), HasSubstr("conditional")));
    EXPECT_THAT(ask_why(":- dynamic p/1.\n:- assertz(p(1)).\n", "p(1), 1 > 2").out,
                has_general("p(1),1>2"));
}

TEST(Why, SlicesOutWhatHasNoPartInALoop) {
    EXPECT_THAT(
        ask_why("p :- q, r, s.\np.\nq.\nq :- s.\nr :- s, fail.\nr :- p, s.\ns.\n", "p").out,
        AllOf(HasSubstr(R"("clauses": ["p#1", "q#1", "r#2"])"), HasSubstr("p :- q, r, false.")));
    EXPECT_THAT(ask_why("", "append(X, [a], Y), fail").out,
                HasSubstr(R"("why": "loops", "clauses": [])"));
}

TEST(Why, KeepsWhatACutOrANegationDependsOn) {
    // Without p#1 or q#1, p#2 would loop, and that is not the loop of this query.
    EXPECT_THAT(ask_why("p :- q, !, r.\np :- p.\nq.\nr :- r.\n", "p").out,
                HasSubstr(R"("clauses": ["p#1", "q#1", "r#1"])"));
    EXPECT_THAT(ask_why("p :- \\+ q, p.\np :- r.\nq.\nr :- r.\n", "p").out,
                HasSubstr(R"("clauses": ["p#2", "r#1"])"));
}

TEST(Why, NamesOnlyTheLoopWhereTheTextDoesNotShowAllCalls) {
    EXPECT_THAT(ask_why("p(G) :- call(G), p(G).\nq.\n", "p(q)").out,
                AllOf(HasSubstr(R"("clauses": ["p#1"])"), Not(HasSubstr("struck"))));
}

TEST(Why, GivesNoAdviceThatWouldDoHarm) {
    EXPECT_THAT(ask_why("len([], 0).\nlen([_|T], N) :- len(T, M), N is M + 1.\n", "len(L, 2)").out,
                AllOf(HasSubstr("too late"), Not(HasSubstr("Try"))));
    EXPECT_THAT(ask_why("dl(A-B) :- dl(A-C), C = [x|B].\n", "dl(L-[])").out,
                AllOf(HasSubstr("loops"), Not(HasSubstr("is/2"))));
}

TEST(Why, HasTheExitStatusesOfAnAnalysis) {
    EXPECT_EQ(ask_why(pets, "dog(tib)").status, 0);
    const Ran error = ask_why(pets, "X > 1");
    EXPECT_EQ(error.status, 0);
    EXPECT_THAT(error.out,
                AllOf(HasSubstr(R"("why": "error")"), HasSubstr(R"("at": {"file": "query")")));
    const Ran unknown =
        ask_why("c(N) :- N > 0, M is N - 1, c(M).\n", "c(100000)", "--json --steps=1000");
    EXPECT_EQ(unknown.status, 3);
    EXPECT_THAT(unknown.out, HasSubstr(R"("why": "unknown")"));
    EXPECT_EQ(ask_why(pets, "dog(").status, 2);
}

TEST(Why, FitsAScreenHoweverLargeTheProgram) {
    std::string program = "walk(X) :- next(X, Y), walk(Y).\n";
    for (int i = 0; i < 500; ++i)
        program += "next(" + std::to_string(i) + ", " + std::to_string(i + 1) + ").\n";
    const Ran ran = ask_why(program, "walk(400)", "");
    EXPECT_THAT(ran.out, HasSubstr("next(500,Y"));
    EXPECT_LE(lines_of(ran.out).size(), 24);
}

TEST(Why, RunsSideEffectsOnce) {
    const Shell shell;
    shell.write("p.pl", "p :- open(log, append, S), write(S, x), close(S), _ is a.\n");
    EXPECT_THAT(shell.run("semrun why p.pl p").out, HasSubstr("type_error"));
    EXPECT_EQ(shell.read("log"), "x");
}

}  // namespace
}  // namespace semrun::testing
