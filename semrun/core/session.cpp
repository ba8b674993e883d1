#include "semrun/core/session.h"

#include "machines/shared/environment.h"
#include "machines/start.h"
#include "semantics/library/library.h"
#include "semantics/linear/loading.h"
#include "semrun/core/error_report.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

Diagnostic warning_of(const Clause& directive, const RunResult& result, World& world) {
    Diagnostic warning{Severity::warning, directive.location, "the directive failed"};
    if (result.end == End::exhausted) return warning;
    warning.message = "in this directive: " + explain(result.finish(), result.steps, world);
    if (result.end != End::error) return warning;
    Diagnostic error = report_error(world, directive, result, {});
    if (!error.location.source) return warning;
    const std::string place = file_and_line(directive.location);
    error.severity = Severity::warning;
    error.message = place == file_and_line(error.location)
                        ? warning.message
                        : "in the directive at " + place + ": " + error.message;
    return error;
}

}  // namespace

Session::Session(const LoadRequest& request, Console& console)
    : loaded_(request.language == Language::linear
                  ? request.flags
                  : flags_for_source(request.flags, request.dialect, *request.source),
              current_edition, request.kin),
      world(loaded_, console),
      sources{request.source} {
    load_library(loaded_);
    if (request.language == Language::linear) linear::adopt_language(loaded_);
    SourceReader noting = request.read;
    noting.read = [&](const std::string& path) { return sources.emplace_back(request.read(path)); };
    const LoadHooks hooks{
        [&](const Clause& directive) {
            if (request.before_directive) request.before_directive(world);
            run_directive(directive, request, Failure::reported);
        },
        request.warn,
        [&](Term setting) { world.follow_setting(setting); },
        noting,
        [&](const Clause& goal) { return run_directive(goal, request, Failure::expected); },
        request.prelude};
    queries = load_source(loaded_, request.source, hooks);
    if (request.complete) request.complete(loaded_, world.database);
}

Clause Session::read(std::string_view text) const { return read_query(program, text, syntax()); }

void Session::admit(const Clause& query, const Choices& choices) {
    if (choices.selection == Selection::right && !selects_subgoals(choices.machine)) {
        throw InputError(
            "--select=right is for a machine without cut, such as --machine=backtrack");
    }
    if (!choices.fault.empty() && fault_named(choices.fault).machine != choices.machine) {
        throw InputError("the fault " + std::string(choices.fault) + " is one of --machine=" +
                         std::string(machine_name(fault_named(choices.fault).machine)));
    }
    if (choices.count && choices.machine == MachineKind::fixpoint) {
        throw InputError(
            "--count counts proofs, and fixpoint keeps one proof of each atom; use "
            "--machine=breadth");
    }
    if (const auto reason = refusal(choices.machine, world, query)) throw InputError(*reason);
}

std::vector<Diagnostic> Session::flush_files() {
    std::vector<Diagnostic> errors;
    for (std::string& failure : world.environment().streams.flush_files(program.symbols))
        errors.push_back({Severity::error, {}, std::move(failure)});
    return errors;
}

// As in other Prolog systems, a directive that goes wrong is reported, and loading goes on.
std::optional<StoredTerm> Session::run_directive(const Clause& directive,
                                                 const LoadRequest& request, Failure failure) {
    std::optional<StoredTerm> answer;
    if (halted) return answer;
    const RunResult result = run_query(world, directive, {.budget = request.budget(), .answers = 1},
                                       [&](const Found& found) {
                                           if (failure == Failure::expected)
                                               answer.emplace(found.values);
                                           return true;
                                       });
    if (result.answers > 0 || (failure == Failure::expected && result.end == End::exhausted))
        return answer;
    if (request.on_failure) request.on_failure(directive, result, syntax());
    if (result.end == End::halt) {
        halted = result.status;
        return answer;
    }
    if (result.end != End::exhausted)
        load_status = worst(load_status, exit_status(result.finish(), 0));
    request.warn(warning_of(directive, result, world));
    return answer;
}

}  // namespace semrun
