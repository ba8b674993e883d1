#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using Text = std::string;

enum class Language : std::uint8_t { pure, prolog };

std::size_t below(std::size_t count) {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, count));
}

Text some_term() { return *rc::gen::element<Text>("X", "Y", "X", "Y", "a", "b", "f(X)", "_"); }

/// A predicate calls only those before it, so that every search ends.
Text some_goal(std::size_t predicate, Language language, int depth) {
    const auto inner = [&] { return some_goal(predicate, language, depth - 1); };
    const std::size_t kinds = depth == 0 ? 4 : language == Language::pure ? 7 : 16;
    switch (below(kinds)) {
        case 0: return some_term() + " = " + some_term();
        case 4: return '(' + inner() + " ; " + inner() + ')';
        case 5: return (below(3) == 0 ? some_term() + "^(" : "(") + inner() + ", " + inner() + ')';
        case 6:
            return *rc::gen::element<Text>("true", "fail", "1 < 2", "dif(X, Y)", "dif(X, a)",
                                           "X \\= b", "between(1, 2, _)", "last([a, X], Y)");
        case 7:
        case 8: return '(' + inner() + ", !)";
        case 9: return "\\+ (" + inner() + ')';
        case 10: return '(' + inner() + " -> " + inner() + " ; " + inner() + ')';
        case 11: return (below(2) == 0 ? "findall(X, (" : "bagof(X, (") + inner() + "), _)";
        case 12: return "(G = (" + inner() + "), G)";
        case 13: return "catch((" + inner() + ", (X = a ; throw(x))), x, " + inner() + ')';
        case 14:
            return below(2) == 0 ? "once(" + inner() + ')'
                                 : "forall(" + inner() + ", " + inner() + ')';
        case 15: return *rc::gen::element<Text>("between(1, 2, _)", "length(_, 1)", "var(X)");
        default: break;
    }
    if (predicate == 0) return "(X = a ; Y = b)";
    return 'p' + std::to_string(below(predicate)) + '(' + some_term() + ", " + some_term() + ')';
}

void write_program(const Shell& shell, Language language) {
    Text text;
    for (std::size_t predicate = 0; predicate < 3; ++predicate) {
        for (std::size_t clauses = 1 + below(3); clauses > 0; --clauses) {
            text += 'p' + std::to_string(predicate) + '(' + some_term() + ", " + some_term() + ')';
            if (below(3) > 0) text += " :- " + some_goal(predicate, language, 2);
            text += ".\n";
        }
    }
    RC_LOG(text);
    shell.write("p.pl", text);
}

Text view(const Shell& shell, const Text& flags, Text* answers = nullptr) {
    const Ran ran = shell.run("semrun --answers=all --max-nodes=100000 --max-term=500 -o view " +
                              flags + " p.pl 'p2(_A, _B), R = r(_A, _B)'");
    RC_ASSERT(ran.status <= 1);
    if (answers != nullptr) *answers = ran.out;
    return shell.read("view");
}

/// What follows the sign in each line that has it, with every variable made `_`.
std::vector<Text> values_after(const Text& sign, const Text& text) {
    std::vector<Text> values;
    for (const Text& line : lines_of(text)) {
        if (line.find(sign) == Text::npos) continue;
        Text& value = values.emplace_back();
        for (const char c : line.substr(line.find(sign) + sign.size())) {
            const bool of_variable = Text("abfr(), ").find(c) == Text::npos;
            if (!of_variable || !value.ends_with('_')) value += of_variable ? '_' : c;
        }
    }
    return values;
}

TEST(TreeProperty, TheSuccessLeavesAreTheAnswersInOrder) {
    const Shell shell;
    EXPECT_TRUE(rc::check([&] {
        write_program(shell, Language::prolog);
        Text answers;
        const Text tree = view(shell, "--show=tree", &answers);
        RC_ASSERT(values_after("success: R = ", tree) == values_after("R = ", answers));
        RC_ASSERT(tree.find("⋮") == Text::npos);
    }));
}

TEST(TreeProperty, ARefutationHasTheAnswersOfItsRunAndTheVerdictOnItsEnd) {
    const Shell shell;
    EXPECT_TRUE(rc::check([&] {
        write_program(shell, Language::prolog);
        Text answers, checked, kept;
        const Text refutation = view(shell, "--show=refutation", &answers);
        for (const Text& line : lines_of(refutation)) {
            if (!line.ends_with("(pruned)")) kept += line + '\n';
        }
        RC_ASSERT(values_after("success: R = ", kept) == values_after("R = ", answers));
        view(shell, "--show=refutation --check --max-depth=1", &checked);
        const bool complete = lines_of(checked).back().ends_with("complete");
        RC_ASSERT(complete == (refutation.find("\ncomplete: ") != Text::npos));
    }));
}

TEST(TreeProperty, EveryAnswerCompletesAPartialProof) {
    const Shell shell;
    EXPECT_TRUE(rc::check([&] {
        write_program(shell, Language::prolog);
        Text answers;
        const Text frames = view(shell, "--show=partial", &answers);
        RC_ASSERT(values_after("answer: R = ", frames) == values_after("R = ", answers));
        for (std::size_t at = frames.find("answer: "); at != Text::npos;
             at = frames.find("answer: ", at + 1))
            RC_ASSERT(frames.substr(at, frames.find("\n\n", at) - at).find("⋮") == Text::npos);
    }));
}

TEST(TreeProperty, APureProgramHasOneTreeOnAllMachines) {
    const Shell shell;
    EXPECT_TRUE(rc::check([&] {
        write_program(shell, Language::pure);
        const Text other = *rc::gen::element<Text>(
            "--show=tree --machine=backchain", "--show=tree --machine=goalstack",
            "--show=tree --machine=backtrack", "--show=ld-tree");
        RC_ASSERT(view(shell, other) == view(shell, "--show=tree"));
    }));
}

}  // namespace
}  // namespace semrun::testing
