// Every case of corpus/cases.jsonl on each machine that can take it, checked, and then its certificate.
#include <gtest/gtest.h>
#include <simdjson.h>

#include <fstream>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using Record = simdjson::dom::element;

std::string text(Record record, const char* key) {
    std::string_view value;
    return record[key].get(value) == simdjson::SUCCESS ? std::string(value) : "";
}

std::string spell(simdjson::dom::object answer) {
    std::string spelt;
    for (const auto [name, value] : answer)
        spelt += (spelt.empty() ? "" : ", ") + std::string(name) + " = " + std::string(value);
    return spelt.empty() ? "true" : spelt;
}

void expect_results(const Ran& ran, Record wanted, const std::vector<std::string>& answers) {
    std::vector<std::string> got;
    simdjson::dom::parser parser;
    Record last;
    for (const std::string& line : lines_of(ran.out)) {
        last = parser.parse(line);
        if (!last["answer"].is_object()) continue;
        got.push_back(spell(last["answer"]));
        EXPECT_EQ(text(last, "verdict"),
                  text(wanted, "verdict") == "conditional" ? "conditional" : "proved");
    }
    EXPECT_EQ(got, answers);
    for (const char* key : {"end", "error", "verdict"})
        EXPECT_EQ(text(last, key), text(wanted, key));
}

void expect_case(const std::string& machine, Record wanted) {
    std::vector<std::string> answers;
    for (const Record answer : simdjson::dom::array(wanted["answers"]))
        answers.emplace_back(answer);
    const std::string program = " corpus/" + text(wanted, "program");
    std::string command = "semrun --json --check --steps=5000 --certificate=c --machine=" + machine;
    if (text(wanted, "end") == "answer-limit")
        command += " --answers=" + std::to_string(answers.size());
    if (text(wanted, "select") == "right") command += " --select=right";
    const Shell shell;
    const Ran ran = shell.run(command + program + ' ' + shell_word(text(wanted, "query")));
    if (machine == "prolog" ? text(wanted, "select") == "right" : !bool(wanted["pure"])) {
        EXPECT_EQ(ran.status, 2);
        return;
    }
    ASSERT_NE(ran.out, "") << ran.err;
    expect_results(ran, wanted, answers);
    const Ran checked = shell.run("semcheck" + program + " c");
    EXPECT_EQ(checked.status, 0) << checked.all();
    EXPECT_NE(checked.out.find(text(wanted, "verdict")), std::string::npos);
}

class Corpus : public ::testing::TestWithParam<const char*> {};

TEST_P(Corpus, GivesTheLecturesResults) {
    std::ifstream cases(SEMRUN_SOURCE_DIR "/corpus/cases.jsonl");
    simdjson::dom::parser parser;
    int count = 0;
    for (std::string line; std::getline(cases, line); ++count) {
        SCOPED_TRACE(line);
        expect_case(GetParam(), parser.parse(line));
    }
    EXPECT_GT(count, 50);
}

INSTANTIATE_TEST_SUITE_P(On, Corpus,
                         ::testing::Values("backchain", "goalstack", "backtrack", "prolog"),
                         [](const auto& given) { return std::string(given.param); });

}  // namespace
}  // namespace semrun::testing
