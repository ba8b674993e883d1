#include "semrun/analysis/cuts.h"

#include <algorithm>

#include "checker/refutation/atom_set.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semrun/analysis/rehearsal.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

/// How a rehearsal ended.
struct Attempt {
    End end;
    std::uint64_t steps;
    std::string obstacle = {};
};

class Comparison {
public:
    Comparison(World& world, const Clause& query, const std::function<Budget()>& budget)
        : world_(world),
          query_(query),
          fresh_budget_(budget),
          budget_(budget()),
          terms_(budget_.memory) {
        report_.cuts = cut_sites(world.program, query);
    }

    CutReport compare(std::uint64_t most_lost) {
        if (report_.cuts.empty() || (run_with_cuts() && run_without_cuts(most_lost)))
            report_.colour = Colour::green;
        budget_ = fresh_budget_();
        for (const auto& [answer, steps] : lost_)
            report_.lost.push_back(
                {StoredTerm(answer), blame(answer, steps), ask_directly(answer, steps)});
        if (!report_.lost.empty() || !report_.gained.empty()) report_.colour = Colour::red;
        return std::move(report_);
    }

private:
    /// Is shown each answer, and the steps so far. It says whether to go on.
    using Listener = std::function<bool(Term answer, std::uint64_t steps)>;

    bool run_with_cuts() {
        const Attempt attempt = rehearse(query_, {}, budget_, [&](Term answer, std::uint64_t) {
            ++report_.answers_with;
            answer = visible(answer);
            if (!with_.covers(answer)) kept_.push_back(with_.add(answer));
            return true;
        });
        steps_with_ = attempt.steps;
        if (attempt.end != End::exhausted) report_.obstacle = "with the cuts, " + attempt.obstacle;
        return attempt.end == End::exhausted;
    }

    bool run_without_cuts(std::uint64_t most_lost) {
        // Once the cuts are known to be red, a search that may be endless is given only a little more.
        Budget budget = fresh_budget_();
        budget.poll = [this, poll = budget.poll,
                       polls_left = 2000]() mutable -> std::optional<End> {
            if (!lost_.empty() && --polls_left == 0) return End::answer_limit;
            return poll ? poll() : std::nullopt;
        };
        const Attempt attempt =
            rehearse(query_, report_.cuts, budget, [&](Term answer, std::uint64_t steps) {
                ++report_.answers_without;
                answer = visible(answer);
                if (without_.covers(answer)) return true;
                without_.add(answer);
                if (!with_.covers(answer)) lost_.emplace_back(answer, steps);
                return lost_.size() < most_lost;
            });
        if (attempt.end != End::exhausted) {
            report_.obstacle = "without the cuts, " + attempt.obstacle;
            return false;
        }
        for (const Term answer : kept_) {
            if (!without_.covers(answer) && report_.gained.size() < most_lost)
                report_.gained.emplace_back(answer);
        }
        return true;
    }

    /// Puts back each cut that the answer can do with.
    std::vector<CutSite> blame(Term lost, std::uint64_t steps) {
        std::vector<CutSite> removed = report_.cuts;
        for (const CutSite& site : report_.cuts) {
            std::vector<CutSite> fewer = removed;
            std::erase(fewer, site);
            if (fewer.empty()) continue;
            bool found = false;
            rehearse(query_, fewer, about(steps), [&](Term answer, std::uint64_t) {
                found = is_instance(lost, visible(answer));
                return !found;
            });
            if (found) removed = fewer;
        }
        return removed;
    }

    LostAnswer::Direct ask_directly(Term lost, std::uint64_t steps) {
        Arena arena;
        const Term values = copy_term(lost, arena);
        const Clause direct = make_query(query_.stored().instantiate(values.args(), arena).arg(1));
        const End end =
            rehearse(direct, {}, about(steps), [](Term, std::uint64_t) { return false; }).end;
        if (end == End::answer_limit) return LostAnswer::Direct::succeeds;
        return end == End::exhausted ? LostAnswer::Direct::fails : LostAnswer::Direct::unknown;
    }

    Budget about(std::uint64_t steps) const {
        return {2 * (steps + steps_with_) + 100'000, budget_.memory, budget_.poll};
    }

    /// The table's copy of the answer, with a fresh variable for each that the user does not see.
    Term visible(Term answer) {
        Arena arena;
        std::vector<Term> values;
        for (const NamedVariable& variable : query_.variables())
            values.push_back(variable.name.starts_with('_') ? arena.variable()
                                                            : answer.arg(values.size()));
        return terms_.intern(arena.compound(known("$record"), values));
    }

    Attempt rehearse(const Clause& query, std::span<const CutSite> removed, const Budget& budget,
                     const Listener& listener) {
        const Program& program = world_.program;
        Rehearsal rehearsal(world_);
        remove_cuts(rehearsal.database(), removed, program);
        const Clause goal = without(query, removed, program);
        // An answer may be cyclic, or too large to keep.
        std::optional<End> trouble;
        const RunResult result = rehearsal.run(goal, budget, nullptr, [&](const Found& found) {
            try {
                return listener(found.values, found.steps);
            } catch (const PrologError&) {
                trouble = End::error;
            } catch (const std::bad_alloc&) {
                trouble = End::memory_limit;
            }
            return false;
        });
        const Finish finish = trouble ? Finish{*trouble} : result.finish();
        Attempt attempt{finish.end, result.steps};
        if (const Procedure* const obstacle = rehearsal.obstacle()) {
            attempt.obstacle = "the search comes to " +
                               write_indicator(obstacle->functor, program) +
                               ", which depends on more than its arguments or has a side effect";
        } else if (finish.end == End::answer_limit) {
            attempt.obstacle = "the search was not followed to its end";
        } else if (finish.end == End::error) {
            attempt.obstacle =
                "the search ends in an error: " +
                (finish.ball ? explain(finish, attempt.steps, world_) : "an answer is cyclic");
        } else {
            attempt.obstacle = explain(finish, attempt.steps, world_);
        }
        return attempt;
    }

    World& world_;
    const Clause& query_;
    const std::function<Budget()>& fresh_budget_;
    Budget budget_;
    TermTable terms_;
    AtomSet with_{terms_};
    AtomSet without_{terms_};
    std::vector<Term> kept_;
    std::vector<std::pair<Term, std::uint64_t>> lost_;  ///< each with the step that found it
    std::uint64_t steps_with_ = 0;
    CutReport report_;
};

}  // namespace

std::string_view colour_name(Colour colour) {
    return std::to_array<std::string_view>({"green", "red", "unknown"})
        .at(static_cast<std::size_t>(colour));
}

CutReport compare_cuts(World& world, const Clause& query, const std::function<Budget()>& budget,
                       std::uint64_t most_lost) {
    return Comparison(world, query, budget).compare(most_lost);
}

}  // namespace semrun
