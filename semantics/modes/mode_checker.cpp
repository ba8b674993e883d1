#include "semantics/modes/mode_checker.h"

#include <algorithm>
#include <numeric>

#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

std::vector<Term> goals_of(const Clause& clause) { return flatten(clause.body(), known(",", 2)); }

bool has(const Mode& mode, Direction direction) {
    return std::ranges::count(mode.arguments, direction) > 0;
}

bool mentions_assert(const Program& program) {
    for (const Clause& clause : program.clauses()) {
        if (clause.is_fact() || program.find(clause.head().functor())->owner != Owner::user)
            continue;
        for (std::vector<Term> pending{clause.body()}; !pending.empty();) {
            const Term term = pending.back();
            pending.pop_back();
            if (!term.is_callable()) continue;
            const std::string_view name = program.symbols.name(term.name());
            if (name == "assert" || name == "asserta" || name == "assertz") return true;
            std::ranges::copy(term.args(), std::back_inserter(pending));
        }
    }
    return false;
}

/// The known arguments as inputs, and the others in that direction.
Mode mode_with(Functor predicate, const std::vector<bool>& known, Direction others) {
    Mode mode{predicate, {}};
    for (const bool is_known : known) mode.arguments.push_back(is_known ? Direction::in : others);
    return mode;
}

std::size_t lacking(const Mode& mode, const std::vector<bool>& known) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < known.size(); ++i)
        count += mode.arguments[i] == Direction::in && !known[i] ? 1 : 0;
    return count;
}

/// Adds up the modes that fit a call. `use` is told of each that is needed, and says if it is unique.
CallMode fit(const std::vector<Mode>& modes, const std::vector<bool>& known,
             const std::function<bool(std::size_t)>& use) {
    std::optional<CallMode> sum;
    for (std::size_t index = 0; index < modes.size(); ++index) {
        const Mode& mode = modes[index];
        if (lacking(mode, known) > 0) continue;
        bool is_needed = !sum;
        if (!sum) sum = {mode};
        for (std::size_t i = 0; i < known.size(); ++i) {
            Direction& direction = sum->mode.arguments[i];
            if (known[i] || direction == Direction::out || mode.arguments[i] != Direction::out)
                continue;
            direction = Direction::out;
            is_needed = true;
        }
        if (is_needed && use(index)) sum->unique = true;
    }
    if (sum) return *sum;
    return {std::ranges::min(modes, {}, [&](const Mode& mode) { return lacking(mode, known); }),
            CallMode::Fit::lacks_input};
}

/// Whether the goal means the same in another place of its clause.
bool may_move(Term goal, const Program& program) {
    for (std::vector<Term> pending{goal}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        const Procedure* const procedure =
            next.is_callable() ? program.find(next.functor()) : nullptr;
        if (procedure == nullptr) continue;
        const Meaning meaning = procedure->meaning;
        if (meaning == Meaning::cut || meaning == Meaning::effect) return false;
        for (const std::size_t i : goal_arguments(*procedure)) pending.push_back(next.arg(i));
    }
    return true;
}

}  // namespace

ModeChecker::ModeChecker(const Program& program, std::vector<Mode> declared, Clauses clauses)
    : program_(program),
      declared_(std::move(declared)),
      clauses_(std::move(clauses)),
      asserts_(mentions_assert(program)) {
    std::ranges::stable_sort(declared_, std::greater(), [](const Mode& mode) {
        return std::ranges::count(mode.arguments, Direction::in);
    });
}

std::vector<Mode> ModeChecker::declared_beside(Functor predicate) const {
    std::vector<Mode> others = declared_;
    std::erase_if(others, [&](const Mode& mode) { return mode.predicate == predicate; });
    return others;
}

ModeChecker ModeChecker::asking(const Mode& mode) const {
    if (std::ranges::count(declared_, mode) > 0) return {program_, declared_, clauses_};
    std::vector<Mode> modes = declared_beside(mode.predicate);
    modes.push_back(mode);
    ModeChecker checker(program_, std::move(modes), clauses_);
    checker.asked_ = mode;
    return checker;
}

/// Whether a call has other inputs than the mode that is asked about, but as many, as where a
/// recursion swaps its arguments. Its mode is then inferred. An assumed clause is held to the asked
/// mode alone, so nothing can be inferred from it.
bool ModeChecker::trades_inputs(Functor predicate, const std::vector<bool>& known) const {
    return asked_ && asked_->predicate == predicate && lacking(*asked_, known) > 0 &&
           !assumed_.include(predicate) &&
           std::count(known.begin(), known.end(), true) >=
               std::ranges::count(asked_->arguments, Direction::in);
}

