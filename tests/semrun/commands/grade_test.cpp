// semrun grade, --sandbox, and the types of semrun modes. The manual's page has the plain cases.
#include <gtest/gtest.h>

#include <array>
#include <string>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

struct Marked {
    const char* name;
    const char* assignment;  ///< saved as a.pl
    const char* submission;  ///< saved as s/s.pl
    int status;
    const char* shows;
    const char* line = "semrun grade --steps=20000 --cases=30 a.pl s/s.pl";
};

constexpr const char* colours = "c(red). c(blue).\n:- task(t, 1, answers(c(_))).";
constexpr const char* naturals = "n(z). n(s(X)) :- n(X).\n:- task(t, 1, answers(n(_))).";
constexpr const char* lasts =
    "last([X], X). last([_|T], X) :- last(T, X).\n:- task(t, 1, like_solution(last(+list(nat), "
    "-))).";
constexpr const char* doubles = R"(:- expects_dialect(swi).
double(X, Y) :- Y is 2 * X.
:- begin_tests(u).
sample(X) :- member(X, [1, 5]).
test(each, [forall(sample(X)), true(Y == Z)]) :- double(X, Y), Z is X + X.
test(all, all(Y == [4])) :- double(2, Y).
test(later, blocked(reason)) :- fail.
:- end_tests(u).
:- task(t, 1, tests(u)).)";
constexpr const char* proving = "p :- q. q.\n:- task(t, 1, proof(p)).";

