// The core as a front end without a terminal uses it.
#include <gmock/gmock.h>
#include <semrun/semrun.h>

#include "semrun/core/answers.h"
#include "semrun/core/records.h"
#include "semrun/core/session.h"
#include "semrun/core/shared_library.h"

namespace semrun {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

LoadRequest text_of(std::string text) {
    return {std::make_shared<const Source>(Source{"p.pl", std::move(text)})};
}

TEST(Core, AMissingLibraryIsAnErrorThatSaysWhatNeedsIt) {
    EXPECT_THAT([] { return SharedLibrary("libsemrun-absent.so.1", "this needs it"); },
                ::testing::ThrowsMessage<InputError>(
                    HasSubstr("this needs it, which cannot be loaded: libsemrun-absent.so.1")));
}

TEST(Core, GivesAnswersAndTheEndAsData) {
    Console console;
    Session session(text_of("p(1). p(2)."), console);
    const Clause query = session.read("p(X)");
    std::vector<std::string> records;
    const RunResult result =
        run_query(session.world, query, {.check = true}, [&](const Found& found) {
            records.push_back(answer_record(query, found, session.syntax()).text());
            return true;
        });
    EXPECT_THAT(records, ElementsAre(R"({"answer": {"X": "1"}, "verdict": "proved"})",
                                     R"({"answer": {"X": "2"}, "verdict": "proved"})"));
    EXPECT_EQ(result.end, End::exhausted);
    EXPECT_EQ(result.judgement.value().verdict, Verdict::complete);

    const RunResult stopped =
        run_query(session.world, query, {.check = true}, [](const Found&) { return false; });
    EXPECT_EQ(stopped.end, End::answer_limit);
    EXPECT_EQ(stopped.answers, 1U);
    EXPECT_FALSE(stopped.judgement);
}

TEST(Core, ReadsAndWritesWithTheOperatorsThatARunLeft) {
    Console console;
    Session session(text_of(":- initialization(op(700, xfx, to))."), console);
    const RunResult result = run_query(session.world, session.read("throw(a to _)"), {});
    EXPECT_THAT(end_record(result, session.syntax()).text(), HasSubstr("a to _1"));
}

TEST(Core, ItsHostDecidesWhichFilesAreOpened) {
    struct Closed final : Console {
        bool may_open(const std::string& /*path*/) override { return false; }
    } console;
    Session session(text_of(""), console);
    const RunResult result =
        run_query(session.world, session.read("open('/dev/null', read, _)"), {});
    EXPECT_THAT(error_text(result.ball.term(), session.syntax()), HasSubstr("permission_error"));
}

TEST(Library, RunsDirectivesAndRefusesOneThatFails) {
    api::Program program(":- assertz(p(1)).");
    const api::Result result = program.run("p(X), write(X), throw(up)");
    EXPECT_EQ(result.output, "1");
    EXPECT_EQ(result.error, "up");
    EXPECT_EQ(program.run("repeat", {.answers = 3}).answers.size(), 3U);
    EXPECT_THROW(program.run("!", {.machine = api::Machine::backtrack}), api::Error);
    EXPECT_THROW(api::Program(":- fail."), api::Error);
}

}  // namespace
}  // namespace semrun
