#include "semrun/core/records.h"

#include <fmt/core.h>

#include "semrun/core/answers.h"
#include "semrun/core/error_report.h"
#include "semrun/core/messages.h"

namespace semrun {

std::string answer_line(const Clause& query, const Found& found, const Syntax& syntax) {
    std::string line = answer_text(query, found.values, syntax);
    for (std::size_t i = 0; i < found.results.size(); ++i) {
        const auto& [name, value] = found.results[i];
        line += fmt::format("{} {} = {}", i == 0 ? ", with" : ",", name, value);
    }
    return line;
}

std::string end_line(const RunResult& result, const World& world) {
    if (result.end == End::exhausted && result.answers == 0) return "no answers";
    return explain(result.finish(), result.steps, world);
}

Json answer_record(const Clause& query, const Found& found, const Syntax& syntax) {
    const SpelledAnswer answer = spell_answer(query, found.values, syntax);
    Json record = Json::object().add("answer", bindings_json(answer));
    if (!answer.constraints.empty()) record.add("constraints", answer.constraints);
    if (!found.results.empty()) record.add("results", bindings_json({found.results, {}}));
    if (found.judgement) add_to(record, *found.judgement);
    return record;
}

Json end_record(const RunResult& result, const Syntax& syntax, const Location& at) {
    Json record = Json::object().add("end", end_name(result.end));
    if (result.end == End::error) record.add("error", error_text(result.ball.term(), syntax));
    add_place(record, at);
    record.add("answers", result.answers).add("steps", result.steps);
    if (result.judgement) add_to(record, *result.judgement);
    return record;
}

}  // namespace semrun
