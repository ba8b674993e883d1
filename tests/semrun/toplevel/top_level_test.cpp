#include <gmock/gmock.h>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

class TopLevel : public ::testing::Test {
protected:
    TopLevel() {
        shell.write("p.pl",
                    ":- dynamic seen/1.\ncolour(red).\ncolour(blue).\ncolour(grey).\n"
                    "first(X) :- colour(X), !.\nloop :- loop.\n");
    }
    Ran pipe(const std::string& input, const std::string& flags = "") const {
        shell.write("input", input);
        return shell.run("semrun " + flags + " p.pl <input");
    }

    Shell shell;
};

TEST_F(TopLevel, TakesQueriesFromAPipeHoweverTheyAreLaidOut) {
    const Ran ran = pipe("% a. comment\r\nfirst(\r\n X). X = 'a.\\\n'.\n;\n?- first(Y)");
    EXPECT_THAT(lines_of(ran.out),
                ElementsAre("?- first(X).", "X = red", "no more answers", "?- X='a.'.", "X = 'a.'",
                            "no more answers", "?- first(Y).", "Y = red", "no more answers"));
    EXPECT_EQ(ran.status, 0);
}

TEST_F(TopLevel, GoesOnAfterAnErrorAndReportsItInTheStatus) {
    const Ran ran = pipe("colour(X Y).\n:machine nonsense\n:nonsense\nfirst(X).\n");
    EXPECT_THAT(ran.err,
                AllOf(HasSubstr("query:1:10"), HasSubstr("backtrack"), HasSubstr(":help")));
    EXPECT_THAT(ran.out, HasSubstr("X = red"));
    EXPECT_EQ(ran.status, 2);
}

TEST_F(TopLevel, SwitchesMachineAndChecking) {
    const Ran ran = pipe(
        ":machine backtrack\nfirst(X).\n:check\n:answers 1\ncolour(X).\n"
        ":check off.\ncolour(blue).\n");
    EXPECT_THAT(ran.err, HasSubstr("--machine=prolog"));
    EXPECT_THAT(lines_of(ran.out),
                ElementsAre("?- colour(X).", HasSubstr("proved"), HasSubstr("more answers may"),
                            "?- colour(blue).", "true", HasSubstr("more answers")));
}

TEST_F(TopLevel, SwitchesTheView) {
    const Ran ran = pipe(
        ":show proof\ncolour(red).\n:show off\ncolour(blue).\n"
        ":show tree\n:output t.dot\ncolour(X).\n");
    EXPECT_THAT(ran.out, AllOf(HasSubstr("colour#1"), Not(HasSubstr("colour#2"))));
    EXPECT_THAT(shell.read("t.dot"), HasSubstr("digraph"));
}

TEST_F(TopLevel, KeepsTheOldProgramIfTheNewOneHasAnError) {
    shell.write("good.pl", "colour(green).");
    shell.write("bad.pl", "colour(.");
    const Ran ran = pipe(":load good.pl\n:load bad.pl\n:reload\ncolour(X).\n");
    EXPECT_THAT(ran.err, HasSubstr("bad.pl:1:8"));
    EXPECT_THAT(lines_of(ran.out), ElementsAre("?- colour(X).", "X = green", "no more answers"));
}

TEST_F(TopLevel, PrintsOnlyJsonWithJsonAndStopsAtHalt) {
    EXPECT_THAT(lines_of(pipe("first(X).\nhalt.\ncolour(X).\n", "--json").out),
                ElementsAre(HasSubstr("\"red\""), HasSubstr("exhausted")));
}

class Consulting : public TopLevel {
protected:
    /// The lines of the answers and of the program's output.
    static std::vector<std::string> results(const Ran& ran) {
        std::vector<std::string> lines = lines_of(ran.out);
        std::erase_if(lines, [](const std::string& line) {
            return line.starts_with("?- ") || line.starts_with("no more answers");
        });
        return lines;
    }
    /// A query that gives the file another text.
    static std::string rewrite(const std::string& file, const std::string& text) {
        return "tell('" + file + "'), write('" + text + "'), nl, told.\n";
    }
};

