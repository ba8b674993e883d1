#include "semrun/cli/options/rules_flag.h"

#include <utility>

#include "semrun/cli/options/view_flags.h"
#include "semrun/views/systems/view.h"

namespace semrun {

Flag rules_flag(Options& options, std::string help) {
    return {"--rules", "FILE", std::move(help), store(options.rules)};
}

void admit_rules(const Options& options) {
    const auto refuse_if = [](bool given, const std::string& flag) {
        if (given) throw InputError(flag + " is for a machine, and --rules runs in place of one");
    };
    refuse_if(options.machine.has_value(), "--machine");
    refuse_if(!options.fault.empty(), "--fault");
    refuse_if(options.selection != Selection::left, "--select");
    refuse_if(!options.certificate.empty(), "--certificate");
    if (options.rules == "-" && options.program == "-")
        throw InputError("the rules and the program cannot both come from standard input");
    systems::admit_view(options.view);
    if (options.view.view) admit_format(options.view);
}

}  // namespace semrun
