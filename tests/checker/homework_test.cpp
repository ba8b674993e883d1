// Outlines as students type them, what passes under --strict, and the budgets of a file.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <array>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "checker/homework/lines.h"
#include "checker/homework/rule_spelling.h"
#include "checker/kernel/kernel.h"
#include "checker/outline/elaborator.h"
#include "checker/outline/writer.h"
#include "checker/semcheck/files.h"
#include "semantics/derivation/rule.h"
#include "tests/support/program.h"

namespace semrun {
namespace {

constexpr const char* course = R"(
:- op(700, xfx, likes).
:- dynamic seen/1.
plus(z, N, N).                                         % rule: pz
plus(s(M), N, s(P)) :- plus(M, N, P).                  % rule: ps
times(z, _, z).                                        % rule: tz
times(s(M), N, Q) :- times(M, N, P), plus(P, N, Q).    % rule: ts
tom likes tea.
rains.                                                 % rule: r_1
snows.                                                 % rule: r1
small(X) :- X < 3.
max(X, Y, X) :- X >= Y, !.
max(_, Y, Y).
top(Z) :- max(3, 1, Z).
p :- q(1).
p :- q(2).
p :- q(3).
q(2).
q(3).
col(red).
col(blue).
twice(z, true).
twice(s(N), (G, G)) :- twice(N, G).
)";

FileReport report_on(const std::string& text, const std::string& clauses = course,
                     std::size_t memory = std::size_t{1} << 22U) {
    Program program;
    testing::add_clauses(program, clauses);
    std::istringstream input(text);
    return check_file("f", input, {program, nullptr, {memory, DatabaseState::as_written}});
}

void expect_shows(const std::string& text, const std::string& part) {
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, report_on(text).text()) << text;
}

/// `@` stands for each line of one proof in turn. With `wrong`, its second line is false.
std::string typed(std::string_view layout, bool wrong = false) {
    const std::array<std::string, 3> lines{
        "times(s(z), s(z), s(z))", wrong ? "times(z, s(z), s(z))" : "times(z, s(z), z)",
        wrong ? "plus(s(z), s(z), s(z))" : "plus(z, s(z), s(z))"};
    std::string text;
    std::size_t next = 0;
    for (const char c : layout) text += c == '@' ? lines.at(next++) : std::string(1, c);
    return text;
}

// clang-format off
constexpr auto layouts = std::to_array<std::string_view>({
    "@ By ts\n  @ BY TZ.\n  @ by\tpz\u00A0\n", "@ by ts .\n\u2003@\u200B by (tz)\n\u2003@, by rule pz // base\n",
    "@ (by ts)\n  @ - by: tz\n  @ // base\n", "@ by ts% it's /* so\n  @\n  @ /* a\nb */\n",
    "@\n    @\n\t@\n", "@\n  @\n   @\n", "@\n- @\n- @\n", "- @\n  - @\n  - @\n", "•\t@\n\to\t@\n\to\t@\n",
    "1. @\n  2. @\n  3. @\n", "8. @\n9.   @\n10.   @\n", " 8) @\n 9)   @\n10)   @\n", "1 @\n2   @\n3   @\n",
    "1. @\n1.1 @\n1.2 @\n", "(1) @\n  (a) @\n  (b) @\n", "1.@\n  2.@\n  3.@\n", "> @\n>   @\n>   @\n",
    "@\n├── @\n└── @\n", "- `@` by ts\n  - `@ by tz`\n  - `@`\n",
    "Student\n@\n  @\n  @\nQED\n", "Name: First O'Last (4711)\nLast, First\n2024-05-01\nSheet no. 4\n@\n  @\n  @\n",
    "   Homework 3\n======\nThis is mine\nExercise 1:\n  @\n    @\n    @\n",
    "# Sheet 2\n\nHere, plus(z, N, N) is used.\n```prolog\n@\n  @\n  @\n```\nDone, by pz.\n",
    "Claim: 1 = 1\n?- times(s(z), s(z), Q).\n**@** by ts (twice)\n  -----\n  -@\n  *@\n  -\n4.\n", "@\v  @\u2028  @\n",
    "name: ann\nhomework 3\n**Proof**\n@\n  # why\n  @\n  @\n",
});
// clang-format on

TEST(Homework, AnyLayoutGivesTheResultOfTheCleanFile) {
    for (const std::string_view layout : layouts) {
        EXPECT_EQ(report_on(typed(layout)).text(), "f: times(s(z),s(z),s(z))   proved\n") << layout;
        EXPECT_NE(report_on(typed(layout, true)).status(), ExitStatus::yes) << layout;
    }
}