TEST_F(Consulting, TakesEachWayToNameFiles) {
    for (const std::string name : {"a", "b", "c", "d", "E"})
        shell.write(name + ".pl", "'" + name + "'.");
    shell.run("mkdir in; echo 'f.' >in/f.pl");
    for (const char* dialect : {"--dialect=classic", "--dialect=swi"}) {
        const Ran ran = pipe(
            "[a, 'b.pl'].\nconsult(c).\n?- consult([\"d\", library(lists)]).\nensure_loaded('E').\n"
            "[in/f], a, b, c, d, 'E', f, first(X).\n",
            std::string("--check ") + dialect);
        EXPECT_THAT(results(ran), ElementsAre(StartsWith("true"), StartsWith("X = red")))
            << ran.err;
        EXPECT_THAT(ran.out, ContainsRegex("X = red +proved"));
        EXPECT_EQ(ran.status, 0);
    }
}

TEST_F(Consulting, ReplacesTheClausesOfAFileThatComesAgain) {
    shell.write("a.pl", "n(1). gone.");
    const Ran ran = pipe("[a].\n[a].\nn(X).\n" + rewrite("a.pl", "n(2).") +
                         "ensure_loaded(a).\nn(X).\n['./a.pl'].\nn(X).\ngone.\n");
    EXPECT_THAT(results(ran), ElementsAre("X = 1", "true", "X = 1", "X = 2"));
    EXPECT_THAT(ran.err, HasSubstr("unknown predicate gone/0"));
}

TEST_F(Consulting, LetsTheLastFileDefineAPredicate) {
    shell.write("a.pl", ":- multifile m/1. n(a). m(a).");
    shell.write("b.pl", "n(b). m(b).");
    const Ran ran = pipe("[a, b].\nn(X).\nm(X).\n[a].\nn(X).\n");
    EXPECT_THAT(results(ran), ElementsAre("X = b", "X = a", "X = b", "X = a"));
    EXPECT_THAT(ran.err, HasSubstr("b.pl:1:1: warning: this replaces the n/1 of a.pl:1"));
}

TEST_F(Consulting, LosesNothingToAFaultyFile) {
    shell.write("a.pl", "n(1).");
    shell.write("b.pl", "m(1).");
    shell.write("l.llp", "p o- q.");
    const Ran ran = pipe("[a].\nassertz(seen(1)).\n" + rewrite("a.pl", "n(2). n(.") +
                         "[a].\n[missing].\n[X].\n[l].\n[b].\nn(X), m(X), seen(X).\n");
    EXPECT_THAT(ran.err, AllOf(HasSubstr("a.pl:1:9"), HasSubstr("no file missing"),
                               HasSubstr("a variable names no file"), HasSubstr("do not mix")));
    EXPECT_THAT(results(ran), ElementsAre("true", "true", "X = 1"));
    EXPECT_EQ(ran.status, 2);
}

TEST_F(Consulting, RunsEachDirectiveOnceAndKeepsWhatRunsHaveDone) {
    shell.write("a.pl",
                ":- dynamic n/1. n(1). n(2). s(Lonely).\n:- write(a), nl, assertz(n(3)).\n"
                ":- initialization((write(init), nl)).\n?- n(3).\n");
    shell.write("b.pl", "1 to 2. :- findall(X, n(X), L), write(L), nl.");
    const Ran ran = pipe(
        "[a].\nretract(n(1)), assertz(new(x)), op(700, xfx, to), nb_setval(g, 7).\n[b].\n[p].\n"
        "findall(_N, n(_N), L), new(X), 1 to Y, nb_getval(g, G).\n[a].\n");
    EXPECT_THAT(results(ran), ElementsAre("a", "init", "true", "true", "[2,3]",
                                          "L = [2,3], X = x, Y = 2, G = 7", "a", "init", "true"));
    EXPECT_THAT(lines_of(ran.err), Contains(HasSubstr("singleton")).Times(2));
    EXPECT_THAT(ran.err, HasSubstr("asserted for n/1 are gone"));
}

TEST_F(Consulting, ReadsAgainTheFilesThatAFileNames) {
    shell.write("a.pl", ":- [b]. a(X) :- X is_ b.");
    shell.write("b.pl", ":- op(700, xfx, is_). 1 is_ b.");
    const Ran ran =
        pipe("[a].\n" + rewrite("b.pl", ":- op(700, xfx, is_). 2 is_ b.") + "[b].\n[p].\na(X).\n" +
             rewrite("b.pl", ":- op(700, xfx, is_). 3 is_ b.") + "make.\na(X).\n");
    EXPECT_THAT(results(ran), ElementsAre("true", "X = 2", "true", "X = 3")) << ran.err;
}

