// The formats, the files that they go to, and the gallery.
#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <sstream>

#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/tree_layout.h"
#include "semrun/views/formats/graphviz/graph.h"
#include "tests/semrun/views/programs.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Gt;
using ::testing::HasSubstr;
using ::testing::Le;
using ::testing::Not;
using ::testing::StartsWith;

constexpr std::array views{"proof", "derivation", "partial",   "trace",
                           "tree",  "ld-tree",    "refutation"};

class Formats : public ::testing::Test {
protected:
    Formats() { write_programs(shell_); }

    Ran show(const std::string& view, const std::string& arguments) const {
        return shell_.run("semrun --show=" + view + ' ' + arguments);
    }
    /// The texts of an SVG file, one a line, with XML's entities still in them.
    std::string texts_of(const std::string& file) const {
        return shell_.run("sed -n 's/^<text[^>]*>//p' " + file).out;
    }

    Shell shell_;
};

TEST_F(Formats, EveryViewComesInEveryFormatAndStandsAlone) {
    const std::vector<std::pair<std::string, std::string>> starts{
        {"dot", "digraph"},          {"svg", "<?xml"},     {"pdf", "%PDF"}, {"png", "\x89PNG"},
        {"tex", "\\RequirePackage"}, {"html", "<!DOCTYPE"}};
    for (const char* const view : views) {
        for (const auto& [format, start] : starts) {
            const Ran ran = show(view, "--format=" + format + " control.pl 'write(x), free(X)'");
            EXPECT_THAT(ran.out.substr(0, 20), StartsWith(start)) << view;
            EXPECT_EQ(ran.err, "x\nX = blue\nno more answers\n") << view << ' ' << format;
        }
    }
}

TEST_F(Formats, AtomsStayTextInPictures) {
    for (const char* const view : views) {
        show(view, "--width=400 -o odd.svg odd.pl 'odd(X)'");
        EXPECT_THAT(texts_of("odd.svg"),
                    AllOf(HasSubstr(R"(&lt;b&gt;&amp;amp;&quot;\\N)"), HasSubstr("a]b|{c},=["),
                          HasSubstr("a_b$%]&amp;&lt;i&gt;"), HasSubstr("\\+"), HasSubstr("é ß")))
            << view;
    }
}

TEST_F(Formats, ADotFileDrawsTheSamePicture) {
    for (const char* const view : views) {
        show(view, "-o own.svg odd.pl 'odd(X)'");
        const Ran ran = show(
            view,
            "--format=dot odd.pl 'odd(X)' 2>/dev/null | dot -Tsvg | sed 's/&#45;/-/g' >dot.svg");
        EXPECT_EQ(ran.err, "");
        EXPECT_THAT(lines_of(texts_of("dot.svg")),
                    ::testing::UnorderedElementsAreArray(lines_of(texts_of("own.svg"))));
    }
}

TEST_F(Formats, ASequentsLabelStandsOverItsArrow) {
    shell_.write("p.pl", "p(' →FR ').\n");
    for (const std::string view : {"derivation", "trace"}) {
        show(view, "--machine=goalstack -o d.svg p.pl 'p(X)'");
        EXPECT_EQ(
            shell_
                .run("grep -A2 'node judgment' d.svg | sed -n 's/.*>\\(.*\\)<.text>/\\1/p' | xargs")
                .out,
            "FR CL FL CR\n")
            << view;
        EXPECT_EQ(shell_.run("grep -c 'edge arrow' d.svg").out, "4\n") << view;
        EXPECT_THAT(texts_of("d.svg"),
                    AllOf(HasSubstr("p(&#39; →FR &#39;)"), Not(HasSubstr("Γ →"))));
    }
}

TEST_F(Formats, AFoldedSequentKeepsItsArrowAndABlankOneHasNone) {
    const std::string run = " --machine=backchain -o d.svg corpus/peano.pl 'even(s(s(z)))'";
    show("trace", "--width=50" + run);
    EXPECT_EQ(shell_.run("grep -c 'edge arrow' d.svg").out, "7\n");
    EXPECT_THAT(texts_of("d.svg"), Not(HasSubstr("→")));
    for (const std::string view : {"derivation", "trace"}) {
        show(view, "--blank=2-" + run);
        EXPECT_EQ(shell_.run("grep -c 'edge arrow' d.svg").out, "1\n") << view;
    }
}

