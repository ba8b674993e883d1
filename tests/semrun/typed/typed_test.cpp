// Typed traces, trees and derivations: what semrun writes, what students type, and what is wrong.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstddef>
#include <optional>
#include <regex>
#include <sstream>
#include <string>
#include <variant>
#include <vector>

#include "checker/semcheck/files.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/systems/system.h"
#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::HasSubstr;

/// A program of the corpus, and perhaps a system of rules, to check texts against.
class Marker {
public:
    explicit Marker(const std::string& program, const std::string& rules = {}) {
        load_library(program_);
        load_source(program_, read_source(SEMRUN_SOURCE_DIR "/corpus/" + program));
        if (!rules.empty())
            rules_.emplace(read_source(SEMRUN_SOURCE_DIR "/corpus/rules/" + rules), &program_);
    }

    FileReport check(const std::string& text, const std::string& query = {},
                     std::optional<Form> form = {}) {
        std::optional<Clause> asked;
        if (!query.empty()) asked.emplace(read_query(program_, query));
        Standard standard{program_,
                          asked ? &*asked : nullptr,
                          {std::size_t{4} << 20U, DatabaseState::as_written}};
        standard.form = form;
        standard.rules = rules_ ? &*rules_ : nullptr;
        std::istringstream input(text);
        return check_file("f", input, standard);
    }

private:
    Program program_;
    std::optional<systems::System> rules_;
};

struct Example {
    std::string name, options, program, query, rules = {};

    std::string written(const std::string& more = {}) const {
        const std::string system = rules.empty() ? "" : " --rules=corpus/rules/" + rules;
        return Shell()
            .run("semrun --format=outline " + options + ' ' + more + system + " corpus/" + program +
                 ' ' + shell_word(query))
            .out;
    }
};

std::string joined(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += line + '\n';
    return text;
}

class TypedForm : public ::testing::TestWithParam<Example> {
protected:
    Marker marker{GetParam().program, GetParam().rules};
};

TEST_P(TypedForm, ReadsBackInAsciiAndUnderOtherNames) {
    const std::string text = GetParam().written(), ascii = GetParam().written("--ascii");
    EXPECT_FALSE(std::regex_search(ascii, std::regex("[^ -~\n]"))) << ascii;
    const std::string renamed =
        std::regex_replace(ascii, std::regex(R"(\b([XYMN])(_\d+)?\b)"), "My$1$2");
    for (const std::string& each : {text, ascii, renamed}) {
        const FileReport report = marker.check(each, GetParam().query);
        EXPECT_EQ(report.strict_failure(), std::nullopt) << each;
    }
}

TEST_P(TypedForm, AWorksheetIsUnreadableUntilItIsFilledIn) {
    const std::string sheet = GetParam().written("--blank=rules,2");
    EXPECT_THAT(marker.check(sheet).text(),
                HasSubstr("unreadable: a gap of the worksheet is not filled in"));
    EXPECT_EQ(lines_of(sheet).size(), lines_of(GetParam().written()).size());
}

// A constant that the program lacks makes any step wrong, but for the witness of a quantifier. That step
// is still right, and a later one is not. A linear step is blamed on the line of its conclusion.
TEST_P(TypedForm, WithOneStepChangedItIsRejectedAtThatStep) {
    const std::vector<std::string> lines = lines_of(GetParam().written());
    const std::regex constant(R"(\b(z|red|blue|coin|1|2)\b)");
    std::size_t changes = 0;
    const auto rejection = [&](std::size_t at, const std::string& line) {
        std::vector<std::string> changed = lines;
        changed[at] = line;
        ++changes;
        const FileReport report = marker.check(joined(changed), GetParam().query);
        EXPECT_EQ(report.status(), ExitStatus::rejected) << line << '\n' << report.text();
        const auto* const complaint = std::get_if<Complaint>(&report.result);
        return complaint != nullptr ? complaint->line : 0;
    };
    for (std::size_t at = 1; at < lines.size(); ++at) {
        const std::string& line = lines[at];
        const std::size_t by = line.find("   by ");
        if (by == std::string::npos) continue;
        EXPECT_EQ(rejection(at, line.substr(0, by) + "   by guessing"), at + 1) << line;
        const std::string judgment = line.substr(0, by);
        std::smatch found;
        if (!std::regex_search(judgment, found, constant)) continue;
        const std::size_t blamed =
            rejection(at, found.prefix().str() + "other" + found.suffix().str() + line.substr(by));
        if (line.find("→FL") != std::string::npos) {
            EXPECT_GE(blamed, at + 1) << line;
        } else if (GetParam().program.ends_with(".llp")) {
            const auto indent = [&](std::size_t i) { return lines[i].find_first_not_of(' '); };
            std::size_t conclusion = at;
            while (indent(conclusion) >= indent(at)) --conclusion;
            EXPECT_EQ(blamed, conclusion + 1) << line;
        } else {
            EXPECT_EQ(blamed, at + 1) << line;
        }
    }
    EXPECT_GE(changes, 8);
}

