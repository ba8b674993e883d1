#include "semrun/cli/terminal/session.h"

#include "machines/faults/fault.h"
#include "machines/start.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/linear/loading.h"
#include "semantics/loading/loader.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"

namespace semrun {

Session::Session(const Options& options, Terminal& streams)
    : terminal(streams), program(options.flags) {
    const auto source = read_source(options.program);
    load_library(program);
    // Standard input has no name to tell its language by.
    if (options.program == "-" && options.machine == MachineKind::linear)
        linear::adopt_language(program);
    const LoadHooks hooks{[&](const Clause& directive) { run_directive(directive, options); },
                          [&](const Diagnostic& warning) { terminal.warn(render(warning)); },
                          [&](Term setting) { world.follow_setting(setting); }};
    queries = load_source(program, source, hooks);
}

Clause Session::read(std::string_view text) { return read_query(program, text, world.syntax()); }

void Session::admit(MachineKind machine, const Clause& query, const Options& options) {
    if (options.selection == Selection::right && !selects_subgoals(machine)) {
        throw InputError(
            "--select=right is for a machine without cut, such as --machine=backtrack");
    }
    if (!options.fault.empty() && fault_named(options.fault).machine != machine) {
        throw InputError("the fault " + options.fault + " is one of --machine=" +
                         std::string(machine_name(fault_named(options.fault).machine)));
    }
    if (options.count && machine == MachineKind::fixpoint) {
        throw InputError(
            "--count counts proofs, and fixpoint keeps one proof of each atom; use "
            "--machine=breadth");
    }
    if (const auto reason = refusal(machine, world, query)) throw InputError(*reason);
}

// As in other Prolog systems, a directive that goes wrong is reported, and loading goes on.
void Session::run_directive(const Clause& directive, const Options& options) {
    if (halted) return;
    Watchdog watchdog(options);
    const auto machine = start_machine(MachineKind::prolog, world, directive, {watchdog.budget()});
    const auto result = machine->next();
    const Finish* const finish = std::get_if<Finish>(&result);
    if (finish == nullptr) return;
    if (finish->end == End::halt) {
        halted = finish->status;
        return;
    }
    std::string message = "the directive failed";
    if (finish->end != End::exhausted) {
        message = "in this directive: " + explain(*finish, machine->steps(), program);
        load_status = worst(load_status, exit_status(*finish, 0));
    }
    terminal.warn(render({Severity::warning, directive.location, message}));
}

}  // namespace semrun
