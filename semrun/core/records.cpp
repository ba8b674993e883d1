#include "semrun/core/records.h"

#include "semrun/core/answers.h"
#include "semrun/core/error_report.h"

namespace semrun {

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