TEST_F(Formats, TheSelectedGoalIsUnderlined) {
    const auto underlined = [&](const std::string& view, const std::string& arguments) {
        show(view, "-o t.svg " + arguments);
        return lines_of(
            shell_.run("sed -n 's/.*\"underline\"[^>]*>\\(.*\\)<.text>/\\1/p' t.svg").out);
    };
    const std::string query = " control.pl 'taken(X), col(X)'";
    for (const std::string view : {"tree", "ld-tree"}) {
        EXPECT_THAT(underlined(view, query), ElementsAre("taken(X)", "col(red)"));
        EXPECT_THAT(underlined(view, "--machine=backtrack --select=right" + query),
                    ElementsAre("col(X)", "taken(red)", "taken(blue)"));
    }
    EXPECT_THAT(underlined("tree", "--machine=goalstack --select=right --max-goals=1" + query),
                ElementsAre("col(X)", "taken(red)", "taken(blue)"));
    EXPECT_THAT(underlined("tree", "control.pl 'once((taken(X), col(X))), fail'"),
                ElementsAre("once((taken(X),col(X)))", "col(red)", "fail"));
    EXPECT_THAT(underlined("tree", "--blank=1-" + query), ElementsAre());
}

TEST(Highlight, ItGoesOnOverTheEndOfALine) {
    std::vector<std::string> pieces;
    for (const Label& line :
         highlighted_lines({"é, X is 1 + 2, b", {Highlight::Kind::selected, 4, 10}}, 7))
        pieces.push_back(parts_of(line).highlighted);
    EXPECT_THAT(pieces, ElementsAre("", "X is 1", "+ 2"));
}

/// Arguments for pictures that are far too tall, and one that is far too wide.
constexpr std::array oversized{
    "proof --max-nodes=1800 control.pl 'count(600)'",
    "derivation --machine=goalstack --max-nodes=600 control.pl 'count(99)'",
    "partial control.pl 'count(30)'",
    "trace --max-nodes=600 control.pl 'count(999)'",
    "tree --max-nodes=400 control.pl diverge",
    "ld-tree --max-nodes=600 control.pl 'bits([A,B,C,D,E,F,G])'"};

TEST_F(Formats, APdfFitsTheLargestPage) {
    for (const char* const arguments : oversized) {
        show(arguments, "-o big.pdf");
        std::istringstream box(shell_.run("awk '/MediaBox/ { print $5, $6 }' big.pdf").out);
        double width = 0, height = 0;
        box >> width >> height;
        EXPECT_THAT(std::max(width, height), AllOf(Gt(14'000), Le(14'400))) << arguments;
    }
}

