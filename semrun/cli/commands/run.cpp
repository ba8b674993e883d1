#include <memory>

#include "machines/systems/search.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/files/destination.h"
#include "semrun/cli/options/rules_flag.h"
#include "semrun/cli/options/view_flags.h"
#include "semrun/cli/terminal/certificate_file.h"
#include "semrun/cli/terminal/query_run.h"
#include "semrun/cli/terminal/view_output.h"
#include "semrun/cli/toplevel/top_level.h"
#include "semrun/core/messages.h"
#include "semrun/core/records.h"

namespace semrun {
namespace {

constexpr const char* run_examples = R"(  semrun peano.pl 'plus(M, N, s(z))'
  semrun --machine=backtrack --check peano.pl 'even(s(z))'
  semrun --machine=goalstack --show=trace peano.pl 'even(s(s(z)))'
  semrun --show=tree -o tree.svg cut.pl 'only_b(X)'
  semrun --rules=mine.rules --check --show=derivation peano.pl 'even(z)'
  semrun peano.pl

Exit status:
  0 an answer, 1 none, 2 bad usage or input, 3 out of budget, 4 rejected, 5 an uncaught error)";

ExitStatus run_queries(TerminalSession& session, const Options& options) {
    Terminal& terminal = session.terminal;
    for (const Clause& query : session.queries) {
        if (!session.system) {
            session.admit(query, choices_of(options, machine_of(options)));
        } else if (const auto reason = refusal(*session.system, session.world, query)) {
            throw InputError(*reason);
        }
    }
    std::optional<CertificateFile> certificate;
    if (!options.certificate.empty()) {
        certificate.emplace(options.certificate, terminal.inputs, session.program);
        session.recorder = &certificate->observer();
    }
    ExitStatus status = ExitStatus::yes;
    for (const Clause& query : session.queries) {
        if (!options.query && options.style == Style::text)
            terminal.print("?- " + query_text(query, session.program, session.syntax()) + '.');
        const QueryResult result = run_and_report(session, query, options);
        status = worst(status, result.status);
        if (result.end == End::halt || result.end == End::interrupted) break;
        if (result.late_interrupt && &query != &session.queries.back()) {
            status = worst(status, report_late_interrupt(terminal));
            break;
        }
    }
    session.recorder = nullptr;
    if (certificate) certificate->finish();
    return status;
}

/// Gives standard output to the certificate or the picture that needs it.
void share_outputs(const Options& options, Terminal& terminal) {
    const bool picture = takes_standard_output(options.view);
    if (picture) terminal.step_aside();
    if (options.certificate.empty()) return;
    const std::string view = picture ? "-" : options.view.file;
    if (!view.empty() && same_destination(view, options.certificate)) {
        throw InputError("the view and the certificate would both go to " +
                         (options.certificate == "-" ? "standard output" : options.certificate));
    }
    if (is_standard_output(options.certificate)) terminal.step_aside();
}

ExitStatus report_halt(TerminalSession& session, const Options& options) {
    if (options.style == Style::json)
        session.terminal.print(end_record({.end = End::halt}, session.syntax()));
    if (!options.certificate.empty() || options.view.view) {
        session.terminal.warn(
            "a directive halted before any query was run, so no certificate or view is written");
    }
    return static_cast<ExitStatus>(*session.halted);
}

ExitStatus run_program(std::unique_ptr<TerminalSession> session, Options& options,
                       std::span<const Flag> flags) {
    if (session->halted) return report_halt(*session, options);
    if (options.query) {
        session->queries.clear();
        session->queries.push_back(session->read(*options.query));
    }
    if (session->queries.empty() && !options.certificate.empty()) {
        throw InputError("--certificate needs a QUERY, or ?- lines in the program");
    }
    if (session->queries.empty()) return run_top_level(std::move(session), options, flags);
    admit_view_output(options, session->queries.size());
    return run_queries(*session, options);
}

ExitStatus run(Options& options, std::span<const Flag> flags, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    options.rules.empty() ? admit_terminal_view(options.view, machine_of(options))
                          : admit_rules(options);
    share_outputs(options, terminal);
    auto session = std::make_unique<TerminalSession>(options, terminal);
    const ExitStatus files = session->settle_files();
    return worst(run_program(std::move(session), options, flags), files);
}

}  // namespace

Command run_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    std::vector<Flag> flags =
        flags_for(*options, {machine, answers, count, steps, memory, check, certificate, json,
                             occurs_check, unknown, Option::select, fault, sandbox, iso});
    flags.insert(flags.begin() + 1,
                 rules_flag(*options, "Run by a system of rules in place of a machine"));
    for (Flag& flag : view_flags(options->view)) flags.push_back(std::move(flag));
    return {"",
            "Runs a query on one of the machines of logic programming, and can prove each answer.\n"
            "Without QUERY, it runs the file's ?- lines, or else is a top level.",
            {program_argument(*options), query_argument(*options, Argument::Count::optional)},
            flags,
            run_examples,
            [options, flags](StandardStreams& streams) { return run(*options, flags, streams); }};
}

}  // namespace semrun
