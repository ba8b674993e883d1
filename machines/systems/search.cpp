#include "machines/systems/search.h"

#include "machines/prolog/rules.h"
#include "machines/shared/driver.h"
#include "machines/systems/inquiries.h"

namespace semrun::systems {
namespace {

/// The rules of `prolog`, and those for the marks and the inquiries.
class LoggedRules {
public:
    LoggedRules(const System& system, World& subject, std::uint64_t budget, Activity& activity,
                Witness& witness)
        : inquiries_(system.inquiries),
          marks_(system.program.symbols),
          inquirer_(system, subject),
          budget_(budget),
          activity_(activity),
          witness_(witness) {}

    Rule operator()(prolog::State& state) {
        if (++activity_.idle > patience(budget_)) throw Stop{End::step_limit};
        const Term pattern = state.goal.term();
        if (!pattern.is_compound() || !state.differences_hold()) return prolog::step(state);
        const Functor functor = pattern.functor();
        if (functor == marks_.note) return note(state);
        if (functor == marks_.let) return let(state, argument(state, 0), argument(state, 1));
        if (functor == marks_.done) return done(state);
        if (functor == marks_.definition || functor == inquiries_.definition)
            return inquired(inquirer_.definition(state, state.goal.closure.build(state.heap())));
        if (functor == marks_.program_clause || functor == inquiries_.program_clause)
            return inquired(
                inquirer_.program_clause(state, state.goal.closure.build(state.heap())));
        return prolog::step(state);
    }

private:
    static Term argument(prolog::State& state, std::size_t index) {
        return state.goal.closure.arg(index).build(state.heap());
    }

    /// An occurs check would walk the whole log.
    static Rule let(prolog::State& state, Term variable, Term value) {
        state.bindings.bind(variable, value);
        return go(state, Rule::builtin, prolog::top);
    }

    Rule note(prolog::State& state) {
        Arena& heap = state.heap();
        const auto kind = static_cast<EntryKind>(argument(state, 0).small_value());
        const Term use = argument(state, 2);
        const std::size_t depth = use.arg(1).is_nil() ? 0 : Entry(use.arg(1)).depth() + 1;
        const Term record =
            heap.compound(known("$record"),
                          {argument(state, 0), argument(state, 1), use, argument(state, 3),
                           Term::small(++entries_), Term::small(static_cast<std::int64_t>(depth)),
                           kind == EntryKind::start ? state.answer : heap.variable()});
        const Entry entry(record);
        activity_.rule = entry.rule();
        if (kind == EntryKind::rule) count_step(entry.rule());
        witness_.note(entry);
        return let(state, argument(state, 4), record);
    }

    void count_step(RuleId rule) {
        if (activity_.steps == budget_) throw Stop{End::step_limit};
        activity_.last_use[static_cast<std::size_t>(rule)] = ++activity_.steps;
        activity_.idle = 0;
    }

    Rule done(prolog::State& state) {
        witness_.derived(Entry(argument(state, 0)));
        return go(state, Rule::answer, prolog::bottom);
    }

    Rule inquired(Rule rule) {
        if (rule == Rule::builtin) activity_.last_inquiry = activity_.steps;
        return rule;
    }

    Inquiries inquiries_;
    Marks marks_;
    Inquirer inquirer_;
    std::uint64_t budget_;
    Activity& activity_;
    Witness& witness_;
    std::int64_t entries_ = 0;
};

Clause started(const Clause& query, const System& system) {
    Arena arena;
    const Atom start = Marks(system.program.symbols).start.name();
    return {query.head(), arena.compound(start, {query.body()})};
}

class SystemMachine final : public Machine {
public:
    SystemMachine(const System& system, World& subject, const Clause& query, const Budget& budget,
                  Activity& activity, Witness& witness)
        : world_(system.program, subject.console),
          query_(started(query, system)),
          activity_(activity) {
        if (subject.syntax().flags.occurs_check == OccursCheck::off)
            world_.change_syntax().flags.occurs_check = OccursCheck::off;
        subject.database.catch_up();
        activity = {.last_use = std::vector<std::uint64_t>(system.rules.size())};
        prolog_ =
            drive<prolog::State>(world_, query_, {{Budget::unlimited, budget.memory, budget.poll}},
                                 LoggedRules(system, subject, budget.steps, activity, witness));
    }

    std::variant<Answer, Finish> next() override {
        auto next = prolog_->next();
        const Finish* const finish = std::get_if<Finish>(&next);
        if (finish != nullptr && finish->ball && finish->ball.is(known("error", 2)) &&
            resource_error("memory").is(finish->ball.arg(0), world_.program.symbols))
            return Finish{End::memory_limit};
        return next;
    }

    std::uint64_t steps() const override { return activity_.steps; }

private:
    World world_;  ///< of the rules, so that what they assert is apart from the program
    Clause query_;
    const Activity& activity_;
    std::unique_ptr<Machine> prolog_;
};

}  // namespace

std::unique_ptr<Machine> start(const System& system, World& subject, const Clause& query,
                               const Budget& budget, Activity& activity, Witness& witness) {
    return std::make_unique<SystemMachine>(system, subject, query, budget, activity, witness);
}

}  // namespace semrun::systems
