#include "semrun/cli/terminal/report.h"

#include <fmt/format.h>

#include "semantics/support/quantities.h"
#include "semrun/core/messages.h"

namespace semrun {

void Report::answer(Term values, const std::optional<Judgement>& judgement) {
    ++answers_;
    if (options_.count) return;
    if (options_.style == Style::text) {
        print(answer_text(query_, values, session_.world.syntax()), judgement);
        return;
    }
    Json record =
        Json::object().add("answer", answer_json(query_, values, session_.world.syntax()));
    if (judgement) add_to(record, *judgement);
    session_.terminal.print(record);
}

void Report::end(const Finish& finish, std::uint64_t steps,
                 const std::optional<Judgement>& judgement) {
    const bool text = options_.style == Style::text;
    const std::string why = explain(finish, steps, session_.program);
    if (!text) end_in_json(finish, steps, judgement);
    if (text && options_.count) end_of_count(finish);
    switch (finish.end) {
        case End::exhausted:
        case End::answer_limit:
            if (text && !options_.count) print(answers_ == 0 ? "no answers" : why, judgement);
            if (text && options_.count && judgement) session_.terminal.warn(describe(*judgement));
            break;
        case End::halt: break;
        case End::error: session_.terminal.warn("error: " + why); break;
        default: session_.terminal.warn(why);
    }
}

void Report::print(std::string line, const std::optional<Judgement>& judgement) {
    if (judgement) line = fmt::format("{:<18}   {}", line, describe(*judgement));
    session_.terminal.print(line);
}

void Report::end_in_json(const Finish& finish, std::uint64_t steps,
                         const std::optional<Judgement>& judgement) {
    Json record = Json::object().add("end", end_name(finish.end));
    if (finish.end == End::error)
        record.add("error", error_text(finish.ball, session_.world.syntax()));
    record.add("answers", answers_).add("steps", steps);
    if (judgement) add_to(record, *judgement);
    session_.terminal.print(record);
}

// A search that did not finish has no count, and a script must not take a lower bound for one.
void Report::end_of_count(const Finish& finish) {
    if (finish.end == End::exhausted) {
        session_.terminal.print(std::to_string(answers_));
    } else {
        session_.terminal.warn("the count is not known; the search stopped after " +
                               counted(answers_, "proof"));
    }
}

}  // namespace semrun
