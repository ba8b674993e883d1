// Views of a run, and the figures of rules.
#include "semrun/core/systems/run.h"
#include "semrun/views/choices.h"
#include "semrun/views/formats/html/page.h"
#include "semrun/views/formats/render.h"
#include "semrun/views/systems/schemas.h"
#include "semrun/views/systems/view.h"
#include "semrun/views/view.h"
#include "semrun/web/module/commands.h"
#include "semrun/web/module/page_session.h"

namespace semrun::web {
namespace {

Json written(const std::string& text) {
    return text.empty() ? Json::object().add("note", nothing_to_draw)
                        : Json::object().add("text", text);
}

Json drawn(const Drawing& drawing, const ViewOptions& options) {
    if (is_empty(drawing)) return written("");
    RenderSettings settings = options.rendering;
    settings.format = format_of(options);
    if (settings.format != Format::html) return written(render(drawing, settings));
    settings.format = Format::dot;
    return Json::object().add("steps", frames_of(drawing, settings));
}

Json view_by_rules(const Request& request, const Clause& query, PageSession& session, Page& page) {
    systems::View picture(*session.system, session.world, query, request.view);
    const End end = systems::run_query(*session.system, session.world, query,
                                       {budget_of(request, page), request.answers, false, &picture})
                        .run.end;
    return format_of(request.view) == Format::outline
               ? written(picture.outline(end, request.memory))
               : drawn(picture.finish(end), request.view);
}

}  // namespace

Json view(const Request& request, Page& page) {
    const ViewOptions& options = request.view;
    const MachineKind machine = machine_of(request);
    required(options.view, "view");
    request.rules ? systems::admit_view(options) : admit_view(options, machine);
    admit_selection(options, request.selection);
    page.mute_program();
    PageSession session(request, page);
    const Clause query = session.query_for(machine);
    if (session.system) return view_by_rules(request, query, session, page);
    View picture(session.world, options, request.memory, !request.steps);
    run_query(session.world, query,
              {.machine = starter(machine),
               .budget = budget_of(request, page),
               .selection = request.selection,
               .answers = request.answers,
               .observers = {&picture}});
    Json reply = format_of(options) == Format::outline ? written(picture.outlines())
                                                       : drawn(picture.finish(), options);
    if (picture.rejection()) page.warn({Severity::error, {}, describe(*picture.rejection())});
    return reply;
}

Json figures(const Request& request, Page& page) {
    const std::vector<Schema> schemas = request.machine
                                            ? schemas_of(*request.machine)
                                            : schemas_of(*load_rules(request, nullptr, page));
    const std::string name(request.machine ? machine_name(*request.machine) : request.rules->name);
    if (schemas.empty()) throw InputError(name + " has no rules");
    Drawing drawing = drawing_of(schemas);
    drawing.title = "The rules of " + name;
    return drawn(drawing, request.view);
}

}  // namespace semrun::web