TEST(Homework, AWrongStepIsRejectedAtItsOwnLine) {
    expect_shows(typed("Student\n```\n1. @\n   - @\n   - @\n```\n", true), "f:4: rejected");
    expect_shows("rains by r1", "rejected: rule r1 concludes snows");
    expect_shows("rains ; fail by ∨I2\n  rains", "rejected");
    expect_shows("Student\nhails(now)\nrains", "f:2: rejected");
}

// clang-format off
constexpr auto doubts = std::to_array<std::pair<const char*, const char*>>({
    {"Plus(s(z), z, s(z))\n  plus(z, z, z)", "f:1: unreadable: the line starts with a capital"},
    {"Rains\nsnows", "f:1: unreadable: the line starts with a capital"},
    {"Tom likes tea", "f:1: unreadable: the line starts with a capital"},
    {"plus(s(z), z, s(z)\n  plus(z, z, z)", "f:1: unreadable"},
    {"rains becuase\nsnows", "f:1: unreadable: after the conclusion"},
    {"ann\nrains", "f:1: unreadable: the program has no predicate ann"},
    {"plus(s(z), z, s(z))\nplus(z, z, z)", "f:2: unreadable: no line is indented"},
    {"plus(s(z), z, s(z))\n  Obviously", "f:2: unreadable: this is no proposition"},
    {"plus(s(z), z, s(z))\nSo then\n  plus(z, z, z)", "f:2: unreadable: this line stands inside"},
    {"times(s(z), z, z)\n    times(z, z, z)\n\tplus(z, z, z) by ps", "f:3: unreadable: this line's indentation"},
    {"Goal: plus(s(z), z, s(z))\n  plus(z, z, z)", "f:1: unreadable"},
    {"plus(s(z), z, s(z))\n  plus(z, z, z) - base", "f:2: unreadable: this is no proposition"},
    {"rains /* so\nsnows", "f:1: unreadable: this /* has no */"},
    {"First Last\nHomework 3", "f: unreadable: it holds no proof"},
});
// clang-format on

TEST(Homework, WhatIsAmbiguousIsUnreadableWithItsCause) {
    for (const auto& [text, complaint] : doubts) expect_shows(text, complaint);
}

TEST(Homework, WhatOnlyLooksLikeAMarkerIsKept) {
    expect_shows("small(2)\n  - 2 < 3", "f: small(2)   proved");
    expect_shows("- 2 < 1", "proved");
    expect_shows("1 < 2\n2 < 3", "f: 1<2   proved\nf: 2<3   proved");
    expect_shows("'a\u00A0% b' \\== 'a % b'", "proved");
}

TEST(Homework, LinesKeepTheirNumbersAndTheirOrderOfIndentation) {
    const std::vector<HomeworkLine> lines =
        homework_lines("# Title\n```\n1. a\u00A0/\tb % c\n\n   - 'd\u00A0'\n```\n");
    ASSERT_EQ(lines.size(), 2U);
    EXPECT_EQ(lines[0].text + lines[1].text, "a / b'd\u00A0'");
    EXPECT_EQ(lines[1].number, 5U);
    EXPECT_LT(lines[0].indent, lines[1].indent);
    EXPECT_THROW(homework_lines("a\n    b\n\tc\n"), Complaint);
}

TEST(RuleSpelling, TakesWhatIsPrintedAndWhatAKeyboardAllows) {
    for (const char* spelling : {"∨I2", "\\/I_2", "vI2", "orI2", "OR-I 2", "$\\vee I_{2}$", "|I₂."})
        EXPECT_TRUE(is_spelling_of(spelling, "∨I₂")) << spelling;
    for (const char* other : {"∨I1", "∧I2", "∨I", "∨I22", "", "."})
        EXPECT_FALSE(is_spelling_of(other, "∨I₂")) << other;
    EXPECT_TRUE(is_spelling_of("Plus 2", "plus#2"));
    EXPECT_FALSE(is_spelling_of("r'", "r"));
    for (const MachineKind machine :
         {MachineKind::goalstack, MachineKind::backtrack, MachineKind::linear}) {
        for (const RuleFigure& rule : rules_of(machine))
            EXPECT_TRUE(is_spelling_of(rule.id, rule.name)) << rule.id;
    }
}

