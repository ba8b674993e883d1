// The analyses, and the check of what a student has typed.
#include "checker/semcheck/files.h"
#include "checker/semcheck/reference.h"
#include "semrun/analysis/cut_messages.h"
#include "semrun/analysis/mode_account.h"
#include "semrun/testing/accounts.h"
#include "semrun/testing/systems/campaign.h"
#include "semrun/web/module/commands.h"
#include "semrun/web/module/page_session.h"
#include "semrun/why/outcome_account.h"
#include "semrun/why/why.h"

namespace semrun::web {
namespace {

Json reply_of(const Account& account) {
    std::string text;
    for (const std::string& line : account.lines)
        (text += line) += line.ends_with('\n') ? "" : "\n";
    return Json::object()
        .add("text", text)
        .add("record", account.records.back())
        .add("status", static_cast<int>(account.status));
}

void refuse_rules(const Request& request) {
    if (request.rules)
        throw InputError(request.command + " is about the program, and takes no system of rules");
}

}  // namespace

Json tell_why(const Request& request, Page& page) {
    refuse_rules(request);
    page.mute_program();
    PageSession session(request, page);
    const Clause query = session.query_for(MachineKind::prolog);
    return reply_of(why::explain_query(session.world, query, budget_of(request, page),
                                       request.view.rendering.width)
                        .account());
}

Json outcome(const Request& request, Page& page) {
    refuse_rules(request);
    page.mute_program();
    PageSession session(request, page);
    return reply_of(why::account_of_outcome(
        session.world, session.query(),
        {budget_of(request, page), request.selection, true, request.view.rendering.width}));
}

Json modes(const Request& request, Page& page) {
    refuse_rules(request);
    PageSession session(request, page);
    const bool is_offer = request.modes.empty() && request.query;
    return reply_of(account_of_modes(
        session, is_offer ? modes_to_offer(session, session.query()) : request.modes,
        request.explain));
}

Json cuts(const Request& request, Page& page) {
    refuse_rules(request);
    PageSession session(request, page);
    if (session.program.language == Language::linear) throw InputError(no_linear_cuts);
    const Clause query = session.query_for(MachineKind::prolog);
    const auto budget = [&] { return budget_of(request, page); };
    return reply_of(
        account_of(compare_cuts(session.world, query, budget, request.answers), query, session));
}

Json test(const Request& request, Page& page) {
    const auto system = load_rules(request, nullptr, page);
    systems::Usage usage(*system);
    const auto progress = [&](int done) {
        if (done % 100 == 0)
            page.tell("progress", Json::object().add("done", done).add("of", request.cases));
    };
    const CampaignResult result =
        systems::run_campaign({request.seed, request.cases, progress}, usage);
    return reply_of(account_of(result, {request.seed, request.rules->name}, usage));
}

Json check(const Request& request, Page& /*page*/) {
    const File program = required(request.program, "program");
    Reference reference(flags_for_source(request.flags, request.dialect, *program), program,
                        request.query, request.rules, request.reader());
    const FileReport report =
        check_typed_file(*required(request.typed, "typed"), reference.standard(request.memory));
    return reply_of({{report.text()}, {report.json()}, report.status()});
}

}  // namespace semrun::web