std::vector<const Clause*> ModeChecker::clauses_of(Functor predicate) const {
    const Procedure* const procedure = program_.find(predicate);
    std::vector<const Clause*> clauses = assumed_.resources_for(predicate);
    if (procedure != nullptr) std::ranges::copy(clauses_(*procedure), std::back_inserter(clauses));
    return clauses;
}

// With all its arguments as outputs, a clause fits whatever mode is inferred.
Promises ModeChecker::promises() const {
    return [this](Functor predicate) {
        std::vector<Mode> modes;
        std::ranges::copy_if(declared_, std::back_inserter(modes),
                             [&](const Mode& mode) { return mode.predicate == predicate; });
        if (modes.empty())
            modes.push_back({predicate, std::vector(predicate.arity(), Direction::out)});
        return modes;
    };
}

/// Whether it may have other clauses than those in sight. One that is missing is taken to.
bool ModeChecker::is_open(Functor predicate) const {
    const Procedure* const procedure = program_.find(predicate);
    if (procedure == nullptr) return asserts_ || program_.flags.unknown == Unknown::error;
    return asserts_ && procedure->dynamic;
}

std::size_t ModeChecker::belief_in(const Mode& mode, Origin origin) {
    const auto [entry, is_new] =
        indexes_.try_emplace({mode.predicate.bits(), mode.arguments, origin}, beliefs_.size());
    if (!is_new) return entry->second;
    const bool open = is_open(mode.predicate);
    beliefs_.push_back({mode, origin,
                        !open && !assumed_.include(mode.predicate) &&
                            are_exclusive(clauses_of(mode.predicate), mode, program_)});
    if (open && origin == Origin::inferred)
        std::ranges::replace(beliefs_.back().mode.arguments, Direction::out, Direction::any);
    doubtful_.insert(entry->second);
    return entry->second;
}

void ModeChecker::settle() {
    while (!doubtful_.empty()) revise(doubtful_.extract(std::prev(doubtful_.end())).value());
}

void ModeChecker::revise(std::size_t index) {
    Belief& belief = beliefs_[index];
    const auto summary = [&] {
        return std::tuple(belief.mode, belief.unique, belief.fault.has_value());
    };
    const auto before = summary();
    belief.callees.clear();
    for (const Clause* clause : clauses_of(belief.mode.predicate)) {
        const Flow flow = follow_for(index, *clause, goals_of(*clause));
        for (std::size_t i = 0; belief.origin == Origin::inferred && i < flow.known.size(); ++i) {
            if (!flow.known[i]) belief.mode.arguments[i] = Direction::any;
        }
        belief.unique = belief.unique && flow.unique;
        if (!belief.fault) belief.fault = flow.fault;
    }
    if (summary() != before) doubtful_.insert(belief.callers.begin(), belief.callers.end());
}

Flow ModeChecker::follow_for(std::size_t index, const Clause& clause, std::span<const Term> goals) {
    const Belief& belief = beliefs_[index];
    Flow flow = follow(
        clause, goals, belief.mode, program_,
        [&](Functor predicate, const auto& known) { return call(predicate, known, index); },
        promises());
    if (belief.origin == Origin::declared) require_outputs(flow, clause, belief.mode);
    return flow;
}

CallMode ModeChecker::call(Functor predicate, const std::vector<bool>& known,
                           std::optional<std::size_t> caller) {
    std::vector<Mode> modes;
    const Procedure* const procedure = program_.find(predicate);
    if (procedure != nullptr && procedure->meaning != Meaning::clauses) {
        const std::vector<BuiltinMode> own = builtin_modes(*procedure, program_.symbols);
        std::ranges::transform(own, std::back_inserter(modes), &BuiltinMode::mode);
        return fit(modes, known, [&](std::size_t i) { return own[i].unique; });
    }
    std::ranges::copy_if(declared_, std::back_inserter(modes),
                         [&](const Mode& mode) { return mode.predicate == predicate; });
    if (!modes.empty() && !trades_inputs(predicate, known)) {
        return fit(modes, known, [&](std::size_t i) {
            return rely_on(modes[i], Origin::declared, caller).unique;
        });
    }
    const Belief& belief =
        rely_on(mode_with(predicate, known, Direction::out), Origin::inferred, caller);
    return {belief.mode, belief.fault ? CallMode::Fit::goes_wrong : CallMode::Fit::fits,
            belief.unique};
}

const ModeChecker::Belief& ModeChecker::rely_on(const Mode& mode, Origin origin,
                                                std::optional<std::size_t> caller) {
    const std::size_t index = belief_in(mode, origin);
    if (caller) {
        beliefs_[index].callers.insert(*caller);
        beliefs_[*caller].callees.insert(index);
    }
    return beliefs_[index];
}

