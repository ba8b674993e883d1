#pragma once

#include <algorithm>

#include "machines/shared/run.h"
#include "semantics/terms/errors.h"

namespace semrun {

/// Takes steps until a final state, tells the observer, and keeps to the budget.
///
/// `State` is a Run with `kind`, `keep(Collector&)` for its roots and `bytes()` for its memory beside
/// the bindings. If it has `out_of_memory()`, that is called in place of ending the run. `Transition`
/// applies one rule to it. It is a type, so that the right rules are compiled into the loop and a
/// faulty machine gets a loop of its own.
template <class State, class Transition>
class Driver final : public Machine {
public:
    Driver(World& world, const Clause& query, const RunSettings& settings,
           Transition transition = {})
        : state_(world, query, settings),
          transition_(std::move(transition)),
          budget_(settings.budget),
          observer_(settings.observer) {
        plan_collection();
        if (observer_ != nullptr) observer_->start({State::kind, settings.selection, &query});
    }

    std::uint64_t steps() const override { return state_.steps; }

    std::variant<Answer, Finish> next() override {
        Finish finish;
        try {
            if ((observer_ != nullptr ? run<true>() : run<false>()) == Rule::answer) {
                const Term answer = state_.constrained_answer();
                if (observer_ != nullptr) observer_->answer(answer);
                return Answer{answer, no_alternatives()};
            }
        } catch (const PrologError& error) {
            finish = fail_with(StoredTerm(error.ball(state_.world.program.symbols, balls_)));
        } catch (const Uncaught& uncaught) {
            finish = fail_with(uncaught.ball);
            finish.scene = uncaught.scene;
        } catch (const Halt& halt) {
            finish = {End::halt, {}, halt.status};
        } catch (const Stop& stop) {
            finish = {stop.end};
        } catch (const std::bad_alloc&) {
            finish = {End::memory_limit};
        }
        if (observer_ != nullptr) observer_->end(finish.end);
        return finish;
    }

private:
    template <bool Observed>
    Rule run() {
        if (state_.steps >= pause_at_ || state_.heap().top() > collect_at_) pause();
        for (;;) {
            if constexpr (Observed) state_.details = {};
            const Rule rule = transition_(state_);
            if (rule <= Rule::exhausted) return rule;
            // The budget is never less than `pause_at_`.
            const bool is_due = state_.steps >= pause_at_;
            if (is_due && state_.steps == budget_.steps) [[unlikely]]
                throw Stop{End::step_limit};
            ++state_.steps;
            if constexpr (Observed) {
                state_.details.rule = rule;
                observer_->step(state_.details);
            }
            if (is_due || state_.heap().top() > collect_at_) [[unlikely]]
                pause();
        }
    }

    [[gnu::noinline]] void pause() {
        constexpr std::uint64_t interval = 1024;
        pause_at_ = std::min(state_.steps + interval, budget_.steps);
        if (const auto end = budget_.poll ? budget_.poll() : std::nullopt) throw Stop{*end};
        if (state_.heap().top() <= collect_at_ && bytes() <= limit()) return;
        Collector collector(state_.bindings);
        collector.keep(state_.answer);
        collector.keep(state_.differences);
        collector.keep(state_.assignments);
        state_.keep(collector);
        collector.finish();
        // So close to the limit, the run would do little else but collect.
        if (bytes() > limit() / 8 * 7) {
            if constexpr (requires { state_.out_of_memory(); }) {
                state_.out_of_memory();
            } else {
                throw OutOfMemory();
            }
        }
        plan_collection();
    }

    /// Waits for the heap to grow in proportion to what a collection costs, within the budget.
    void plan_collection() {
        constexpr std::size_t least = std::size_t{8} << 20U;
        const std::size_t room = limit() - std::min(bytes(), limit());
        const std::size_t growth = std::min(std::max(2 * bytes(), least), room / 4 * 3);
        collect_at_ = state_.heap().top() + growth / sizeof(Term);
    }

    bool no_alternatives() const {
        if constexpr (requires { state_.failure.empty(); }) return state_.failure.empty();
        return false;
    }

    std::size_t limit() { return state_.heap().capacity_bytes(); }
    std::size_t bytes() const {
        return state_.bindings.bytes() + state_.bytes_of_watches() + state_.bytes();
    }
    Finish fail_with(const StoredTerm& ball) { return {End::error, ball.instantiate(balls_)}; }

    State state_;
    Transition transition_;
    Budget budget_;
    Observer* observer_;
    std::uint64_t pause_at_ = 0;
    Term* collect_at_ = nullptr;
    Arena balls_;
};

/// A machine that steps by `transition`.
template <class State, class Transition>
std::unique_ptr<Machine> drive(World& world, const Clause& query, const RunSettings& settings,
                               Transition transition) {
    return std::make_unique<Driver<State, Transition>>(world, query, settings,
                                                       std::move(transition));
}

}  // namespace semrun
