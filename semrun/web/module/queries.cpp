// Loading a program, and running a query for its answers.
#include "semantics/syntax/writer.h"
#include "semrun/analysis/hint.h"
#include "semrun/core/answers.h"
#include "semrun/core/error_report.h"
#include "semrun/core/records.h"
#include "semrun/core/systems/blame.h"
#include "semrun/web/module/commands.h"
#include "semrun/web/module/page_session.h"

namespace semrun::web {
namespace {

AnswerListener teller(const Clause& query, const Session& session, Page& page) {
    return [&](const Found& found) {
        page.tell("answer", Json::object()
                                .add("text", answer_line(query, found, session.syntax()))
                                .add("record", answer_record(query, found, session.syntax())));
        return true;
    };
}

/// `cause` is the goal, or the rule of a user's, at which the run ended early.
Json end_reply(const RunResult& result, const Session& session,
               const std::optional<Diagnostic>& cause, const std::optional<Loop>& loop = {}) {
    std::string text = end_line(result, session.world);
    if (cause) text = result.end == End::error ? render(*cause) : text + '\n' + render(*cause);
    if (loop) text += '\n' + describe(*loop, session.program);
    if (result.rejection && !result.judgement) text += '\n' + describe(*result.rejection);
    return Json::object()
        .add("text", text)
        .add("record", end_record(result, session.syntax(), cause ? cause->location : Location()));
}

Json run_by_rules(const Request& request, const Clause& query, PageSession& session, Page& page) {
    for (const Diagnostic& warning : systems::undefined_predicates(session.world, query))
        page.warn(warning);
    const systems::Result result = systems::run_query(
        *session.system, session.world, query,
        {budget_of(request, page), request.answers, request.check}, teller(query, session, page));
    return end_reply(result.run, session, systems::blame(*session.system, result, session.world));
}

}  // namespace

Json load(const Request& request, Page& page) {
    const PageSession session(request, page);
    const Program& program = session.program;
    std::vector<std::string> queries, predicates;
    queries.reserve(session.queries.size());
    for (const Clause& query : session.queries)
        queries.push_back(query_text(query, program, session.syntax()));
    for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        if (procedure.owner == Owner::user)
            predicates.push_back(write_indicator(procedure.functor, program));
    }
    return Json::object().add("queries", queries).add("predicates", predicates);
}

Json run(const Request& request, Page& page) {
    PageSession session(request, page);
    const MachineKind machine = machine_of(request);
    const Clause query = session.query_for(machine);
    if (session.system) return run_by_rules(request, query, session, page);
    const RunResult result = run_query(session.world, query,
                                       {starter(machine),
                                        budget_of(request, page),
                                        request.selection,
                                        request.answers,
                                        request.check,
                                        {},
                                        Shown::named},
                                       teller(query, session, page));
    std::optional<Diagnostic> cause;
    if (result.end == End::error)
        cause = report_error(session.world, query, result,
                             {machine, request.selection, request.memory});
    const auto loop = loop_behind(result.end, {machine, request.selection}, session.world, query);
    return end_reply(result, session, cause, loop).add("machine", machine_name(machine));
}

}  // namespace semrun::web