// clang-format off
constexpr auto marked = std::to_array<Marked>({
    {"OrderAndRepeatsDoNotCount", colours, "c(blue). c(red). c(blue).", 0, "s/s.pl: 1 of 1"},
    {"AnExtraAnswerDoes", colours, "c(red). c(blue). c(green).", 1, "It should not give A = green."},
    {"AndAMissingOne", colours, "c(red).", 1, "It lacks A = blue."},
    {"AndOneThatIsTooGeneral", colours, "c(_).", 1, "It should not give A = _1."},
    {"AndNotEnding", colours, "c(red). c(blue). c(X) :- c(X).", 1, "and then does not end within"},
    {"AndALateError", colours, "c(red). c(blue). c(X) :- X is foo.", 1, "and then raises an error"},
    {"AndHalting", colours, "c(red). c(blue). c(_) :- halt.", 1, "calls halt"},
    {"AnOpenDifCounts", "p(X) :- dif(X, a).\n:- task(t, 1, answers(p(_))).", "p(_).", 1, "dif("},
    {"EitherWayRound", "p(X) :- dif(X, a).\n:- task(t, 1, answers(p(_))).", "p(X) :- dif(a, X).", 0, "1 of 1"},
    {"EndlessAnswersMayComeInAnotherOrder", naturals, "n(s(z)). n(z). n(s(s(X))) :- n(X).", 0, "1 of 1"},
    {"ButNoneMayBeMissing", naturals, "n(z). n(s(s(X))) :- n(X).", 1, "It lacks A = s(z)."},
    {"NorWrong", naturals, "n(z). n(zero). n(s(X)) :- n(X).", 1, "It should not give A = zero."},
    {"NorMayTheyEnd", naturals, "n(z). n(s(z)).", 1, "too few answers"},

    {"TheLibraryDoesNotStandIn", lasts, "other.", 1, "does not define last/2"},
    {"TheQueryIsTheSmallest", lasts, "last(L, X) :- msort(L, S), reverse(S, [X|_]).", 1, "?- last([1, 0], X)."},
    {"ALargeCounterexampleIsFound", lasts, "last(L, X) :- length(L, N), N < 6, reverse(L, [X|_]).", 1, "?- last([0, 0, 0, 0, 0, 0], X)."},
    {"InputsThatTheSolutionRefusesAreLeftOut", "h(X, Y) :- Y is 12 // X.\n:- task(t, 1, like_solution(h(+nat, -))).", "h(0, 0). h(X, Y) :- X > 0, Y is 12 // X.", 0, "1 of 1"},
    {"NumeralsAreUsedWhereTheHeadsHaveThem", "d(z, z). d(s(X), s(s(Y))) :- d(X, Y).\n:- task(t, 1, like_solution(d(+nat, -))).", "d(X, X).", 1, "?- d(s(z), X)."},
    {"TheQuerysBuiltinsAreNotTheSubmissions", "p(1).\n:- task(t, 1, answers((p(X), X == 1, fail ; p(2)))).", "p(1). _ == _ :- throw(mine).", 0, "1 of 1"},

    {"ATestHasItsHelpersAndTheLibrarys", doubles, "double(X, Y) :- Y is X + X. member(_, _) :- fail. sample(a).", 0, "1 of 1"},
    {"AFailedTestSaysWhatItGot", doubles, "double(1, 2). double(2, 4). double(5, 11).", 1, "a.pl:5: test u:each for [5] failed"},
    {"ATestKeepsItsComparison", doubles, "double(_, 0). _ == _.", 1, "0 of 1"},
    {"TheTestsCannotBeRead", doubles, "double(X, Y) :- \\+ clause('$test'(_, _, _, _, _), _), Y is 2 * X.", 0, "1 of 1"},
    {"NorReplaced", doubles, "double(_, 0).\n:- begin_tests(u).\nsample(0).\ntest(each) :- true.\n:- end_tests(u).", 1, "0 of 1"},
    {"NorTheirRunner", doubles, "double(_, 0). '$plunit_given'(_, _, _, _, [], passed).", 1, "redefines a part of plunit"},

    {"AProofIsInItsFile", proving, "", 0, "1 of 1", "printf 'p\\n  q\\n' > s/T.txt; semrun grade a.pl s"},
    {"OfTheQueryThatWasSet", proving, "", 1, "rejected", "echo q > s/t.txt; semrun grade a.pl s"},
    {"AndOnlyOne", proving, "", 1, "more than one file t.*", "echo q | tee s/t.txt > s/t.md; semrun grade a.pl s"},
    {"ATreeIsNoProof", "p :- q. q.\n:- task(t, 1, tree(p)). :- task(u, 2, proof(p)). :- task(v, 4, trace(backtrack, p)).", "", 1, "s: 5 of 7",
     "semrun --show=tree --format=outline -o s/t.txt a.pl p; cp s/t.txt s/u.txt; semrun --machine=backtrack --show=trace --format=outline -o s/v.txt a.pl p; semrun grade a.pl s"},
    {"ARightTreeNeedNotProveAnything", "p(X) :- var(X), X = 1.\n:- task(t, 1, tree(p(_))).", "", 0, "s: 1 of 1",
     "semrun --show=tree --format=outline -o s/t.txt a.pl 'p(X)'; semcheck --strict a.pl s/t.txt || semrun grade a.pl s"},

    {"TheSolutionBesideItCannotBeLoaded", colours, ":- include(a).", 1, "was not handed in", "cp s/s.pl .; semrun grade a.pl s.pl"},
    {"NorThroughALink", colours, ":- include(b).", 1, "was not handed in", "ln -s ../a.pl s/b.pl; semrun grade a.pl s"},
    {"NorByBeingOne", colours, "", 1, "a link to the solution", "ln -s a.pl b.pl; semrun grade a.pl b.pl"},
    {"NorOpened", colours, "c(X) :- open('a.pl', read, S), repeat, read(S, T), ( T = c(X) -> true ; !, fail ).", 1, "permission_error(open"},
    {"ItsOwnFilesCan", colours, ":- consult('parts/b').", 0, "1 of 1", "mkdir s/parts; echo 'c(red). c(blue).' > s/parts/b.pl; semrun grade a.pl s"},
    {"ItsOutputIsNotInTheReport", colours, ":- writeln('s: 9 of 1'), writeln(user_error, noise).", 0, "0\n", "semrun grade a.pl s 2>&1 | grep -c -e '9 of' -e noise || true"},
    {"NorAreTheControlCharactersOfItsName", colours, "", 1, R"(\x1B\[2J\nb: 0 of 1)", R"(mv s $'\e[2J\nb'; semrun grade a.pl *b)"},
    {"MemoryIsBudgeted", colours, "c(X) :- length(L, 100000), c([L|X]), c(X).", 1, "runs out of memory", "semrun grade --memory=16M a.pl s"},
    {"AMissingSubmissionScoresNothing", colours, "c(red). c(blue).", 1, "2 submissions, 1 with full marks", "semrun grade a.pl nothing s"},
    {"NoTaskSeesAnothersChanges", "p(1).\n:- task(t, 1, answers(p(_))). :- task(u, 1, answers(p(_))).", ":- dynamic q/1.\nq(1). p(X) :- retract(q(X)).", 0, "2 of 2"},
    {"JobsChangeNothing", lasts, "last([X|_], X).", 0, "same",
     "cmp <(semrun grade --cases=30 --jobs=1 a.pl s a.pl s) <(semrun grade --cases=30 --jobs=3 a.pl s a.pl s) && echo same"},

    {"JsonHasALineASubmission", "p.\n:- task(t, 0.1, answers(p)). :- task(u, 0.2, answers(p)).", "p.", 0,
     R"({"submission": "s", "score": 0.3, "max_score": 0.3, "tasks": [{"task": "t", "score": 0.1, "max_score": 0.1}, )", "semrun grade --json a.pl s"},
    {"GradescopeHasATestATask", colours, "c(red).", 1, R"({"score": 0, "tests": [{"name": "t", "name_format": "text", "score": 0, "max_score": 1, "status": "failed", "output": "?- c(A).\n)",
     "semrun grade --format=gradescope a.pl s"},
    {"ANameStaysTextInTheCsv", colours, "c(red). c(blue).", 0, "\"'=1,\"\"a\"\"\",1,1,1,\"\"\r\n", "mv s '=1,\"a\"'; semrun grade --format=csv a.pl =*"},

    {"AnAssignmentNeedsATask", "p.", "", 2, "no directive :- task"},
    {"AndAKnownCheck", "p.\n:- task(t, 1, like(p)).", "", 2, "a.pl:2:1: error: a check is"},
    {"AndPoints", "p.\n:- task(t, -1, answers(p)).", "", 2, "points"},
    {"AndNamesThatDiffer", "p.\n:- task(t, 1, answers(p)). :- task(t, 1, answers(p)).", "", 2, "another task is called t"},
    {"AndTypes", "p(_).\n:- task(t, 1, like_solution(p(+colour))).", "", 2, "colour is no type"},
    {"AndASolutionThatRuns", "p :- q.\n:- task(t, 1, answers(p)).", "", 2, "unknown predicate q/0"},
    {"AndHasAnswers", "p(x).\n:- task(t, 1, like_solution(p(+nat))).", "", 2, "no answer for any input"},
    {"AndPassesItsTests", ":- expects_dialect(swi).\n:- begin_tests(u).\ntest(a) :- fail.\n:- end_tests(u).\n:- task(t, 1, tests(u)).", "", 2, "does not pass its own test"},
    {"AndAProofToBeFound", "p :- fail.\n:- task(t, 1, proof(p)).", "", 2, "the solution fails"},
    {"AProgramMayHaveItsOwnTasks", "task(_, _, _) :- write(mine).\n:- task(a, b, c).", "", 0, "mine", "semrun a.pl true"},

    {"TheSandboxOpensNoFile", "", "", 5, "permission_error(open", "semrun --sandbox s/s.pl 'open(x, write, _)'; status=$?; test ! -e x && exit $status"},
    {"AndSeesNone", "", "", 1, "no answers", "semrun --sandbox s/s.pl \"exists_file('a.pl')\""},
    {"AndLoadsOnlyFromItsFolder", "p.", ":- consult(b), consult('../a').", 2, "s/../a.pl was not handed in", "touch s/b.pl; semrun --sandbox s/s.pl p"},

    {"TypesThatHoldAreSaidTo", "len([], 0). len([_|T], N) :- len(T, M), N is M + 1.", "", 0, "its types held on 200 calls", "semrun modes a.pl 'len(+list(atom), -nat)'"},
    {"AnOutputOfAnotherTypeFails", ":- mode less(+nat, -nat).\nless(X, Y) :- Y is X - 1.", "", 1, "less(0, X) gives X = -1, which is no nat", "semrun modes a.pl"},
    {"SoDoesATypeError", "sum([], 0). sum([X|T], N) :- sum(T, M), N is M + X.", "", 1, R"x("query": "sum([a], X)")x", "semrun modes --json a.pl 'sum(+list(atom), -)'"},
    {"APredicateIsAType", "t(l). t(n(X)) :- t(X). f(l, l). f(n(X), m(X)).", "", 1, "f(n(l), X) gives X = m(l), which is no t", "semrun modes a.pl 'f(+t, -t)'"},
    {"AnUnknownTypeIsNotTested", "p(_).", "", 0, "not tested: colour is no type", "semrun modes a.pl 'p(+colour)'"},
});
// clang-format on

class Marking : public ::testing::TestWithParam<Marked> {};

TEST_P(Marking, Goes) {
    const Marked& trial = GetParam();
    const Shell shell;
    shell.run("mkdir s");
    shell.write("a.pl", std::string(trial.assignment) + '\n');
    shell.write("s/s.pl", std::string(trial.submission) + '\n');
    const Ran ran = shell.run(trial.line);
    EXPECT_EQ(ran.status, trial.status) << ran.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, trial.shows, ran.all());
}

INSTANTIATE_TEST_SUITE_P(Grade, Marking, ::testing::ValuesIn(marked),
                         [](const auto& given) { return std::string(given.param.name); });

}  // namespace
}  // namespace semrun::testing