TEST_F(Consulting, KeepsModulesApart) {
    shell.write("m.pl", ":- module(m, [p/1, op(700, xfx, to)]). p(X) :- own(X). own(\"m\").");
    shell.write("a.pl", "own(1 to 2).");
    const Ran ran = pipe("use_module(m).\n[a].\n[p].\np(X), own(Y).\n", "--dialect=swi");
    EXPECT_THAT(results(ran), ElementsAre("X = \"m\", Y = (1 to 2)")) << ran.err;
}

TEST_F(Consulting, TakesTypedClauses) {
    const Ran ran = pipe(
        ":check\n[user].\n:- op(700, xfx, likes).\n% rule: taste\nann likes\n X :- first(X).\n"
        "slip(.\nend_of_file.\n[user]. b. end_of_file. b.\nmake.\n:show proof\nann likes X.\n"
        "[user].\n:- write(last), nl.\n");
    EXPECT_THAT(ran.err, HasSubstr("<user 1>:5:6: syntax error"));
    EXPECT_THAT(ran.out, AllOf(ContainsRegex("true +proved"), ContainsRegex("X = red +proved"),
                               HasSubstr("taste"), HasSubstr("last")));
}

TEST_F(Consulting, AddsToALinearProgram) {
    shell.write("a.llp", ":- linear(coin).\n");
    shell.write("b.llp", "tea o- coin.\n");
    shell.write("input", "[b].\n[user].\nparty o- tea.\nend_of_file.\nparty.\n");
    EXPECT_THAT(results(shell.run("semrun a.llp <input")), ElementsAre("true"));
}

TEST_F(Consulting, StaysInTheSandbox) {
    shell.run("mkdir in; echo 'a.' >in/a.pl; echo 'b.' >in/b.pl; echo \":- ['../p'].\" >in/c.pl");
    shell.write("input", "[in/b].\n[p].\n[in/c].\n[user].\n:- [p].\nend_of_file.\na, b.\nloop.\n");
    const Ran ran = shell.run("semrun --sandbox in/a.pl <input");
    EXPECT_THAT(ran.err,
                AllOf(HasSubstr("no file p in the sandbox"), HasSubstr("c.pl:1:1: error"),
                      HasSubstr("<user 1>:1:1: error"), HasSubstr("unknown predicate loop")));
    EXPECT_THAT(results(ran), ElementsAre("true"));
}

TEST_F(TopLevel, NeedsAProgramUnlessItIsOnATerminal) {
    const Ran ran = shell.run("echo 'true.' | semrun");
    EXPECT_THAT(ran.err, HasSubstr("PROGRAM is required"));
    EXPECT_EQ(ran.status, 2);
}

/// semrun on a pseudo-terminal.
class Keyboard {
public:
    explicit Keyboard(const std::string& folder, const char* program = "p.pl")
        : child_(forkpty(&terminal_, nullptr, nullptr, nullptr)) {
        if (child_ < 0) throw std::runtime_error("no pseudo-terminal");
        if (child_ > 0) return;
        setenv("HOME", folder.c_str(), 1);
        setenv("TERM", "dumb", 1);
        if (chdir(folder.c_str()) == 0) {
            execl(SEMRUN_BIN_DIR "/semrun", "semrun", "--steps=unlimited", program, nullptr);
        }
        _exit(EXIT_FAILURE);
    }
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;
    ~Keyboard() {
        kill(child_, SIGKILL);
        waitpid(child_, nullptr, 0);
        close(terminal_);
    }

    /// Gives what is shown up to `awaited`. Throws if that never comes.
    std::string type(std::string_view keys, const std::string& awaited) {
        if (write(terminal_, keys.data(), keys.size()) < 0) throw std::runtime_error("closed");
        while (shown_.find(awaited) == std::string::npos) {
            constexpr int hung_after_ms = 60'000;
            pollfd input{terminal_, POLLIN, 0};
            std::array<char, 256> block{};
            const auto count = poll(&input, 1, hung_after_ms) > 0
                                   ? read(terminal_, block.data(), block.size())
                                   : 0;
            if (count <= 0) throw std::runtime_error("no '" + awaited + "' in: " + shown_);
            shown_.append(block.data(), count);
        }
        std::string seen = shown_.substr(0, shown_.find(awaited) + awaited.size());
        shown_.erase(0, seen.size());
        return seen;
    }

