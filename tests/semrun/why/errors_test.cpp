#include <gmock/gmock.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

Ran raise(const std::string& program, const std::string& query, const std::string& flags = "") {
    const Shell shell;
    shell.write("p.pl", program);
    return shell.run("echo 1. | semrun " + flags + " p.pl " + shell_word(query));
}

constexpr const char* size_program =
    "size([], 0).\nsize([_|T], N) :- N is M + 1, size(T, M).\nreport(L, N) :- size(L, N).\n";

TEST(ErrorReport, IsTheSameOnEachMachineThatSearchesFromTheGoal) {
    for (const std::string machine : {"prolog", "backchain", "goalstack", "backtrack", "breadth"}) {
        const Ran ran = raise(size_program, "report([a], Len)", "--json --machine=" + machine);
        EXPECT_EQ(ran.status, 5);
        EXPECT_THAT(ran.out, HasSubstr(R"("at": {"file": "p.pl", "line": 2, "column": 19})"));
        EXPECT_THAT(
            ran.err,
            HasSubstr(
                "  the goal is N is M+1\n  M has no value yet\n"
                "  size(T, M) would give M one, but it is run later; move it before this goal\n"
                "  in size([a], N), from p.pl:3\n"
                "  in report([a], Len), from the query\n"));
    }
}

TEST(ErrorReport, FollowsTheRightSubgoal) {
    EXPECT_THAT(raise("p(X) :- Y = 1, X is Y.\n", "p(X)", "--machine=backtrack --select=right").err,
                AllOf(HasSubstr("p.pl:1:16: error"), HasSubstr("Y=1 would give Y one")));
}

TEST(ErrorReport, FindsTheGoalInWhatWasTyped) {
    const std::vector<std::array<std::string, 3>> cases{
        {"p :- q, q2.\nq.\nr :- q2.\n", "p", "1:9"},
        {"p(X) :- ( X = 1, X > 1 ; X > 1 ).\n", "p(_)", "1:26"},
        {"p(L) :- forall(member(X, L), X > 0).\n", "p([a])", "1:30"},
        {"p(L) :- findall(Y, (member(X, L), Y is X), _).\n", "p([a])", "1:35"},
        {"p(L, S) :- true, sum_list(L, S).\n", "p([1, a], _)", "1:18"},
        {"d(N) --> [D], { N is D - Z }, z(Z).\nz(48) --> [].\n", "phrase(d(_), [50])", "1:17"},
        {"p(G) :- true, G.\n", "p(_)", "1:15"},
        {"p :- catch(throw(a), b, true).\n", "p", "1:12"},
        {"% é\np('é', X) :-\n\tX > 0.\n", "p(_, _)", "3:2"},
        {":- expects_dialect(swi).\n:- module(m, [p/0]).\np :- true, q(1).\n", "p", "3:12"},
    };
    for (const auto& [program, query, place] : cases)
        EXPECT_THAT(raise(program, query).err, HasSubstr("p.pl:" + place + ": error")) << program;
}

TEST(ErrorReport, NamesOnlyTheVariablesThatAreNeeded) {
    EXPECT_THAT(raise("", "atom_length(A, N)").err, HasSubstr("  A has no value yet\n"));
    EXPECT_THAT(raise("", "X is A + B").err, HasSubstr("  A and B have no value yet\n"));
    EXPECT_THAT(raise("", "atom_chars(A, L)").err, HasSubstr("A and L have no value yet, and"));
}

TEST(ErrorReport, PassesOverLaterGoalsThatBindNothing) {
    EXPECT_THAT(raise("any(_).\n", "X > 0, write(X), any(X), X = 1").err,
                AllOf(HasSubstr("X=1 would give"), Not(HasSubstr("any(X) "))));
    EXPECT_THAT(raise("p(X) :- X > 0.\n", "p(Y), Y = 1").err,
                HasSubstr("Y=1 would give X one, but it is run later (the query)"));
}

TEST(ErrorReport, KeepsBothEndsOfALongChain) {
    const Ran ran = raise("c(0) :- _ is a.\nc(N) :- N > 0, M is N - 1, c(M).\n", "c(5000)");
    EXPECT_THAT(ran.err,
                AllOf(HasSubstr("in c(3), from p.pl:2\n  in 4994 more calls\n  in c(4998)"),
                      HasSubstr("in c(5000), from the query")));
}

TEST(ErrorReport, RepeatsNoSideEffectAndGuessesNoCall) {
    const Ran ran = raise(
        "a :- write(once), read(X), b(X), nl.\nb(X) :- c(X).\nc(X) :- d(X).\nd(X) :- _ is X / 0.\n",
        "a");
    EXPECT_EQ(ran.out, "once\n");
    EXPECT_THAT(ran.err, AllOf(HasSubstr("p.pl:4:9: error"),
                               HasSubstr("in d(1)\n  in calls that the run has not kept, if any\n"
                                         "  in b(1), from p.pl:1\n")));
    EXPECT_THAT(raise("a :- assertz(m(0)), b.\nb :- c.\nc :- m(X), _ is 1 / X.\n", "a").err,
                HasSubstr("in c, from p.pl:2\n  in b, from p.pl:1\n"));
}

TEST(ErrorReport, OfADirectiveNamesBothPlaces) {
    EXPECT_THAT(raise("p :- _ is a.\n:- initialization(p).\n", "true").err,
                AllOf(HasSubstr("p.pl:1:6: warning: in the directive at p.pl:2: type_error"),
                      HasSubstr("in p, from p.pl:2")));
}

TEST(ErrorReport, EndsOnCyclicAndHugeTerms) {
    const Ran cyclic =
        raise("p(X) :- atom_length(X, _).\n", "X = f(X), p(X)", "--occurs-check=off");
    EXPECT_THAT(cyclic.err, HasSubstr("p.pl:1:9: error"));
    const Ran huge = raise("p(L) :- atom_length(L, _).\n", "length(_L, 100000), p(f(_L))");
    EXPECT_THAT(huge.err, HasSubstr("p.pl:1:9: error"));
    EXPECT_LT(huge.err.size(), 1500);
}

}  // namespace
}  // namespace semrun::testing
