#include <gmock/gmock.h>

#include <bit>

#include "checker/checker.h"
#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semrun/core/answers.h"

namespace semrun {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::UnorderedElementsAre;

/// A linear program, whose every answer has to be proved, and whose every end complete.
class Loaded {
public:
    explicit Loaded(const std::shared_ptr<const Source>& source) {
        load_library(program_);
        load_source(program_, source);
    }
    explicit Loaded(const std::string& text = "")
        : Loaded(std::make_shared<const Source>(Source{"test.llp", text})) {}

    std::vector<std::string> answers(const std::string& goal, std::size_t most = 100,
                                     std::size_t memory = Budget().memory) {
        const Clause query = read_query(program_, goal);
        Console silent;
        World world(program_, silent);
        EXPECT_FALSE(refusal(MachineKind::linear, world, query));
        Checker checker(program_);
        const auto machine = start_machine(MachineKind::linear, world, query,
                                           {{10'000'000, memory}, Selection::left, &checker});
        std::vector<std::string> found;
        while (found.size() < most) {
            const auto result = machine->next();
            if (const Finish* const finish = std::get_if<Finish>(&result)) {
                if (finish->end != End::exhausted) found.emplace_back(end_name(finish->end));
                EXPECT_EQ(checker.judgement() ? describe(*checker.judgement()) : "",
                          finish->end == End::exhausted ? "complete" : "")
                    << goal;
                break;
            }
            EXPECT_EQ(describe(*checker.judgement()), "proved");
            found.push_back(answer_text(query, std::get<Answer>(result).values, program_));
        }
        return found;
    }

    void expect(const std::vector<std::string>& provable,
                const std::vector<std::string>& not_provable) {
        for (const std::string& goal : provable)
            EXPECT_THAT(answers(goal, 1), ElementsAre("true")) << goal;
        for (const std::string& goal : not_provable) EXPECT_THAT(answers(goal), IsEmpty()) << goal;
    }

private:
    Program program_;
};

std::shared_ptr<const Source> corpus(const std::string& name) {
    return read_source(SEMRUN_SOURCE_DIR "/corpus/linear/" + name);
}

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) all += text;
    return all;
}

TEST(LinearMachine, UsesEachResourceExactlyOnce) {
    Loaded().expect({"a -o (a -o b) -o (b -o c) -o c", "a, b -o b, a", "a ⊗ b ⊸ b ⊗ a",
                     "a & b -o b", "true -o true", "(b o- a) -o a -o b"},
                    {"a", "a -o true", "a -o a, a", "a & b -o a, b", "(a -o a), a", "top -o true"});
}

TEST(LinearMachine, LetsTopTakeOnlyWhatIsInItsScope) {
    Loaded().expect({"a -o b -o top, a", "a -o (b -o top)", "a -o (b -o top), a", "a -o !top, a",
                     "(top -o a) -o b -o a"},
                    {"(a -o true), top", "top, (a -o true)", "a -o !top", "a -o !(b -o top)"});
}

TEST(LinearMachine, GivesBothSidesOfWithTheSameResources) {
    Loaded().expect(
        {"a -o a & top", "a -o top & a", "a -o b -o (a & top), b", "a -o b -o (a, top) & (b, top)",
         "a -o b -o c -o ((a, top) & (b, top)), c", "a -o b -o (a, top) & (a, b)",
         "a -o top, (true & true)", "a -o b -o ((a, top) & top) & (a, b)"},
        {"a -o top & true", "a -o true & top", "a -o b -o a & top",
         "a -o b -o ((a, top) & (b, top)), a", "a -o b -o ((a, top) & b), a",
         "a -o b -o (a & (b, top)), top", "a -o (true & (a, top)), top"});
}

TEST(LinearMachine, ReusesWhatIsAssumedUnderBang) {
    Loaded().expect(
        {"a & b => a, b", "a => !a", "a => true", "!a -o !(a, a)", "a => (a => b) -o b"},
        {"a -o !a", "(a => b) -o a -o b", "(a => a), a"});
}

