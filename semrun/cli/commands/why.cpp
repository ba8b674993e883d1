#include "semrun/why/why.h"

#include "machines/start.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"

namespace semrun {
namespace {

constexpr const char* why_examples = R"(  semrun why everyday.pl 'sibling(leo, Y)'
  semrun why --json loops.pl 'path(a, X)'

Exit status:
  0 it is explained, 2 bad usage or input, 3 what the query does is not known)";

ExitStatus tell_why(const Options& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Clause query = session.read(*options.query);
    if (refusal(MachineKind::prolog, session.world, query)) {
        throw InputError(
            "why explains Prolog and Horn clauses; for linear logic, semrun --show=refutation says "
            "why there is no answer");
    }
    session.admit(query, choices_of(options, MachineKind::prolog));
    terminal.mute_program();
    Watchdog watchdog(options, terminal);
    const Account account =
        why::explain_query(session.world, query, watchdog.budget(), terminal_width()).account();
    terminal.print(account);
    return worst(account.status, session.settle_files());
}

}  // namespace

Command why_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {"why",
            "Explains why a query fails, loops, raises an error or succeeds",
            {program_argument(*options), query_argument(*options)},
            flags_for(*options, {steps, memory, json, occurs_check, unknown, sandbox, iso}),
            why_examples,
            [options](StandardStreams& streams) { return tell_why(*options, streams); }};
}

}  // namespace semrun
