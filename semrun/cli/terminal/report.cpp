#include "semrun/cli/terminal/report.h"

#include <fmt/format.h>

#include "semantics/support/quantities.h"
#include "semrun/core/messages.h"
#include "semrun/core/records.h"

namespace semrun {

void Report::answer(const Found& found) {
    if (options_.style == Style::text) {
        print(answer_line(query_, found, session_.syntax()), found.judgement);
    } else {
        session_.terminal.print(answer_record(query_, found, session_.syntax()));
    }
}

void Report::end(const RunResult& result, const std::optional<Diagnostic>& cause) {
    const bool text = options_.style == Style::text;
    const std::optional<Judgement>& judgement = result.judgement;
    const std::string why = end_line(result, session_.world);
    if (!text)
        session_.terminal.print(
            end_record(result, session_.syntax(), cause ? cause->location : Location()));
    if (text && options_.count) end_of_count(result);
    switch (result.end) {
        case End::exhausted:
        case End::answer_limit:
            if (text && !options_.count) print(why, judgement);
            if (text && options_.count && judgement) session_.terminal.warn(describe(*judgement));
            break;
        case End::halt: break;
        case End::error:
            if (!cause) session_.terminal.warn("error: " + why);
            break;
        default:
            // Where lost output has stopped the run, the command says that as it ends.
            if (!session_.terminal.broken()) session_.terminal.warn(why);
    }
    if (cause) session_.terminal.warn(render(*cause));
}

void Report::print(std::string line, const std::optional<Judgement>& judgement) {
    if (judgement) line = fmt::format("{:<18}   {}", line, describe(*judgement));
    session_.terminal.print(line);
}

// A search that did not finish has no count, and a script must not take a lower bound for one.
void Report::end_of_count(const RunResult& result) {
    if (result.end == End::exhausted) {
        session_.terminal.print(std::to_string(result.answers));
    } else {
        session_.terminal.warn("the count is not known; the search stopped after " +
                               counted(result.answers, "proof"));
    }
}

}  // namespace semrun