TEST_F(Formats, AHugePngHasTheShapeOfTheWholePicture) {
    const std::string run = " --max-nodes=2500 control.pl 'count(999)'";
    show("trace", "-o big.svg" + run);
    show("trace", "-o big.png" + run);
    std::istringstream sizes(shell_
                                 .run("grep -m1 '^<svg' big.svg | tr -c '0-9' ' '; od -An -j16 -N8 "
                                      "-tu4 --endian=big big.png")
                                 .out);
    double width = 0, height = 0, columns = 0, rows = 0;
    sizes >> width >> height >> columns >> rows;
    ASSERT_GT(height, 60'000);
    EXPECT_THAT(rows, AllOf(Gt(10'000), Le(32'000)));
    EXPECT_NEAR(columns, rows * width / height, 2);
}

TEST(Png, APictureFarWiderThanItIsTallStillHasRows) {
    Graph graph(Graph::Attributes{{"shape", "box"}, {"label", ""}});
    for (const double left : {0.0, 9e6}) graph.node({left, 0, left + 20, 20}, {});
    const std::string png = graph.render(Format::png);
    ASSERT_THAT(png, StartsWith("\x89PNG"));
    EXPECT_EQ(png.substr(20, 4), std::string("\0\0\0\2", 4));  // its height
}

TEST_F(Formats, NothingEndsThePagesData) {
    const std::string page = show("tree", "--format=html odd.pl 'odd(X)'").out;
    EXPECT_THAT(page, AllOf(HasSubstr("\\u003c/script>\\u003c!--"), Not(HasSubstr("<!--"))));
}

TEST_F(Formats, NodesHaveClasses) {
    show("tree", "-o t.svg control.pl 'free(X), col(_), ! ; true'");
    EXPECT_EQ(shell_.run("grep -o 'class=\"node [a-z-]*' t.svg | cut -c13- | sort -u | xargs").out,
              "failure goal inner-failure inner-success pruned subsearch success\n");
    show("tree", "-o t.svg control.pl diverge");
    EXPECT_THAT(shell_.read("t.svg"), HasSubstr("class=\"node more\""));
    EXPECT_LE(std::stoi(shell_.run("grep -c 'class=\"node [gm]' t.svg").out), 202);
}

TEST_F(Formats, TextFitsTheTerminal) {
    for (const char* const view : views) {
        for (const std::string arguments :
             {"corpus/lists.pl 'quick([3,1,2], S)'",
              "--ascii --machine=backchain control.pl 'wide(red)'", "control.pl diverge"}) {
            shell_.run("COLUMNS=40 semrun --steps=5000 --show=" + std::string(view) + ' ' +
                       arguments + " | sed '1,/^$/d' >view");
            EXPECT_LE(width_of(lines_of(shell_.read("view"))), 40U) << view << ' ' << arguments;
        }
    }
}

TEST_F(Formats, AWideProofIsDrawnInPartsAndLosesNoStep) {
    const std::string count =
        " corpus/lists.pl 'quick([3,1,2], S)' | grep -o '─ [a-z#0-9]\\+' | sort";
    EXPECT_THAT(show("proof", "--width=50 corpus/lists.pl 'quick([3,1,2], S)'").out,
                HasSubstr("where D₁ is"));
    EXPECT_EQ(show("proof", "--width=50" + count).out, show("proof", "--width=5000" + count).out);
}

TEST_F(Formats, AsciiIsAscii) {
    for (const char* const view : views) {
        show(view, "--ascii --width=60 -o view odd.pl 'odd(X)'");
        const std::string text = shell_.read("view");
        EXPECT_THAT(text, HasSubstr("\\xE9\\"));
        EXPECT_TRUE(std::ranges::none_of(text, [](char c) { return (c & 0x80) != 0; })) << text;
    }
}

TEST_F(Formats, AWorksheetKeepsTheLayout) {
    EXPECT_THAT(show("proof", "--blank=rules,2- corpus/peano.pl 'even(s(s(z)))'").out, HasSubstr(R"(
   ─────── ___
   _______
───────────── ___
even(s(s(z)))
)"));
    for (const char* const view : views) {
        const std::string run = " corpus/peano.pl 'plus(s(z), z, R)'";
        show(view, "-o solution.svg" + run);
        show(view, "--blank=rules,unifiers -o exercise.svg" + run);
        EXPECT_THAT(texts_of("solution.svg"), HasSubstr("pz"));
        EXPECT_THAT(texts_of("exercise.svg"), AllOf(Not(HasSubstr("pz")), Not(HasSubstr("R = "))));
        EXPECT_EQ(shell_.run("grep viewBox exercise.svg").out,
                  shell_.run("grep viewBox solution.svg").out);
    }
}

TEST_F(Formats, JsonLinesStayJsonLines) {
    const auto lines = lines_of(show("proof", "--json corpus/peano.pl 'even(z)'").out);
    ASSERT_EQ(lines.size(), 3U);
    EXPECT_THAT(lines.back(), AllOf(StartsWith("{\"view\""), HasSubstr("evz")));
}

TEST_F(Formats, SemcheckAcceptsTheOutlines) {
    EXPECT_EQ(
        show("proof",
             "-o p.proof corpus/peano.pl 'plus(M, N, s(z))' && semcheck corpus/peano.pl p.proof")
            .status,
        0);
}

TEST_F(Formats, AFailedRunLeavesTheOldFileWhole) {
    shell_.write("broken.pl", "p(.\n");
    for (const std::string arguments :
         {"broken.pl p", "control.pl 'col('", "control.pl fail", "--frame=3 control.pl 'col(X)'",
          "--machine=backtrack control.pl 'free(X)'"}) {
        shell_.write("old.svg", "kept");
        EXPECT_NE(show("proof", "-o old.svg " + arguments).status, 0) << arguments;
        EXPECT_EQ(shell_.read("old.svg"), "kept") << arguments;
    }
    EXPECT_EQ(shell_.run("ls -A | grep -c old").out, "1\n");
}

TEST_F(Formats, WrongUsageIsRefusedBeforeAnythingRuns) {
    shell_.write("two.pl", "?- true.\n?- true.\n");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"-o t.svg control.pl true", "--show"},
        {"--show=partial --format=outline control.pl true", "--show=proof"},
        {"--show=tree --frame=1 control.pl true", "--frame"},
        {"--show=tree --blank=rule control.pl true", "'rule'"},
        {"--show=tree --blank=4-2 control.pl true", "'4-2'"},
        {"--show=tree --max-nodes=0 control.pl true", "--max-nodes"},
        {"--show=tree -o absent/t.svg control.pl true", "absent/t.svg"},
        {"--show=tree -o ./control.pl control.pl true", "control.pl"},
        {"--show=tree -o t.svg two.pl", "QUERY"},
        {"--show=ld-tree --machine=fixpoint control.pl true", "does not have that view"}};
    for (const auto& [arguments, hint] : cases) {
        const Ran ran = shell_.run("semrun " + arguments);
        EXPECT_EQ(ran.status, 2) << arguments;
        EXPECT_EQ(ran.out, "") << arguments;
        EXPECT_THAT(ran.err, HasSubstr(hint));
    }
}

