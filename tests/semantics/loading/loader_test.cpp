#include "semantics/loading/loader.h"

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "semantics/languages/languages.h"
#include "semantics/syntax/writer.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

using namespace std::string_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Loading : public testing::Test {
protected:
    explicit Loading(Dialect dialect = Dialect::relaxed) : program({.dialect = dialect}) {
        folder = testing::TempDir() + "semrun-XXXXXX";
        if (mkdtemp(folder.data()) == nullptr) throw std::runtime_error("no temporary folder");
    }
    ~Loading() override {
        std::error_code left_behind;
        std::filesystem::remove_all(folder, left_behind);
    }

    void save(const std::string& name, const std::string& bytes) const {
        const std::filesystem::path path = folder + '/' + name;
        std::filesystem::create_directories(path.parent_path());
        std::ofstream(path, std::ios::binary) << bytes;
    }
    /// Gives the errors.
    std::string load(const std::string& text) {
        save("main.pl", text);
        const auto run = [&](const Clause& directive) {
            events.push_back(written(directive.body()) + " after " +
                             std::to_string(program.clauses().size()));
        };
        try {
            queries = load_source(
                program, read_source(folder + "/main"),
                {run, [&](const Diagnostic& each) { warnings.push_back(render(each)); }});
            return "";
        } catch (const InputError& error) {
            return error.what();
        }
    }
    std::string written(Term term) const {
        const auto letter = [](Term slot) {
            return std::string{static_cast<char>('A' + slot.slot_index())};
        };
        return write_term(term, program, {.variable_name = letter});
    }
    std::vector<std::string> clauses() const {
        std::vector<std::string> texts;
        for (const Clause& clause : program.clauses()) {
            texts.push_back(written(clause.is_fact() ? clause.head() : clause.stored().term()));
        }
        return texts;
    }
    const Procedure* find(std::string_view name, std::uint32_t arity) {
        return program.find({program.symbols.intern(name), arity});
    }

    Program program;
    std::string folder;
    std::vector<std::string> events, warnings;
    std::vector<Clause> queries;
};

class IsoLoading : public Loading {
protected:
    IsoLoading() : Loading(Dialect::iso) {}
};

TEST_F(Loading, RunsDirectivesInOrderAndInitializationLast) {
    EXPECT_EQ(load(":- initialization(main).\na.\n:- go.\nb.\n?- a, X.\n:- G = a, G."), "");
    EXPECT_THAT(events, ElementsAre("go after 1", "A=a,call(A) after 2", "main after 2"));
    ASSERT_EQ(queries.size(), 1U);
    EXPECT_EQ(written(queries[0].body()), "a,call(A)");
    EXPECT_EQ(queries[0].location.position.line, 5U);
}

TEST_F(Loading, ReportsEveryErrorAndRunsNothing) {
    EXPECT_THAT(load(":- go.\na b.\n3 :- a.\nX :- a.\na :- b, 1.\n(a ; b).\n:- dynamic a.\n"
                     ":- op(1, yfy, a).\ns --> 1.\nok."),
                AllOf(HasSubstr("main.pl:2:3: syntax error"), HasSubstr("main.pl:3:1: error"),
                      HasSubstr("main.pl:4:1: error"), HasSubstr("main.pl:5:1: error"),
                      HasSubstr("main.pl:6:1: error"), HasSubstr("main.pl:7:1: error"),
                      HasSubstr("main.pl:8:1: error"), HasSubstr("main.pl:9:1: error")));
    EXPECT_THAT(events, IsEmpty());
    EXPECT_EQ(find("ok", 0), nullptr);
}

TEST_F(Loading, AppliesSettingsWhereTheyStand) {
    EXPECT_EQ(load(":- module(m, [op(700, xfx, likes)]).\n?- op(200, fy, very).\n"
                   ":- say(a likes very b), op(0, fy, very), say(very(c)).\n"
                   "s(\"a\").\n:- set_prolog_flag(double_quotes, chars).\ns(\"a\")."),
              "");
    EXPECT_THAT(events, ElementsAre("say(a likes very b) after 0", "say(very(c)) after 0"));
    EXPECT_THAT(clauses(), ElementsAre("s([97])", "s([a])"));
    EXPECT_THAT(queries, IsEmpty());
}

TEST_F(Loading, LeavesQueriesThatLookLikeDirectivesAlone) {
    EXPECT_EQ(load("table(a).\n?- table(X).\n?- module(logic, []).\n?- dynamic(X)."), "");
    EXPECT_EQ(queries.size(), 3U);
}

TEST_F(Loading, DeclaresProcedures) {
    EXPECT_EQ(load(":- dynamic a/1, [b/2, c//1].\n:- discontiguous(d/0)."), "");
    EXPECT_TRUE(find("a", 1)->dynamic && find("b", 2)->dynamic && find("c", 3)->dynamic);
    EXPECT_FALSE(find("d", 0)->dynamic);
}

TEST_F(Loading, KeepsModesWithoutMakingModeAnOperator) {
    EXPECT_EQ(load(":- mode p(+, ?), q(?nat).\n:- mode(r(-nat)).\nmode(fast)."), "");
    std::vector<std::string> modes;
    modes.reserve(program.declarations.size());
    for (const Declaration& each : program.declarations) modes.push_back(written(each.term.term()));
    EXPECT_THAT(modes, ElementsAre("mode(p(+,?))", "mode(q(?(nat)))", "mode(r(-nat))"));
    EXPECT_THAT(clauses(), ElementsAre("mode(fast)"));
}