TEST(LinearMachine, TakesAssumptionsApart) {
    Loaded().expect(
        {"a ; b -o b ; a", "fail -o a", "a -o (b, fail, c -o d)", "a ; fail -o a",
         "b -o (a ; fail -o a), b", "(a ; b), c -o (a, c) ; (b, c)",
         "p(k) ; p(l) -o exists(X, p(X))"},
        {"a ; b -o a", "b -o (a ; fail -o a)", "a -o !(fail -o b)", "p(k) ; p(l) -o p(_)"});
}

TEST(LinearMachine, ProvesPositiveAtomsFromTheContext) {
    Loaded(corpus("vending.llp"))
        .expect({"coin, coin -o tea & (biscuit, biscuit)", "coin => tea, biscuit",
                 "coin => coin -o tea", "coin => true"},
                {"coin", "coin -o tea", "coin, coin, coin -o tea", "coin -o !coin"});
}

TEST(LinearMachine, KeepsFreshConstantsFromOlderVariables) {
    Loaded("same(X, X).\nwrap(f(_)).\n")
        .expect(
            {"forall(X, exists(Y, p(X) -o p(Y)))", "forall(X, X = X)",
             "exists(X, p(X)) -o exists(Y, p(Y))", "forall(X, p(X)) => p(k), p(l)",
             "forall(X, p(X)) -o p(k) & p(l)", "forall(X, (p(X) -o forall(X, q(X) -o q(X)), p(X)))",
             "exists(Y, forall(X, exists(Z, ((Y = f(Z), fail ; true), Z = X))))"},
            {"exists(Y, forall(X, p(X) -o p(Y)))", "forall(X, X = _)", "forall(X, X = k)",
             "forall(X, forall(Y, X = Y))", "exists(X, p(X)) -o p(_)", "forall(X, wrap(X))",
             "forall(X, X is 1)", "forall(X, same(f(X), _))",
             "exists(Y, forall(X, exists(Z, (Y = f(Z), Z = X))))",
             "exists(Y, forall(X, exists(Z, (wrap(Y), same(Y, f(g(Z))), same(X, Z)))))",
             "forall(W, exists(Y, forall(X, exists(Z, (Z = g(W, X), Y = Z)))))"});
}

TEST(LinearMachine, TriesAssumptionsNewestFirstAndThenTheProgram) {
    Loaded program(":- linear(p(1)).\n:- linear(p(2)).\np(3).\n");
    EXPECT_THAT(program.answers("p(a) -o p(b) => p(X), top"),
                ElementsAre("X = b", "X = a", "X = 1", "X = 2", "X = 3"));
    EXPECT_THAT(program.answers("p(X)"), IsEmpty());
}

TEST(LinearMachine, ReadsEveryFormOfClause) {
    Loaded program(
        "n(1).\nn(2).\npair(X, Y) o- n(X) o- n(Y).\n(a & (b o- c)) :- d.\ntop.\nforall(X, n(X) => "
        "m(X)).\n:- linear(any(_)).\n");
    EXPECT_THAT(program.answers("pair(X, Y), top"),
                ElementsAre("X = 1, Y = 1", "X = 1, Y = 2", "X = 2, Y = 1", "X = 2, Y = 2"));
    program.expect({"d -o a, top", "c, d -o b, top", "m(2), any(k) & any(l)",
                    "member(1, [1]), 2 is 1 + 1, any(_)"},
                   {"d -o b, top", "any(k), any(l)"});
}

TEST(LinearMachine, LetsAssumptionsHaveTheNamesOfBuiltIns) {
    Loaded("go o- (write(x) -o write(x)).\n").expect({"go", "close(door) -o close(door)"}, {});
}

std::string binary(unsigned number) {
    return number == 0 ? "e" : (number % 2 == 0 ? "o(" : "i(") + binary(number / 2) + ')';
}

