#include "semrun/web/module/handler.h"

#include "semrun/web/module/commands.h"

namespace semrun::web {
namespace {

using Command = Json (*)(const Request&, Page&);

constexpr auto commands = std::to_array<std::pair<std::string_view, Command>>({
    {"about", about},
    {"load", load},
    {"run", run},
    {"view", view},
    {"figures", figures},
    {"why", tell_why},
    {"outcome", outcome},
    {"modes", modes},
    {"cuts", cuts},
    {"test", test},
    {"check", check},
});

Json refusal(std::string_view failure, const std::vector<Diagnostic>& diagnostics) {
    std::vector<Json> records;
    records.reserve(diagnostics.size());
    for (const Diagnostic& diagnostic : diagnostics) records.push_back(record_of(diagnostic));
    return Json::object().add("ok", false).add("failure", failure).add("diagnostics", records);
}

}  // namespace

Json handle(std::string_view text, const EventSink& tell) {
    try {
        const Request request = read_request(text);
        Page page(tell, request.input);
        Json reply = chosen("command", request.command, commands)(request, page);
        page.send_output();
        return reply.add("ok", true);
    } catch (const InputError& error) {
        return refusal("input", error.diagnostics());
    } catch (const std::bad_alloc&) {
        return refusal("memory", {{Severity::error, {}, "there is not enough memory for this"}});
    }
}

}  // namespace semrun::web
