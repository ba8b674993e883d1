#include "semrun/analysis/cut_messages.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"

namespace semrun {
namespace {

constexpr const char* cuts_examples = R"(  semrun cuts cut.pl 'only_b(X)'
  semrun cuts --json cut.pl 'max(2, 5, Z)'

Exit status:
  0 green, 1 red, 2 bad usage or input, 3 unknown)";

ExitStatus judge_cuts(const Options& options, StandardStreams& streams) {
    if (machine_of(options) == MachineKind::linear) throw InputError(no_linear_cuts);
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Clause query = session.read(*options.query);
    session.admit(query, choices_of(options, MachineKind::prolog));
    Watchdog watchdog(options, terminal);
    const auto fresh_budget = [&] {
        watchdog.restart();
        return watchdog.budget();
    };
    const CutReport report = compare_cuts(session.world, query, fresh_budget, options.answers);
    const Account account = account_of(report, query, session);
    terminal.print(account);
    return worst(account.status, session.settle_files());
}

}  // namespace

Command cuts_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {
        "cuts",
        "Compares a query with and without its cuts, and says which cut loses which answer",
        {program_argument(*options), query_argument(*options)},
        flags_for(*options, {answers, steps, memory, json, occurs_check, unknown, sandbox, iso}),
        cuts_examples,
        [options](StandardStreams& streams) { return judge_cuts(*options, streams); }};
}

}  // namespace semrun