ModeReport ModeChecker::summarize(std::size_t index) {
    settle();
    const auto is_open_ended = [&](const Belief& belief) {
        return is_open(belief.mode.predicate) && has(belief.mode, Direction::out);
    };
    const Belief& own = beliefs_[index];
    ModeReport report{.mode = own.mode, .open = is_open_ended(own)};
    std::set<std::size_t> seen{index};
    for (std::deque pending{index}; !pending.empty(); pending.pop_front()) {
        for (const std::size_t callee : beliefs_[pending.front()].callees) {
            if (!seen.insert(callee).second) continue;
            pending.push_back(callee);
            const Belief& belief = beliefs_[callee];
            const Procedure* const procedure = program_.find(belief.mode.predicate);
            if (belief.origin == Origin::declared) {
                if (belief.fault || is_open_ended(belief)) report.unmet.push_back(belief.mode);
            } else if (procedure != nullptr && procedure->owner == Owner::user) {
                report.inferred.push_back(belief.mode);
            }
        }
    }
    report.holds = !own.fault && !report.open && report.unmet.empty();
    report.unique = report.holds && own.unique;
    return report;
}

ModeReport ModeChecker::check(const Mode& mode) {
    const std::size_t index = belief_in(mode, Origin::declared);
    ModeReport report = summarize(index);
    for (const Clause* clause : clauses_of(mode.predicate)) {
        ModeCase& next = report.cases.emplace_back(
            ModeCase{clause, follow_for(index, *clause, goals_of(*clause))});
        if (!next.flow.fault) continue;
        next.cause = cause_of(*next.flow.fault);
        next.better_order = better_order(*clause, mode);
    }
    return report;
}

std::vector<ModeReport> ModeChecker::valid_modes(Functor predicate) const {
    ModeChecker checker(program_, declared_beside(predicate), clauses_);
    std::vector<ModeReport> valid;
    for (std::vector<bool> known(predicate.arity(), true);;) {
        const Mode mode = mode_with(predicate, known, Direction::out);
        const ModeReport report = checker.summarize(checker.belief_in(mode, Origin::inferred));
        if (report.holds && report.mode == mode) valid.push_back(report);
        // Counts down in binary.
        const auto last = std::find(known.rbegin(), known.rend(), true);
        if (last == known.rend()) return valid;
        std::fill(known.rbegin(), last, true);
        *last = false;
    }
}

/// The deepest fault behind that of a callee, in the user's own clauses.
std::optional<ModeFault> ModeChecker::cause_of(ModeFault fault) {
    std::optional<ModeFault> cause;
    while (fault.kind == ModeFault::Kind::callee &&
           program_.find(fault.mode.predicate)->owner == Owner::user) {
        std::ranges::replace(fault.mode.arguments, Direction::any, Direction::out);
        cause = fault = *beliefs_[belief_in(fault.mode, Origin::inferred)].fault;
    }
    return cause;
}

Flow ModeChecker::try_order(const Clause& clause, std::span<const Term> goals, const Mode& mode) {
    const auto callee = [&](Functor predicate, const auto& known) {
        return call(predicate, known, std::nullopt);
    };
    for (;; settle()) {
        Flow flow = follow(clause, goals, mode, program_, callee, promises());
        if (doubtful_.empty()) return flow;
    }
}

// First it takes, time and again, the first goal that can run and leaves none of its variables
// unknown. If that does not do, it tries all orders of a short body.
std::vector<Term> ModeChecker::better_order(const Clause& clause, const Mode& mode) {
    const std::vector<Term> goals = goals_of(clause);
    if (goals.size() > 64 || !may_move(clause.body(), program_)) return {};
    const auto is_well_moded = [&](const std::vector<Term>& order) {
        Flow flow = try_order(clause, order, mode);
        require_outputs(flow, clause, mode);
        return !flow.fault;
    };
    std::vector<Term> order = goals;
    for (auto next = order.begin(); next != order.end(); ++next) {
        const auto rank = [&](Term goal) {
            std::vector<Term> start(order.begin(), next);
            start.push_back(goal);
            const Flow flow = try_order(clause, start, mode);
            const bool leaves_some = std::ranges::any_of(variables_of(goal), [&](Term variable) {
                return std::ranges::binary_search(flow.unknown, variable.slot_index());
            });
            return std::pair(flow.fault.has_value(), leaves_some);
        };
        const auto best = std::ranges::min_element(next, order.end(), {}, rank);
        std::rotate(next, best, best + 1);
    }
    if (is_well_moded(order)) return order;
    std::vector<std::size_t> places(goals.size());
    std::iota(places.begin(), places.end(), 0);
    while (goals.size() <= 6 && std::ranges::next_permutation(places).found) {
        std::ranges::transform(places, order.begin(), [&](std::size_t i) { return goals[i]; });
        if (is_well_moded(order)) return order;
    }
    return {};
}

}  // namespace semrun
