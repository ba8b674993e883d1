#include "checker/replay/lazy.h"

namespace semrun {

bool LazyReplay::suits(const CheckSettings& settings) {
    return settings.scrutiny == Scrutiny::verdicts && settings.recall == Recall::state &&
           settings.database == DatabaseState::as_written && settings.opened.empty();
}

LazyReplay::LazyReplay(const Program& program, const Start& start, const CheckSettings& settings)
    : PrologReplay(program, start, settings) {
    if (guide_) lockstep_.emplace(program, *guide_);
}

void LazyReplay::step(const Step& step) {
    switch (lockstep_ ? lockstep_->follow(step) : Lockstep::Finding::unconfirmed) {
        case Lockstep::Finding::dictated: return;
        case Lockstep::Finding::reported: return record(step);
        case Lockstep::Finding::unconfirmed: break;
    }
    if (lockstep_) catch_up();
    PrologReplay::step(step);
}

Search* LazyReplay::search() {
    catch_up();
    return PrologReplay::search();
}

Warrant LazyReplay::warrant_answer(Term claimed) {
    if (lockstep_ && lockstep_->comes_to_answer() && is_claimed(guide_->kernel.answer(), claimed)) {
        ++answers_in_lockstep_;
        return guide_->kernel.give(claimed);
    }
    catch_up();
    return PrologReplay::warrant_answer(claimed);
}

std::optional<Warrant> LazyReplay::warrant_end() {
    if (lockstep_ && lockstep_->comes_to_end()) return guide_->kernel.conclude();
    catch_up();
    return PrologReplay::warrant_end();
}

void LazyReplay::record(const Step& step) {
    Report& report =
        reports_.emplace_back(Report{lockstep_->steps() - 1, step.rule, step.more, {}});
    bytes_of_reports_ +=
        sizeof(Report) + (step.term ? report.result.emplace(step.term).bytes() : 0);
    if (bytes_of_reports_ > settings_.memory / 256) catch_up();
}

void LazyReplay::catch_up() {
    if (!lockstep_) return;
    const std::uint64_t steps = lockstep_->steps();
    lockstep_.reset();
    for (std::uint64_t taken = 0; taken < steps || answers_in_lockstep_ > 0;) {
        const Rule rule = take_again(taken);
        rule == Rule::answer ? --answers_in_lockstep_ : ++taken;
        search_.now = StepNumber{taken};
        tidy_after(rule);
    }
    words_.clear();  // the kernel has heard them
}

/// The next step, or an answer that comes before it.
Rule LazyReplay::take_again(std::uint64_t steps_before) {
    if (reports_.empty() || reports_.front().steps_before != steps_before) return walk_on();
    const Report& report = reports_.front();
    Arena arena;
    const Rule rule = walk_on({.rule = report.rule,
                               .more = report.more,
                               .term = report.result ? report.result->instantiate(arena) : Term()});
    if (rule != Rule::answer) reports_.pop_front();
    return rule;
}

}  // namespace semrun