    /// The editor shows its prompt before it takes the terminal over, and would miss a control key.
    void let_it_listen() const {
        const auto listens = [&] {
            termios modes{};
            std::string status;
            std::getline(std::ifstream("/proc/" + std::to_string(child_) + "/stat"), status);
            return tcgetattr(terminal_, &modes) == 0 && (modes.c_lflag & ICANON) == 0 &&
                   status.find(") S ") != std::string::npos;
        };
        for (int tries = 0; tries < 6000 && !listens(); ++tries) poll(nullptr, 0, 10);
    }

private:
    int terminal_ = -1;
    pid_t child_;
    std::string shown_;
};

class OnATerminal : public TopLevel {
protected:
    OnATerminal() { keyboard.type("", "?- "); }

    Keyboard keyboard{lines_of(shell.run("pwd").out).at(0)};
};

TEST_F(OnATerminal, GivesTheNextAnswerOnlyWhenAsked) {
    EXPECT_THAT(keyboard.type("colour(X).\n", "to stop"), HasSubstr("X = red"));
    EXPECT_THAT(keyboard.type(";", "to stop"), HasSubstr("X = blue"));
    EXPECT_THAT(keyboard.type("\n", "?- "), Not(HasSubstr("grey")));
    EXPECT_THAT(keyboard.type("first(X).\n", "?- "), HasSubstr("no more answers"));
}

TEST_F(OnATerminal, CompletesNamesAndRecallsQueries) {
    EXPECT_THAT(keyboard.type("firs\t(X).\n", "no more answers"), HasSubstr("X = red"));
    keyboard.type("", "?- ");
    const std::string control_p = "\x10";
    EXPECT_THAT(keyboard.type(control_p + '\n', "no more answers"), HasSubstr("X = red"));
}

TEST_F(OnATerminal, ReloadsAChangedFile) {
    shell.write("p.pl", "colour(green).");
    keyboard.type("make.\n", "?- ");
    EXPECT_THAT(keyboard.type("colour(X).\n", "?- "), HasSubstr("X = green"));
}

TEST_F(TopLevel, StartsWithoutAProgramOnATerminal) {
    Keyboard keyboard(lines_of(shell.run("pwd").out).at(0), nullptr);
    EXPECT_THAT(keyboard.type("", "?- "), HasSubstr("No program is loaded"));
    shell.write("s.pl", ":- expects_dialect(swi).\ntext(X) :- string_concat(a, b, X).\n");
    keyboard.type("[s, p].\n", "loaded p.pl");
    keyboard.type("[user].\n", "|: ");
    keyboard.type("both(X, Y) :- first(X), text(Y).\n", "|: ");
    keyboard.let_it_listen();
    keyboard.type("\x04", "loaded <user 1>");
    keyboard.type("[user].\n", "|: ");
    keyboard.type("both(no, no).\n", "|: ");
    keyboard.let_it_listen();
    keyboard.type("\x03", "?- ");
    EXPECT_THAT(keyboard.type("both(X, Y).\n", "no more answers"),
                HasSubstr("X = red, Y = \"ab\""));
}

TEST_F(OnATerminal, CtrlCStopsTheQueryOnly) {
    keyboard.type("(X = 1 ; loop).\n", "to stop ");
    keyboard.type(";", "\r");  // the prompt is erased as the search goes on
    keyboard.type("\x03", "interrupted");
    keyboard.type("", "?- ");
    EXPECT_THAT(keyboard.type("first(X).\n", "?- "), HasSubstr("X = red"));
}

TEST(Tracing, GoesFromTraceToNotrace) {
    const Shell shell;
    const auto calls = [&](const std::string& lines) {
        return shell
            .run("printf '%s\\n' " + lines +
                 " | semrun corpus/peano.pl | awk '/Call/ { print $5 }'")
            .out;
    };
    EXPECT_EQ(calls("'even(z).' trace. 'even(s(z)).' notrace. 'plus(z,z,z).'"), "even(s(z))\n");
    EXPECT_EQ(calls("'trace, plus(z,z,X).' 'even(z).'"), "plus(z,z,X)\neven(z)\n");
}

}  // namespace
}  // namespace semrun::testing
