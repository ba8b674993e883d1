// Tests that need pdflatex or Chromium.
#include <gmock/gmock.h>

#include "tests/semrun/views/programs.h"

namespace semrun::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class FullTex : public ::testing::Test {
protected:
    FullTex() { write_programs(shell_); }

    /// The text of the PDF that the view compiles to.
    std::string compile(const std::string& arguments, const std::string& document = "view") const {
        const Ran ran = shell_.run("rm -f view.tex; semrun -o view.tex " + arguments +
                                   "; pdflatex -halt-on-error -interaction=nonstopmode " +
                                   document + ".tex >log || { tail -30 log; false; }");
        EXPECT_EQ(ran.status, 0) << arguments << '\n' << ran.all();
        return shell_.run("pdftotext " + document + ".pdf -").out;
    }

    Shell shell_;
};

TEST_F(FullTex, EveryViewCompilesWithAwkwardAtoms) {
    for (const std::string view :
         {"proof", "derivation", "partial", "trace", "tree", "refutation"}) {
        const std::string text = compile("--show=" + view + " odd.pl 'odd(X)'");
        EXPECT_THAT(text, HasSubstr("</script>")) << view;
        EXPECT_THAT(text, HasSubstr("a]b|{c}")) << view;
    }
}

TEST_F(FullTex, SystemsOfRulesAndTheoremsCompile) {
    EXPECT_THAT(compile("--rules=corpus/rules/counting.rules --show=derivation corpus/member.pl "
                        "'member(1, [1])'"),
                HasSubstr("count"));
    EXPECT_THAT(compile("--show=theorem-5.1 corpus/peano.pl 'even(z)'"), HasSubstr("evz"));
    const Ran ran = shell_.run(
        "semrun rules -o view.tex corpus/rules/goal-stacks.rules && "
        "pdflatex -halt-on-error -interaction=nonstopmode view.tex >log && pdftotext view.pdf -");
    EXPECT_THAT(ran.out, HasSubstr("FRCR")) << ran.err;
}

TEST_F(FullTex, EveryLatinLetterCompiles) {
    std::string facts;
    for (unsigned code = 0xA1; code < 0x180; ++code)
        facts += "letter('\\" + std::to_string(code / 64 * 100 + code / 8 % 8 * 10 + code % 8) +
                 "\\').\n";
    shell_.write("letters.pl", facts);
    EXPECT_THAT(compile("--show=trace --max-nodes=500 --answers=all letters.pl 'letter(X)'"),
                HasSubstr("letter#223"));
}

TEST_F(FullTex, FiguresAtTheLimitsCompile) {
    compile("--show=proof control.pl 'wide(X)'");
    compile("--show=proof control.pl 'count(500)'");
    compile("--show=derivation --machine=goalstack control.pl 'count(500)'");
    compile("--show=tree control.pl 'count(500)'");
    compile("--show=tree --answers=all control.pl 'bits([A,B,C,D,E,F,G])'");
}

TEST_F(FullTex, AFragmentGoesIntoADocument) {
    shell_.write("slides.tex",
                 "\\documentclass{article}\\usepackage{amsmath,amssymb,xcolor,ebproof,forest}\n"
                 "\\begin{document}Before \\input{view} after.\\end{document}\n");
    for (const std::string view : {"proof", "tree"})
        EXPECT_THAT(compile("--fragment --show=" + view + " control.pl 'free(X)'", "slides"),
                    HasSubstr("blue"));
}

TEST_F(FullTex, ATallPdfGoesIntoADocumentWhole) {
    shell_.run("semrun --show=partial -o tall.pdf control.pl 'count(30)'");
    shell_.write("slides.tex",
                 "\\documentclass{article}\\usepackage{graphicx}\\begin{document}\n"
                 "\\includegraphics[height=15cm]{tall.pdf}\\end{document}\n");
    const Ran ran = shell_.run("pdflatex -halt-on-error -interaction=nonstopmode slides.tex");
    EXPECT_EQ(ran.status, 0) << ran.all();
    EXPECT_THAT(shell_.run("pdftotext tall.pdf -").out,
                ::testing::AllOf(HasSubstr("the query"), HasSubstr("The run goes on")));
}

TEST_F(FullTex, AWorksheetHasThePageOfItsSolutionButNotTheAnswers) {
    for (const std::string view : {"proof", "tree", "trace"}) {
        const std::string arguments = "--show=" + view + " corpus/peano.pl 'even(s(s(z)))'";
        EXPECT_THAT(compile(arguments), HasSubstr("evs"));
        const std::string size = shell_.run("pdfinfo view.pdf | grep 'Page size'").out;
        EXPECT_THAT(compile("--blank=rules " + arguments), Not(HasSubstr("evs")));
        EXPECT_EQ(shell_.run("pdfinfo view.pdf | grep 'Page size'").out, size);
    }
}

/// Runs a script in the page, and gives the lines that it passes to `say`.
std::vector<std::string> drive(const std::string& arguments, const std::string& script) {
    const Shell shell;
    write_programs(shell);
    shell.run("semrun -o page.html " + arguments);
    shell.write("driven.html", shell.read("page.html") + R"(<pre id="said"></pre><script>
        const say = (x) => document.getElementById("said").append(`said ${x}\n`);
        const press = (key) => dispatchEvent(new KeyboardEvent("keydown", {key}));
        const seen = (selector) => [...document.querySelectorAll(selector)]
            .filter((e) => e.checkVisibility({checkVisibilityCSS: true}));
        const text = (selector) => seen(selector).map((e) => e.firstChild.textContent).join("|");
        say("");)" + script + "</script>");
    const Ran ran = shell.run(
        "chromium --headless --no-sandbox --disable-gpu --disable-background-networking "
        "--disable-component-update --no-first-run --user-data-dir=profile "
        "--dump-dom \"file://$PWD/driven.html\" | sed -n 's/^said //p'");
    EXPECT_EQ(ran.status, 0) << ran.err;
    return lines_of(ran.out);
}

TEST(FullPage, TheProgramTheStateAndTheTreeKeepInStep) {
    EXPECT_THAT(drive("--show=tree corpus/peano.pl 'even(s(s(z)))'", R"(
        say(text(".node"));
        press("ArrowRight");
        say(text(".node")); say(text(".current")); say(text("dd:first-of-type"));
        say(text(".used").split(" :-")[0]);
        press("ArrowLeft");
        say(text(".node"));
        const range = document.getElementById("slider");
        range.value = range.max;
        range.dispatchEvent(new Event("input"));
        say(text(".node.success"));)"),
                ::testing::ElementsAre("even(s(s(z)))", "even(s(s(z)))|even(z)", "even(z)",
                                       "even(z)", "even(s(s(N)))", "even(s(s(z)))", "□"));
}

TEST(FullPage, SubtreesFold) {
    EXPECT_THAT(drive("--show=tree control.pl 'col(X)'", R"(
        press("End");
        for (let i = 0; i < 3; ++i) {
            say(seen(".node").length + " " + document.querySelectorAll("#edges path").length);
            document.querySelector(".node").click();
        })"),
                ::testing::ElementsAre("3 2", "1 0", "3 2"));
}

TEST(FullPage, AtomsStayText) {
    EXPECT_THAT(drive("--show=proof odd.pl 'odd(X)'", R"(
        press("End");
        say(document.querySelectorAll("b, i").length);
        say(document.getElementById("program").textContent.includes("</" + "script><" + "!--"));
        say(seen("#figure").length);)"),
                ::testing::ElementsAre("0", "true", "1"));
}

}  // namespace
}  // namespace semrun::testing
