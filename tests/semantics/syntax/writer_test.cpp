#include "semantics/syntax/writer.h"

#include <gtest/gtest.h>

#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

std::string rewritten(std::string_view text, const WriteOptions& options = {},
                      Dialect dialect = Dialect::relaxed) {
    Syntax syntax({.dialect = dialect});
    Arena arena;
    return write_term(std::get<ReadTerm>(read_whole_term(text, syntax, arena)).term, syntax,
                      options);
}

TEST(Writer, WritesAsSwiPrologDoes) {
    for (const char* text : {"a:-b,c;d->e",
                             "1-(2-3)",
                             "1-2-3",
                             "7- -3",
                             "- 1",
                             "- - 1",
                             "- -1",
                             "-a",
                             "- -a",
                             "- (-)",
                             "- (a,b)",
                             "(- 1)^2",
                             "-1^2",
                             "\\+a",
                             "\\+ (a,b)",
                             "a=(\\+b)",
                             "(-)-(-)",
                             "[-,:-|-]",
                             "f(:-,',','|',;)",
                             "f((a,b))",
                             "[(h:-b)]",
                             "{a,b}",
                             "a is b mod 2",
                             "f(a)is[1]",
                             "a is (b,c)",
                             "1 is -1",
                             "a|b",
                             "'A b'",
                             "'it\\'s\\n'",
                             "''",
                             "'.'",
                             "'/*'",
                             "[]",
                             "café"}) {
        EXPECT_EQ(rewritten(text), text);
    }
}

TEST(Writer, WritesAsTheStandardSays) {
    for (const char* text : {"- (1)", "- - (1)", "- (1^2)", "- (a^2)", "-{a}", "'it''s\\33\\'"}) {
        EXPECT_EQ(rewritten(text, {}, Dialect::iso), text);
    }
}

TEST(Writer, WritesTheShortestFloatThatReadsBack) {
    for (const char* text : {"0.1", "-0.0", "100000000000000.0", "1.0e+15", "0.0001", "1.5e-5",
                             "0.30000000000000004", "5.0e-324", "1.0Inf"}) {
        EXPECT_EQ(rewritten(text), text);
    }
}

TEST(Writer, FollowsItsOptions) {
    EXPECT_EQ(rewritten("'A b'+'C'", {.quoted = false}), "A b+C");
    EXPECT_EQ(rewritten("f('$VAR'(1), '$VAR'(27), '$VAR'(x))"), "f(B,B1,'$VAR'(x))");
    EXPECT_EQ(rewritten("'$VAR'(1)", {.numbervars = false}), "'$VAR'(1)");
    EXPECT_EQ(rewritten("f(a, [b, c])", {.spacing = true}), "f(a, [b, c])");
    EXPECT_EQ(rewritten("a = b", {.priority = 699}), "(a=b)");
    EXPECT_EQ(rewritten("f(g(h(i)), [1, 2, 3])", {.max_depth = 3}), "f(g(h(...)),[1,2|...])");
    EXPECT_EQ(rewritten("[10, 20, 30, 40]", {.max_length = 6}), "[10,20...");
    EXPECT_EQ(rewritten("f(X)", {.variable_name = [](Term) { return "V"; }}), "f(V)");
}

TEST(Writer, BracketsAnOperatorInAnIndicator) {
    const Syntax syntax;
    EXPECT_EQ(write_indicator(known("=", 2), syntax), "(=)/2");
    EXPECT_EQ(write_indicator(known("call", 1), syntax), "call/1");
}

TEST(Writer, WritesCyclicTermsFinitely) {
    Syntax syntax;
    Arena arena;
    const Atom f = syntax.symbols.intern("f");
    const Term tail = arena.variable();
    *tail.cell() = arena.list(std::array{Term::small(1), Term::small(2)}, tail);
    EXPECT_EQ(write_term(tail, syntax), "[1,2|...]");

    const Term root = arena.variable();
    Term shared = root;
    for (int i = 0; i < 100; ++i) shared = arena.compound(f, {shared, shared});
    *root.cell() = shared;
    EXPECT_LT(write_term(root, syntax).size(), 1000U);
}

}  // namespace
}  // namespace semrun