INSTANTIATE_TEST_SUITE_P(
    Typed, TypedForm,
    ::testing::Values(
        Example{"Backtrack", "--machine=backtrack --show=trace", "peano.pl", "plus(M, N, s(z))"},
        Example{"Prolog", "--show=trace", "cut.pl", "col(X), \\+ taken(X), min(1, 2, Y)"},
        Example{"Tree", "--show=tree", "cut.pl",
                "twice(X, Y), set([1,2,1], _), or(fail, \\+ taken(blue))"},
        Example{"TreeWithControl", "--show=tree", "cut.pl",
                "(col(X) -> findall(Y, col(Y), N) ; fail), (X = blue ; once(col(M)))"},
        Example{"Backchain", "--machine=backchain --show=derivation", "peano.pl",
                "X^times(s(z), z, X)"},
        Example{"Goalstack", "--machine=goalstack --show=derivation", "peano.pl",
                "plus(s(z), z, X), (fail ; X = s(z))"},
        Example{"Linear", "--show=proof --answers=1", "linear/vending.llp",
                "coin, coin -o tea & (biscuit, biscuit)"},
        Example{"Rules", "--show=derivation", "member.pl", "member(1, [2,1])", "asf.rules"},
        Example{"RulesWithNotation", "--show=derivation", "peano.pl", "plus(z, X, Y), even(z)",
                "goal-stacks.rules"}),
    [](const auto& each) { return each.param.name; });

TEST(TypedByHand, ATraceMayHaveATitleNumbersAndNoRules) {
    EXPECT_EQ(Marker("member.pl")
                  .check(R"(Ada Lovelace
Homework 3, due 12/03/2026
```
1. member(1, [1]) / T / _|_
2. 1 = 1 \/ member(1, []) / T / _|_
3. 1=1 / T / (member(1,[]) /\ T) \/ _|_   By eq
4. T / T / (member(1,[]) /\ T) \/ _|_
```
)")
                  .text(),
              "f: member(1,[1])   proved\n");
}

TEST(TypedByHand, AWrongStateIsNamedBesideTheRightOne) {
    Marker marker("member.pl");
    EXPECT_THAT(
        marker
            .check("(true ; true), fail / true / fail\ntrue ; true / fail, true / fail\n"
                   "true / fail, true / (true, true) ; fail\n")
            .text(),
        HasSubstr("f:3: rejected: from line 2, rule ∨ gives ⊤ / ⊥ ∧ ⊤ / (⊤ ∧ ⊥ ∧ ⊤) ∨ ⊥, but"));
    EXPECT_THAT(marker.check("1 = 1 / true / fail\n").text(),
                HasSubstr("rejected: the trace stops here"));
    EXPECT_THAT(marker.check("1 = 1 / true / fail\ntrue / true\n").text(),
                HasSubstr("f:2: unreadable"));
}

TEST(TypedByHand, ATreeMayLeaveOutWhatIsPrunedAndNothingElse) {
    Marker marker("cut.pl");
    const std::string start =
        "?- max(2, 5, A)\n  2 =< 5, !   with {A/5}\n    !\n      []   success\n";
    EXPECT_THAT(marker.check(start).text(), HasSubstr("max(2,5,5)   proved"));
    EXPECT_EQ(marker.check(start + "  []   pruned\n").status(), ExitStatus::yes);
    EXPECT_EQ(marker.check("Ada\n- ?- taken(blue).\n  - failure\n").text(),
              "f: no answers to taken(blue)   complete\n");
    EXPECT_THAT(marker.check(start + "  []   success\n").text(),
                HasSubstr("f:5: rejected: Prolog does not come to []"));
    EXPECT_THAT(marker.check("?- col(A)\n  []   success\n").text(),
                HasSubstr("a child of ?- col(A) is missing: col#2 gives □"));
    EXPECT_THAT(marker.check("?- col(A)\n  [] with A = blue\n  []\n").text(),
                HasSubstr("f:2: rejected: the unifier is A = red"));
    EXPECT_THAT(
        marker.check("?- only_b(X)\n  !, test(a)   origin 1   cuts to 1\n    test(a)  failure\n")
            .text(),
        HasSubstr("the origin of this cut is line 1"));
}

TEST(TypedByHand, ADerivationMayTakeAnyClauseAndOrderOfQuantifiers) {
    EXPECT_EQ(Marker("cut.pl")
                  .check(R"(|-FR [member(a, [a, a])]
|-C member(a, [a, a])
[all t. all h. all x. member(x, t) => member(x, [h|t])] |-FL member(a, [a, a])
[all h. all x. member(x, [a]) => member(x, [h,a])] |-FL member(a, [a, a])
[all x. member(x, [a]) => member(x, [a,a])] |-FL member(a, [a, a])
[member(a, [a]) => member(a, [a,a])] |-FL member(a, [a, a])
|-FR [member(a, [a])]
|-C member(a, [a])
[all X, R. member(X, [X|R])] |-FL member(a, [a])
[all R. member(a, [a|R])] |-FL member(a, [a])
[member(a, [a])] |-FL member(a, [a])
)")
                  .text(),
              "f: member(a,[a,a])   proved\n");
}

