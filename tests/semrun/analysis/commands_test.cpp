#include <gmock/gmock.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

/// `semrun COMMAND p.pl ARGUMENTS` exits with `status`, and prints each of `shows`.
struct Row {
    std::string program;
    std::string arguments;
    int status;
    std::vector<std::string> shows = {};
};

void expect_rows(const std::string& command, const std::vector<Row>& rows) {
    const Shell shell;
    for (const Row& row : rows) {
        SCOPED_TRACE(row.program + "\n" + row.arguments);
        shell.write("p.pl", row.program + '\n');
        const Ran ran = shell.run("semrun " + command + " p.pl " + row.arguments);
        EXPECT_EQ(ran.status, row.status) << ran.all();
        for (const std::string& part : row.shows) EXPECT_THAT(ran.all(), HasSubstr(part));
    }
}

std::string chain(int nodes) {
    std::string text;
    for (int i = 1; i < nodes; ++i)
        text += "e(" + std::to_string(i) + ", " + std::to_string(i + 1) + ").\n";
    return text;
}

constexpr const char* nat = "nat(z). nat(s(N)) :- nat(N).\n";
constexpr const char* plus = "plus(s(M),N,s(P)) :- plus(M,N,P). plus(z,N,N).\n";
constexpr const char* left_recursion = "path(X,Y) :- e(X,Y). path(X,Y) :- path(X,Z), e(Z,Y).\n";

// clang-format off
TEST(Breadth, FindsWhatDepthFirstSearchDoesNot) {
    expect_rows("--machine=breadth --check", {
        {"p :- p. p :- q. q.", "--answers=1 p", 0, {"true                 proved"}},
        {"p(X) :- p(X) ; X = a.", "--answers=2 'p(X)'", 0, {"X = a                proved\nX = a"}},
        {nat, "--answers=3 'nat(X), nat(Y)'", 0, {"X = s(z), Y = z", "X = z, Y = s(z)"}},
        {"p(1). p(2). p(1).", "--count --select=right 'p(X), p(X)'", 0, {"5\n", "complete"}},
        {"p(X, X).", "'p(Y, f(Y))'", 1, {"complete"}},
        {"p(X) :- X < 1. p(2).", "'p(X)'", 5, {"instantiation_error"}},
        {"p :- p, p. p :- p.", "--memory=4M p", 3, {"memory budget"}},
        {"p :- !.", "p", 2, {"--machine=prolog"}},
    });
}

TEST(Breadth, CopiesNoStackWhereGuardsLeaveOneClause) {
    expect_rows("--machine=breadth --check --memory=256M --steps=unlimited", {
        {"n(N,0) :- N =< 0. n(N,S) :- N > 0, M is N-1, n(M,T), S is T+1.", "'n(20000, S)'", 0, {"S = 20000", "complete"}},
        {"n(N,S) :- N =< 0, S = 0 ; N > 0, M is N-1, n(M,T), S is T+1.", "'n(20000, S)'", 0, {"S = 20000", "complete"}},
    });
}

TEST(Fixpoint, EvaluatesBottomUp) {
    expect_rows("--machine=fixpoint --check", {
        {left_recursion + chain(60), "'path(1, X), X > 59'", 0, {"X = 60               proved", "complete"}},
        {"p(X, X). p(a, a). q(Y) :- p(Y, _).", "'q(X)'", 0, {"X = _1               proved\nno more answers      complete"}},
        {nat, "'nat(s(s(z)))'", 0, {"proved", "complete"}},
        {nat, "--steps=500 'nat(a)'", 3, {"step budget"}},
        {std::string(nat) + "q(a).", "'q(b)'", 1, {"complete"}},
        {"p(Y) :- Y > 1, Y is X*2, q(X), n(X). q(a). q(1). n(1).", "'p(Y)'", 0, {"Y = 2 ", "complete"}},
        {"p(X) :- (X = 1 ; q(X), (fail ; true)), _^true. q(2).", "'p(X)'", 0, {"X = 1 ", "X = 2 ", "complete"}},
        {"p(f(X,X)) :- p(X). p(g(_)).", "--steps=300 'p(a)'", 3},
        {"q.\np(X) :- q, X > 0.", "'p(1)'", 5, {"p#1 (p.pl:2) cannot run bottom up, at X>0"}},
        {"p :- qq.", "p", 5, {"qq/0"}},
        {"p.", "--count p", 2, {"--machine=breadth"}},
        {"", "--answers=2 'append(X, Y, [a])'", 0, {"X = [], Y = [a]", "X = [a], Y = []"}},
    });
}

