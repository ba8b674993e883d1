#include "semrun/core/answers.h"

#include <fmt/core.h>

#include "semantics/linear/formula.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

/// A term with shared subterms can be too long to write at all.
constexpr std::size_t longest_value = std::size_t{1} << 27U;

}  // namespace

Substitution spell_answer(const Clause& query, Term answer, const Syntax& syntax, int priority) {
    const WriteOptions options{
        .priority = priority, .max_length = longest_value, .variable_name = variable_numbering()};
    Substitution values;
    for (std::size_t slot = 0; slot < query.slots(); ++slot) {
        const std::string& name = query.variables()[slot].name;
        if (!name.starts_with('_'))
            values.emplace_back(name, write_term(answer.arg(slot), syntax, options));
    }
    return values;
}

std::string answer_text(const Clause& query, Term answer, const Syntax& syntax) {
    constexpr int right_of_equals = 699;
    std::string text;
    for (const auto& [name, value] : spell_answer(query, answer, syntax, right_of_equals)) {
        text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", name, value);
    }
    return text.empty() ? "true" : text;
}

Json answer_json(const Clause& query, Term answer, const Syntax& syntax) {
    Json values = Json::object();
    for (const auto& [name, value] : spell_answer(query, answer, syntax)) values.add(name, value);
    return values;
}

std::string query_text(const Clause& query, const Program& program) {
    return query_text(query, program, program);
}

std::string query_text(const Clause& query, const Program& program, const Syntax& syntax) {
    const auto name = [&](Term slot) { return query.variables()[slot.slot_index()].name; };
    const WriteOptions options{.numbervars = false, .spacing = true, .variable_name = name};
    if (program.language == Language::prolog) return write_term(query.body(), syntax, options);
    return linear::write_formula({query.body(), query.head().args()}, linear::Signature(program),
                                 options);
}

std::string error_text(Term ball, const Syntax& syntax) {
    return write_term(ball.is(known("error", 2)) ? ball.arg(0) : ball, syntax,
                      {.max_length = longest_value, .variable_name = variable_numbering()});
}

}  // namespace semrun
