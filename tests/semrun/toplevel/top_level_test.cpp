#include <gmock/gmock.h>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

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

/// semrun on a pseudo-terminal.
class Keyboard {
public:
    explicit Keyboard(const std::string& folder)
        : child_(forkpty(&terminal_, nullptr, nullptr, nullptr)) {
        if (child_ < 0) throw std::runtime_error("no pseudo-terminal");
        if (child_ > 0) return;
        setenv("HOME", folder.c_str(), 1);
        setenv("TERM", "dumb", 1);
        if (chdir(folder.c_str()) == 0) {
            execl(SEMRUN_BIN_DIR "/semrun", "semrun", "--steps=unlimited", "p.pl", nullptr);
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

TEST_F(OnATerminal, CtrlCStopsTheQueryOnly) {
    keyboard.type("(X = 1 ; loop).\n", "to stop ");
    keyboard.type(";", "\r");  // the prompt is erased as the search goes on
    keyboard.type("\x03", "interrupted");
    keyboard.type("", "?- ");
    EXPECT_THAT(keyboard.type("first(X).\n", "?- "), HasSubstr("X = red"));
}

}  // namespace
}  // namespace semrun::testing
