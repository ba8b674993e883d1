#include "semrun/cli/terminal/query_run.h"

#include "semrun/analysis/hint.h"
#include "semrun/cli/options/rules_flag.h"
#include "semrun/cli/options/view_flags.h"
#include "semrun/cli/terminal/report.h"
#include "semrun/cli/terminal/view_output.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/error_report.h"
#include "semrun/core/messages.h"
#include "semrun/core/systems/blame.h"
#include "semrun/views/systems/view.h"

namespace semrun {
namespace {

/// One query on its way through the terminal.
class QueryRun {
public:
    QueryRun(TerminalSession& session, const Clause& query, const Options& options,
             const AnswerListener& want_more)
        : session_(session), query_(query), options_(options), want_more_(want_more) {}

    QueryResult on_machine() {
        admit_terminal_view(options_.view, machine_of(options_));
        std::optional<ViewOutput> view;
        if (options_.view.view) view.emplace(session_, options_);
        const RunRequest request{.machine = starter(machine_of(options_), Lineup(options_.fault)),
                                 .budget = watch(),
                                 .selection = options_.selection,
                                 .answers = most_answers(),
                                 .check = options_.check,
                                 .observers = {session_.recorder, view ? &view->view() : nullptr},
                                 .shown = options_.count ? Shown::none : Shown::named};
        const RunResult result = run_query(session_.world, query_, request, listener());
        if (result.end == End::error) {
            report_end(result,
                       report_error(session_.world, query_, result,
                                    {machine_of(options_), options_.selection, options_.memory}));
        } else {
            report_end(result);
        }
        const Choices choices = choices_of(options_, machine_of(options_));
        if (const auto loop = loop_behind(result.end, choices, session_.world, query_))
            session_.terminal.warn(describe(*loop, session_.program));
        const ExitStatus status = settle(result);
        if (view) view->deliver();
        if (view && view->view().rejection()) return outcome(result, ExitStatus::rejected);
        if (result.rejection && !result.judgement)
            session_.terminal.warn(describe(*result.rejection));
        return outcome(result, status);
    }

    QueryResult by_rules(const systems::System& system) {
        admit_rules(options_);
        std::optional<DrawingOutput> output;
        std::optional<systems::View> view;
        if (options_.view.view) {
            output.emplace(session_.terminal, options_);
            view.emplace(system, session_.world, query_, options_.view);
        }
        for (const Diagnostic& warning : systems::undefined_predicates(session_.world, query_))
            session_.terminal.warn(render(warning));
        const systems::Result result = systems::run_query(
            system, session_.world, query_,
            {watch(), most_answers(), options_.check, view ? &*view : nullptr}, listener());
        report_end(result.run, systems::blame(system, result, session_.world));
        const ExitStatus status = settle(result.run);
        if (options_.count && result.run.rejection && !result.run.judgement)
            session_.terminal.warn(describe(*result.run.rejection));
        if (view) {
            output->deliver(format_of(options_.view) == Format::outline
                                ? view->outline(result.run.end, options_.memory)
                                : output->render(view->finish(result.run.end)));
        }
        return outcome(result.run, status);
    }

private:
    Budget watch() { return watchdog_.emplace(options_, session_.terminal).budget(); }

    std::uint64_t most_answers() const {
        return options_.count || want_more_ ? Budget::unlimited : options_.answers;
    }

    AnswerListener listener() {
        return [this](const Found& found) {
            if (options_.count) return true;
            report_.answer(found);
            if (!want_more_) return true;
            const bool more = want_more_(found);
            watchdog_->restart();
            return more;
        };
    }

    void report_end(const RunResult& result, const std::optional<Diagnostic>& cause = {}) {
        const bool stopped_by_hand = want_more_ && result.end == End::answer_limit;
        if (!stopped_by_hand) report_.end(result, cause);
    }

    ExitStatus settle(const RunResult& result) {
        session_.terminal.flush();
        const bool counts = !options_.count || result.end == End::exhausted;
        return worst(exit_status(result.finish(), counts ? result.answers : 0),
                     session_.settle_files());
    }

    QueryResult outcome(const RunResult& result, ExitStatus status) const {
        return {result.end, result.rejection ? ExitStatus::rejected : status,
                watchdog_->interrupted() && result.end != End::interrupted};
    }

    TerminalSession& session_;
    const Clause& query_;
    const Options& options_;
    const AnswerListener& want_more_;
    Report report_{session_, query_, options_};
    std::optional<Watchdog> watchdog_;
};

}  // namespace

QueryResult run_and_report(TerminalSession& session, const Clause& query, const Options& options,
                           const AnswerListener& want_more) {
    QueryRun run(session, query, options, want_more);
    return session.system ? run.by_rules(*session.system) : run.on_machine();
}

ExitStatus report_late_interrupt(Terminal& terminal) {
    terminal.warn("interrupted; no further query is run");
    return ExitStatus::out_of_budget;
}

}  // namespace semrun
