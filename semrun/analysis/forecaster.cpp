#include "semrun/analysis/forecaster.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semrun/analysis/forecast/progress.h"

namespace semrun {
namespace {

using forecast::Behaviour;
using forecast::Interpreter;
using forecast::Shape;

/// The first joins most, and so is quickest. The others keep the states of a puzzle apart.
constexpr std::array<forecast::Likeness, 3> likenesses{{{1, 1}, {3, 1}, {2, 0}}};

/// What the action gives, or false if it gives up.
template <class Action>
bool foresee(Action action) {
    try {
        return action();
    } catch (const forecast::Unforeseeable&) {
        return false;
    } catch (const PrologError&) {
        return false;
    } catch (const NeedsChance&) {
        return false;
    } catch (const std::bad_alloc&) {
        return false;
    }
}

/// The goal and the nearest of the stack. A cut stands for the rest, as a forecast gives up at one.
Term goals_left(const Search& search, Arena& arena) {
    constexpr std::size_t nearest = 200;
    std::vector<Term> goals{search.goal};
    for (FrameId id = search.stack; id != FrameId::none; id = search.frame(id).next) {
        const Frame& frame = search.frame(id);
        if (goals.size() == nearest || frame.kind == Frame::Kind::commit ||
            frame.kind == Frame::Kind::refute) {
            goals.emplace_back(known("!"));
            break;
        }
        goals.push_back(frame.kind == Frame::Kind::goal      ? frame.goal
                        : frame.kind == Frame::Kind::collect ? Term(known("fail"))
                                                             : Term(known("true")));
    }
    return arena.list(goals);
}

/// Names the variables of a shape by their sorts, and says what the names stand for.
class Legend {
public:
    Legend(const forecast::Scene& scene, const Syntax& syntax) : scene_(scene), syntax_(syntax) {}

    std::string text(Term term) {
        const auto name = [this](Term variable) {
            if (scene_.is_unbound(variable)) return number_(variable);
            const auto [entry, is_new] = names_.try_emplace(variable);
            if (is_new) entry->second = introduce(scene_.sort_of(variable));
            return entry->second;
        };
        return write_term(term, syntax_, {.max_length = 400, .variable_name = name});
    }

    std::vector<std::string> meanings;

private:
    std::string introduce(const forecast::Sort& sort) {
        const std::size_t number = meanings.size() + 1;
        const auto add = [&](char letter, std::string_view kind, const std::string& rest = {}) {
            meanings.push_back(fmt::format("{} {}{}{}", kind, letter, number, rest));
            return fmt::format("{}{}", letter, number);
        };
        if (const auto* const range = std::get_if<forecast::Range>(&sort)) {
            std::string bounds;
            if (std::isfinite(range->low)) bounds = fmt::format(" from {:.0f}", range->low + 0.0);
            if (std::isfinite(range->high))
                bounds += fmt::format(" up to {:.0f}", range->high + 0.0);
            return add('N', "integer", bounds);
        }
        const auto* const chain = std::get_if<forecast::Chain>(&sort);
        if (chain == nullptr) return add('T', "term");
        if (*chain == forecast::any_list) return add('L', "list");
        return add('T', "term",
                   fmt::format(" built of {} on {}", write_indicator(chain->link, syntax_),
                               write_term(chain->end, syntax_)));
    }

    const forecast::Scene& scene_;
    const Syntax& syntax_;
    std::function<std::string(Term)> number_ = variable_numbering();
    std::unordered_map<Term, std::string, TermHash> names_;
};

/// One forecast, with the shapes that its attempts share.
class Forecast {
public:
    Forecast(World& world, forecast::Builtins& builtins, const Search& search, std::uint64_t effort)
        : world_(world), builtins_(builtins), search_(search), effort_(effort) {}

    std::optional<Loop> find_loop() {
        shapes_.allow(effort_);
        const bool is_taken_in = foresee([&] {
            take_in();
            return true;
        });
        if (!is_taken_in) return std::nullopt;
        for (const forecast::Likeness& likeness : likenesses) {
            shapes_.allow(effort_);
            if (foresee([&] { return attempt(likeness); })) break;
        }
        return loop_;
    }

    std::uint64_t work() const { return shapes_.work(); }

private:
    Interpreter interpreter(const forecast::Likeness& likeness) {
        return {world_, builtins_, shapes_, search_.selection, likeness};
    }

    void take_in() {
        forecast::Scene scene;
        Term goals = shapes_.thaw(shapes_.freeze(goals_left(search_, scene.arena), scene), scene);
        if (search_.progress) {
            const Term goal =
                builtins_.resumed(goals.arg(0), *search_.procedure(), search_.progress, scene);
            goals = scene.arena.compound(goals.name(), {goal, goals.arg(1)});
        }
        goal_ = shapes_.freeze(goals.arg(0), scene);
        goals_ = shapes_.freeze(goals, scene);
    }