/// Has the writer write the proof of `top :- goal`, where the goal is a fact, and checks that.
void expect_read_back(const std::string& declarations, const std::string& goal,
                      const std::string& label) {
    const std::string clauses =
        declarations + "\ntop :- (" + goal + ").\n(" + goal + ") :- true. % rule: " + label + "\n";
    Program program;
    testing::add_clauses(program, clauses);
    Outline outline;
    outline.lines = {{2, testing::read_term("(" + goal + ")", program, outline.arena), ""},
                     {1, testing::read_term("(top)", program, outline.arena), "", {0}}};
    Elaborator elaborator(outline, {program, nullptr, {std::size_t{1} << 16U}});
    for (const OutlineLine& line : outline.lines) ASSERT_EQ(elaborator.add(line), std::nullopt);
    const std::string written = write_outline(elaborator.proof(), program);
    EXPECT_EQ(report_on(written, clauses).text(), "f: top   proved\n") << written;
    // The premise alone is a first line, which a title could be too.
    const FileReport alone = report_on(written.substr(written.find('\n') + 3), clauses);
    EXPECT_EQ(alone.strict_failure(), std::nullopt) << written;
}

TEST(OwnOutline, IsReadBackWhateverItsRulesAreCalled) {
    for (const char* label :
         {"e.g.",     "100%",   "%x", "a.%",   ".",    "...",      "/*",      "a/*b",     "*/",
          "//",       "#",      "--", "'",     "r'",   "'x'",      "\"",      "`",        "```",
          "(a)",      "[",      "by", "By",    "rule", "asserted", "Assumed", "built-in", "∨I₂",
          "a\u00A0b", "\u200B", "0'", "top#1", "\\",   ":",        "-",       "\x01"}) {
        expect_read_back("", "a", label);
        expect_read_back(":- dynamic a/1.", "a('%')", label);
    }
}

TEST(OwnOutline, IsReadBackWhateverItsAtomsAndOperators) {
    const std::string operators =
        ":- op(200, fy, [#, >, •, o, *]). :- op(200, xf, done). :- op(700, xfx, [likes, ~~~]).";
    for (const std::string& declarations : {operators, operators + " :- op(650, xfx, by)."}) {
        for (const char* goal : {"- a",
                                 "- (- a)",
                                 "- (1)",
                                 "-(-(1))",
                                 "+ (a, b)",
                                 "# a",
                                 "# (# a)",
                                 "> (-)",
                                 "• a",
                                 "o a",
                                 "* (* a)",
                                 "a done",
                                 "done",
                                 "likes",
                                 "(-)",
                                 "(#)",
                                 "a likes (-)",
                                 "a likes dynamic",
                                 "1 likes 2",
                                 "1.5 likes a",
                                 "'Ann' likes b",
                                 "_ likes _",
                                 "[a] likes {b}",
                                 "{a}",
                                 "'Ann'",
                                 "'a b'",
                                 "' a'",
                                 "'a\\nb'",
                                 "'%'",
                                 "'/*'",
                                 "'a by b'",
                                 "by",
                                 "by(a, b)",
                                 "i",
                                 "'```'",
                                 "(~~~)",
                                 "'1.'",
                                 "'a\u00A0b'",
                                 "f('\\\\', '\\'', '\\x1\\', \"%\")",
                                 "f(+/*, '*/')",
                                 "é(ü)",
                                 "a // b",
                                 "'a\u2028b'",
                                 "a - by"})
            expect_read_back(declarations, goal, "r");
    }
}

std::string run_of(const char* query, const char* machine, const std::vector<std::string>& lines) {
    std::string text = R"({"certificate": "semrun", "version": 1, "edition": 2})"
                       "\n" +
                       Json::object().add("query", query).add("machine", machine).line();
    for (const std::string& line : lines)
        text += line.starts_with('{') ? line + '\n' : Json::object().add("rule", line).line();
    return text + R"({"whole": true})";
}

std::string flc(int clause) {
    return Json::object().add("rule", "FLC").add("clause", clause).text();
}

constexpr const char* exhausted = R"({"end": "exhausted"})";
constexpr const char* holds = R"({"answer": []})";

TEST(Strict, PassesOnlyWhatIsEstablishedWithoutConditions) {
    const auto status = [](const std::string& text) {
        return report_on(text).status(Strictness::strict);
    };
    EXPECT_EQ(status("rains"), ExitStatus::yes);
    EXPECT_EQ(status(run_of("q(1)", "prolog", {"no-clause", exhausted})), ExitStatus::yes);
    EXPECT_EQ(status("q(1)"), ExitStatus::rejected);
    EXPECT_NE(report_on("q(1)").strict_failure(), std::nullopt);
    for (const std::string& text : {std::string("rains\nseen(a) by asserted"),
                                    std::string("var(a)"), run_of("q(1)", "proof", {exhausted})}) {
        const FileReport report = report_on(text);
        EXPECT_EQ(report.status(), ExitStatus::yes) << text;
        EXPECT_EQ(report.status(Strictness::strict), ExitStatus::no) << text;
        EXPECT_PRED_FORMAT2(::testing::IsSubstring, R"("ok": false)",
                            report.json(Strictness::strict).text());
    }
}