TEST_F(Formats, TheGalleryShowsWhatItsCommandsDraw) {
    const std::filesystem::path docs = SEMRUN_SOURCE_DIR "/docs";
    const auto commands = lines_of(
        shell_.run("sed -n 's/^    semrun /semrun /p' " + shell_word(docs / "diagrams.md")).out);
    EXPECT_EQ(commands.size(),
              lines_of(shell_.run("grep '^!\\[' " + shell_word(docs / "diagrams.md")).out).size());
    ASSERT_FALSE(commands.empty());
    for (const std::string& command : commands) {
        const std::size_t start = command.find("-o ") + 3;
        const std::string file = command.substr(start, command.find(' ', start) - start);
        EXPECT_LE(shell_.run(command).status, 1) << command;
        EXPECT_THAT(texts_of(file), AllOf(Not(""), texts_of(shell_word(docs / "images" / file))))
            << command;
    }
}

bool overlap(const Rectangle& a, const Rectangle& b) {
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/// An irregular tree, the same each time.
std::pair<Tree, std::vector<TreeNodeSizes>> some_tree(std::size_t seed) {
    const auto next = [&](std::size_t below) { return (seed = seed * 48271 % 2147483647) % below; };
    const auto length = [&](std::size_t most) { return static_cast<double>(20 + next(most)); };
    Tree tree;
    std::vector<TreeNodeSizes> sizes;
    for (NodeIndex i = 0; i < 60; ++i) {
        const auto parent =
            i == 0 ? std::nullopt : std::optional(i - 1 - next(std::min<NodeIndex>(i, 9)));
        tree.add({.goals = {}, .boxed = i > 0 && next(6) == 0}, parent);
        sizes.push_back({{length(200), length(40)}, {length(120), length(20)}});
    }
    return {tree, sizes};
}

TEST(TreeLayout, ChildrenAreInOrderAndNothingOverlaps) {
    for (std::size_t seed = 1; seed <= 50; ++seed) {
        const auto [tree, sizes] = some_tree(seed);
        const std::vector<TreeNodePlace> places = lay_out(tree, sizes);
        for (NodeIndex i = 0; i < places.size(); ++i) {
            EXPECT_TRUE(std::ranges::is_sorted(tree.nodes[i].children, {}, [&](NodeIndex child) {
                return places[child].node.left;
            }));
            for (NodeIndex j = 0; j < places.size(); ++j) {
                ASSERT_FALSE(overlap(places[i].node, places[j].label)) << seed;
                if (i == j) continue;
                ASSERT_FALSE(overlap(places[i].node, places[j].node)) << seed;
                ASSERT_FALSE(overlap(places[i].label, places[j].label)) << seed;
            }
        }
    }
}

}  // namespace
}  // namespace semrun::testing
