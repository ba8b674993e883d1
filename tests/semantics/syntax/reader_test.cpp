#include "semantics/syntax/reader.h"

#include <gmock/gmock.h>

#include "semantics/syntax/settings.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

using testing::HasSubstr;
using Cases = std::vector<std::pair<std::string, std::string>>;

class Reading : public testing::Test {
protected:
    explicit Reading(Dialect dialect = Dialect::relaxed) : syntax({.dialect = dialect}) {}

    ReadTerm read(std::string_view text) {
        return std::get<ReadTerm>(read_whole_term(text, syntax, arena));
    }
    /// The term without operators, or `error`.
    std::string structure(std::string_view text) {
        const ReadResult result = read_whole_term(text, syntax, arena);
        const auto* const found = std::get_if<ReadTerm>(&result);
        return found == nullptr ? "error" : write_term(found->term, syntax, {.ignore_ops = true});
    }
    void expect_structures(const Cases& cases) {
        for (const auto& [text, expected] : cases) EXPECT_EQ(structure(text), expected) << text;
    }
    /// The error of that op/3 goal, if any.
    std::string declare(std::string_view goal) {
        const Term op = read(goal).term;
        try {
            declare_operators(op.arg(0), op.arg(1), op.arg(2), syntax);
            return "";
        } catch (const PrologError& error) {
            return write_term(error.formal(syntax.symbols, arena), syntax);
        }
    }
    /// Each term of a text, or its error's place.
    std::vector<std::string> read_all(std::string_view text) {
        Reader reader(text, syntax);
        std::vector<std::string> items;
        while (true) {
            const ReadResult result = reader.next(arena);
            if (std::holds_alternative<EndOfText>(result)) return items;
            const auto* const error = std::get_if<SyntaxError>(&result);
            items.push_back(error != nullptr ? place(error->position)
                                             : write_term(std::get<ReadTerm>(result).term, syntax));
        }
    }
    SyntaxError error_in(std::string_view text) {
        return std::get<SyntaxError>(Reader(text, syntax).next(arena));
    }
    static std::string place(Position position) {
        return std::to_string(position.line) + ':' + std::to_string(position.column);
    }

    Syntax syntax;
    Arena arena;
};

class IsoReading : public Reading {
protected:
    IsoReading() : Reading(Dialect::iso) {}
};

TEST_F(Reading, ResolvesOperators) {
    expect_structures({{"a :- b, c ; d -> e", ":-(a,;(','(b,c),->(d,e)))"},
                       {"1 - 2 - 3", "-(-(1,2),3)"},
                       {"2 ^ 3 ^ 4", "^(2,^(3,4))"},
                       {"- a * b", "*(-(a),b)"},
                       {"\\+ a = b", "\\+(=(a,b))"},
                       {"- (a, b)", "-(','(a,b))"},
                       {"-(a, b)", "-(a,b)"},
                       {"1 -1", "-(1,1)"},
                       {"a = b = c", "error"},
                       {"[a|b, c]", "error"}});
}

TEST_F(Reading, TakesWhatUsersOfSwiPrologWrite) {
    expect_structures({{":- dynamic a/1, b/2", ":-(dynamic(','(/(a,1),/(b,2))))"},
                       {"f(a :- b, c)", "f(:-(a,b),c)"},
                       {"a = \\+ b", "=(a,\\+(b))"},
                       {"- = +", "=(-,+)"},
                       {"dynamic mod/2", "dynamic(/(mod,2))"},
                       {"on(table, table)", "on(table,table)"},
                       {"- 1", "-(1)"},
                       {"main()", "main"},
                       {"f(1_000, 1e3, 16'ff, 0'', `a`)", "f(1000,1000.0,255,39,[97])"},
                       {R"('\e\s\u00e9\x41')", R"('\x1B\ éA')"},
                       {"'two\nlines'", R"('two\nlines')"}});
}

TEST_F(Reading, TellsPostfixFromInfixByWhatFollows) {
    declare("op(100, xf, *)");
    expect_structures({{"a * b", "*(a,b)"}, {"f(a*, b)", "f(*(a),b)"}, {"a* = b", "=(*(a),b)"}});
}

TEST_F(Reading, ReadsNumbers) {
    expect_structures({{"f(0'a, 0''', 0'\\n, 0' , 0'é)", "f(97,39,10,32,233)"},
                       {"f(0xFF, 0o17, 0b11, 007)", "f(255,15,3,7)"},
                       {"-9223372036854775808", "-9223372036854775808"},
                       {"0x10000000000000000", "18446744073709551616"},
                       {"1.5E+2", "150.0"},
                       {"1.0e999", "error"}});
}

