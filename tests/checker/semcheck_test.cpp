// Certificates and outlines that are written here by hand, as another engine or a forger would.
#include <gtest/gtest.h>

#include <sstream>

#include "checker/semcheck/files.h"
#include "semantics/languages/languages.h"
#include "tests/support/program.h"

namespace semrun {
namespace {

constexpr const char* program_text = R"(
even(z).                       % rule: evz
even(s(s(N))) :- even(N).      % rule: evs
col(red).
col(blue).
taken(red).
free(X) :- col(X), \+ taken(X).
first(X) :- col(X), !.
small(X) :- X < 3, true.
either(X) :- ( X = a ; col(X) ).
sign(X, S) :- ( X > 0 -> S = plus ; S = minus ).
:- dynamic seen/1.
)";

std::string check(const std::string& text, const char* query = nullptr) {
    Program program;
    testing::add_clauses(program, program_text);
    const auto wanted = query != nullptr ? std::optional(read_query(program, query)) : std::nullopt;
    std::istringstream input(text);
    return check_file("f", input,
                      {program,
                       wanted ? &*wanted : nullptr,
                       {std::size_t{1} << 24U, DatabaseState::as_written}})
        .text();
}

/// `records` has one record a line, with ' for " and without the braces. A single word is a rule.
std::string certificate(const std::string& query, std::string records,
                        const std::string& machine = "prolog") {
    std::replace(records.begin(), records.end(), '\'', '"');
    std::string text = "{\"certificate\": \"semrun\", \"version\": 1}\n" +
                       Json::object().add("query", query).add("machine", machine).line();
    std::istringstream lines(records);
    for (std::string line; std::getline(lines, line, '|');) {
        text += line.find('"') == std::string::npos ? Json::object().add("rule", line).line()
                                                    : '{' + line + "}\n";
    }
    return text + "{\"whole\": true}\n";
}

#define EXPECT_HAS(text, part) EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, text)

TEST(Certificate, ShowsAnswersAndTheEnd) {
    EXPECT_EQ(
        check(certificate(
            "col(X)",
            "'rule':'atom','clause':1|'term':1,'atom':'red'|'answer':[1]|"
            "'rule':'redo','clause':2|'term':2,'atom':'blue'|'answer':[2]|'end':'exhausted'")),
        "f: col(red)   proved\nf: col(blue)   proved\nf: no more answers to col(X)   complete\n");
}

TEST(Certificate, ClaimsNothingOfAnEndAtABudget) {
    EXPECT_HAS(check(certificate("col(X)", "'end':'step-limit'")), "establishes nothing");
}

struct Forgery {
    const char* query;
    const char* records;
    const char* complaint;
};

// clang-format off
constexpr auto forgeries = std::to_array<Forgery>({
    {"col(X)", "no-clause|'end':'exhausted'", "f:3: rejected: the rule no clause is claimed"},
    {"col(X)", "'rule':'atom','clause':2", "the next clause that unifies with col(red) is col#1"},
    {"col(X)", "'rule':'atom','clause':99999999999", "no such clause"},
    {"col(X)", "'rule':'atom','clause':1|'term':1,'atom':'red'|'answer':[1]|'end':'exhausted'", "the end of the search is claimed"},
    {"col(X)", "'rule':'atom','clause':1|'term':1,'atom':'green'|'answer':[1]", "not the one that the steps derive"},
    {"col(X)", "'rule':'atom','clause':1|'term':1,'variable':true|'answer':[1]", "not the one that the steps derive"},
    {"col(X)", "'answer':[]", "the query has 1 variable"},
    {"col(green)", "'answer':[]", "an answer is claimed"},
    {"X = f(X)", "eq", "what comes next is the rule ≠"},
    {"1 > 2", "arith", "what comes next is the rule arith⊥"},
    {"X > 2", "arith-fails", "raises an error (instantiation_error)"},
    {"true", "answer", "a final state is not a step"},
    {"true", "FLC", "no rule \"FLC\""},
    // Cuts.
    {"first(X)", "'rule':'atom','clause':1|and|'rule':'atom','clause':1|true|'rule':'cut','kept':3", "keeps an alternative"},
    {"col(X), call(!)", "and|'rule':'atom','clause':1|true|call|cut", "drops an alternative that is older"},
    // Assumptions.
    {"col(green)", "builtin", "what comes next is the rule no clause"},
    {"col(red)", "builtin-fails", "what comes next is the rule atom"},
    {"col(red)", "lookup-fails", "is static"},
    {"seen(a)", "lookup-fails", "nothing has changed the database"},
    {"other(a)", "lookup", "nothing has changed the database"},
    {"var(a)", "builtin", "what comes next is the rule built-in⊥"},
        {"f(b, X) @< f(a, Y)", "builtin", "what comes next is the rule built-in⊥"},
    {"nb_setval(k, 1), seen(a)", "and|builtin|true|lookup-fails", "nothing has changed the database"},
    {"seen(a)", "'end':'halt'|'query':'seen(a)','machine':'prolog'|lookup-fails", "nothing has changed the database"},
    {"write(a)", "builtin-fails", "what comes next is the rule built-in"},
    {"current_op(P, T, mod)", "builtin", "needs a term"},
    {"atom_length(a, N)", "'term':1,'atom':'a'|'rule':'builtin','with':1", "is not what the result is of"},
    {"\\+ col(red)", "not|no-clause", "what comes next is the rule atom"},
    {"catch(col(a), _, true)", "catch|call|'term':1,'atom':'a'|'rule':'throw','with':1", "does not throw this ball"},
    {"catch(throw(b), _, true)", "catch|call|'term':1,'atom':'a'|'rule':'throw','with':1", "does not throw this ball"},
    {"catch(1 < 2, _, true)", "catch|call|'term':1,'atom':'a'|'term':2,'functor':'error','args':[1,1]|'rule':'throw','with':2", "does not raise this error"},
    {"catch(throw(a), b, true)", "catch|call|'term':1,'atom':'a'|'rule':'throw','with':1", "nothing catches"},
    // The format.
    {"true", "'term':1,'functor':'f','args':[1]", "unreadable: term 1 is not defined"},
    {"true", "'term':7,'atom':'a'", "numbered in order"},
    {"true", "'term':1,'integer':'0x1'", "decimal digits"},
    {"true", "'term':1,'float':'1e'", "a float is a string"},
    {"true", "'rule':'and','clause':-1", "wrong kind"},
    {"true", "'rule':'and','clause':1e400", "not a JSON object"},
    {"true", "'verdict':'proved'", "no key \"verdict\""},
    {"true", "'answer':[]", "is no step, answer or end"},
    {"true(", "'end':'error'", "the query cannot be read"},
});
// clang-format on

TEST(Certificate, ForgeriesAreNamedForWhatTheyAre) {
    for (const Forgery& forgery : forgeries)
        EXPECT_HAS(check(certificate(forgery.query, forgery.records)), forgery.complaint);
}

TEST(Certificate, APureMachineTakesNoCut) {
    for (const char* machine : {"backchain", "goalstack", "backtrack"}) {
        EXPECT_HAS(check(certificate("!", "'end':'exhausted'", machine)), "is not a pure goal");
    }
}

TEST(Certificate, AShortOneCannotAskForALongSearch) {
    std::string query = "fail";
    for (int i = 0; i < 60; ++i) query.insert(0, "(true ; true), ");
    EXPECT_HAS(check(certificate(query, "'end':'exhausted'", "fixpoint")), "establishes nothing");
}

TEST(Certificate, MustBeWholeAndOfAKnownVersion) {
    const std::string whole = certificate("col(green)", "no-clause|'end':'exhausted'");
    EXPECT_HAS(check(whole), "no answers to col(green)   complete");
    for (std::size_t size = 0; size + 1 < whole.size(); ++size)
        EXPECT_HAS(check(whole.substr(0, size)), "unreadable");
    EXPECT_HAS(check(whole + whole), "something follows");
    EXPECT_HAS(check(R"({"certificate": "semrun", "version": 2, "new": 1})"),
               "the format version is 2");
    EXPECT_HAS(check("\xEF\xBB\xBF" + whole), "complete");
}

TEST(Certificate, IsAboutItsOwnQuery) {
    const std::string text = certificate("even(s(z))", "no-clause|'end':'exhausted'");
    EXPECT_HAS(check(text, "even(s(z))"), "complete");
    EXPECT_HAS(check(text, "even(X)"), "rejected: it is about even(s(z)), not about even(X)");
}

TEST(Certificate, MayHoldBareProofs) {
    const std::string terms = "'term':1,'atom':'red'|'term':2,'functor':'col','args':[1]|";
    EXPECT_EQ(
        check(certificate(
            "col(X)", terms + "'infer':1,'conclusion':2,'premises':[]|'proved':1|'end':'exhausted'",
            "proof")),
        "f: col(red)   proved\n");
    EXPECT_HAS(
        check(certificate("col(X)", terms + "'infer':1,'conclusion':2,'premises':[1]", "proof")),
        "inference 1 is not made before");
    EXPECT_HAS(check(certificate(
                   "even(X)",
                   terms + "'infer':1,'conclusion':2,'premises':[]|'proved':1|'end':'exhausted'",
                   "proof")),
               "no instance of the query");
}

// clang-format off
constexpr auto outlines = std::to_array<std::pair<const char*, const char*>>({
    {"even(s(s(z)))  by evs\n  even(z)  by evz", "f: even(s(s(z)))   proved"},
    {"% four\r\neven(s(s(z))).  % here\r\n\r\n\teven(z) by even#1\r\n", "proved"},
    {"free(blue)\n  col(blue)\n  \\+ taken(blue)", "proved"},
    {"first(blue)\n  col(blue)", "proved"},
    {"small(2)\n  2 < 3\n  true", "proved"},
    {"either(red)\n  red = a ; col(red)\n    col(red)", "proved"},
    {"sign(0, minus)\n  0 > 0 -> minus = plus ; minus = minus\n    \\+ 0 > 0\n    minus = minus", "proved"},
    {"col(red), X = X\n  col(red)\n  X = X", "proved"},
    {"var(a)", "conditional, given var(a)"},
    {"seen(a) by asserted", "conditional, given seen(a) by the database"},
    {"col(green) by asserted", "f:1: rejected: the program has no rule named asserted"},
    {"even(s(s(s(z))))\n  even(s(z)) by evz", "f:2: rejected: rule evz concludes even(z), but even(s(z)) stands here"},
    {"even(s(s(z)))\n  even(s(z))", "f:1: rejected: for even(s(s(z))), rule evs needs even(z) as premise 1, but even(s(z)) stands there, on line 2"},
    {"even(s(s(z)))", "needs even(z) as premise 1, but that is missing"},
    {"even(z)\n  even(z)", "needs no premise, but even(z) stands on line 2"},
    {"even(X)", "no rule concludes even(X); a variable stands for an arbitrary term"},
    {"X = Y", "the two sides are not the same term"},
    {"free(red)\n  col(red)\n  \\+ taken(red)", "f:3: rejected: \\+taken(red) does not hold"},
    {"\\+ taken(X)", "does not hold for all values"},
    {"small(3)\n  3 < 3", "f:2: rejected: 3<3 does not hold"},
        {"atom(1)", "f:1: rejected: atom(1) does not hold"},
    {"1 == 2", "does not hold"},
    {"random(5) is 3", "does not hold"},
    {"var(a)\ncol(red)", "f: col(red)   proved"},
    {"fail", "has no proof"},
    {"odd(z)", "no rule for odd/1"},
    {"even(z) by evz\neven(s(z))", "f:2: rejected"},
    {"even(z", "f:1: unreadable"},
    {"even(z) because", "f:1: unreadable: after the conclusion"},
    {"% nothing\n", "f: unreadable: it holds no proof"},
});
// clang-format on

TEST(Outline, IsJudgedInAStudentsTerms) {
    for (const auto& [outline, expected] : outlines) EXPECT_HAS(check(outline), expected);
}

TEST(Outline, HasToProveAnInstanceOfTheQuery) {
    EXPECT_HAS(check("even(z)", "even(N)"), "proved");
    EXPECT_HAS(check("even(z)", "even(s(s(z)))"), "no instance of the query");
}

}  // namespace
}  // namespace semrun
