#include <filesystem>

#include "semrun/cli/commands/commands.h"
#include "semrun/cli/options/view_flags.h"
#include "semrun/cli/terminal/drawing_output.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/views/systems/schemas.h"

namespace semrun {
namespace {

constexpr const char* rules_examples = R"(  semrun rules backtrack
  semrun rules --format=tex goalstack >rules.tex
  semrun rules -o rules.svg mine.rules)";

std::vector<Schema> schemas_named(const std::string& name, Terminal& terminal) {
    if (const std::optional<MachineKind> machine = machine_named(name)) return schemas_of(*machine);
    std::error_code unusable;
    if (name == "-" || name.find_first_of("./") != std::string::npos ||
        std::filesystem::exists(name, unusable)) {
        std::vector<Schema> schemas = schemas_of(*load_system(name, nullptr, terminal));
        if (schemas.empty()) throw InputError(name + " has no rules");
        return schemas;
    }
    std::string names;
    for (const MachineKind machine : all_machines())
        (names += names.empty() ? "" : ", ") += machine_name(machine);
    throw InputError("there is no machine '" + name + "', nor such a file; the machines are " +
                     names);
}

Json record_of(const Schema& rule) {
    std::vector<std::string> premises;
    premises.reserve(rule.premises.size());
    for (const Label& premise : rule.premises) premises.push_back(premise.text);
    Json record = Json::object().add("rule", rule.id).add("name", rule.name);
    record.add("premises", premises).add("conclusion", rule.conclusion.text);
    return rule.condition.empty() ? record : record.add("condition", rule.condition);
}

ExitStatus print_rules(const Options& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    const bool draws = options.style == Style::text || goes_to_a_file(options.view);
    if (draws) admit_format(options.view);
    const std::vector<Schema> schemas = schemas_named(options.rules, terminal);
    if (options.style == Style::json) {
        for (const Schema& rule : schemas) terminal.print(record_of(rule));
    }
    if (!draws) return ExitStatus::yes;
    Drawing drawing = drawing_of(schemas);
    drawing.title = "The rules of " + options.rules;
    DrawingOutput output(terminal, options);
    output.deliver(output.render(drawing));
    return ExitStatus::yes;
}

}  // namespace

Command rules_command() {
    const auto options = std::make_shared<Options>();
    std::vector<Flag> flags = flags_for(*options, {Option::json});
    for (Flag& flag : format_flags(options->view)) flags.push_back(std::move(flag));
    return {"rules",
            "Prints the inference rules of a machine, or of a system of rules",
            {{"MACHINE|FILE", Argument::Count::one, "As for --machine, or as for --rules",
              store(options->rules)}},
            flags,
            rules_examples,
            [options](StandardStreams& streams) { return print_rules(*options, streams); }};
}

}  // namespace semrun
