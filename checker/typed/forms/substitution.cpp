#include "checker/typed/forms/substitution.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "checker/refutation/unifier.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {
namespace {

std::vector<std::pair<Term, Term>> read_equations(Words words, const Line& line, Sheet& sheet) {
    if (is_enclosed(words, "{") || is_enclosed(words, "["))
        words = words.subspan(1, words.size() - 2);
    std::vector<std::pair<Term, Term>> equations;
    if (words.empty() || (words.size() == 1 && words.front().spells("ε"))) return equations;
    for (const Words item : split_at(places_of(",", words), words)) {
        if (!item.empty() && item.front().is({"dif"})) continue;
        if (item.size() < 3 || item[0].kind != TokenKind::variable ||
            !item[1].is({"=", "/", "≐", "↦", ":=", "->"}))
            line.unreadable("a substitution is written as X = a, Y = f(Z) or as {X/a, Y/f(Z)}");
        std::string value;
        for (const Word& word : item.subspan(2))
            value += (word.gap > 0 ? " " : "") + prolog_text(word);
        equations.emplace_back(sheet.reader.term(prolog_text(item[0]), line),
                               sheet.reader.term(value, line));
    }
    return equations;
}

std::string phrase_bindings(const std::vector<Binding>& bindings, const Sheet& sheet) {
    constexpr std::size_t longest = 400;
    Phrasing phrasing(sheet);
    for (const auto& [variable, value] : bindings)
        phrasing.suggest(value, sheet.reader.name_of(variable));
    std::string text;
    for (const auto& [variable, value] : bindings) {
        if (text.size() > longest) return text + ", …";
        const std::string name = sheet.reader.name_of(variable);
        const std::string term = phrasing.term(value, 699);
        if (term != name) text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", name, term);
    }
    return text.empty() ? "empty" : text;
}

}  // namespace

void check_substitution(Words words, std::vector<Binding> bindings, std::string_view what,
                        const Line& line, Sheet& sheet) {
    if (words.empty()) return;
    const auto equations = read_equations(words, line, sheet);
    sheet.effort.spend(bindings.size() * equations.size());
    // What `_` and its kin become need not be said.
    std::erase_if(bindings, [&](const Binding& binding) {
        return sheet.reader.name_of(binding.variable).starts_with('_') &&
               std::ranges::none_of(
                   equations, [&](const auto& each) { return each.first == binding.variable; });
    });
    std::ranges::sort(bindings, {},
                      [&](const Binding& each) { return sheet.reader.name_of(each.variable); });
    std::vector<Term> variables, values;
    for (const auto& [variable, value] : bindings) {
        variables.push_back(variable);
        values.push_back(value);
    }
    Arena scratch;
    Unifier unifier(0);
    const Unifier::Mark before = unifier.mark();
    const auto holds = [&](const auto& equation) {
        const std::uint64_t work = unifier.work();
        const bool unifies = unifier.unify(equation.first, equation.second);
        sheet.effort.spend(1 + unifier.work() - work);
        return unifies;
    };
    const bool is_right = std::ranges::all_of(equations, holds) &&
                          is_variant(scratch.list(variables), scratch.list(values));
    unifier.undo(before);
    if (!is_right) {
        line.reject(fmt::format("{} is {}, but {} stands here", what,
                                phrase_bindings(bindings, sheet), excerpt_of(words)));
    }
}

}  // namespace semrun::typed