TEST(LinearCorpus, BothVersionsOfBinaryAdditionAdd) {
    Loaded first(corpus("binary_rules.llp"));
    Loaded second(corpus("binary.llp"));
    for (unsigned m = 0; m < 20; ++m) {
        for (unsigned n = 0; n < 20; ++n) {
            const std::string query = "plus(" + binary(m) + ", " + binary(n) + ", R)";
            const std::vector<std::string> sum{"R = " + binary(m + n)};
            EXPECT_EQ(second.answers(query), sum) << query;
            const std::size_t proofs = std::bit_width(m) == std::bit_width(n) ? 2 : 1;
            EXPECT_EQ(first.answers(query), std::vector(proofs, sum.front())) << query;
        }
    }
}

TEST(LinearCorpus, ProgramsThatNeedResources) {
    EXPECT_THAT(Loaded(corpus("permutations.llp")).answers("perm([1,2,3], P)"),
                UnorderedElementsAre("P = [1,2,3]", "P = [1,3,2]", "P = [2,1,3]", "P = [2,3,1]",
                                     "P = [3,1,2]", "P = [3,2,1]"));
    EXPECT_THAT(Loaded(corpus("hamilton.llp")).answers("path(P)"),
                ElementsAre("P = [a,b,c,d]", "P = [a,c,b,d]"));
    Loaded blocks(corpus("blocks.llp"));
    EXPECT_THAT(blocks.answers("plan([_, _])"), IsEmpty());
    EXPECT_THAT(blocks.answers("plan([A, B, C])"),
                ElementsAre("A = unstack(c,a), B = stack(b,c), C = stack(a,b)"));
}

TEST(LinearMachine, DoesNotRecurseOnDepth) {
    constexpr int depth = 100'000;
    Loaded program;
    EXPECT_THAT(program.answers(repeated("a -o ", depth) + repeated("a, ", depth) + "true", 1),
                ElementsAre("true"));
    EXPECT_THAT(
        program.answers("a -o " + repeated("(", depth) + 'a' + repeated(" & top)", depth), 1),
        ElementsAre("true"));
    EXPECT_THAT(program.answers(
                    "(" + repeated("true -o ", depth) + "a) => " + repeated("!", depth) + 'a', 1),
                ElementsAre("true"));
}

TEST(LinearMachine, HasItsEndCheckedHoweverDeep) {
    constexpr int depth = 50'000;
    EXPECT_THAT(Loaded().answers(repeated("!", depth) + "(a -o " + repeated("(", depth) + 'a' +
                                 repeated(" & top)", depth) + ')'),
                ElementsAre("true"));
}

// Each turn leaves one more resource that is used up, and one more that has another first argument.
TEST(LinearMachine, HasItsEndCheckedAmongManyResources) {
    Loaded program("count o- at(N), N > 0, M is N - 1, (at(M) -o seen(N) => seen(N), count).\n");
    EXPECT_THAT(program.answers("at(20000) -o count"), IsEmpty());
}

// With so little memory the heap is collected many times, while there are choices and constants.
TEST(LinearMachine, SurvivesGarbageCollection) {
    Loaded program("spin(0).\nspin(N) o- N > 0, M is N - 1, spin(M).\n");
    const auto answers = [&](const std::string& goal) {
        return program.answers(goal, 9, 1U << 19U);
    };
    EXPECT_THAT(
        answers(
            "spin(9000), (p(1) -o p(2) -o (p(X), spin(20000), top) & (spin(20000), p(Y), p(_)))"),
        UnorderedElementsAre("X = 1, Y = 1", "X = 1, Y = 2", "X = 2, Y = 1", "X = 2, Y = 2"));
    EXPECT_THAT(
        answers("spin(9000), forall(C, exists(Z, (Y = f(Z), spin(20000), (Z = C ; Z = k))))"),
        ElementsAre("Y = f(k)"));
}

}  // namespace
}  // namespace semrun