TEST(AnyClause, GivesAnAnswerButNoMoreOfAnEndThanTheKernelFinds) {
    const std::vector<std::string> blue{"CFR", flc(2), "id", R"({"term": 1, "atom": "blue"})",
                                        R"({"answer": [1]})"};
    const auto then = [&](const std::vector<std::string>& more) {
        std::vector<std::string> lines = blue;
        lines.insert(lines.end(), more.begin(), more.end());
        return run_of("col(X)", "backchain", lines);
    };
    expect_shows(then({exhausted}),
                 "f: col(blue)   proved\nf: no more answers to col(X)   pruned\n");
    expect_shows(
        then({flc(1), "id", R"({"term": 2, "atom": "red"})", R"({"answer": [2]})", exhausted}),
        "f: col(red)   proved\nf: no more answers to col(X)   complete\n");
    expect_shows(then({flc(2)}), "rejected");
    expect_shows(run_of("p", "backchain", {"CFR", flc(3), "impL", "CFR", flc(1)}), "f:7: rejected");
    expect_shows(run_of("p", "backchain", {"CFR", flc(4)}), "f:4: rejected");
    expect_shows(run_of("fail ; true", "backchain", {"orR2", "topR", holds, exhausted}),
                 "complete");
    expect_shows(run_of("true ; fail", "backchain", {"orR2", "stuck", exhausted}), "pruned");
}

TEST(Cuts, AProofThroughOneIsSaidToBeJudgedAsLogic) {
    EXPECT_EQ(
        report_on("top(1)\n  max(3, 1, 1)\nrains").text(),
        "f: top(1)   proved\nf: note: max/3 has a cut, and the proof is judged as logic: Prolog "
        "may not give this answer\nf: rains   proved\n");
}

/// Whether the kernel proves the negation of the goal within so much work.
bool is_refuted(const std::string& goal, std::uint64_t work) {
    Program program;
    testing::add_clauses(program, course);
    const Clause query = read_query(program, "\\+ (" + goal + ")");
    Arena arena;
    Proof proof;
    proof.add({.rule = ProofRule::refuted, .conclusion = query.stored().instantiate(arena).arg(1)});
    Kernel kernel(program, arena, {std::size_t{1} << 26U, DatabaseState::as_written}, work);
    return std::get<Proved>(kernel.check(proof)).assumptions().empty();
}

// Each of these fails after some hundred steps, which are long ones.
TEST(Budget, CountsTheWorkOfSteps) {
    for (const char* goal : {"length(L, 2000), length(M, 2000), between(1, 100, _), L = M, fail",
                             "length(L, 2000), between(1, 100, _), is_list(L), fail",
                             "between(1, 100, N), 7 ** (20000 + N) < 0",
                             "twice(s(s(s(s(s(s(s(s(s(s(z)))))))))), G), between(1, 100, _), "
                             "call((fail, G))"}) {
        EXPECT_FALSE(is_refuted(goal, 5'000)) << goal;
        EXPECT_TRUE(is_refuted(goal, 5'000'000)) << goal;
    }
    EXPECT_TRUE(is_refuted("length(L, 2000), between(1, 100, _), L == [], fail", 5'000));
}

TEST(Budget, StopsACertificateOfFewLongSteps) {
    std::string names = "A0";
    std::string values = "true";
    for (int i = 1; i <= 60; ++i) {
        names += fmt::format(", A{}", i);
        values += fmt::format(", (A{0}, A{0})", i - 1);
    }
    const std::string query = fmt::format("f({}) = f({}), call(A60)", names, values);
    const std::string text = run_of(query.c_str(), "prolog", {"and", "eq", "true", "call"});
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "f:6: unreadable: checking it takes more work",
                        report_on(text, course, std::size_t{1} << 18U).text());
}

TEST(Budget, HoldsForTheFileItself) {
    std::string many;
    for (int i = 0; i < 2'000; ++i) many += "rains\n";
    EXPECT_EQ(report_on(many).status(), ExitStatus::yes);
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "more memory",
                        report_on(many, course, std::size_t{1} << 19U).text());
    expect_shows("7 ** 9999999 > 0", "more memory");
}

}  // namespace
}  // namespace semrun
