// The two commands, as a user calls them.
#include <gtest/gtest.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

struct Use {
    const char* name;
    const char* line;
    int status;
    const char* shows;
};

// clang-format off
constexpr auto uses = std::to_array<Use>({
    {"TextReadsLikeATopLevel", "semrun --machine=backtrack --check corpus/peano.pl 'plus(M, N, s(z))'", 0,
     "M = s(z), N = z      proved\nM = z, N = s(z)      proved\nno more answers      complete\n"},
    {"NoAnswer", "semrun corpus/peano.pl '?- even(s(z)).'", 1, "no answers\n"},
    {"JsonHidesUnderscoresAndNumbersVariables", "semrun --json corpus/peano.pl 'write(hi), _H = X, Y = f(_, X)'", 0,
     "{\"output\": \"hi\"}\n{\"answer\": {\"X\": \"_1\", \"Y\": \"f(_2,_1)\"}}\n{\"end\": \"exhausted\", \"answers\": 1, \"steps\": 7}\n"},
    {"AnswerLimit", "semrun --answers=1 corpus/peano.pl 'nat(X)'", 0, "X = z\nmore answers may follow"},
    {"StepLimit", "semrun --steps=100 corpus/loops.pl diverge", 3, "--steps"},
    {"MemoryLimit", "semrun --memory=4M corpus/loops.pl diverge", 3, "--memory"},
    {"TheCheckerHasABudgetToo", "echo 'c :- !, c. c.' | semrun --check --memory=4M - c", 3, "--memory"},
    {"Count", "semrun --count corpus/member.pl 'member(1, [1,2,1,4])'", 0, "2\n"},
    {"ACountAtABudgetIsNoCount", "semrun --count --steps=100 corpus/peano.pl 'nat(X)'", 3, "not known"},
    {"ErrorAfterAnAnswer", "semrun corpus/peano.pl 'X = 1 ; X is a'", 5, "X = 1\nquery:1:9: error: type_error(evaluable,a/0)"},
    {"NearName", "semrun corpus/peano.pl 'plsu(z, z, X)'", 5, "did you mean plus/3? With --unknown=fail"},
    {"OtherArity", "semrun corpus/peano.pl 'even(z, z)'", 5, "did you mean even/1?"},
    {"UnknownFails", "semrun --unknown=fail --machine=goalstack corpus/peano.pl missing", 1, "no answers"},
    {"RefusalNamesThePlace", "printf 'a.\\nb :- a, !.\\n' >p.pl; semrun --machine=backchain p.pl b", 2, "p.pl:2:"},
    {"RefusalNamesTheMachine", "semrun --machine=backtrack corpus/peano.pl 'findall(_N, even(_N), L)'", 2, "--machine=prolog"},
    {"OnlyWhatIsReachedCounts", "semrun --machine=backtrack corpus/cut.pl 'col(X)'", 0, "X = blue"},
    {"MissingFile", "semrun absent.pl true", 2, "absent.pl"},
    {"UnknownOption", "semrun --chek corpus/peano.pl true", 2, "no option --chek"},
    {"BadNumber", "semrun --answers=-1 corpus/peano.pl true", 2, "--answers takes"},
    {"BadSize", "semrun --memory=lots corpus/peano.pl true", 2, "--memory takes"},
    {"AQueryMayStartWithAMinus", "semrun corpus/peano.pl '-1 < 0' --check", 0, "proved"},
    {"Help", "semrun --help && semcheck --help && semrun test --help", 0, "Examples:"},
    {"Version", "semrun --version && semcheck --version", 0, "\nsemcheck 0."},
    {"OwnEquality", "printf 'a = b.\\np(1).\\np(2).\\n' >p.pl; semrun --machine=backtrack --check p.pl 'a = X, p(2), p(Y), member(Y, [2])'", 0, "X = b, Y = 2         proved"},
    // Verdicts.
    {"AssumptionsAreListed", "semrun --check corpus/cut.pl 'var(X), col(X)'", 0, "conditional, given var(red)"},
    {"OutputIsReadAsTrue", "semrun --check corpus/cut.pl 'col(X), nl'", 0, "X = blue             proved\nno more answers      complete"},
    {"APrunedSearchRefutesNothing", "semrun --check corpus/cut.pl '\\+ only_b(_)'", 0, "conditional, given \\+only_b(_1)"},
        {"NorDoesItsNegationProveAnything", "semrun --check corpus/cut.pl '\\+ \\+ only_b(_), true ; \\+ \\+ (\\+ taken(_X), _X = z)'", 1, "no answers           conditional, given \\+only_b(_1)"},
    {"HoweverDeepThatLies", "printf 'm(a).\\nr :- \\\\+ m(X), X = z.\\n' >p.pl; semrun --check p.pl '\\+ \\+ r' ; semrun --check p.pl '\\+ \\+ \\+ r'", 0, "no answers           conditional, given \\+r\ntrue                 conditional"},
    {"ABarIsADisjunction", "semrun --check corpus/cut.pl 'call((fail | a))'", 0, "true                 proved"},
    {"AnElseBranchIsProvedByRefutation", "semrun --check corpus/cut.pl 'col(green) -> X = 1 ; X = 2'", 0, "X = 2                proved\nno more answers      complete"},
    {"ADroppedElseBranchIsPruning", "semrun --check corpus/cut.pl 'taken(X) -> true ; X = none'", 0, "no more answers      pruned"},
    {"TheDatabaseIsAssumed", "semrun --check corpus/cut.pl 'assertz(d(1)), d(X)'", 0, "d(1) by the database"},
    {"ACyclicTermIsRejected", "semrun --check --occurs-check=off corpus/peano.pl 'plus(z, N, s(s(N)))'", 4, "rejected"},
    // Faults and comparison.
    {"TheWrongRulesProveAFalsehood", "semrun --fault=or-forgets-stack corpus/peano.pl '(true ; true), fail'", 0, "true"},
    {"TheSecondAloneLosesAnAnswer", "semrun --fault=fail-keeps-stack corpus/peano.pl 'fail, fail ; true'", 1, "no answers"},
    {"AFaultIsRejectedAtItsStep", "semrun --check --fault=fail-keeps-stack corpus/peano.pl 'fail, fail ; true'", 4, "rejected: step 4"},
    {"AFaultHasItsMachine", "semrun --machine=prolog --fault=or-forgets-stack corpus/peano.pl true", 2, "--machine=backtrack"},
    {"Compare", "semrun compare --steps=2000 corpus/peano.pl 'even(s(s(z)))'", 0, "the machines agree"},
    {"CompareNamesTheDifference", "semrun compare --fault=or-right-first corpus/peano.pl 'X = 1 ; X = 2'", 1, "at answer 1, backchain gives X = 1, but backtrack gives X = 2"},
    // Certificates.
    {"ACertificateOutlivesAComment", "semrun --certificate=c corpus/peano.pl 'even(s(z))'; (cat corpus/peano.pl; echo 'new. % c') >p.pl; semcheck p.pl c", 0, "complete"},
    {"ButNotANewClause", "semrun --certificate=c corpus/peano.pl 'even(s(z))'; (cat corpus/peano.pl; echo 'even(s(z)).') >p.pl; semcheck p.pl c", 4, "c:3: rejected"},
    {"ACertificateHoldsEveryQuery", "printf 'p(1).\\n?- p(X).\\n?- p(2).\\n' >p.pl; semrun --certificate=c p.pl; semcheck p.pl c", 0, "no answers to p(2)"},
    {"ACertificateNeverOverwritesTheProgram", "echo 'p.' >p.pl; semrun --certificate=p.pl p.pl p", 2, "would be overwritten"},
    {"TermsAreSharedByNumber", "semrun --answers=500 --certificate=c corpus/peano.pl 'nat(X)' >/dev/null; grep -c '\"term\"' c", 0, "500\n"},
    {"BuiltInsReplayFromAFile", "semrun --certificate=c corpus/peano.pl 'between(1, 2, N), X is N / 3.0, Y is 2 ** 70, msort([Y, X, _], L), arg(I, f(a), _), "
     "catch(atom_length(_, _), _, true)' >/dev/null; semcheck corpus/peano.pl c", 0, "no more answers"},
    {"ManyFilesGetASummary", "echo 'even(z)' >a; echo 'even(s(z))' >b; semcheck corpus/peano.pl b absent a", 4, "3 files: 1 accepted, 1 rejected, 1 unreadable"},
    {"AndALineOfJsonEach", "echo 'even(z)' >a; semcheck --json corpus/peano.pl absent a", 2, "\n{\"file\": \"a\", \"ok\": true, \"verdict\": \"proved\""},
    {"AnOutlineReadsBack", "semrun --show=proof --format=outline -o o corpus/cut.pl 'set([1,1], S), \\+ taken(blue), or(fail, a)' && semcheck corpus/cut.pl o", 0, "   proved"},
    {"AnotherEnginesProofsAreAccepted", "swipl -g \"certify('corpus/lists.pl', (quick([2,1], _), app([_], _, _) ; 1.5 < 2))\" -t halt corpus/prover.pl >c && "
     "semcheck corpus/lists.pl c | grep -c '   proved'", 0, "2\n"},
    {"SemcheckLinksNoMachine", "! nm -C \"$(command -v semcheck)\" | grep -E 'Bindings|start_machine|gvLayout' && nm -C \"$(command -v semcheck)\" | grep Kernel", 0, "Kernel::check"},
});
// clang-format on

class Commands : public ::testing::TestWithParam<Use> {};

TEST_P(Commands, Behave) {
    const Ran ran = Shell().run(GetParam().line);
    EXPECT_EQ(ran.status, GetParam().status) << ran.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, GetParam().shows, ran.all());
}

INSTANTIATE_TEST_SUITE_P(Use, Commands, ::testing::ValuesIn(uses),
                         [](const auto& given) { return std::string(given.param.name); });

TEST(Refusal, DoesNotCallABuiltInImpureThatOtherMachinesTake) {
    const Shell shell;
    shell.write("p.pl", "p.\n");
    EXPECT_THAT(shell.run("semrun --machine=linear p.pl 'a \\= b'").err,
                ::testing::HasSubstr("has only some of the built-ins"));
}

}  // namespace
}  // namespace semrun::testing
