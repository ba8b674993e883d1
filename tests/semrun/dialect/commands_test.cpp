// How the dialect is chosen, what is said of it, and what its results are worth.
#include <gtest/gtest.h>

#include <array>

#include "tests/semrun/dialect/files.h"

namespace semrun::testing {
namespace {

struct Use {
    const char* name;
    const char* files;
    const char* line;  ///< `swi` stands for `semrun --dialect=swi`
    int status;
    const char* shows;
    const char* never = "rejected";
};

constexpr const char* greeting = R"(hello :- write("hi"), write("there").)";
constexpr const char* expecting = ":- expects_dialect(swi).\nword(\"ab\").";
constexpr const char* units = R"(unit(Text, Kind) :- string_lower(Text, Low), kind(Low, Kind).
kind("kg", mass). kind("m", length).)";
constexpr const char* pets = R"(:- use_module(cats).
noise(woof).
%% cats.pl
:- module(cats, [cat/1]).
cat(X) :- noise(X), purr.
noise(miaow).
purr.)";
constexpr const char* expanding = "term_expansion(two(X), [p(X), q(X)]).\ntwo(a).";
constexpr const char* tested = R"(:- module(main, []).
secret(1).
%% main.plt
:- begin_tests(secrets).
test(known, X == 2) :- secret(X).
:- end_tests(secrets).)";