TEST(TypedByHand, ALinearProofKeepsToItsResourcesAndConstants) {
    Marker marker("linear/vending.llp");
    EXPECT_EQ(marker.check("Gamma; a -o b, a --> b   by -oL\n  Gamma; a --> a\n  Gamma; b --> b\n")
                  .text(),
              "f: (a ⊸ b) ⊸ a ⊸ b   proved\n");
    EXPECT_EQ(marker.check("Gamma; a --> a * a\n  Gamma; a --> a\n  Gamma; a --> a\n").status(),
              ExitStatus::rejected);
    EXPECT_THAT(marker.check("Gamma; a, b --> a\n").text(), HasSubstr("b is left unused"));
    EXPECT_EQ(marker.check("; . --> all x. p(x) -o p(x)\n; . --> p(c) -o p(c)\n; p(c) --> p(c)\n")
                  .status(),
              ExitStatus::yes);
    EXPECT_THAT(marker.check("Gamma; p(c) --> all x. p(x)\nGamma; p(c) --> p(c)\n").text(),
                HasSubstr("with a constant that is new"));
}

TEST(TypedByHand, ADerivationByUnsoundRulesIsRightButProvesNothing) {
    const std::string text =
        "(⊤ ∨ ⊤ ∧ ⊤) ∧ ⊥ / ⊤ / ⊥\n⊤ ∨ ⊤ ∧ ⊤ / ⊥ ∧ ⊤ / ⊥\n⊤ / ⊥ ∧ ⊤ / (⊤ ∧ ⊤) ∨ ⊥\n"
        "⊥ / ⊤ / (⊤ ∧ ⊤) ∨ ⊥\n⊤ / ⊤ / ⊥\n";
    EXPECT_THAT(Marker("member.pl", "asf-incorrect-or.rules").check(text).text(),
                HasSubstr("conditional, given the rules of"));
    EXPECT_THAT(Marker("member.pl", "asf.rules").check(text).text(),
                HasSubstr("f:3: rejected: from line 2, rule ∨ gives"));
}

TEST(TypedByHand, AStandardAsksForAFormAndAQuery) {
    using enum Form::Kind;
    Marker marker("cut.pl");
    const std::string drawn = "?- col(A)\n  []\n  []\n";
    EXPECT_EQ(marker.check(drawn, "col(X)", Form{tree}).strict_failure(), std::nullopt);
    EXPECT_THAT(marker.check("?- col(red)\n  []\n", "col(X)", Form{tree}).text(),
                HasSubstr("the root has to be col(X)"));
    EXPECT_THAT(marker.check("?- col(A)\n  []\n  ...\n", "col(X)", Form{tree}).text(),
                HasSubstr("has to go on to its end"));
    EXPECT_THAT(marker.check(drawn, "col(X)", Form{proof}).text(),
                HasSubstr("a proof was asked for"));
    EXPECT_THAT(marker.check("col(red)\n", "col(X)", Form{tree}).text(),
                HasSubstr("a Prolog tree was asked for"));
    EXPECT_THAT(marker.check("{}\n", "col(X)", Form{proof}).text(),
                HasSubstr("this is a certificate"));
    const std::string states = "col(A) / true / fail\ntrue / true / (col(A)' /\\ true) \\/ fail\n";
    EXPECT_EQ(marker.check(states, "col(X)", Form{trace}).status(), ExitStatus::yes);
    EXPECT_EQ(marker.check(states, "col(X)", Form{trace, MachineKind::backtrack}).status(),
              ExitStatus::rejected);
    EXPECT_THAT(marker.check(states, "col(X)", Form{trace, MachineKind::goalstack}).text(),
                HasSubstr("a derivation of goalstack was asked for"));
}

TEST(TypedByHand, ARightTreeGetsItsMarksThoughACutLosesAnAnswer) {
    const Shell shell;
    shell.write(
        "set.pl",
        ":- task(tree, 1, tree(only_b(_))).\n:- task(run, 1, trace(backtrack, test(_))).\n" +
            shell.read("corpus/cut.pl"));
    ASSERT_EQ(shell.run("mkdir ada").status, 0);
    shell.write("ada/tree.txt", "?- only_b(X)\n  !, test(a)\n    test(a)   failure\n");
    shell.write("ada/run.txt", "test(X) / T / _|_\nT / T / _|_\n");
    const Ran graded = shell.run("semrun grade set.pl ada");
    EXPECT_EQ(graded.status, 0) << graded.all();
}

TEST(TypedByHand, ASearchThatDoesNotEndIsUnreadable) {
    EXPECT_THAT(
        Marker("cut.pl").check("?- \\+ (between(1, inf, N), N < 0)\n  []   success\n").text(),
        HasSubstr("unreadable: checking it takes more"));
}

}  // namespace
}  // namespace semrun::testing
