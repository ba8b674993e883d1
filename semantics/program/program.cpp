#include "semantics/program/program.h"
#include <algorithm>

namespace semrun {
namespace {

void rename(Term& goal, Atom name) {
    if (goal.is_atom()) {
        goal = name;
        return;
    }
    const bool ground = goal.known_ground();
    *goal.cell() = Term::header({name, goal.arity()});
    if (ground) goal.cell()->set(Term::Flag::ground);
}

}  // namespace

bool is_control_construct(const Procedure& procedure) {
    using enum Meaning;
    switch (procedure.meaning) {
        case truth:
        case conjunction:
        case disjunction:
        case cut:
        case if_then:
        case soft_if_then:
        case catching:
        case throwing: return true;
        case falsehood: return procedure.functor == known("fail", 0);
        case call: return procedure.functor.arity() == 1;
        default: return false;
    }
}

std::vector<std::size_t> goal_arguments(const Procedure& procedure) {
    using enum Meaning;
    switch (procedure.meaning) {
        case conjunction:
        case disjunction:
        case if_then:
        case soft_if_then: return {0, 1};
        case catching: return {0, 2};
        case negation:
        case once: return {0};
        case existential:
        case findall: return {1};
        case call: return std::vector<std::size_t>(procedure.functor.arity() == 1 ? 1 : 0);
        default: return {};
    }
}

Program::Program(const Flags& initial, Edition library, const Syntax* kin)
    : Syntax(initial, kin), edition(library) {
    const auto add_builtin = [&](const Builtin& builtin) {
        create({symbols.intern(builtin.name), builtin.arity},
               builtin.since <= edition ? builtin.meaning : Meaning::clauses, builtin.owner);
    };
    std::ranges::for_each(builtin_table(), add_builtin);
    if (edition == Edition::first) std::ranges::for_each(first_edition_helpers(), add_builtin);
}

std::string Program::rule_name(const Clause& clause) const {
    if (!clause.label.empty()) return clause.label;
    const Procedure* const procedure = find(clause.head().functor());
    return std::string(
               symbols.name(procedure != nullptr ? procedure->own_name : clause.head().name())) +
           '#' + std::to_string(static_cast<std::uint32_t>(clause.number));
}

Procedure& Program::define(Functor functor, Owner owner) {
    if (const Procedure* const old = find(functor)) {
        Entry& entry = entries_[static_cast<std::size_t>(old->id)];
        if (old->owner == owner || owner != Owner::user) return entry.procedure;
        set_aside(entry);
    }
    return create(functor, Meaning::clauses, owner).procedure;
}

const Clause& Program::add(Clause clause, Owner owner) {
    Procedure& procedure = define(clause.head().functor(), owner);
    clause.number = ClauseNumber{static_cast<std::uint32_t>(procedure.clauses.size() + 1)};
    procedure.clauses.push_back(&clauses_.emplace_back(std::move(clause)));
    return clauses_.back();
}

Functor Program::original(Functor functor) const {
    const Procedure* const current = find(functor);
    if (current == nullptr || current->owner != Owner::user) return functor;
    for (const auto& [procedure, same_name] : entries_) {
        if (procedure.owner != Owner::user && procedure.own_name == functor.name() &&
            procedure.functor.arity() == functor.arity()) {
            return procedure.functor;
        }
    }
    return functor;
}

Program::Entry& Program::create(Functor functor, Meaning meaning, Owner owner) {
    const ProcedureId id{static_cast<std::uint32_t>(entries_.size())};
    entries_.push_back({{id, functor, meaning, owner, functor.name()}, nullptr});
    link(entries_.back());
    return entries_.back();
}

void Program::link(Entry& entry) {
    const auto name = static_cast<std::size_t>(entry.procedure.functor.name());
    if (name >= by_name_.size()) by_name_.resize(name + 1);
    entry.same_name = by_name_[name];
    by_name_[name] = &entry;
}

Atom Program::aside_name(Atom name) const {
    return symbols.intern("library:" + std::string(symbols.name(name)));
}

void Program::set_aside(Entry& entry) {
    const Functor old = entry.procedure.functor;
    const Atom name = aside_name(old.name());
    for (Clause& clause : clauses_) {
        if (find(clause.head().functor())->owner == Owner::user) continue;
        Term& body = clause.stored_.term().args()[1];
        rename_goals(body, old, name);
        clause.body_ = body;
    }
    for (Clause& clause : clauses_) {
        if (!clause.head().is(old)) continue;
        Term& head = clause.stored_.term().args()[0];
        rename(head, name);
        clause.head_ = head;
    }
    Entry** place = &by_name_[static_cast<std::size_t>(old.name())];
    while (*place != &entry) place = &(*place)->same_name;
    *place = entry.same_name;
    entry.procedure.functor = {name, old.arity()};
    link(entry);
}

// The library passes goals only to control built-ins, so these are all the places where one stands.
void Program::rename_goals(Term& body, Functor from, Atom to) const {
    std::vector<Term*> places{&body};
    while (!places.empty()) {
        Term& goal = *places.back();
        places.pop_back();
        const Procedure* const procedure = goal.is_callable() ? find(goal.functor()) : nullptr;
        if (procedure == nullptr) continue;
        for (const std::size_t index : goal_arguments(*procedure))
            places.push_back(&goal.args()[index]);
        if (goal.is(from)) rename(goal, to);
    }
}

}  // namespace semrun