TEST_F(Reading, KnowsLettersAndSymbolsBeyondAscii) {
    EXPECT_TRUE(read("Été").term.is_variable());
    expect_structures({{"f(été, λ, 猫, x₁)", "f(été,λ,猫,x₁)"}, {"⊤.", "⊤"}});
    declare("op(200, xfy, [⊗, ⊸])");
    EXPECT_EQ(structure("a⊗⊤⊸-b"), "⊗(a,⊸(⊤,-(b)))");
}

TEST_F(Reading, JoinsMixedNamesOnlyBeforeLayout) {
    syntax.mixed_names = {"-o"};
    declare("op(900, xfy, '-o')");
    EXPECT_EQ(structure("a -o b -one"), "'-o'(a,-(b,one))");
    EXPECT_EQ(write_term(read("a -o b").term, syntax), "a -o b");
}

TEST_F(Reading, FollowsTheDoubleQuotesFlag) {
    EXPECT_EQ(structure("\"aé\""), "[97,233]");
    syntax.flags.double_quotes = DoubleQuotes::chars;
    EXPECT_EQ(structure("\"aé\""), "[a,é]");
    syntax.flags.double_quotes = DoubleQuotes::atom;
    EXPECT_EQ(structure("\"aé\""), "aé");
}

TEST_F(IsoReading, RejectsWhatTheStandardLacks) {
    for (const char* text :
         {"f(a :- b)", "a = \\+ b", "- = a", "a = -", "- -", "dynamic a/1", "1e3", "1_000", "2'1",
          "0''", "'\\e'", "'\\x41'", "'a\tb'", "'a\nb'", "`a`", "f()", "(a | b)", "a\u00A0= b"}) {
        EXPECT_EQ(structure(text), "error") << text;
    }
}

TEST_F(IsoReading, ReadsTheCornersOfTheStandard) {
    for (const char* op : {"op(9, fy, fy)", "op(9, yf, yf)", "op(9, xf, e)"}) declare(op);
    expect_structures({{"- 1", "-1"},
                       {"'-'/* */1", "-1"},
                       {"[-|-]", "'.'(-,-)"},
                       {"(-) = (:-)", "=(-,:-)"},
                       {"[ ](a)", "[](a)"},
                       {"{a}", "{}(a)"},
                       {"16'mod'2", "mod(16,2)"},
                       {"'a\\\n b'", "'a b'"},
                       {"fy 1 yf", "fy(yf(1))"},
                       {"1.0e- 9", "-(e(1.0),9)"}});
}

TEST_F(Reading, GivesVariablesAndPositions) {
    Reader reader("% é\n  é(X, _, [Y, g(X)], _).", syntax, {.positions = Positions::of_subterms});
    const ReadTerm result = std::get<ReadTerm>(reader.next(arena));
    EXPECT_EQ(place(result.position), "2:3");
    ASSERT_EQ(result.variables.size(), 4U);
    EXPECT_EQ(result.variables[2].name, "Y");
    EXPECT_EQ(place(result.variables[0].occurrences.at(1)), "2:17");
    EXPECT_NE(result.term.arg(1), result.term.arg(3));
    EXPECT_EQ(place(result.subterms.of_argument(result.term, 2)), "2:11");
    EXPECT_EQ(place(result.subterms.of_argument(result.term.arg(2).arg(1), 0)), "2:15");
}

TEST_F(Reading, CanStopAtAnyToken) {
    const std::string_view line = "p(a) = b   by rule";
    Reader reader(line, syntax, {.ending = Ending::anything});
    EXPECT_EQ(write_term(std::get<ReadTerm>(reader.next(arena)).term, syntax), "p(a)=b");
    EXPECT_EQ(line.substr(reader.offset()), "   by rule");
}

TEST_F(Reading, GoesOnAfterEachError) {
    EXPECT_THAT(
        read_all("a b.\nok.\nc('d).\nok.\nf(‘g’).\nok('.').\nh('\\q').\ni(.\nj"),
        testing::ElementsAre("1:3", "ok", "3:3", "ok", "5:3", "ok('.')", "7:3", "8:3", "9:2"));
}

TEST_F(Reading, DoesNotLetAStrayQuoteSwallowOtherClauses) {
    EXPECT_THAT(read_all("p('don't').\nok.\nq('a').\n"), testing::ElementsAre("1:8", "ok", "q(a)"));
}

TEST_F(Reading, TellsIncompleteInputFromWrongInput) {
    for (const char* text : {"p(a", "p(a)", "p('a\n", "p /* c", "p :- q,\n", "a b"}) {
        EXPECT_TRUE(error_in(text).incomplete) << text;
    }
    for (const char* text : {"p(a.", "p('a).\n", "a b."}) {
        EXPECT_FALSE(error_in(text).incomplete) << text;
    }
}

