// Runs the tables in cases/. A line is `GOAL ==> RESULT`, or a `%` comment. RESULT is what the goal
// prints, as a quoted atom after `prints`, then its answers, then the error or the limit that ended
// it, all joined by ` ; `. A goal with none of those is `false`. Variables that stay unbound and
// unshared are left out of an answer, and so are those whose names start with `_`.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <set>

#include "machines/builtins/solve.h"
#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semantics/syntax/spelling.h"
#include "semantics/syntax/writer.h"
#include "tests/support/shell.h"

namespace semrun {
namespace {

namespace fs = std::filesystem;

const fs::path cases_folder = SEMRUN_SOURCE_DIR "/tests/machines/prolog/cases";

/// Its input is the file input.txt.
class RecordingConsole : public Console {
public:
    void write(Channel channel, std::string_view text) override {
        if (channel == Channel::output) output += text;
    }
    std::optional<std::string> read_line() override {
        std::string line;
        if (!std::getline(input_, line)) return std::nullopt;
        return line + '\n';
    }

    std::string output;

private:
    std::ifstream input_{cases_folder / "input.txt"};
};

/// Names variables `_1`, `_2`, … in order of first appearance.
class Shower {
public:
    explicit Shower(const Syntax& syntax) : syntax_(syntax) {}

    std::string term(Term term) {
        const auto name = [&](Term variable) {
            return '_' + std::to_string(
                             numbers_.emplace(variable.word(), numbers_.size() + 1).first->second);
        };
        return write_term(term, syntax_,
                          {.numbervars = false, .max_length = 400, .variable_name = name});
    }

    std::string answer(const Clause& query, Term values) {
        std::string text;
        std::set<std::uint64_t> unbound;
        for (std::uint32_t slot = 0; slot < query.slots(); ++slot) {
            const std::string& name = query.variables()[slot].name;
            const Term value = values.arg(slot);
            if (name.starts_with('_') ||
                (value.is_variable() && unbound.insert(value.word()).second))
                continue;
            text += (text.empty() ? "" : ", ") + name + " = " + term(value);
        }
        return text.empty() ? "true" : text;
    }

    std::string finish(const Finish& finish) {
        if (finish.end == End::halt) return "halt " + std::to_string(finish.status);
        if (finish.end != End::error)
            return finish.end == End::memory_limit ? "out of memory" : "out of steps";
        if (finish.ball.is(known("error", 2))) return "error " + term(finish.ball.arg(0));
        return "throws " + term(finish.ball);
    }

private:
    const Syntax& syntax_;
    std::map<std::uint64_t, std::size_t> numbers_;
};

std::string result_of(const std::string& goal, const Flags& flags) {
    Program program(flags);
    load_library(program);
    load_source(program, read_source(cases_folder / "program.pl"));
    RecordingConsole console;
    World world(program, console);
    const Clause query = read_query(program, goal);
    const auto machine = start_machine(MachineKind::prolog, world, query,
                                       {.budget = {.steps = 100'000'000, .memory = 256U << 20U}});
    constexpr int most_answers = 12;
    std::string text;
    for (int answers = 0; answers < most_answers; ++answers) {
        const auto next = machine->next();
        if (const auto* const finish = std::get_if<Finish>(&next)) {
            if (finish->end != End::exhausted)
                text += " ; " + Shower(world.syntax()).finish(*finish);
            break;
        }
        text += " ; " + Shower(world.syntax()).answer(query, std::get<Answer>(next).values);
    }
    if (!console.output.empty())
        return "prints " + quote_name(console.output, Dialect::relaxed) + text;
    return text.empty() ? "false" : text.substr(3);
}

/// The cases open files by relative names.
class Language : public ::testing::Test {
protected:
    Language() { fs::current_path(testing::lines_of(shell_.run("pwd").out).at(0)); }
    ~Language() override { fs::current_path(before_); }

    static void expect_table(const std::string& name, const Flags& flags) {
        constexpr std::string_view arrow = " ==> ";
        std::ifstream file(cases_folder / name);
        int cases = 0;
        for (std::string line; std::getline(file, line);) {
            if (line.empty() || line.starts_with('%')) continue;
            const std::size_t split = line.find(arrow);
            ASSERT_NE(split, std::string::npos) << line;
            const std::string result = result_of(line.substr(0, split), flags);
            EXPECT_TRUE(result == line.substr(split + arrow.size()))
                << line << "\n  but gives: " << result;
            ++cases;
        }
        EXPECT_GT(cases, 0) << name;
    }

private:
    testing::Shell shell_;
    fs::path before_ = fs::current_path();
};

TEST_F(Language, StandardCoreHoldsInBothDialects) {
    for (const char* const table :
         {"terms.txt", "atoms.txt", "database.txt", "streams.txt", "arithmetic.txt"}) {
        expect_table(table, {});
        expect_table(table, {.dialect = Dialect::iso});
    }
}

TEST_F(Language, IsoDialectIsStrict) { expect_table("iso.txt", {.dialect = Dialect::iso}); }
TEST_F(Language, RelaxedDialectFollowsSwiProlog) { expect_table("relaxed.txt", {}); }
TEST_F(Language, LibraryGivesSwiPrologsAnswers) { expect_table("library.txt", {}); }
TEST_F(Language, FormatAndListingLayOutText) { expect_table("layout.txt", {}); }
TEST_F(Language, DifferencesAreAsDocumented) { expect_table("differences.txt", {}); }
TEST_F(Language, LargeTermsWorkAndHugeOnesAreRefused) { expect_table("limits.txt", {}); }
TEST_F(Language, CyclicTermsEnd) { expect_table("cyclic.txt", {.occurs_check = OccursCheck::off}); }

TEST(BuiltinTable, HasAFunctionForEachBuiltin) {
    const Program program(Flags{}.in(Dialect::swi));
    for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        EXPECT_EQ(is_implemented(procedure),
                  procedure.meaning == Meaning::function || procedure.meaning >= Meaning::output)
            << write_indicator(procedure.functor, program);
    }
}

}  // namespace
}  // namespace semrun
