#include "checker/typed/text/system_text.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "checker/typed/text/formula_text.h"
#include "semantics/syntax/writer.h"

namespace semrun::typed {
namespace {

/// As deep as notations are drawn. This bounds the recursion.
constexpr std::size_t deepest_notation = 48;

bool starts_with_literal(Words words, Words literal) {
    return words.size() >= literal.size() &&
           std::equal(literal.begin(), literal.end(), words.begin(),
                      [](const Word& own, const Word& typed) { return typed.spells(own.text); });
}

}  // namespace

SystemText::SystemText(const systems::System& system) : system_(system) {
    std::vector<Term> pending;
    for (const systems::UserRule& rule : system.rules) {
        pending.insert(pending.end(), {rule.clause->head(), rule.clause->body()});
    }
    for (std::set<std::uint64_t> seen; !pending.empty();) {
        const Term term = pending.back();
        pending.pop_back();
        if (!term.is_callable()) continue;
        pending.insert(pending.end(), term.args().begin(), term.args().end());
        const systems::DeclaredNotation* const notation = system.notation_of(term.functor());
        const bool is_judgment = system.is_judgment(term);
        if (notation == nullptr || !(is_judgment || system.mentions(term.functor())) ||
            notation->holes.size() < term.arity() || !seen.insert(term.functor().bits()).second)
            continue;
        Template& added =
            templates_.emplace_back(Template{term.functor(), is_judgment, notation, {}});
        for (const auto& hole : notation->holes)
            added.literals.push_back(words_of(hole.before, system.program));
        added.literals.push_back(words_of(notation->after, system.program));
    }
    // One that has another's words and more is tried first.
    std::ranges::stable_sort(templates_, std::greater<>(), [](const Template& each) {
        std::size_t words = 0;
        for (const auto& literal : each.literals) words += literal.size();
        return std::pair(words, each.functor.bits());
    });
}

std::string SystemText::translate(Words judgment) const { return translate(judgment, 0, false); }

std::string SystemText::translate(Words words, std::size_t level, bool in_term) const {
    for (const Template& pattern : templates_) {
        if (level > deepest_notation || (pattern.is_judgment && level > 0)) continue;
        if (auto text = fill(pattern, words, level)) return *text;
    }
    std::string text;
    for (std::size_t i = 0; i < words.size(); ++i) {
        text += (words[i].gap > 0 ? " " : "") + sign_for(words, i, in_term);
        if (!words[i].opens() || level > deepest_notation) continue;
        const bool has_functor = i > 0 && words[i].gap == 0 && words[i - 1].is_alphanumeric();
        std::size_t end = i + 1;
        while (end < words.size() && words[end].depth > words[i].depth) ++end;
        const Words inside = words.subspan(i + 1, end - i - 1);
        bool is_first = true;
        for (const Words part : split_at(places_of(",", inside), inside)) {
            if (!std::exchange(is_first, false)) text += ',';
            text += translate(part, level + 1, in_term || has_functor || !words[i].is({"("}));
        }
        i = end - 1;
    }
    return text;
}

// A hole ends where the next words first stand outside its brackets, and the last hole at the end.
std::optional<std::string> SystemText::fill(const Template& pattern, Words words,
                                            std::size_t level) const {
    const Words first = pattern.literals.front();
    if (words.empty() || !starts_with_literal(words, first)) return std::nullopt;
    words = words.subspan(first.size());
    std::vector<Words> arguments(pattern.functor.arity());
    for (std::size_t hole = 1; hole < pattern.literals.size(); ++hole) {
        const Words literal = pattern.literals[hole];
        if (words.size() <= literal.size()) return std::nullopt;
        std::size_t end = hole + 1 == pattern.literals.size() ? words.size() - literal.size() : 1;
        const auto is_inside = [&](const Word& word) {
            return word.depth + (word.closes() ? 1 : 0) > words.front().depth;
        };
        while (end < words.size() &&
               (is_inside(words[end]) || !starts_with_literal(words.subspan(end), literal)))
            ++end;
        if (end + literal.size() > words.size()) return std::nullopt;
        arguments[pattern.notation->holes[hole - 1].argument] = words.first(end);
        words = words.subspan(end + literal.size());
    }
    if (!words.empty() || std::ranges::any_of(arguments, &Words::empty)) return std::nullopt;
    std::string text = ' ' + write_term(pattern.functor.name(), system_.program);
    for (const Words& argument : arguments)
        text +=
            (&argument == arguments.data() ? "((" : "),(") + translate(argument, level + 1, false);
    return arguments.empty() ? text : text + "))";
}

// Inside the terms of a program, `=` and `/\` are signs only with spaces around them.
std::string SystemText::sign_for(Words words, std::size_t place, bool in_term) const {
    const Word& word = words[place];
    const bool is_spaced = word.gap > 0 && place + 1 < words.size() && words[place + 1].gap > 0;
    if (word.is({"_|_"}) || (word.is({"T"}) && !in_term && system_.has_signs))
        return word.is({"T"}) ? " true " : " fail ";
    if (word.is({"eps"}) && uses("ε") && !uses("eps")) return " ε ";
    if (word.is_alphanumeric() || (in_term && !is_spaced) || !is_free_spelling(word.text))
        return prolog_text(word);
    for (const std::string_view sign : signs_spelled_by(word)) {
        if (uses(sign) && (sign != "≐" || system_.has_signs)) return ' ' + std::string(sign) + ' ';
    }
    return prolog_text(word);
}

bool SystemText::is_free_spelling(std::string_view spelling) const {
    const Atom name = system_.program.symbols.intern(spelling);
    return spelling == "=" || spelling == "." || !system_.mentions({name, 2});
}

bool SystemText::uses(std::string_view name) const {
    const Atom atom = system_.program.symbols.intern(name);
    return system_.program.operators.is_operator(atom) || system_.mentions({atom, 0});
}

}  // namespace semrun::typed
