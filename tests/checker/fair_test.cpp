#include <gmock/gmock.h>

#include "checker/checker.h"
#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"
#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

using ::testing::HasSubstr;

/// A run that is written by hand.
class Story {
public:
    Story(MachineKind machine, const std::string& text, const std::string& goal)
        : query_(load(text, goal)) {
        checker_.start({machine, Selection::left, &query_});
    }

    Story& steps(std::initializer_list<Rule> rules) {
        for (const Rule rule : rules) checker_.step({.rule = rule});
        return *this;
    }
    Story& derive(std::uint32_t clause, const std::string& term) {
        checker_.step(
            {.rule = Rule::consequence, .clause = ClauseNumber{clause}, .term = read(term)});
        return *this;
    }
    Story& stage() { return steps({Rule::stage}); }
    Story& collect(const std::string& premises) {
        checker_.step({.rule = Rule::collect, .term = read(premises)});
        return *this;
    }
    Story& answer(const std::string& value) {
        checker_.answer(read("'$record'(" + value + ")"));
        return *this;
    }
    std::string end() {
        checker_.end(End::exhausted);
        return describe(*checker_.judgement());
    }

private:
    Clause load(const std::string& text, const std::string& goal) {
        load_source(program_, std::make_shared<const Source>(Source{"p.pl", text}));
        return read_query(program_, goal);
    }
    Term read(const std::string& text) {
        return std::get<ReadTerm>(read_whole_term(text, program_, arena_)).term;
    }

    Program program_;
    Arena arena_;
    Clause query_;
    Checker checker_{program_, {std::size_t{1} << 20U}};
};

Story bottom_up(const std::string& text = "q(a). q(b). p(X) :- q(X), X = a.") {
    return {MachineKind::fixpoint, text, "p(X)"};
}

TEST(FixpointReplay, CallsOnlyAClosedSetComplete) {
    EXPECT_EQ(bottom_up()
                  .derive(1, "q/1-[]")
                  .derive(2, "q/1-[]")
                  .stage()
                  .derive(1, "p/1-[1]")
                  .stage()
                  .collect("[3]")
                  .answer("a")
                  .end(),
              "complete");
    EXPECT_THAT(bottom_up().derive(2, "q/1-[]").stage().end(),
                HasSubstr("gives q(a), which was left out"));
    EXPECT_THAT(bottom_up("p(a).").derive(1, "p/1-[]").stage().end(),
                HasSubstr("the query gives p(a)"));
    EXPECT_THAT(bottom_up("p(X) :- X > 0.").end(), HasSubstr("cannot be evaluated"));
    EXPECT_THAT(bottom_up("p(a) :- G = q, _^G. q.").end(), HasSubstr("not pure"));
}

TEST(FixpointReplay, RejectsAWrongConsequence) {
    EXPECT_THAT(bottom_up().derive(2, "q/1-[]").stage().derive(1, "p/1-[1]").end(),
                HasSubstr("does not unify"));
    EXPECT_THAT(bottom_up().derive(1, "q/1-[]").derive(1, "p/1-[1]").end(),
                HasSubstr("no earlier stage"));
    EXPECT_THAT(bottom_up().derive(1, "q/1-[]").derive(1, "q/1-[]").end(), HasSubstr("is not new"));
    EXPECT_THAT(bottom_up().derive(3, "q/1-[]").end(), HasSubstr("has no clause 3"));
    EXPECT_THAT(bottom_up().derive(1, "p/1-[]").end(), HasSubstr("too few premises"));
    EXPECT_THAT(bottom_up("p(a) :- 1 > 2.").derive(1, "p/1-[]").end(),
                HasSubstr("the comparison is false"));
    EXPECT_THAT(bottom_up("p(a).").derive(1, "p/1-[]").stage().collect("[1]").answer("_").end(),
                HasSubstr("not the one"));
}

TEST(BreadthReplay, FollowsTheQueue) {
    using enum Rule;
    const auto story = [] {
        return Story(MachineKind::breadth, "p(X) :- q(X). p(b). q(a).", "p(X)");
    };
    const auto to_first_answer = {expand, falsehood, expand, falsehood};
    EXPECT_EQ(story().steps(to_first_answer).answer("b").steps({falsehood}).answer("a").end(),
              "complete");
    EXPECT_THAT(story().steps(to_first_answer).answer("b").end(),
                HasSubstr("what comes next is the rule ⊥"));
    EXPECT_THAT(story().steps(to_first_answer).answer("a").end(), HasSubstr("not the one"));
}

}  // namespace
}  // namespace semrun
