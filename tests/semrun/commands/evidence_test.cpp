// Verdicts that are easy to get wrong, through both commands.
#include <gtest/gtest.h>

#include <array>
#include <string>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

struct Trial {
    const char* name;
    const char* program;
    const char* outline;  ///< saved as `o`, beside the program `p.pl`
    const char* line;
    int status;
    const char* shows;
};

constexpr const char* family =
    "person(bo). parent(al, bo).\n"
    "orphan(X) :- person(X), \\+ parent(_, X).\n"
    "apart(X, Y) :- person(X), person(Y), X \\== Y.\n";
constexpr const char* tastes =
    "likes(al, _). likes(bo, tea). r(1, a). r(2, b).\n"
    "m(a). m(b). first(X) :- m(X), !.\n";
constexpr const char* changed =
    ":- dynamic seen/1.\n:- assertz(seen(b)).\n"
    "pick(a) :- !.\npick(X) :- seen(X).\n";
constexpr const char* unchanged = ":- dynamic seen/1.\npick(a) :- !.\npick(X) :- seen(X).\n";

// clang-format off
constexpr auto trials = std::to_array<Trial>({
    {"AProofMayNotChooseALocalVariable", family, "orphan(bo)\n  person(bo)\n  \\+ parent(nobody, bo)\n",
     "semcheck p.pl o", 4, "o:3: rejected"},
    {"NorMakeItAnotherVariable", "q(X) :- \\+ r(X, _).\nr(X, f(X)).", "q(A)\n  \\+ r(A, A)\n", "semcheck p.pl o", 4, "o:2: rejected"},
    {"NorChooseItInAnElseBranch", "m(a).\nq :- G = (fail -> true), call((G ; \\+ m(_))).",
     "q\n  (fail->true) = (fail->true)\n  call((fail->true ; \\+ m(z)))\n    (fail->true ; \\+ m(z))\n      \\+ fail\n      \\+ m(z)\n",
     "semcheck p.pl o", 4, "o:6: rejected"},
    {"NorChooseATemplate", tastes, "bagof(7, r(7, a), [1])\n", "semcheck --query='bagof(X, r(X, Y), L)' p.pl o", 4, "none may be chosen"},
    {"AFalseTestIsRejected", family, "apart(bo, bo)\n  person(bo)\n  person(bo)\n  bo \\== bo\n",
     "semcheck --query='apart(bo, bo)' p.pl o", 4, "o:4: rejected"},
    {"SoIsAFalseDoubleNegation", "", "\\+ \\+ 2 = 1\n", "semcheck p.pl o", 4, "does not hold"},
    {"AGroupIsProved", tastes, "bagof(X, r(X, a), [1])\n", "semcheck --query='bagof(X, r(X, Y), L)' p.pl o", 0, "   proved"},
    {"ButNotForAnotherValue", tastes, "bagof(X, r(X, b), [1])\n", "semcheck --query='bagof(X, r(X, Y), L)' p.pl o", 0, "   conditional"},
    {"GroupsThatOverlapAreNoFacts", tastes, "", "semrun --check p.pl 'setof(_P, likes(_P, D), L)'", 0, "L = [bo]    conditional"},
    {"ARedCutSpoilsACount", tastes, "", "semrun --check p.pl 'aggregate_all(count, first(_), N)'", 0, "N = 1                conditional"},
    {"AChangedPredicateIsNotExplored", changed, "", "semrun --check p.pl 'pick(X)'", 0, "no more answers      pruned"},
    {"NorIsItBySemcheck", changed, "", "semrun --certificate=c p.pl 'pick(X)' && semcheck p.pl c", 0, "   pruned"},
    {"AnUnchangedOneIs", unchanged, "", "semrun --check p.pl 'pick(X)'", 0, "no more answers      complete"},
    {"TheFirstEditionsRedCutsProveNothing", "",
     "selectchk(a,[a,a,b],[a,b])\n  once(select(a,[a,a,b],[a,b]))\n    select(a,[a,a,b],[a,b])\n  [a,b]=[a,b]\n"
     "selectchk(a,[a,b,a],[a,b])\n  once(select(a,[a,b,a],[a,b]))\n    select(a,[a,b,a],[a,b])\n      select(a,[b,a],[b])\n        select(a,[a],[])\n  [a,b]=[a,b]\n",
     "semcheck p.pl o", 4, "o:5: rejected: selectchk(a,[a,b,a],[a,b]) does not hold"},
    {"TheLibrarysHelpersStayOutOfAComplaint", "", "reverse([a], [a])\n  reverse([], [])\n", "semcheck p.pl o", 4, "leave out the lines under it"},
    {"AndOutOfAnAssumption", "", "", "semrun --check p.pl 'catch(with_output_to(atom(_), throw(x)), _, true)' | grep -cv '[$]'", 0, "2\n"},
    {"AssumptionsFitAScreen", "", "", "semrun --check p.pl 'forall(between(1, 500, N), assertz(n(N)))' | wc -c | awk '{ print ($1 < 1500) }'", 0, "1\n"},
    {"AnOpenDifferenceIsShown", "", "", "semrun --check --machine=goalstack p.pl 'dif(X, a)'", 0, "dif(X,a)"},
    {"AndIsInTheJson", "", "", "semrun --json --check p.pl 'dif(X, a)'", 0, "\"constraints\": [\"dif(_1,a)\"], \"verdict\": \"proved\""},
    {"AndInAListOfAnswers", "", "", "semrun compare --json p.pl 'dif(X, a)'", 0, "[{\"X\": \"_1\", \"constraints\": [\"dif(_1,a)\"]}]"},
    {"AndInTheCertificate", "", "", "semrun --certificate=c p.pl 'dif(X, a), dif(X, b)' && semcheck p.pl c", 0, "   complete"},
    {"AViolatedOneFails", "", "", "semrun --check --machine=backtrack p.pl 'dif(f(X), f(Y)), X = Y'", 1, "no answers           complete"},
    {"AGlobalVariableMayShare", "", "", "semrun --check p.pl 'b_setval(v, f(X)), b_getval(v, f(a))'", 0, "X = a                conditional"},
    {"AnAggregateMayDrawNumbers", tastes, "", "semrun --check p.pl 'aggregate_all(max(random(1), _X), m(_X), M)'", 0, "M = max(0,a)         conditional"},
    {"AGrammarsRestMayBecomeAnyTerm", "q(_, f(Y)) :- dif(Y, a).", "", "semrun --machine=breadth --check p.pl 'phrase(q, [], V)'", 0, "dif(_1,a)   proved"},
    {"StrictFailsWhatIsConditional", unchanged, "seen(a) by asserted\n", "echo 'pick(a)' >good; semcheck --strict p.pl good o", 1,
     "2 files: 1 accepted, 1 not established, 0 rejected"},
    {"AReportIsOutBeforeTheNextFileIsRead", tastes, "m(a)\n",
     "mkfifo late; timeout 60 semcheck p.pl o late | { read -r line; echo 'm(b)' >late; echo \"$line\"; cat; }", 0, "o: m(a)   proved\nlate: m(b)   proved"},
    {"OddRuleNamesAreReadBack", "a. % rule: 100%\nb :- a. % rule: e.g.", "",
     "semrun --show=proof --format=outline p.pl b | semcheck --strict p.pl -", 0, "b   proved"},
    {"FixpointRunsBuiltIns", family, "", "semrun --machine=fixpoint --check p.pl 'atom_length(X, N), person(X)'", 0,
     "X = bo, N = 2        proved\nno more answers      complete"},
});

