#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/views/formats/render.h"

namespace semrun {
namespace {

struct RulesOptions : Options {
    RenderSettings rendering;
};

MachineKind require_machine(const std::string& name) {
    if (const std::optional<MachineKind> machine = machine_named(name)) return *machine;
    std::string names;
    for (const MachineKind machine : all_machines())
        (names += names.empty() ? "" : ", ") += machine_name(machine);
    throw InputError("there is no machine '" + name + "'; the machines are " + names);
}

Panel panel_of(const RuleFigure& rule) {
    using Kind = InferenceFigure::Kind;
    InferenceFigure figure;
    const NodeIndex root = figure.add({std::string(rule.conclusion), Kind::rule,
                                       std::string(rule.name), std::string(rule.condition)});
    for (const std::string_view premise : rule.premises)
        figure.add({std::string(premise), Kind::given}, root);
    return {{}, std::move(figure)};
}

Json record_of(const RuleFigure& rule) {
    Json record = Json::object().add("rule", rule.id).add("name", rule.name);
    record.add("premises", rule.premises).add("conclusion", rule.conclusion);
    return rule.condition.empty() ? record : record.add("condition", rule.condition);
}

ExitStatus print_rules(const RulesOptions& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    Panels panels;
    for (const RuleFigure& rule : rules_of(*options.machine)) {
        if (options.style == Style::json) terminal.print(record_of(rule));
        panels.push_back(panel_of(rule));
    }
    if (options.style == Style::text)
        terminal.print(render(Drawing{std::move(panels)}, options.rendering));
    return ExitStatus::yes;
}

}  // namespace

Command rules_command() {
    const auto options = std::make_shared<RulesOptions>();
    RenderSettings& rendering = options->rendering;
    std::vector<Flag> flags = flags_for(*options, {Option::json});
    flags.push_back(choice<Format, Format>("--format", "Text, or a LaTeX document (text)",
                                           rendering.format,
                                           {{"text", Format::text}, {"tex", Format::tex}}));
    flags.push_back({"--fragment", "", "LaTeX for \\input, with no preamble",
                     [&](const std::string&) { rendering.fragment = true; }});
    flags.push_back({"--ascii", "", "Text with no signs beyond ASCII",
                     [&](const std::string&) { rendering.ascii = true; }});
    return {"rules",
            "Prints a machine's inference rules",
            {{"MACHINE", Argument::Count::one, "As for --machine",
              [options](const std::string& name) { options->machine = require_machine(name); }}},
            flags,
            "  semrun rules backtrack\n  semrun rules --format=tex goalstack >rules.tex",
            [options](StandardStreams& streams) { return print_rules(*options, streams); }};
}

}  // namespace semrun