TEST_F(Loading, NamesRulesByTheirComments) {
    load("% rule: one\np(1).\np(2).  %rule: two\np(3).\n% rule: far\n\np(4). p(5). % rule: ∧I\n");
    std::vector<std::string> names;
    for (const Clause& clause : program.clauses()) names.push_back(program.rule_name(clause));
    EXPECT_THAT(names, ElementsAre("one", "two", "p#3", "p#4", "∧I"));
}

TEST_F(Loading, TranslatesGrammarRules) {
    load("a --> [x], b, {c}, !.\nd --> [] | \\+ e.\nf(G), [y] --> G, call(g, 1).");
    EXPECT_THAT(clauses(),
                ElementsAre("a(A,B):-A=[x|C],b(C,D),(c,D=E),!,E=B", "d(A,B):-A=B;\\+e(A,C),A=B",
                            "f(A,B,C):-(phrase(A,B,D),call(g,1,D,E)),C=[y|E]"));
}

TEST_F(Loading, ReadsTheBarInABodyAsADisjunction) {
    load("p((a | b)) :- a | b.");
    EXPECT_THAT(clauses(), ElementsAre("p((a|b)):-a;b"));
}

TEST_F(Loading, FollowsOtherFilesRelativeToEachAndOnce) {
    save("sub/a.pl", "a.\n:- consult('b.pl'), ensure_loaded('../main').");
    save("sub/b.pl", "b.\n:- [a].");
    save("part.pl", "part.");
    EXPECT_EQ(load(":- ensure_loaded(sub/a).\n:- include(part).\n:- include(\"part\")."), "");
    EXPECT_THAT(clauses(), ElementsAre("a", "b", "part", "part"));
    EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(Loading, NamesAFileThatIsMissingOrIncludesItself) {
    EXPECT_THAT(load(":- include(main).\n:- consult(absent)."),
                AllOf(HasSubstr("includes itself"), HasSubstr("no file absent")));
}

TEST_F(Loading, WarnsOfAPredicateInTwoFiles) {
    save("other.pl", "p(1).");
    load(":- consult(other).\np(2).");
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("p/1 is defined at")));
}

TEST_F(Loading, NamesWhatIsLacking) {
    EXPECT_THAT(load(":- table p/1."), HasSubstr("tabling"));
    EXPECT_THAT(load(":- use_module(library(clpfd)).\np(X) :- X #= 1."), HasSubstr("clpfd"));
    EXPECT_EQ(load(":- use_module(library(lists)).\n:- use_module(library(socket))."), "");
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("library(socket)")));
}

TEST_F(Loading, WarnsOfSingletonsRedefinitionsAndOddSpaces) {
    load(
        "p(X, Y, _Z, _) :- q(X).\nX = X.\nnot(_).\nq(a,\u00A0b).\n:- "
        "style_check(-singleton).\nr(W).");
    EXPECT_THAT(warnings, ElementsAre(HasSubstr(":1:6: warning: singleton variable Y"),
                                      HasSubstr("redefines the built-in (=)/2"),
                                      HasSubstr(":4:5: warning: a non-breaking")));
    EXPECT_EQ(find("=", 2)->owner, Owner::user);
}

TEST_F(IsoLoading, TakesScatteredClausesOnlyIfTheyAreDeclared) {
    EXPECT_THAT(load("a.\nb.\na."), HasSubstr("main.pl:3:1: error: the clauses of a/0"));
    EXPECT_EQ(load(":- discontiguous(a/0).\na.\nb.\na."), "");
}

TEST_F(Loading, ReadsAQueryHoweverItIsTyped) {
    for (const char* text : {"p(X)", "p(X).", "?- p(X).", " ?-p(X) % why"}) {
        EXPECT_EQ(written(read_query(program, text).body()), "p(A)");
    }
    for (const char* text : {"", "p(", "p. q."})
        EXPECT_THROW(read_query(program, text), InputError);
}

TEST_F(Loading, SkipsAScriptLineAndStopsAtEndOfFile) {
    EXPECT_EQ(load("#!/usr/bin/env semrun\na.\nend_of_file.\nnot Prolog"), "");
    EXPECT_THAT(clauses(), ElementsAre("a"));
}

TEST_F(Loading, RefusesWhatIsNoTextFile) {
    EXPECT_THAT(load("\x1F\x8B\x08\0\0\0\0\0\0\3abc"s), HasSubstr("binary"));
    EXPECT_THROW(read_source(folder), InputError);
    EXPECT_THROW(read_source(folder + "/absent.pl"), InputError);
}

TEST(Decoding, GivesOneTextHoweverItWasSaved) {
    for (const std::string& bytes : {"é €\na"s, "\xEF\xBB\xBFé €\r\na"s, "\xE9 \x80\ra\x1A"s,
                                     "é \x80\r\r\na"s, "\xFF\xFE\xE9\0 \0\xAC\x20\r\0\n\0a\0"s,
                                     "\xE9\0 \0\xAC\x20\n\0a\0"s, "\0\xE9\0 \x20\xAC\0\n\0a"s}) {
        EXPECT_EQ(decode_text(bytes), "é €\na");
    }
}

}  // namespace
}  // namespace semrun