/// Each is written as an outline, which semcheck has to accept with that verdict.
constexpr auto round_trips = std::to_array<std::pair<const char*, const char*>>({
    {"call((X = !, X))", "proved"},
    {"op(700, xfx, likes), X =.. [likes, a, b]", "conditional"},
    {"founder(X), brood(X, N)", "proved"},
    {"phrase(greeting, [hello, X])", "proved"},
    {"reverse([a,b], L), last(L, X), sumlist([1,2], S), nth0(I, L, a)", "proved"},
    {"setof(_C, parent(P, _C), L)", "proved"},
    {"peer(X, Y), forall(parent(X, _C), person(_C))", "proved"},
    {"X = f(Y), \\+ \\+ Y = 1, Y = 2", "conditional"},
    {"var(X), X = a", "conditional"},
});
// clang-format on

class Evidence : public ::testing::TestWithParam<Trial> {};

TEST_P(Evidence, IsJudged) {
    const Trial& trial = GetParam();
    const Ran ran =
        Shell().run("printf '%s\\n' " + shell_word(trial.program) + " >p.pl; printf %s " +
                    shell_word(trial.outline) + " >o; " + trial.line);
    EXPECT_EQ(ran.status, trial.status) << ran.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, trial.shows, ran.all());
}

INSTANTIATE_TEST_SUITE_P(Trial, Evidence, ::testing::ValuesIn(trials),
                         [](const auto& given) { return std::string(given.param.name); });

TEST(OwnOutlines, AreAccepted) {
    for (const auto& [query, verdict] : round_trips) {
        const std::string word = shell_word(query);
        std::string line = "semrun --show=proof --format=outline -o o corpus/everyday.pl ";
        line += word + " >answers && semcheck corpus/everyday.pl o --query=";
        const Ran ran = Shell().run(line + word);
        EXPECT_EQ(ran.status, 0) << query << '\n' << ran.all();
        EXPECT_PRED_FORMAT2(::testing::IsSubstring, std::string("   ") + verdict, ran.out) << query;
    }
}

}  // namespace
}  // namespace semrun::testing
