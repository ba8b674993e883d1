#include "checker/outline/prose.h"

#include <algorithm>

#include "semantics/terms/body.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

bool has_any(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

std::string_view first_word(std::string_view text) {
    std::size_t length = 0;
    for (std::string_view rest = text;
         !rest.empty() && is_alphanumeric(classify(take_character(rest)));)
        length = text.size() - rest.size();
    return text.substr(0, length);
}

/// As `Name: Ann`, `Lee, Ann`, `2024-05-01` and `This is mine` do.
bool only_happens_to_be_a_term(std::string_view text, const Statement& statement, Beneath beneath,
                               const Program& program) {
    const Term whole = statement.conclusion;
    Term first = whole;
    while (is_connective(first) || first.is(known(":", 2))) first = first.arg(0);
    if (!first.is_callable()) return true;
    const bool has_structure = has_any(text, "([") || beneath == Beneath::deeper_line;
    if (first.is(known("is", 2)) && first.arg(0).is_variable())
        return first_word(text).size() > 1 && !has_any(text, "0123456789(");
    if (whole.is(known(":", 2)) && text.substr(first_word(text).size()).starts_with(": "))
        return true;
    if (whole.is_atom() || is_goal({first, statement.rule}, program)) return false;
    const bool starts_with_a_number = classify(text.front()) == CharacterClass::digit;
    return !has_structure || (starts_with_a_number && !has_any(text, "([=<>"));
}

bool resembles_a_conclusion(std::string_view text, Beneath beneath, const Program& program) {
    const std::string_view word = first_word(text);
    const std::string_view rest = text.substr(word.size());
    const bool is_word = !word.empty() && classify(word.front()) != CharacterClass::digit;
    if (is_word && rest.starts_with('(')) return true;
    if (has_any(text.substr(0, 1), "(['\"\\{!")) return true;
    const bool has_signs =
        has_any(text, "=<>\\[|") || std::ranges::count(text, '(') != std::ranges::count(text, ')');
    const std::size_t open = text.find('(');
    const bool has_call = open != std::string_view::npos && open > 0 &&
                          classify(text[open - 1]) == CharacterClass::small;
    const bool has_rule = rest.find(" by ") != std::string_view::npos;
    if (beneath == Beneath::deeper_line && !text.ends_with(':') &&
        (has_signs || has_rule || has_call))
        return true;
    // `Even (z)`, or `Rains` and `rains becuase`
    Arena arena;
    const std::string name = uncapitalised(word).value_or(std::string(word));
    const std::size_t bracket = std::min(rest.find_first_not_of(' '), rest.size());
    const bool has_arguments = rest.substr(bracket).starts_with('(');
    const Statement mended = read_statement(
        has_arguments ? name + std::string(rest.substr(bracket)) : name, program, arena);
    const Procedure* const procedure =
        is_goal(mended, program) ? program.find(mended.conclusion.functor()) : nullptr;
    return procedure != nullptr && procedure->owner == Owner::user;
}

}  // namespace

bool is_ornament(std::string_view text) {
    const std::size_t after_number = text.find_first_not_of("0123456789");
    if (after_number == text.size() - 1 && has_any(text.substr(after_number), ".)")) return true;
    while (!text.empty()) {
        if (const char32_t c = take_character(text); c != '_' && is_alphanumeric(classify(c)))
            return false;
    }
    return true;
}

bool is_prose(std::string_view text, const Statement& statement, Beneath beneath,
              const Program& program) {
    const std::size_t word = first_word(text).size();
    const bool is_labelled =
        text.starts_with("?-") || (uncapitalised(text) && text.substr(word).starts_with(": "));
    if (is_labelled) return !resembles_a_conclusion(text, beneath, program);
    return (!statement.conclusion ||
            only_happens_to_be_a_term(text, statement, beneath, program)) &&
           !resembles_a_conclusion(text, beneath, program);
}

std::optional<std::string> uncapitalised(std::string_view text) {
    if (text.empty()) return std::nullopt;
    const char32_t first = take_character(text);
    if (lower_case(first) == first) return std::nullopt;
    std::string lower;
    append_character(lower, lower_case(first));
    return lower += text;
}

}  // namespace semrun
