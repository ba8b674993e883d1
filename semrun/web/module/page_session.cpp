#include "semrun/web/module/page_session.h"

#include "machines/systems/search.h"
#include "semrun/views/catalogue.h"

namespace semrun::web {
namespace {

LoadRequest load_request(const Request& request, Page& page) {
    return {.source = required(request.program, "program"),
            .flags = request.flags,
            .dialect = request.dialect,
            .read = request.reader(),
            .budget = [&] { return budget_of(request, page); },
            .warn = [&](const Diagnostic& warning) { page.warn(warning); }};
}

}  // namespace

Budget budget_of(const Request& request, Page& page) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point started = Clock::now();
    auto poll = [&request, &page, started, sent = started]() mutable -> std::optional<End> {
        const Clock::time_point now = Clock::now();
        if (now - sent > std::chrono::milliseconds(50)) {
            page.send_output();
            sent = now;
        }
        if (!request.steps && now - started > request.time) return End::step_limit;
        return std::nullopt;
    };
    return {request.steps.value_or(Budget::unlimited), request.memory, poll};
}

MachineKind machine_of(const Request& request) {
    return request.machine.value_or(
        implied_machine(request.view.view, required(request.program, "program")->name));
}

std::unique_ptr<const systems::System> load_rules(const Request& request, const Syntax* kin,
                                                  Page& page) {
    const LoadHooks hooks{.warn = [&](const Diagnostic& warning) { page.warn(warning); },
                          .read = request.reader()};
    return std::make_unique<systems::System>(required(request.rules, "rules"), kin, hooks);
}

PageSession::PageSession(const Request& request, Page& page)
    : Session(load_request(request, page), page), request_(request) {
    if (request.rules) system = load_rules(request, &program, page);
}

Clause PageSession::query() const {
    if (halted) throw InputError("a directive halted before the query was run");
    return read(*required(request_.query, "query"));
}

Clause PageSession::query_for(MachineKind machine) {
    Clause goal = query();
    if (!system) {
        admit(goal, {machine, request_.selection});
    } else if (request_.machine || request_.selection != Selection::left) {
        throw InputError("a system of rules runs in place of a machine, and selects its own goals");
    } else if (const auto reason = refusal(*system, world, goal)) {
        throw InputError(*reason);
    }
    return goal;
}

}  // namespace semrun::web
