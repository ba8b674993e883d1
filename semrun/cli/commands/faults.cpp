#include <fmt/core.h>

#include <memory>

#include "machines/faults/fault.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal.h"

namespace semrun {
namespace {

ExitStatus list_faults(const Options& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    for (const Fault& fault : all_faults()) {
        const std::string_view machine = machine_name(fault.machine);
        if (options.machine && options.machine != fault.machine) continue;
        if (options.style == Style::json) {
            terminal.print(Json::object()
                               .add("fault", fault.name)
                               .add("machine", machine)
                               .add("description", fault.description));
        } else {
            terminal.print(fmt::format("{:<28}{:<11}{}", fault.name, machine, fault.description));
        }
    }
    return ExitStatus::yes;
}

}  // namespace

Command faults_command() {
    const auto options = std::make_shared<Options>();
    return {"faults",
            "Lists the deliberately wrong rules that --fault takes",
            {},
            flags_for(*options, {Option::machine, Option::json}),
            "  semrun faults\n  semrun faults --machine=backtrack --json",
            [options](StandardStreams& streams) { return list_faults(*options, streams); }};
}

}  // namespace semrun
