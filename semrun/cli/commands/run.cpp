#include <memory>

#include "semrun/cli/commands/commands.h"
#include "semrun/cli/options/view_flags.h"
#include "semrun/cli/terminal/certificate_file.h"
#include "semrun/cli/terminal/query_run.h"
#include "semrun/cli/terminal/view_output.h"
#include "semrun/cli/toplevel/top_level.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

constexpr const char* run_examples = R"(  semrun peano.pl 'plus(M, N, s(z))'
  semrun --machine=backtrack --check peano.pl 'even(s(z))'
  semrun --machine=goalstack --show=trace peano.pl 'even(s(s(z)))'
  semrun --show=tree -o tree.svg cut.pl 'only_b(X)'
  semrun peano.pl

Exit status:
  0 an answer, 1 none, 2 bad usage or input, 3 out of budget, 4 rejected, 5 an uncaught error)";

ExitStatus run_queries(Session& session, const Options& options) {
    for (const Clause& query : session.queries) session.admit(machine_of(options), query, options);
    std::optional<CertificateFile> certificate;
    if (!options.certificate.empty()) {
        refuse_to_overwrite(options.program, options.certificate);
        session.recorder = &certificate.emplace(options.certificate, session.program).observer();
    }
    ExitStatus status = ExitStatus::yes;
    for (const Clause& query : session.queries) {
        if (!options.query && options.style == Style::text)
            session.terminal.print("?- " + query_text(query, session.program) + '.');
        const QueryResult result = run_query(session, query, options);
        status = worst(status, result.status);
        if (result.end == End::halt || result.end == End::interrupted) break;
    }
    session.recorder = nullptr;
    if (certificate) certificate->finish();
    return status;
}

ExitStatus run(Options& options, std::span<const Flag> flags) {
    Terminal terminal(options.style);
    admit_view(options.view, machine_of(options));
    if (takes_standard_output(options.view)) terminal.step_aside();
    auto session = std::make_unique<Session>(options, terminal);
    if (session->halted) {
        if (options.style == Style::json) {
            terminal.print(
                Json::object().add("end", end_name(End::halt)).add("answers", 0).add("steps", 0));
        }
        return static_cast<ExitStatus>(*session->halted);
    }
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

}  // namespace

Command run_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    std::vector<Flag> flags =
        flags_for(*options, {machine, answers, count, steps, memory, check, certificate, json,
                             occurs_check, unknown, Option::select, fault, iso});
    for (Flag& flag : view_flags(options->view)) flags.push_back(std::move(flag));
    return {"",
            "Runs a query on one of the machines of logic programming, and can prove each answer.\n"
            "Without QUERY, it runs the file's ?- lines, or else is a top level.",
            {program_argument(*options), query_argument(*options, Argument::Count::optional)},
            flags,
            run_examples,
            [options, flags] { return run(*options, flags); }};
}

}  // namespace semrun
