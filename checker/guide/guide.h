#pragma once

#include <functional>

#include "checker/refutation/search_kernel.h"

namespace semrun {

/// Leads the kernel for "no" through a search, and decides how much of what cuts set aside is worth
/// exploring. It needs no trust: at worst it gets no warrant, or a weak one.
class Guide {
public:
    using Status = SearchKernel::Status;
    using Need = SearchKernel::Need;

    /// The guide answers `AsWritten` by itself up to that need. With none, a machine says it all.
    Guide(const ClauseIndex& text, const Question& question, const CheckSettings& settings,
          std::optional<Need> dictated)
        : kernel(text, question, settings),
          program_(text.program()),
          database_(settings.database),
          dictated_(dictated),
          tidies_(settings.recall == Recall::state),
          credit_(settings.curiosity) {}

    /// Takes steps until the kernel stops, or it has taken `total` outside explorations since it began.
    Status run(std::uint64_t total);
    /// While the kernel is going: takes one step, and goes through any exploration that it begins.
    Status step_on() {
        step();
        ++steps_;
        return kernel.exploration() ? run(steps_) : kernel.status();
    }
    /// Runs the rest of the search, whose answers others have given out. Nothing, if it does not end.
    std::optional<Warrant> conclude_alone(std::uint64_t total);
    std::uint64_t steps() const { return steps_; }

    SearchKernel kernel;
    /// If set, is shown the kernel before each step. It may throw, to end the search.
    std::function<void(const SearchKernel&)> watch;
    /// Set once this run has changed the database, so that an exploration may not read it.
    bool database_has_changed = false;

private:
    void step() {
        if (tidies_) kernel.tidy();
        if (watch) watch(kernel);
        kernel.step();
    }
    void explore();
    bool is_as_written(Term goal) const;

    const Program& program_;
    DatabaseState database_;
    std::optional<Need> dictated_;
    bool tidies_;
    std::uint64_t steps_ = 0;
    std::uint64_t credit_;  ///< work that explorations may yet take, beside a unit for each step
    std::uint64_t spent_ = 0;
};

}  // namespace semrun
