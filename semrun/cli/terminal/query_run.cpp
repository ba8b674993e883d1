#include "semrun/cli/terminal/query_run.h"

#include "checker/checker.h"
#include "machines/faults/fault.h"
#include "semrun/analysis/loop_finder.h"
#include "semrun/cli/terminal/report.h"
#include "semrun/cli/terminal/view_output.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

/// One run of a machine, with all who hear it.
class QueryRun {
public:
    QueryRun(Session& session, const Clause& query, const Options& options, const QueryHooks& hooks)
        : session_(session),
          query_(query),
          options_(options),
          hooks_(hooks),
          report_(session, query, options),
          watchdog_(options) {
        if (options.check)
            observers_.add(checker_.emplace(session.program, CheckSettings{options.memory}));
        if (session.recorder != nullptr) observers_.add(*session.recorder);
        if (options.view.view) observers_.add(view_.emplace(session, options).view());
        if (hooks.observer != nullptr) observers_.add(*hooks.observer);
        const RunSettings settings{watchdog_.budget(), options.selection, observers_.target()};
        machine_ = Lineup(options.fault).start(machine_of(options), session.world, query, settings);
    }

    QueryResult run() {
        const Finish finish = search();
        const bool stopped_by_hand = hooks_.want_more && finish.end == End::answer_limit;
        if (!stopped_by_hand) report_.end(finish, machine_->steps(), judgement());
        if (finish.end == End::step_limit || finish.end == End::memory_limit) point_to_loop();
        session_.terminal.flush();
        if (view_) view_->deliver();
        const bool counts = !options_.count || finish.end == End::exhausted;
        const ExitStatus status = exit_status(finish, counts ? report_.answers() : 0);
        if (view_ && view_->view().rejection()) return {finish.end, ExitStatus::rejected};
        if (!checker_ || !checker_->rejection()) return {finish.end, status};
        if (!judgement()) session_.terminal.warn(describe(*checker_->rejection()));
        return {finish.end, ExitStatus::rejected};
    }

private:
    Finish search() {
        for (;;) {
            const auto result = machine_->next();
            if (const Finish* const finish = std::get_if<Finish>(&result)) return *finish;
            report_.answer(std::get<Answer>(result).values, judgement());
            if (wants_more(std::get<Answer>(result))) continue;
            observers_.end(End::answer_limit);
            return {End::answer_limit};
        }
    }

    /// The first four machines search alike, so a loop of Prolog's is theirs too.
    void point_to_loop() {
        if (machine_of(options_) > MachineKind::prolog || options_.selection != Selection::left ||
            !options_.fault.empty())
            return;
        if (const std::optional<Loop> loop = loop_in_sight(session_.world, query_))
            session_.terminal.warn(describe(*loop, session_.program));
    }

    bool wants_more(const Answer& answer) {
        if (options_.count) return true;
        if (!hooks_.want_more) return report_.answers() < options_.answers;
        const bool more = hooks_.want_more(answer);
        watchdog_.restart();
        return more;
    }

    std::optional<Judgement> judgement() const {
        return checker_ ? checker_->judgement() : std::nullopt;
    }

    Session& session_;
    const Clause& query_;
    const Options& options_;
    const QueryHooks& hooks_;
    Report report_;
    Watchdog watchdog_;
    std::optional<Checker> checker_;
    std::optional<ViewOutput> view_;
    Broadcast observers_;
    std::unique_ptr<Machine> machine_;
};

}  // namespace

QueryResult run_query(Session& session, const Clause& query, const Options& options,
                      const QueryHooks& hooks) {
    return QueryRun(session, query, options, hooks).run();
}

}  // namespace semrun