TEST(Model, PrintsStagesAndTheLeastModel) {
    expect_rows("model", {
        {"p(b). p(1). q(X) :- p(X). r :- r.", "--json", 0, {R"x("model": ["p(1)", "p(b)", "q(1)", "q(b)"])x"}},
        {"p(a). q. p(_) :- q.", "--json", 0, {R"x("model": ["q", "p(_1)"])x"}},
        {"p :- q.", "", 0, {"q/0 has no clause", "is empty"}},
        {nat, "--steps=1000", 3, {"stage 3 adds nat(s(s(z)))", "may be infinite"}},
        {"p.\nq :- \\+ p.", "", 2, {"p.pl:2", "not pure"}},
    });
}

TEST(Modes, FollowsEachKindOfGoal) {
    expect_rows("modes", {
        {"p(X,Y) :- Y = f(Z), Z = X.", "'p(+,-)' 'p(-,+)'", 0},
        {"p(X,Y) :- f(X,Y) = f(_,a).", "'p(?,-)'", 0},
        {"p(X,Y) :- Y = X ; Y = a ; fail.", "'p(+,-)'", 0, {"well moded\n"}},
        {"p(X,Y) :- Y = X ; true.", "'p(+,-)'", 1, {"p.pl:1:5: error: Y is not known"}},
        {"p(X,Y) :- (X > 0 -> Y = a ; Y = b).", "'p(+,-)'", 0, {"unique"}},
        {"p(X,Z) :- Z is Y+1, Y is X+1.", "'p(+,-)'", 1, {"p.pl:1:16", "well moded: Y is X+1, Z is Y+1"}},
        {"p(X) :- \\+ q(X), q(X). q(a).", "'p(-)'", 1, {"negation", "well moded: q(X), \\+q(X)"}},
        {"p(X) :- q(X), \\+ r(X,_). q(a). r(b,c).", "'p(-)'", 0, {"inferred: q(-), r(+,-)"}},
        {"p(L) :- findall(X, member(X,[a]), L).", "'p(-)'", 0},
        {"p(X) :- q(X, Y), r(Y). q(Z,Z). r(a).", "'p(-)'", 1, {"is called as q(?,?)", "well moded: r(Y), q(X, Y)"}},
        {"p(L) :- findall(_, true, L).", "'p(-)'", 1},
        {"p(Y) :- q(_,Y).\nq(X,Y) :- Y is X.", "'p(-)'", 1, {"note: in q#1 (p.pl:2), X is not yet known"}},
        {":- mode q(-).\np(X) :- q(X). q(_).", "'p(-)'", 1, {"it rests on q(-)", "q(-) is not well moded"}},
        {":- dynamic d/1.\nd(a). p(X) :- assertz(d(_)), d(X).", "'p(-)' 'd(-)'", 1, {"may assert"}},
        {":- mode p(+,-), p(-,+).\np(a,a). p(f(X),f(Y)) :- p(Y,X).", "", 0},
    });
}

TEST(Modes, CallsOutputsUniqueOnlyIfTheyAre) {
    const std::string unique = "\"unique\": true", ambiguous = "\"unique\": false";
    expect_rows("modes --json", {
        {"m(X,Y,X) :- X > Y. m(X,Y,Y) :- Y >= X.", "'m(+,+,-)'", 0, {unique}},
        {"m(X,Y,X) :- X >= Y. m(X,Y,Y) :- Y >= X.", "'m(+,+,-)'", 0, {ambiguous}},
        {"m(X,Y,Y) :- X =< Y, !. m(X,_,X).", "'m(+,+,-)'", 0, {unique}},
        {"m(X) :- q(X), call(!). q(a). q(b).", "'m(-)'", 0, {ambiguous}},
        {"f(a,1). f(b,2). f(a,3).", "'f(+,-)'", 0, {ambiguous}},
        {"f(a,1). f(b,2). f(a,3).", "'f(-,+)'", 0, {unique}},
        {plus, "'plus(-,+,+)'", 0, {unique}},
        {plus, "'plus(-,-,+)'", 0, {ambiguous}},
        {plus + std::string("minus(X,Y,Z) :- plus(Z,Y,X)."), "'minus(+,+,-)'", 0, {unique}},
        {plus + std::string("plus(z,s(N),N)."), "'plus(-,+,+)'", 0, {ambiguous}},
        {plus + std::string(":- set_prolog_flag(occurs_check, false)."), "'plus(-,+,+)'", 0, {ambiguous}},
        {"a([],L,L). a([H|T],L,[H|R]) :- a(T,L,R).", "'a(-,+,+)'", 0, {unique}},
        {"a([],L,L). a([H|T],L,[H|R]) :- a(T,[H|L],[H,H|R]).", "'a(-,+,+)'", 0, {ambiguous}},
    });
}

