// Each side condition of the kernel for "no", with a case that goes wrong without it.

#include <gtest/gtest.h>

#include "checker/guide/guide.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

using Status = SearchKernel::Status;

constexpr const char* clauses = R"(
    :- dynamic(d/1).
    d(a).
    p(a). p(b).
    q(a, b).
    same(X, X).
    loop :- loop.
    first(X) :- p(X), !.
    twice :- p(_), !.
    hidden :- p(X), !, X = b.
    max(X, Y, X) :- X >= Y, !.
    max(X, Y, Y) :- X < Y.
    late(X) :- first(Y), Y = b, !, X = 1.
    late(2).
    general(_) :- !.
    general(a).
    special(a) :- !.
    special(_).
    apart(X) :- dif(X, a), !.
    apart(b).
    endless :- !.
    endless :- loop.
    loud :- !.
    loud :- assertz(d(b)), fail.
    shy :- !.
    shy :- var(_), fail.
    none(X) :- \+ q(X, _).
    shared :- \+ p(X), same(X, _).
    wrap(f(X)) :- \+ p(X).
    inner(Y) :- \+ \+ q(a, Y).
    all(L) :- findall(X, p(X), L).
    reuse(L, M) :- findall(X, p(X), L), findall(X, q(X, _), M).
    leak(L) :- findall(X, p(X), L), same(X, _).
    groups :- bagof(X, q(X, Y), _), \+ \+ bagof(Z, q(Z, Y), _).
    nested(L) :- findall(M, (findall(X, p(X), M), same(X, _)), L).
    each :- forall(p(X), q(X, _)).
    pick(Z) :- ( p(X) -> Z = X ; Z = none ).
    dup(Y) :- p(_), !, same(Y, Y).
    deep(0).
    deep(N) :- N > 0, !, M is N - 1, deep(M).
    deep(N) :- N < 0.
)";

class SearchKernelTest : public ::testing::Test {
protected:
    SearchKernelTest() {
        load_library(program);
        load_source(program, std::make_shared<const Source>(Source{"test.pl", clauses}));
    }

