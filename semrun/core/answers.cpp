#include "semrun/core/answers.h"

#include <fmt/core.h>
#include <fmt/format.h>
#include <algorithm>

#include "semantics/builtins/differences.h"
#include "semantics/linear/formula.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

/// A term with shared subterms can be too long to write at all.
constexpr std::size_t longest_value = std::size_t{1} << 27U;

SpelledAnswer spell(const Clause& query, Term answer, const Syntax& syntax, WriteOptions options) {
    options.max_length = longest_value;
    SpelledAnswer spelled;
    for (std::size_t slot = 0; slot < query.slots(); ++slot) {
        const std::string& name = query.variables()[slot].name;
        if (!name.starts_with('_'))
            spelled.bindings.emplace_back(name, write_term(answer.arg(slot), syntax, options));
    }
    for (const Term constraint : constraints_of(answer, query))
        spelled.constraints.push_back(write_term(constraint, syntax, options));
    return spelled;
}

}  // namespace

SpelledAnswer spell_answer(const Clause& query, Term answer, const Syntax& syntax) {
    return spell(query, answer, syntax, {.variable_name = variable_numbering()});
}

std::string answer_text(const Clause& query, Term answer, const Syntax& syntax) {
    constexpr int right_of_equals = 699;
    const bool is_constrained = answer.args().size() > query.slots();
    const auto name = [&, number = variable_numbering()](Term variable) {
        for (std::size_t slot = 0; is_constrained && slot < query.slots(); ++slot) {
            const std::string& given = query.variables()[slot].name;
            if (answer.arg(slot) == variable && !given.starts_with('_')) return given;
        }
        return number(variable);
    };
    SpelledAnswer spelled =
        spell(query, answer, syntax, {.priority = right_of_equals, .variable_name = name});
    std::vector<std::string> parts;
    for (const auto& [variable, value] : spelled.bindings) {
        if (!is_constrained || variable != value)
            parts.push_back(fmt::format("{} = {}", variable, value));
    }
    std::ranges::move(spelled.constraints, std::back_inserter(parts));
    return parts.empty() ? "true" : fmt::format("{}", fmt::join(parts, ", "));
}

Json bindings_json(const SpelledAnswer& answer) {
    Json object = Json::object();
    for (const auto& [name, value] : answer.bindings) object.add(name, value);
    return object;
}

Json answer_json(const Clause& query, Term answer, const Syntax& syntax) {
    const SpelledAnswer spelled = spell_answer(query, answer, syntax);
    Json object = bindings_json(spelled);
    if (!spelled.constraints.empty()) object.add("constraints", spelled.constraints);
    return object;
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
