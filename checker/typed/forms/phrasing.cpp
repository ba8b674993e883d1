#include "checker/typed/forms/phrasing.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace semrun::typed {
namespace {

constexpr int conjunction_priority = 1000;
constexpr int disjunction_priority = 1100;
/// This bounds the recursion.
constexpr int deepest_phrase = 12;

}  // namespace

// Where two of the student's names have come to mean one variable, the choice must not rest on a hash.
Phrasing::Phrasing(const Sheet& sheet, const TermMap& renaming) : sheet_(sheet) {
    std::vector<std::pair<std::string, Term>> named;
    named.reserve(renaming.size());
    for (const auto& [given, typed] : renaming)
        named.emplace_back(sheet.reader.name_of(typed), given);
    std::ranges::sort(named, {}, [](const auto& each) { return each.first; });
    for (const auto& [name, given] : named) suggest(given, name);
}

void Phrasing::suggest(Term variable, const std::string& name) {
    variable = variable.deref();
    if (variable.is_variable() && name != "_" && !names_.contains(variable) &&
        !sheet_.reader.is_free(variable) && taken_.insert(name).second)
        names_.emplace(variable, name);
}

std::string Phrasing::name_of(Term variable) {
    if (const auto found = names_.find(variable); found != names_.end()) return found->second;
    std::string name = sheet_.reader.name_of(variable);
    if (name.empty()) {
        std::size_t number = 1;
        while (taken_.contains(fmt::format("_{}", number))) ++number;
        name = *taken_.insert(fmt::format("_{}", number)).first;
    }
    return names_[variable] = name;
}

WriteOptions Phrasing::options(int priority) {
    return {.numbervars = false,
            .priority = priority,
            .max_length = 200,
            .variable_name = [this](Term variable) { return name_of(variable); }};
}

std::string Phrasing::term(Term term, int priority) {
    return write_term(term, sheet_.program(), options(priority));
}

std::string Phrasing::formula(Term formula, Style style, int priority) {
    return this->formula(formula.deref(), style, priority, 0);
}

std::string Phrasing::formula(Term formula, Style style, int priority, int depth) {
    if (room_ == 0 || depth > deepest_phrase) return "…";
    --room_;
    const auto bracketed = [&](int own, const std::string& text) {
        return own > priority ? '(' + text + ')' : text;
    };
    if (formula.is(known(",", 2)))
        return bracketed(conjunction_priority, chain(formula, style, depth));
    if (formula.is(known(";", 2)) && !is_if_then_else(formula))
        return bracketed(disjunction_priority, chain(formula, style, depth));
    if (formula.is(known("=", 2))) {
        const std::string left = term(formula.arg(0), 699);
        return left + (style == Style::logic ? " ≐ " : " = ") + term(formula.arg(1), 699);
    }
    if (style == Style::prolog) return term(formula);
    if (formula == known("true")) return "⊤";
    if (formula == known("fail")) return "⊥";
    if (!formula.is(known("^", 2)) || !formula.arg(0).is_variable()) return term(formula);
    const std::string quantifier = fmt::format("∃{}. ", term(formula.arg(0)));
    return bracketed(1200, quantifier + this->formula(formula.arg(1), style, 1200, depth + 1));
}

// As in the lectures, a conjunction in a disjunction has brackets.
std::string Phrasing::chain(Term formula, Style style, int depth) {
    const Functor connective = formula.functor();
    const bool is_conjunction = connective == known(",", 2);
    const char* const sign =
        style == Style::logic ? (is_conjunction ? " ∧ " : " ∨ ") : (is_conjunction ? ", " : " ; ");
    std::string text;
    for (; formula.is(connective) && room_ > 0; formula = formula.arg(1))
        text += this->formula(formula.arg(0), style, conjunction_priority - 1, depth + 1) + sign;
    return text + this->formula(formula, style, conjunction_priority - 1, depth + 1);
}

}  // namespace semrun::typed