TEST_F(Reading, NamesTheCauseOfAnError) {
    const Cases cases{{"p(“a”).", "curly double quote"},
                      {"p :– q.", "dash"},
                      {"p ← q.", "type :- instead"},
                      {"p :- ¬ q.", "type \\+ instead"},
                      {"ﬁrst(a).", "ligature"},
                      {"p :- X <= 1.", "=<"},
                      {"p :- X != 1.", "\\="},
                      {"p (a).", "no space"},
                      {"Parent(a).", "is a variable"},
                      {"p(a)\np(b).", "a full stop is missing"},
                      {"p :- q\n  r.", "a comma is missing"},
                      {"p :- q,\np :- r.", "a second `:-`"},
                      {"p(a).p(b).", "needs a space"},
                      {"p([a).", "the `[` at 1:3 is not closed"},
                      {"p(a)).", "closes nothing"},
                      {"p :- q, .", "a term is missing"},
                      {"/* p.", "never closed"},
                      {"p :- X #= 1.", "clpfd"}};
    for (const auto& [text, cause] : cases) EXPECT_THAT(error_in(text).message, HasSubstr(cause));
}

TEST_F(Reading, ReadsAndWritesDeepTermsAndLongLists) {
    constexpr std::size_t depth = 200'000;
    std::string nested, chain = "a", list = "[0";
    for (std::size_t i = 0; i < depth; ++i) nested += "s(", chain += ",a";
    nested += 'z' + std::string(depth, ')');
    for (int i = 1; i < 1'000'000; ++i) list += ",0";
    for (const std::string& text : {nested, chain, list + ']'}) {
        EXPECT_TRUE(write_term(read(text).term, syntax) == text);
    }
}

TEST_F(Reading, ReadsANumberAlone) {
    const auto number = [&](std::string_view text, Dialect dialect = Dialect::iso) {
        const std::optional<Term> result = read_number(text, dialect, arena);
        return result ? write_term(*result, syntax) : "none";
    };
    EXPECT_EQ(number(" /* */ -0x10"), "-16");
    EXPECT_EQ(number("0'a"), "97");
    EXPECT_EQ(number("+3", Dialect::relaxed), "3");
    for (const char* text : {"", "-", "3 ", "3.", "a", "+3", "1+2"})
        EXPECT_EQ(number(text), "none");
}

TEST_F(IsoReading, ValidatesOperatorDeclarations) {
    const Cases cases{{"op(_, xfx, a)", "instantiation_error"},
                      {"op(1, xfx, [a|_])", "instantiation_error"},
                      {"op(high, xfx, a)", "type_error(integer,high)"},
                      {"op(1, 2, a)", "type_error(atom,2)"},
                      {"op(1, xfx, f(a))", "type_error(list,f(a))"},
                      {"op(1, xfx, [a, 1])", "type_error(atom,1)"},
                      {"op(1201, xfx, a)", "domain_error(operator_priority,1201)"},
                      {"op(1, yfy, a)", "domain_error(operator_specifier,yfy)"},
                      {"op(1, xfx, [a, ','])", "permission_error(modify,operator,',')"},
                      {"op(999, xfx, '|')", "permission_error(create,operator,'|')"},
                      {"op(1, xfx, {})", "permission_error(create,operator,{})"},
                      {"op(1, xf, =)", "permission_error(create,operator,=)"}};
    for (const auto& [goal, error] : cases) EXPECT_EQ(declare(goal), error) << goal;
    EXPECT_FALSE(syntax.operators.is_operator(syntax.symbols.intern("a")));
}

TEST(Diagnostics, ShowTheLineAndACaret) {
    const auto source = std::make_shared<const Source>(Source{"f.pl", "a.\n\t猫é b\033.\n"});
    EXPECT_EQ(render({Severity::error, {source, {2, 5}}, "why"}),
              "f.pl:2:5: error: why\n    \t猫é b\uFFFD.\n    \t    ^\n");
}

TEST(Diagnostics, ClipALongLine) {
    const std::string line = std::string(5000, 'a') + 'X' + std::string(5000, 'b');
    const auto source = std::make_shared<const Source>(Source{"f.pl", line});
    const std::string text = render({Severity::warning, {source, {1, 5001}}, "why"});
    const std::size_t second = text.find('\n') + 1;
    const std::size_t third = text.find('\n', second) + 1;
    EXPECT_LT(text.size(), 400U);
    EXPECT_EQ(text.find('X') - second, text.find('^') - third);
}

}  // namespace
}  // namespace semrun
