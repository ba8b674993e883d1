#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/why/outcome_account.h"

namespace semrun {
namespace {

constexpr const char* outcome_examples = R"(  semrun outcome peano.pl 'even(s(z))'
  semrun outcome --json loops.pl 'path(a, X)'
  semrun outcome --select=right peano.pl 'times(s(z), s(s(z)), Q)'

Exit status:
  0 an outcome is established, 2 bad usage or input, 3 unknown, 5 unknown after an uncaught error)";

ExitStatus find_outcome(const Options& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Clause query = session.read(*options.query);
    terminal.mute_program();
    Watchdog watchdog(options, terminal);
    const Account account = why::account_of_outcome(
        session.world, query,
        {watchdog.budget(), options.selection, options.style == Style::text, terminal_width()});
    terminal.print(account);
    return worst(account.status, session.settle_files());
}

}  // namespace

Command outcome_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {
        "outcome",
        "Says whether a query fails, terminates, diverges or has endless answers, with a witness",
        {program_argument(*options), query_argument(*options)},
        flags_for(*options,
                  {steps, memory, json, occurs_check, unknown, Option::select, sandbox, iso}),
        outcome_examples,
        [options](StandardStreams& streams) { return find_outcome(*options, streams); }};
}

}  // namespace semrun
