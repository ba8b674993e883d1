#include "semrun/testing/properties/campaign.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/shell.h"

namespace semrun {
namespace {

using testing::Ran;
using testing::Shell;

CampaignResult campaign(std::string_view fault, std::uint64_t seed, int cases) {
    const Lineup lineup(fault);
    Spread spread;
    Bench bench{lineup, spread};
    return run_campaign({seed, cases}, bench);
}

TEST(Properties, HoldAndEveryRuleFires) {
    const CampaignResult result = campaign("", 1, 10'000);
    EXPECT_EQ(result.cases, 10'000);
    ASSERT_FALSE(result.failure) << result.failure->explanation << '\n'
                                 << result.failure->program << "?- " << result.failure->query;
}

TEST(Properties, ARunIsAFunctionOfItsSeed) {
    const Shell shell;
    const std::string first = shell.run("semrun test --cases=100 --seed=5").out;
    EXPECT_EQ(first, shell.run("semrun test --cases=100 --seed=5").out);
    EXPECT_NE(testing::lines_of(first).at(0),
              testing::lines_of(shell.run("semrun test --cases=100 --seed=6").out).at(0));
}

TEST(Properties, ARunIsTheSameWithAnyNumberOfJobs) {
    const Shell shell;
    const std::string rules = "--rules=" SEMRUN_SOURCE_DIR "/corpus/rules/";
    for (const std::string& options :
         {std::string("--cases=600"), std::string("--fault=or-forgets-stack"),
          rules + "asf.rules --cases=120", rules + "asf-incorrect-or.rules"}) {
        const Ran alone = shell.run("semrun test --json --jobs=1 " + options);
        const Ran shared = shell.run("semrun test --json --jobs=3 " + options);
        EXPECT_THAT(alone.out, ::testing::HasSubstr("\"cases\"")) << alone.all();
        EXPECT_EQ(alone.out, shared.out) << options;
        EXPECT_EQ(alone.status, shared.status) << options;
    }
}

TEST(Properties, ARuleThatNeverFiredIsNamed) {
    EXPECT_EQ(Spread().unfired().at(0), "backchain: FLC");
}

TEST(Properties, TheLecturesWrongRulesAreShownUnsound) {
    EXPECT_EQ(campaign("or-forgets-stack", 1, 10'000).failure.value().property, "sound");
}

class Faults : public ::testing::TestWithParam<std::size_t> {};

TEST_P(Faults, AreCaughtAndShrunkToACommandThatShowsThem) {
    const std::string name(all_faults()[GetParam()].name);
    const Shell shell;
    const Ran found = shell.run("semrun test --seed=2 --fault=" + name);
    ASSERT_EQ(found.status, 1) << found.all();
    std::string command;
    int clauses = 0;
    for (const std::string& line : testing::lines_of(found.out)) {
        if (line.starts_with("%   semrun")) command = line.substr(1);
        if (line.ends_with('.') && !line.starts_with('%') && !line.starts_with(":-")) ++clauses;
    }
    EXPECT_LE(clauses, 4) << found.out;
    shell.write("counterexample.pl", found.out);
    shell.write("counterexample.llp", found.out);
    const Ran wrong = shell.run(command);
    const std::string option = " --fault=" + name;
    const Ran right = shell.run(command.erase(command.find(option), option.size()));
    EXPECT_NE(right.status, 4) << found.out;
    EXPECT_NE(wrong.all(), right.all()) << found.out;
}

INSTANTIATE_TEST_SUITE_P(All, Faults, ::testing::Range<std::size_t>(0, all_faults().size()),
                         [](const auto& given) {
                             std::string name(all_faults()[given.param].name);
                             std::replace(name.begin(), name.end(), '-', '_');
                             return name;
                         });

void expect_engine(const std::string& script, const std::string& engine, int status,
                   const char* shows) {
    const Shell shell;
    shell.write("engine", "#!/bin/sh\n" + script + '\n');
    const Ran ran = shell.run("chmod +x engine; semrun test " + engine);
    EXPECT_EQ(ran.status, status) << ran.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, shows, ran.all());
}

TEST(Engines, SwiPrologAgrees) { expect_engine("", "--cases=500 --engine=swipl", 0, "engine "); }
TEST(Engines, AnotherErrorTermFromALibraryCallIsCaughtAndShrunk) {
    const Shell shell;
    shell.write(
        "swipl",
        "#!/bin/sh\nPATH=${PATH#*:} swipl \"$@\" | sed -u 's/^error(inst.*/error(other)/'\n");
    const Ran found =
        shell.run("chmod +x swipl; PATH=.:$PATH semrun test --engine=swipl --cases=500");
    EXPECT_EQ(found.status, 1) << found.all();
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "The property \"calls\" fails", found.out);
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "swipl raises other", found.out);
    EXPECT_EQ(found.out.find("A2"), std::string::npos) << "it is not shrunk: " << found.out;
    shell.write("counterexample.pl", found.out);
    const Ran shown = shell.run("$(sed -n 's/^%   /eval /p' counterexample.pl) --json");
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, "instantiation_error", shown.out);
}
TEST(Engines, GnuPrologAgrees) { expect_engine("", "--cases=200 --engine=gprolog", 0, "engine "); }
TEST(Engines, ACommandMaySpeakJsonLines) {
    expect_engine("", "--cases=40 --engine='semrun --json'", 0, "engine ");
}
TEST(Engines, AWrongOneIsCaught) {
    expect_engine(R"(echo '{"end": "exhausted"}')", "--engine=./engine", 1,
                  "./engine has no more answers");
}
TEST(Engines, AMissingOneIsReported) { expect_engine("", "--engine=./absent", 2, "is missing"); }
TEST(Engines, ACrashIsReported) {
    expect_engine("kill -SEGV $$", "--engine=./engine", 1, "crashed: Segmentation fault");
}
TEST(Engines, OneThatGivesUpDoesNotPass) {
    expect_engine(R"(echo '{"end": "step-limit"}')", "--cases=20 --engine=./engine", 1,
                  "./engine gave up on");
    expect_engine("", "--cases=20 --engine='semrun --json --steps=0'", 1, "\"step-limit\"");
}
TEST(Engines, OneThatSeldomGivesUpIsCounted) {
    expect_engine(R"(mkdir once && echo '{"end": "step-limit"}' || semrun --json "$@")",
                  "--cases=20 --engine=./engine", 0, "engine gave up 1");
}
TEST(Engines, ItsLastWordsAreShownAsComments) {
    expect_engine("seq 99999 >&2; echo 'no libfoo' >&2; exit 1", "--engine=./engine", 1,
                  "%   99999\n%   no libfoo\n");
    expect_engine("echo 'fatal: no stack'", "--engine=./engine", 1, "%   fatal: no stack\n");
}
TEST(Engines, ASignalEndsItAndRemovesItsFolder) {
    for (const std::string signal : {"INT", "TERM", "HUP"}) {
        const Shell shell;
        shell.write("engine",
                    "#!/bin/sh\necho $$ >id\nkill -" + signal + " $PPID\nexec sleep 60\n");
        const Ran ran = shell.run(
            "chmod +x engine; mkdir tmp; (TMPDIR=tmp env --default-signal semrun test "
            "--engine=./engine; kill -l $?); rmdir tmp && ! test -e /proc/$(cat id)");
        EXPECT_EQ(ran.status, 0) << ran.all();
        EXPECT_EQ(ran.out, signal + '\n');
    }
}
TEST(Engines, AHangIsReported) { expect_engine("sleep 60", "--engine=./engine", 1, "hangs"); }

}  // namespace
}  // namespace semrun