    /// Whether there is nothing more to learn.
    bool attempt(const forecast::Likeness& likeness) {
        Interpreter table = interpreter(likeness);
        const Behaviour& own = table.behaviour_of(goal_);
        if (!own.is_endless()) return own.in_order && !own.successes.empty();
        const std::optional<Shape> culprit = recurring(goal_, table);
        if (!culprit) return false;
        const Loop loop = loop_at(*culprit, table);
        if (!loop_) loop_ = loop;
        const Behaviour all = table.behaviour_of_all(goals_);
        const bool is_silent = all.successes.empty();
        if (!is_silent && !forecast::keeps_answering(all, table)) return false;
        loop_ =
            simplified(loop, *culprit, table.behaviour_of(*culprit).successes.empty(), likeness);
        loop_->future = is_silent ? Loop::Future::silent : Loop::Future::answering;
        return true;
    }

    // What is said of the loop.

    static const forecast::Call* endless_call(Shape goal, Interpreter& table) {
        const std::vector<forecast::Call>& calls = table.behaviour_of(goal).calls;
        const auto found = std::ranges::find_if(calls, [&](const forecast::Call& call) {
            return table.behaviour_of(call.goal).is_endless();
        });
        return found != calls.end() ? &*found : nullptr;
    }

    /// The first call that comes again, in a chain of those that never end. One with a clause, if any.
    static std::optional<Shape> recurring(Shape goal, Interpreter& table) {
        std::vector<Shape> chain;
        while (std::ranges::count(chain, goal) == 0) {
            chain.push_back(goal);
            const forecast::Call* const call = endless_call(goal, table);
            if (call == nullptr) return std::nullopt;
            goal = call->goal;
        }
        const auto found =
            std::find_if(std::ranges::find(chain, goal), chain.end(),
                         [&](Shape each) { return endless_call(each, table)->clause != nullptr; });
        return found != chain.end() ? *found : goal;
    }

    /// The shape has as much detail as the run had come to. Less may do for the same loop.
    Loop simplified(Loop loop, Shape culprit, bool is_silent, const forecast::Likeness& likeness) {
        for (const int depth : {1, 2, 3, 4, 6, 11, 16, 32}) {
            shapes_.allow(effort_);
            const bool is_done = foresee([&] {
                const Shape simpler = shapes_.outline(culprit, depth);
                if (simpler == culprit) return true;
                Interpreter table = interpreter(likeness);
                const Behaviour& own = table.behaviour_of(simpler);
                if (!own.is_endless() || (is_silent && !own.successes.empty())) return false;
                const std::optional<Shape> again = recurring(simpler, table);
                if (!again || endless_call(*again, table)->clause != loop.clause) return false;
                loop = loop_at(*again, table);
                return true;
            });
            if (is_done) break;
        }
        return loop;
    }

    /// The goal is one that `recurring` gave.
    Loop loop_at(Shape goal, Interpreter& table) {
        const forecast::Call* const call = endless_call(goal, table);
        forecast::Scene scene;
        const Term term = shapes_.thaw(goal, scene);
        Legend legend(scene, world_.syntax());
        const std::string text = legend.text(term);
        Loop loop{legend.meanings.empty() ? Loop::Kind::variant : Loop::Kind::instance,
                  Loop::Future::unknown,
                  call->clause,
                  text,
                  text,
                  legend.meanings};
        if (world_.program.meaning_of(term) >= Meaning::function) {
            loop.kind = Loop::Kind::generator;
            if (goal == goal_)
                loop.call = loop.again = Legend(scene, world_.syntax()).text(search_.goal);
        } else if (call->goal == goal && loop.kind == Loop::Kind::instance) {
            // The caller's head is an instance of the shape, and gives its variables their names.
            const Term state = shapes_.thaw(call->state, scene);
            if (scene.unify(state.arg(0), term) != forecast::Truth::never)
                loop.again = legend.text(state.arg(1).arg(0));
        }
        return loop;
    }

    World& world_;
    forecast::Builtins& builtins_;
    const Search& search_;
    std::uint64_t effort_;
    forecast::Shapes shapes_;
    Shape goal_ = {};
    Shape goals_ = {};
    std::optional<Loop> loop_;
};

}  // namespace

std::optional<Loop> Forecaster::find_loop(const Search& search, std::uint64_t effort) {
    Forecast forecast(world_, builtins_, search, effort);
    std::optional<Loop> loop = forecast.find_loop();
    work_ += forecast.work();
    return loop;
}

}  // namespace semrun
