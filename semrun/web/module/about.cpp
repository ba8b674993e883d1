// What there is to choose from, and what the verdicts mean.
#include "machines/start.h"
#include "semrun/views/catalogue.h"
#include "semrun/views/choices.h"
#include "semrun/views/systems/view.h"
#include "semrun/views/typed_form.h"
#include "semrun/web/module/commands.h"

namespace semrun::web {
namespace {

constexpr auto meanings = std::to_array<std::pair<Verdict, std::string_view>>({
    {Verdict::proved, "The checker has confirmed that this answer follows from the program."},
    {Verdict::complete,
     "The checker has confirmed that the query has no answer beyond those that are shown."},
    {Verdict::pruned,
     "The search kept its rules, but dropped something, as a cut does, that may have had another "
     "answer."},
    {Verdict::conditional,
     "This holds given the results that are listed, which the checker could not confirm."},
    {Verdict::rejected, "The checker has found a wrong step, so this cannot be relied on."},
});

template <class Test>
std::vector<std::string_view> views_that(Test test) {
    std::vector<std::string_view> names;
    for (const auto& [name, kind] : view_names) {
        if (test(kind)) names.push_back(name);
    }
    return names;
}

Json machine_record(MachineKind machine) {
    const auto is_drawn = [=](ViewKind kind) { return builder_for(kind, machine) != nullptr; };
    const auto is_typed = [=](ViewKind kind) {
        return is_drawn(kind) && typed_view(kind, machine);
    };
    return Json::object()
        .add("name", machine_name(machine))
        .add("views", views_that(is_drawn))
        .add("outlines", views_that(is_typed))
        .add("selects", selects_subgoals(machine));
}

}  // namespace

Json about(const Request& /*request*/, Page& /*page*/) {
    std::vector<Json> machines;
    for (const MachineKind machine : all_machines()) machines.push_back(machine_record(machine));
    Json verdicts = Json::object();
    for (const auto& [verdict, meaning] : meanings) verdicts.add(verdict_name(verdict), meaning);
    return Json::object()
        .add("version", SEMRUN_VERSION)
        .add("machines", machines)
        .add("ruleViews", views_that(systems::has_view))
        .add("verdicts", verdicts);
}

}  // namespace semrun::web