    Guide& start(const std::string& text,
                 std::optional<Guide::Need> dictated = Guide::Need::order) {
        guide.reset();
        query.emplace(read_query(program, text));
        return guide.emplace(
            program, Question{&*query},
            CheckSettings{
                .memory = 64U << 20U, .database = DatabaseState::as_written, .curiosity = 2'000},
            dictated);
    }

    /// The verdict on each answer from here on, and on the end.
    std::string rest() {
        std::string text;
        while (guide->run(10'000'000) == Status::answered)
            (text +=
             verdict_name(guide->kernel.give(guide->kernel.answer()).judgement().verdict)) += ' ';
        if (guide->kernel.status() != Status::finished) return text + "open";
        return text += verdict_name(guide->kernel.conclude().judgement().verdict);
    }

    void expect(std::initializer_list<std::pair<const char*, const char*>> cases) {
        for (const auto& [goal, verdicts] : cases) {
            start(goal);
            EXPECT_EQ(rest(), verdicts) << goal;
        }
    }

    Term term(const std::string& text) {
        return std::get<ReadTerm>(read_whole_term(text, program, arena)).term;
    }

    /// The verdicts after the words, each of which the kernel has to be waiting for.
    std::string after(const std::string& goal, std::initializer_list<Word> words) {
        start(goal, std::nullopt);
        for (const Word& word : words) {
            EXPECT_EQ(guide->run(1'000), Status::waiting) << goal;
            guide->kernel.hear(word);
        }
        return rest();
    }

    Program program;
    Arena arena;
    std::optional<Clause> query;
    std::optional<Guide> guide;
};

TEST_F(SearchKernelTest, OpensEveryBranch) {
    expect({{"p(X)", "proved proved complete"},
            {"p(c)", "complete"},
            {"true ; true", "proved proved complete"},
            {"X = f(X)", "complete"},
            {"between(1, 3, X)", "proved proved proved complete"},
            {"X is 1 + 1, X > 2", "complete"},
            {"phrase(([a] ; [b]), L)", "proved proved complete"}});
}

TEST_F(SearchKernelTest, TakesAResultAsAFactOnlyIfNoBindingChangesIt) {
    expect({{"a \\== b", "proved complete"},
            {"X \\== Y", "conditional conditional"},
            {"atom(f(X))", "complete"},
            {"atom(X)", "conditional"},
            {"memberchk(X, [a,b])", "proved pruned"},
            {"memberchk(a-V, [a-1,b-2])", "proved complete"},
            {"msort([X,Y], L)", "conditional conditional"}});
    start("X @< Y", Guide::Need::output);
    EXPECT_EQ(rest(), "open");
}

TEST_F(SearchKernelTest, KeepsADifUntilItIsDecided) {
    expect({{"dif(X, a), p(X)", "proved complete"},
            {"dif(a, a)", "complete"},
            {"(dif(X, a), fail ; X = a)", "proved complete"},
            {"dif(X, a), X \\= a", "proved complete"}});
    start("dif(X, a)").run(100);
    EXPECT_THROW(guide->kernel.give(term("'$record'(_)")), Rejection);
    EXPECT_EQ(guide->kernel.give(term("'$record'(X, [dif(X, a)])")).judgement().verdict,
              Verdict::proved);
}

TEST_F(SearchKernelTest, ExploresWhatACutSetsAside) {
    expect({{"first(X)", "proved pruned"},
            {"twice", "proved complete"},
            {"max(2, 1, Z)", "proved complete"},
            {"hidden", "pruned"},
            {"(p(X), p(_), !)", "proved pruned"},
            {"once(p(X))", "proved pruned"},
            {"call((p(_), !)), fail ; true", "proved complete"},
            {"general(X)", "proved complete"},
            {"special(X)", "proved pruned"},
            {"apart(X)", "proved pruned"},
            {"(true, ! ; dif(X, a))", "proved complete"},
            {"first(X) ; X = b", "proved proved complete"}});
}

TEST_F(SearchKernelTest, LetsNoCutOfAnExplorationTouchTheRun) {
    expect({{"late(X)", "proved pruned"},
            {"(catch(twice, _, true), p(X) ; X = c)", "proved proved proved complete"}});
}

TEST_F(SearchKernelTest, CountsWhatItGivesUp) {
    expect({{"endless", "proved pruned"},
            {"loud", "proved pruned"},
            {"shy", "proved pruned"},
            {"deep(70000), fail", "pruned"},
            {"deep(100), fail", "complete"}});
}

TEST_F(SearchKernelTest, GoesOnAfterANegationOnlyIfItsSearchIsComplete) {
    expect({{"\\+ p(c)", "proved complete"},
            {"\\+ hidden", "conditional pruned"},
            {"\\+ atom(X)", "conditional conditional"},
            {"\\+ (twice, fail)", "proved complete"},
            {"(hidden -> fail ; true)", "conditional pruned"},
            {"(p(c) -> fail ; true)", "proved complete"},
            {"(\\+ atom(_), fail ; true)", "proved conditional"}});
}

TEST_F(SearchKernelTest, ClosesANegationOnlyOnAnAnswerThatBindsLocalVariables) {
    expect({{"none(a)", "complete"},
            {"none(X)", "pruned"},
            {"none(_)", "pruned"},
            {"shared", "pruned"},
            {"\\+ p(_)", "complete"},
            {"\\+ p(X)", "pruned"},
            {"\\+ p(X), fail", "complete"},
            {"\\+ same(X, X)", "complete"},
            {"\\+ dif(X, a)", "pruned"},
            {"\\+ (memberchk(_, [a,b]), endless)", "complete"},
            {"inner(b)", "proved complete"},
            {"inner(Y)", "conditional pruned"},
            {"f(a) \\= f(_)", "complete"},
            {"X \\= a", "pruned"}});
}

TEST_F(SearchKernelTest, ClosesAnElseBranchAsItWouldANegation) {
    expect({{"(p(a) -> X = 1 ; X = 2)", "proved complete"},
            {"(p(Y) -> X = 1 ; X = 2)", "proved pruned"},
            {"(q(Y, _) -> X = 1 ; X = 2)", "proved pruned"},
            {"(q(_Y, _) -> X = _Y ; X = 2)", "proved complete"},
            {"pick(Z)", "proved pruned"},
            {"(p(_Y) *-> X = _Y ; X = 2)", "proved proved complete"},
            {"call((G = (true -> fail), (G ; true)))", "conditional conditional"}});
}

TEST_F(SearchKernelTest, TakesNoVariableOfAHeadForALocalOne) { expect({{"wrap(Y)", "pruned"}}); }

TEST_F(SearchKernelTest, ExploresPastANegationWithoutAssumingIt) {
    start("\\+ (var(_), p(X)), fail");
    EXPECT_EQ(rest(), "conditional");
}

TEST_F(SearchKernelTest, CountsTheBranchesThatAreGivenUp) {
    SearchKernel& kernel = start("X = 2, ! ; fail ; X = 1").kernel;
    guide->run(100);
    kernel.give(kernel.answer());
    while (!kernel.exploration() || kernel.goal().term) kernel.step();
    kernel.give_up();
    EXPECT_EQ(rest(), "pruned");
}

TEST_F(SearchKernelTest, WaitsForAWordOnEachPredicateThatMayHaveChanged) {
    EXPECT_EQ(after("nowhere", {Fails{}}), "conditional");
    start("p(X)", std::nullopt).kernel.expect_changes(term("p(_)").functor());
    EXPECT_EQ(rest(), "open");
    start("append([], [], X)", std::nullopt);
    EXPECT_EQ(rest(), "proved complete");
    guide.emplace(program, Question{&*query}, CheckSettings{.database = DatabaseState::unknown},
                  std::nullopt);
    EXPECT_EQ(rest(), "open");
}

TEST_F(SearchKernelTest, QuantifiesForallsActionApart) {
    expect({{"each", "complete"},
            {"forall(q(X, _), q(X, _))", "proved complete"},
            {"forall(q(X, _), q(Y, Y))", "complete"},
            {"forall(same(Y, Y), p(Y))", "conditional pruned"}});
}

TEST_F(SearchKernelTest, TakesAllSolutionsAsAFactOnlyIfNothingOutsideCanChangeThem) {
    expect({{"all(L)", "proved complete"},
            {"reuse(L, M)", "proved complete"},
            {"leak(L)", "conditional conditional"},
            {"nested(L)", "conditional conditional"},
            {"findall(Y, q(X, Y), L), same(X, _)", "conditional conditional"},
            {"findall(Y, same(X, Y), L), same(X, _)", "conditional conditional"},
            {"findall(Y, (p(Y), same(X, X)), L), same(X, _)", "proved complete"},
            {"findall(Y, (p(Y), dif(X, Y)), L), same(X, _)", "conditional conditional"},
            {"findall(X, first(X), L)", "conditional pruned"},
            {"findall(x, twice, L)", "proved complete"},
            {"findall(x, twice, [x])", "proved complete"},
            {"findall(X, true, L), same(X, _)", "conditional conditional"},
            {"bagof(X, X = f(Y), L)", "conditional conditional"},
            {"findall(x, first(X), L)", "conditional pruned"},
            {"setof(x, X^first(X), L)", "proved complete"},
            {"bagof(X, (p(X), \\+ q(X, _)), L)", "proved complete"},
            {"bagof(X, (p(X) ; q(X, Y)), L)", "conditional conditional conditional"},
            {"bagof(X, same(X, Y), L)", "conditional conditional"},
            {"bagof(x, same(X, Y), L)", "conditional conditional"},
            {"findall(x, dup(X), L), same(X, _)", "conditional pruned"},
            {"findall(X, (p(X), var(_)), L)", "conditional conditional"},
            {"bagof(X, q(X, Y), L), same(Y, _)", "proved complete"},
            {"bagof(X, (p(X), Y = f(_)), L), same(Y, _)", "conditional conditional"},
            {"groups", "proved complete"},
            {"bagof(X, q(X, Y), _), findall(Y, p(Y), L)", "proved complete"},
            {"findall(Y, p(Y), L), bagof(X, q(X, Y), _)", "conditional conditional"},
            {"aggregate_all(count, p(_), N)", "proved complete"}});
}

TEST_F(SearchKernelTest, AssumesAllThatAMachineSays) {
    EXPECT_EQ(after("nl", {AsWritten{}}), "proved complete");
    EXPECT_EQ(after("d(X)", {AsWritten{}}), "proved complete");
    EXPECT_EQ(after("d(b)", {AsWritten{true}}), "conditional");
    EXPECT_EQ(after("d(X)", {Fails{}}), "conditional");
    EXPECT_EQ(after("d(X)", {ByClause{term("d(c) :- true"), false}}), "conditional conditional");
    EXPECT_EQ(after("d(X)", {ByClause{term("d(c) :- true"), true}}), "conditional open");
    EXPECT_EQ(after("assertz(d(b))", {Holds{}}), "conditional conditional");
    EXPECT_EQ(after("read(X)", {Holds{term("read(a)")}}), "conditional conditional");
    EXPECT_EQ(after("read(X)", {Holds{term("read(a)"), true}}), "conditional open");
    EXPECT_EQ(after("read(X)", {AsWritten{}}), "open");
    EXPECT_EQ(after("catch(throw(a), a, true)", {Throws{term("a")}}), "conditional conditional");
    EXPECT_EQ(after("catch((p(_), throw(a)), a, true)", {Throws{term("a")}}), "conditional pruned");
}

TEST_F(SearchKernelTest, RefusesAWordThatDoesNotFit) {
    EXPECT_THROW(after("read(a)", {Holds{term("read(b)")}}), Rejection);
    EXPECT_THROW(after("d(a)", {ByClause{term("d(b) :- true"), false}}), Rejection);
    EXPECT_THROW(after("catch(throw(a), b, true)", {Throws{term("a")}}), Rejection);
    EXPECT_THROW(after("nowhere", {Holds{}}), Rejection);
    EXPECT_THROW(after("d(a)", {ByClause{term("f(d(a), true)"), false}}), Rejection);
    EXPECT_THROW(after("catch(throw(a), _, true)", {Throws{}}), Rejection);
    EXPECT_THROW(start("p(X)").kernel.hear(Fails{}), Rejection);
}

TEST_F(SearchKernelTest, GivesNoWarrantOutOfTurn) {
    SearchKernel& kernel = start("p(X)").kernel;
    EXPECT_THROW(kernel.conclude(), Rejection);
    EXPECT_THROW(kernel.give(term("'$record'(_)")), Rejection);
    EXPECT_THROW(kernel.give_up(), Rejection);
    guide->run(100);
    EXPECT_THROW(kernel.step(), Rejection);
    EXPECT_THROW(kernel.give(term("'$record'(b)")), Rejection);
    EXPECT_THROW(kernel.give(term("'$record'(_)")), Rejection);
}

TEST_F(SearchKernelTest, CountsAnAnswerThatIsPassedOverAsLostUnlessItIsGivenElsewhere) {
    for (const bool presumed : {false, true}) {
        start("p(X)").run(100);
        guide->kernel.pass();
        if (presumed) guide->kernel.presume(term("'$record'(a)"));
        EXPECT_EQ(rest(), presumed ? "proved complete" : "proved pruned");
        EXPECT_EQ(guide->kernel.conclude().claim().answers.count, presumed ? 2U : 1U);
    }
}

TEST_F(SearchKernelTest, LetsAnAnswerWithNoValuesStandForOneOnly) {
    const std::array<Term, 2> no_value{Term::header(known("$record", 1)), Term()};
    for (const int presumed : {1, 2}) {
        start("p(X)");
        for (int i = 0; i < presumed; ++i) guide->kernel.presume(Term::compound(no_value.data()));
        EXPECT_EQ(guide->conclude_alone(100).value().judgement().verdict,
                  presumed == 2 ? Verdict::complete : Verdict::pruned);
    }
}

}  // namespace
}  // namespace semrun
