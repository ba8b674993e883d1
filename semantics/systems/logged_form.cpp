#include "semantics/systems/logged_form.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun::systems {
namespace {

/// This bounds the recursion, as each choice in a choice adds a reading.
constexpr std::size_t most_readings = 64;

class Logger {
public:
    Logger(System& system, UserRule& rule, RuleId id)
        : system_(system), rule_(rule), id_(id), marks_(system.program.symbols) {}

    Clause logged() {
        const Clause& clause = *rule_.clause;
        const Term asked = id_ == RuleId::start ? Term(known("[]")) : arena_.variable();
        std::vector<Term> use{Term::small(static_cast<std::int64_t>(id_)), asked};
        for (std::uint32_t slot = 0; slot < clause.slots(); ++slot) use.push_back(Term::slot(slot));
        Thread thread{asked};
        thread.goals.push_back(make(marks_.let, {use_, arena_.compound(known("$record"), use)}));
        if (id_ == RuleId::start) {
            note(thread, EntryKind::start, clause.head().arg(0));
            thread.applied = true;
        }
        follow(clause.body(), thread);
        rule_.readings = std::move(thread.readings);
        if (id_ != RuleId::start)
            return {make(marks_.derive, {clause.head(), asked, thread.log}), conjunction(thread)};
        thread.goals.push_back(make(marks_.done, {thread.log}));
        return {make(marks_.start, {clause.head().arg(0)}), conjunction(thread)};
    }

private:
    /// A body, as far as it has been followed.
    struct Thread {
        Term log;
        bool applied = false;
        std::vector<std::vector<Requirement>> readings{1};
        std::vector<Term> goals = {};

        Thread branch() const { return {log, applied, readings}; }
    };

    Term make(Functor mark, std::initializer_list<Term> arguments) {
        return arena_.compound(mark.name(), arguments);
    }

    Term conjunction(Thread& thread) {
        Term all = thread.goals.back();
        for (thread.goals.pop_back(); !thread.goals.empty(); thread.goals.pop_back())
            all = arena_.compound(known(","), {thread.goals.back(), all});
        return all;
    }

    void note(Thread& thread, EntryKind kind, Term term) {
        const Term before = std::exchange(thread.log, arena_.variable());
        const Term code = Term::small(static_cast<std::int64_t>(kind));
        thread.goals.push_back(make(marks_.note, {code, term, use_, before, thread.log}));
    }

    void apply(Thread& thread) {
        if (!std::exchange(thread.applied, true)) note(thread, EntryKind::rule, known("[]"));
    }

    void require(Thread& thread, Requirement::Kind kind, Term goal) {
        for (auto& reading : thread.readings) reading.push_back({kind, goal});
        using enum Requirement::Kind;
        if (kind == denial) goal = arena_.compound(known("\\+"), {goal});
        note(thread, kind == premise ? EntryKind::judgment : EntryKind::condition, goal);
    }

    void premise(Term goal, Thread& thread) {
        apply(thread);
        require(thread, Requirement::Kind::premise, goal);
        const Term asked = std::exchange(thread.log, arena_.variable());
        thread.goals.push_back(make(marks_.derive, {goal, asked, thread.log}));
    }

    void condition(Term goal, Thread& thread) {
        require(thread, Requirement::Kind::condition, goal);
        if (system_.inquiries.has(goal)) {
            const bool defines = goal.is(system_.inquiries.definition);
            goal = make(defines ? marks_.definition : marks_.program_clause,
                        {goal.arg(0), goal.arg(1), thread.log});
        }
        thread.goals.push_back(goal);
    }

    static bool is_guarded(Term goal) {
        return goal.is(known("->", 2)) || goal.is(known("*->", 2));
    }

    bool has_premise(Term body) const {
        for (std::vector<Term> pending{body}; !pending.empty();) {
            const Term goal = pending.back();
            pending.pop_back();
            if (system_.is_judgment(goal)) return true;
            if (!is_connective(goal)) continue;
            if (!is_guarded(goal)) pending.push_back(goal.arg(0));
            pending.push_back(goal.arg(1));
        }
        return false;
    }

    /// One side of a choice, which ends with `log` as the other does.
    Term branch(Term body, Thread& thread, Term log) {
        Term guard;
        if (is_guarded(body)) {
            for (const Term test : flatten(body.arg(0), known(",", 2))) condition(test, thread);
            guard = conjunction(thread);
        }
        follow(guard ? body.arg(1) : body, thread);
        thread.goals.push_back(make(marks_.let, {log, thread.log}));
        const Term rest = conjunction(thread);
        return guard ? arena_.compound(body.name(), {guard, rest}) : rest;
    }

    void choice(Term goal, Thread& thread) {
        if (++choices_ >= most_readings || thread.readings.size() >= most_readings) {
            throw InputError(Diagnostic{
                Severity::error, rule_.clause->location,
                system_.called(rule_) + " has too many choices among premises; make it several"});
        }
        const Term log = arena_.variable();
        Thread first = thread.branch();
        Term made = branch(is_guarded(goal) ? goal : goal.arg(0), first, log);
        if (!is_guarded(goal)) {
            Thread second = thread.branch();
            if (is_if_then_else(goal))
                require(second, Requirement::Kind::denial, goal.arg(0).arg(0));
            made = arena_.compound(known(";"), {made, branch(goal.arg(1), second, log)});
            std::ranges::move(second.readings, std::back_inserter(first.readings));
        }
        thread.goals.push_back(made);
        thread = {log, true, std::move(first.readings), std::move(thread.goals)};
    }

    void follow(Term body, Thread& thread) {
        for (const Term goal : flatten(body, known(",", 2))) {
            if (system_.is_judgment(goal)) {
                premise(goal, thread);
            } else if (has_premise(goal)) {
                choice(goal, thread);
            } else if (goal != known("true")) {
                condition(goal, thread);
            }
        }
        apply(thread);
    }

    System& system_;
    UserRule& rule_;
    RuleId id_;
    Marks marks_;
    Arena arena_;
    Term use_ = arena_.variable();
    std::size_t choices_ = 0;
};

}  // namespace

Marks::Marks(Symbols& symbols)
    : start(symbols.intern("$start"), 1),
      derive(symbols.intern("$derive"), 3),
      let(symbols.intern("$let"), 2),
      note(symbols.intern("$note"), 5),
      done(symbols.intern("$done"), 1),
      definition(symbols.intern("$definition"), 3),
      program_clause(symbols.intern("$program_clause"), 3) {}

void add_logged_form(System& system) {
    system.program.define(Marks(system.program.symbols).derive);
    system.program.add(Logger(system, system.start, RuleId::start).logged());
    for (std::uint32_t id = 0; id < system.rules.size(); ++id)
        system.program.add(Logger(system, system.rules[id], RuleId{id}).logged());
}

}  // namespace semrun::systems
