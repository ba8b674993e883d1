// Built-ins, dif/2, grammars and the library in each view.
#include <gmock/gmock.h>

#include <array>
#include <string>

#include "tests/semrun/views/programs.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr std::array depth_first{"backchain", "goalstack", "backtrack", "prolog"};

class BuiltinViews : public ::testing::Test {
protected:
    BuiltinViews() { write_programs(shell_); }

    std::string show(const std::string& view, const std::string& machine,
                     const std::string& query) const {
        const Ran ran = shell_.run("rm -f view; semrun -o view --machine=" + machine +
                                   " --show=" + view + " home.pl " + shell_word(query));
        EXPECT_EQ(ran.status, 0) << view << ' ' << machine << '\n' << ran.err;
        return '\n' + shell_.read("view");
    }

    Shell shell_;
};

TEST_F(BuiltinViews, ADifferenceWaitsAndABuiltinIsRetried) {
    const std::string query = "dif(X, 1), between(1, 2, X), write(X)";
    for (const char* const machine : depth_first) {
        EXPECT_EQ(show("tree", machine, query), R"(
dif(X,1), between(1,2,X), write(X)
│ waits
between(1,2,X), write(X)
├─ built-in  X = 1
│  write(1)   failure: dif(1,1) is violated
└─ built-in  X = 2
   write(2)
   │ output
   □   success: X = 2
)");
        EXPECT_THAT(show("trace", machine, query),
                    AllOf(HasSubstr("dif⊥ dif(1,1)"), Not(HasSubstr("between(1,2,1)"))));
        const std::string frames = show("partial", machine, query);
        EXPECT_THAT(frames, HasSubstr("fails: dif(1,1) is violated"));
        EXPECT_THAT(frames.substr(frames.find("answer: ")), Not(HasSubstr("waits")));
    }
}

TEST_F(BuiltinViews, AnAnswerHasItsOpenConstraints) {
    const std::string query = "pet(P), dif(X, P)";
    for (const char* const view : {"proof", "derivation", "trace"}) {
        for (const char* const machine : {"backchain", "prolog", "breadth"})
            EXPECT_THAT(show(view, machine, query), HasSubstr("P = cow, dif(X,cow)")) << view;
    }
    for (const char* const view : {"partial", "tree", "ld-tree"})
        EXPECT_THAT(show(view, "prolog", query), HasSubstr("P = cow, dif(X,cow)")) << view;
}

TEST_F(BuiltinViews, PhraseGoesThroughTheGrammar) {
    for (const char* const machine : depth_first) {
        EXPECT_THAT(show("tree", machine, "phrase(greeting, L)"), HasSubstr(R"(
phrase(greeting,L)
│ phrase
greeting(L,[])
│ greeting#1
L = [hello|S], name(S,[])
)"));
    }
    EXPECT_THAT(show("derivation", "backchain", "phrase(name, L)"), HasSubstr("∀S. ∀S₁. "));
}

TEST_F(BuiltinViews, EachGroupOfBagofIsABranch) {
    EXPECT_THAT(show("tree", "prolog", "bagof(T, owns(P, T), L)"),
                AllOf(HasSubstr("├─ bagof  P = ida, L = [cat,hen]"),
                      HasSubstr("└─ bagof  P = max, L = [dog]"), Not(HasSubstr("∨I"))));
    EXPECT_THAT(
        show("partial", "prolog", "setof(T, owns(eve, T), _) ; aggregate_all(count, pet(_), N)"),
        HasSubstr("aggregate_all  with N = 2"));
}

TEST_F(BuiltinViews, NoViewNamesAHelperOfTheLibrary) {
    const std::string query = "permutation([1,2], L), last(L, 1), delete(L, 1, M)";
    for (const char* const view : {"proof", "derivation", "trace", "refutation"}) {
        for (const char* const machine : {"backchain", "goalstack", "backtrack", "breadth"})
            EXPECT_THAT(show(view, machine, query), AllOf(HasSubstr("last("), Not(HasSubstr("$"))));
        EXPECT_THAT(show(std::string(view) + " --answers=1", "fixpoint", "last([a,b], X)"),
                    AllOf(HasSubstr("last("), Not(HasSubstr("$"))));
    }
}

TEST_F(BuiltinViews, ALibraryCallIsOneStepOfBreadth) {
    EXPECT_EQ(show("trace", "breadth", "reverse([a,b], L)"), R"(
   A                 / S  / Q  rule             answer
─────────────────────────────────────────────────────────
1  reverse([a,b],L)  / ⊤  / ⊥  built-in
2  ⊤                 / ⊤  / ⊥  answer           L = [b,a]
3  ⊥                 / ⊤  / ⊥  no rule applies
)");
}

}  // namespace
}  // namespace semrun::testing