TEST(Modes, AnswersEachQuestionAsIfItWereTheOnlyOne) {
    const Shell shell;
    shell.write("p.pl", plus + std::string(R"(
        times(z,_,z). times(s(M),N,Q) :- times(M,N,P), plus(P,N,Q).
        swap(a,a). swap(f(X),f(Y)) :- swap(Y,X).
        up(a,b). up(X,Y) :- up(Z,Y), up(X,Z).
    )"));
    std::string questions, answers;
    for (const auto& [mode, holds] : std::vector<std::pair<std::string, bool>>{
             {"plus(-,+,+)", true}, {"plus(+,-,-)", false}, {"times(+,+,-)", true}, {"swap(+,-)", true},
             {"swap(-,+)", true}, {"up(+,-)", false}, {"up(-,-)", true}, {"times/3", true}}) {
        const Ran alone = shell.run("semrun modes p.pl " + shell_word(mode));
        EXPECT_EQ(alone.status, holds ? 0 : 1) << alone.all();
        questions += ' ' + shell_word(mode);
        answers += alone.out;
    }
    EXPECT_EQ(shell.run("semrun modes p.pl" + questions).out, answers);
}

TEST(Modes, ListsModesAndRefusesBadInput) {
    expect_rows("modes", {
        {"p(X,X).", "--json p", 0, {R"x("modes": ["p(+,+)", "p(+,-)", "p(-,+)"])x"}},
        {"p(X,X).", "", 2, {"declares no mode"}},
        {"p(X,X).", "'p(+,x)'", 2, {"neither a mode"}},
        {"p(X,X).", "'p(+)'", 2, {"p/1"}},
        {":- mode p(x).\np(a).", "", 2, {"p.pl:1"}},
    });
}

Row outcome(std::string program, const std::string& query, const std::string& name) {
    return {std::move(program), shell_word(query), name == "unknown" ? 3 : 0, {R"({"outcome": ")" + name + '"'}};
}

TEST(Outcome, FindsLoops) {
    expect_rows("outcome --json --steps=20000", {
        outcome("p(a) :- p(_).", "p(a)", "diverges"),
        outcome("p(b). p(a) :- p(_).", "p(a)", "infinitely-many"),
        outcome("p :- q. q :- write(x), \\+ p.", "p", "diverges"),
        outcome(nat, "nat(X), fail", "diverges"),
        outcome(left_recursion + chain(4), "path(1, X)", "potentially-diverges"),
        outcome(left_recursion + chain(4) + "e(4,1). e(3,1).", "path(1, X)", "infinitely-many"),
        outcome("c(0) :- l. c(N) :- N > 0, M is N-1, c(M). l :- l.", "c(500)", "diverges"),
        outcome("g(N, [N|T]) :- g(s(N), T).", "g(z, L)", "diverges"),
        outcome("g(N, N). g(N, M) :- g(s(N), M).", "g(z, X)", "infinitely-many"),
        outcome("d(s(s(z))). d(N) :- d(s(N)).", "d(z)", "potentially-diverges"),
    });
}

TEST(Outcome, IsNotMisledByWhatEndsALoop) {
    const std::string counter = ":- dynamic c/1. c(0). tick(N) :- retract(c(M)), N is M+1, assertz(c(N)).\n";
    expect_rows("outcome --json --steps=20000", {
        outcome(nat, "nat(X), X = s(s(s(z))), !", "terminates"),
        outcome(nat, "catch((nat(X), X = s(s(z)), throw(b)), b, fail)", "fails"),
        outcome(counter + "p :- tick(N), N < 50, p.", "p", "fails"),
        outcome(":- dynamic d/1. d(1). d(2). d(3).", "assertz(d(4)), d(X), X > 9", "fails"),
        outcome("p :- X is random(50), X > 0, p.", "p", "fails"),
        outcome("g(X) :- X \\= s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))), g(s(X)).", "g(z)", "fails"),
        outcome("p :- p, p.", "catch(p, _, true)", "unknown"),
        outcome("c(N) :- N < 100000, M is N+1, c(M).", "c(0)", "unknown"),
        outcome("c(N) :- N < 10000000000000000000000, M is N+1, c(M).", "c(4503599627370490)", "unknown"),
        outcome("c(100000). c(N) :- M is N+1, c(M).", "c(0)", "unknown"),
        outcome("c(N) :- _ is 1 // (N - 100000), M is N+1, c(M).", "c(0)", "unknown"),
        outcome("c(N) :- (N > 100000 -> missing ; true), M is N+1, c(M).", "c(0)", "unknown"),
        outcome("c(N) :- format(\"~c\", [N]), M is N+1, c(M).", "c(65)", "unknown"),
        outcome("c(N) :- N < 100000. c(N) :- M is N+1, c(M).", "c(0)", "unknown"),
        outcome("c(N) :- (N > 100000 -> l ; true). c(N) :- M is N+1, c(M). l :- l.", "c(0)", "unknown"),
        outcome("", "between(1, inf, X), X > 100000, !", "unknown"),
        outcome("", "length(_, N), N > 100000", "unknown"),
    });
    expect_rows("outcome", {
        {"p(N) :- M is N+1, p(M), p(M).", "--memory=4M 'catch(p(0), _, true)'", 3, {"memory budget"}},
        {"p(X) :- X > 0.", "'p(_)'", 5, {"unknown", "instantiation_error"}},
    });
}

TEST(Outcome, SaysWhatLoops) {
    expect_rows("outcome", {
        {"f(0).\nf(N) :- M is N-1, f(M).", "'f(0)'", 0, {"f#2 (p.pl:2) loops: for any integer N1 up to -", "f(N1) leads to f(N2)"}},
        {"f(N) :- f([a|N]).", "--json 'f([])'", 0, {R"x("call": "f(T1)", "again": "f([a|T1])", "for": ["term T1"])x"}},
        {"", "'length(L, N), N < 0'", 0, {"the call length(_1,_2) loops"}},
        {":- dynamic f/1.\n:- assertz((f(N) :- M is N+1, f(M))).", "'f(0)'", 0, {"an asserted clause loops", "diverges"}},
        {"f(N) :- format(\"~d ~a~n\", [N, x]), succ(N, M), f(M).", "--dialect=swi 'f(0)'", 0, {"diverges"}},
    });
}

TEST(Outcome, GoesFromRightToLeft) {
    expect_rows("outcome --select=right", {
        {"p :- p, fail.", "p", 0, {"fails"}},
        {"p :- fail, p.", "p", 0, {"p#1 (p.pl:1) loops", "diverges"}},
        {"p(a). p(b). p(c).", "'p(X), p(Y)'", 0, {"with 9 answers"}},
        {nat, "'X = z, nat(X)'", 0, {"potentially diverges"}},
        {"p :- !.", "p", 2, {"reaches the cut; leave out --select=right"}},
    });
}

TEST(Outcome, NamesTheLoopOfAnOrdinaryRun) {
    expect_rows("--steps=5000", {
        {"p :- fail, p.", "--machine=backchain --select=right p", 3, {"p#1 (p.pl:1) loops"}},
        {"p :- q.\nq :- q, p.", "p", 3, {"q#1 (p.pl:2) loops"}},
        {"p(X) :- p(s(X)).", "--machine=goalstack 'p(z)'", 3, {"p#1 (p.pl:1) loops"}},
    });
    const Shell shell;
    shell.write("p.pl", "p :- open(log, append, S), write(S, x), close(S), p.\n");
    EXPECT_THAT(shell.run("semrun --steps=12 p.pl p").err, Not(HasSubstr("loops")));
    EXPECT_EQ(shell.read("log"), "x");
}

TEST(Cuts, ComparesSetsOfAnswers) {
    expect_rows("cuts", {
        {"p(X) :- q(X),\n  !, r, !.\nq(a). q(b). r.", "'p(X)'", 1, {"X = b is lost to the cuts at p.pl:2:3 and p.pl:2:9", "p(b) succeeds"}},
        {"p(X) :- r, !, q(X).\nq(a) :- !.\nq(b). r.", "'p(X)'", 1, {"the cut at p.pl:2:9\n"}},
        {"q(a). q(b).", "'q(X), !'", 1, {"query:1:7"}},
        {"q(a). q(b). p(X) :- G = (q(X), !), call(G).", "'p(X)'", 1, {"X = b is lost"}},
        {"p(a) :- !. p(a).", "'p(X)'", 0, {"but for 1 repeat"}},
        {"p(_) :- !. p(a).", "'p(X)'", 0},
        {"p(a, b) :- !. p(a, c).", "'p(X, _)'", 0},
        {"p :- !, fail. p.", "'\\+ p'", 1, {"only with the cuts"}},
        {"p :- !, fail. p.", "p", 1, {"p also fails"}},
        {"n(z) :- !. n(s(N)) :- n(N).", "--answers=2 --json 'n(X)'", 1, {R"x("lost": [{"X": "s(z)"}, {"X": "s(s(z))"}])x"}},
        {nat, "'nat(X)'", 0, {"no cut"}},
        {"p :- !. p :- p.", "--steps=1000 p", 3, {"without the cuts, the step budget"}},
        {"p(a) :- !. p(b) :- assertz(q).", "'p(X)'", 3, {"assertz/1"}},
        {"p(X) :- X is random(9), !.", "'p(X)'", 3},
    });
}
// clang-format on

TEST(Normalize, KeepsTheAnswersAndTheirOrder) {
    const Shell shell;
    shell.write("p.pl", R"(
        :- op(700, xfx, likes).
        :- dynamic d/1.
        :- mode p(-, -).
        d(1). d(2).
        a likes "b".
        c :- d(3) -> true.
        c.
        p(A1, A1) :- c, (d(A1), d(_)), A1 > 1.
        p(X, '$VAR'(1)) :- X likes _ ; X = (:-).
        p(f(X, _), X) :- retract(d(X)), !.
        p(never, 0).
    )");
    const std::string ask =
        "'forall(p(X,Y), (\\+ \\+ (numbervars(X-Y,0,_), write_canonical(r(X,Y))), nl))'";
    for (const std::string form : {"conjunction", "disjunction"}) {
        ASSERT_EQ(shell.run("semrun normalize --form=" + form + " p.pl >n.pl").status, 0);
        EXPECT_EQ(shell.run("semrun n.pl 'p(X, Y)'").all(),
                  shell.run("semrun p.pl 'p(X, Y)'").all());
        const Ran expected = shell.run("swipl -q -g " + ask + " -t halt p.pl");
        EXPECT_EQ(lines_of(expected.out).size(), 5) << expected.all();
        EXPECT_EQ(shell.run("swipl -q -g " + ask + " -t halt n.pl").out, expected.out);
    }
}

TEST(Analyses, RefuseLinearPrograms) {
    const Shell shell;
    shell.write("p.llp", "p.\n");
    EXPECT_EQ(shell.run("semrun outcome p.llp p").status, 0);
    for (const std::string command : {"outcome p.llp 'p & p'", "cuts p.llp p", "model p.llp",
                                      "normalize --form=conjunction p.llp"})
        EXPECT_EQ(shell.run("semrun " + command).status, 2) << command;
}

TEST(Unify, GivesTheUnifierOrTheReason) {
    const Shell shell;
    EXPECT_THAT(shell.run("semrun unify 'f(X, g(Y), _)' 'f(Y, g(a), _)'").out,
                HasSubstr("unifier: X = a, Y = a\n"));
    EXPECT_THAT(shell.run("semrun unify 'f(X, X)' 'f(g(a), g(a, b))'").out,
                HasSubstr("g/1 and g/2 clash"));
    EXPECT_THAT(shell.run("semrun unify 'f(X, Y)' 'f(Y, g(X))'").out,
                HasSubstr("Y occurs in g(Y)"));
    EXPECT_EQ(shell.run("semrun unify 1 1.0").status, 1);
    EXPECT_EQ(shell.run("semrun unify 'f(' a").status, 2);
}

}  // namespace
}  // namespace semrun::testing