// clang-format off
constexpr auto uses = std::to_array<Use>({
    {"TheDefaultPrintsCodesAndNamesTheFlag", greeting, "semrun main.pl hello", 0, "main.pl:1:16: warning"},
    {"OnlyOnce", greeting, "semrun main.pl hello 2>&1 | grep -c -e --dialect=swi", 0, "1\n"},
    {"CodesThatAreMeantGetNoWarning", R"(p --> "ab". q :- format("~s~n", ["ab"]), atom_codes(_, "ab").)",
     "semrun main.pl q", 0, "ab\n", "warning"},
    {"NorDoesAProgramThatSetsTheFlag", ":- set_prolog_flag(double_quotes, chars).\np :- write(\"ab\").", "semrun main.pl p", 0, "[a,b]", "warning"},
    {"TheDefaultHasNoStrings", "", "semrun main.pl 'set_prolog_flag(double_quotes, string)'", 5, "domain_error"},
    {"TheEnvironmentChoosesIt", greeting, "SEMRUN_DIALECT=swi semrun main.pl hello", 0, "hithere", "warning"},
    {"ButNotAgainstTheFlag", greeting, "SEMRUN_DIALECT=swi semrun --dialect=classic main.pl hello", 0, "[104,105]"},
    {"AWrongEnvironmentIsNamed", "", "SEMRUN_DIALECT=yap semrun main.pl true", 2, "SEMRUN_DIALECT is classic or swi"},
    {"TheProgramChoosesItForBothCommands", expecting, "semrun --certificate=c main.pl 'word(W)' && semcheck main.pl c", 0, R"(word("ab")   proved)"},
    {"ACertificateFromBeforeDialectsIsClassic",
     ":- expects_dialect(swi).\nword(\"a\").\n%% c\n"
     R"json({"certificate": "semrun", "version": 1}
{"query": "word([97])", "machine": "prolog"}
{"rule": "atom", "clause": 1}
{"answer": []}
{"end": "exhausted"}
{"whole": true})json", "semcheck main.pl c", 0, "word([97])   proved"},
    {"ACertificateNeedsItsDialect", units, "swi --certificate=c main.pl 'kind(K, _)' && semcheck main.pl c", 2, "made with --dialect=swi"},
    {"NotWithIso", "", "swi --iso main.pl true", 2, "do not go together"},

    {"ResultsOnStringsAreFacts", units, R"(for m in prolog backtrack backchain goalstack breadth; do swi --check --machine=$m main.pl 'unit("KG", K)'; done)",
     0, "complete", "conditional"},
    {"InBothDirections", "", R"(swi --check main.pl 'string_chars(S, [a]), atom_string(A, S), split_string(S, "", "", [S])')", 0, "complete", "conditional"},
    {"AResultOfAnotherKindIsAssumed", "", "swi --check main.pl 'string_concat(a, b, ab)'", 0, "conditional, given string_concat(a,b,ab)"},
    {"AnInputThatIsMadeMayHaveOtherSpellings", "", R"(swi --check main.pl 'string_concat(X, "b", "ab")')", 0, "leaves nothing out", "complete"},
    {"ACertificateTellsAllKindsOfTextApart", R"(t("a\"é"). t(a). t([]). t('[]'). t("[]"). t("").)",
     "swi --certificate=c main.pl 't(X)' >/dev/null && semcheck --dialect=swi main.pl c | grep -c proved", 0, "6\n"},
    {"AnOutlineHasStrings", units, R"(swi --show=proof --format=outline -o o main.pl 'unit("M", K)' && semcheck --dialect=swi main.pl o)", 0, R"(unit("M",length)   proved)"},
    {"AndAFalseOneIsRejected", "%% o\nstring_length(\"ab\", 3)\n", "semcheck --dialect=swi main.pl o", 4, "rejected", "proved"},
    {"AStringStaysTextInAPicture", R"(t("<b>&").)", "swi --show=proof --format=svg -o o main.pl 't(_)' && cat o", 0, "&lt;b&gt;&amp;", "<b>"},
    {"ModulesAreFlatToEveryMachine", pets, "for m in prolog backtrack fixpoint; do swi --check --machine=$m main.pl 'cat(X)'; done", 0, "complete", "woof"},
    {"AQualifiedGoalIsChecked", pets, "swi --certificate=c main.pl 'M = cats, M:noise(X)' && semcheck --dialect=swi main.pl c", 0, "complete", "woof"},
    {"ACleanupAtACutIsChecked", "", "swi --certificate=c main.pl 'call_cleanup(member(X, [1,2]), write(done)), !' && semcheck --dialect=swi main.pl c", 0, "conditional"},

    {"AVerdictIsAboutTheClausesThatWereMade", expanding, "swi --check main.pl 'q(X)'", 0, "X = a                proved"},
    {"SemcheckRunsNoCode", expanding, "swi --certificate=c main.pl 'q(X)'; semcheck --dialect=swi main.pl c", 2, "main.pl:2:1: error: term_expansion/2 makes the program by running code"},
    {"ButTakesTheListing", expanding, "swi --certificate=c main.pl 'q(X)'; swi main.pl 'listing, halt' > flat.pl; semcheck --dialect=swi flat.pl c", 0, "q(a)   proved"},
    {"AnOpenConditionalIsAnError", ":- if(true).\np.", "swi main.pl p", 2, "main.pl:1:1: error: this :- if has no :- endif"},
    {"SoIsAStrayElse", "p.\n:- else.", "swi main.pl p", 2, "main.pl:2:1: error: this :- else has no :- if"},
    {"AReplacedPredicateIsNamed", "p(1).\n:- consult(b).\n%% b.pl\np(2).", "swi main.pl 'p(X)'", 0, "b.pl:1:1: warning: this replaces the p/1 of main.pl:1", "X = 1"},
    {"ATestFileLoadsItsProgram", tested, "swi main.plt run_tests", 1, "main.plt:2", "existence"},
    {"AProgramLoadsItsTestFile", tested, "echo ':- load_test_files([]).' >> main.pl; swi main.pl run_tests", 1, "main.plt:2", "existence"},

    {"ConstraintsAreRefused", ":- use_module(library(clpfd)).", "swi main.pl true", 2, "library(clpfd)"},
    {"SoIsTabling", ":- table p/1.", "swi main.pl true", 2, "tabling"},
    {"AndDicts", "p(point{x: 1}).", "swi main.pl true", 2, "semrun has no dicts"},
    {"AndFractions", "p(1r3).", "swi main.pl true", 2, "semrun has no rational numbers"},
    {"AnExportThatIsNotDefinedIsNamed", ":- module(m, [p/1]).\np.", "swi main.pl true", 0, "the module m does not define p/1"},
    {"WhatIsLackingIsNamedWithItsLibrary", "", "swi main.pl 'rb_new(T)'", 5, "in library(rbtrees), and semrun does not"},
    {"APrivatePredicateWithItsModule", pets, "swi main.pl purr", 5, "the module cats has one"},
    {"AndOneOfTheDialectWithTheFlag", "", "semrun main.pl 'vertices([], V)'", 5, "--dialect=swi has it"},
});
// clang-format on

class Dialects : public ::testing::TestWithParam<Use> {};

TEST_P(Dialects, AsAUserMeetsThem) {
    const Use& use = GetParam();
    const Shell shell;
    write_files(shell, use.files);
    const Ran ran = shell.run(std::string(R"(swi() { semrun --dialect=swi "$@"; }; )") + use.line);
    EXPECT_EQ(ran.status, use.status) << ran.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, use.shows, ran.all());
    EXPECT_PRED_FORMAT2(::testing::IsNotSubstring, use.never, ran.all());
}

INSTANTIATE_TEST_SUITE_P(Dialect, Dialects, ::testing::ValuesIn(uses),
                         [](const auto& each) { return std::string(each.param.name); });

}  // namespace
}  // namespace semrun::testing
