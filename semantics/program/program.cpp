#include "semantics/program/program.h"

#include <algorithm>
#include <utility>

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

const Clause& append(Procedure& procedure, Clause clause, std::deque<Clause>& store) {
    clause.number = ClauseNumber{static_cast<std::uint32_t>(procedure.clauses.size() + 1)};
    return *procedure.clauses.emplace_back(&store.emplace_back(std::move(clause)));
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
    if (flags.dialect == Dialect::swi) std::ranges::for_each(swi_builtin_table(), add_builtin);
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

void Program::replace(Functor functor) {
    Entry& old = *entry_of(functor);
    const Atom name = symbols.intern("$replaced:" + std::to_string(entries_.size()));
    rename_procedure(old, name);
    old.procedure.owner = Owner::library;
    old.procedure.own_name = name;
    create(functor, Meaning::clauses, Owner::user).procedure.dynamic = old.procedure.dynamic;
}

const Clause& Program::add(Clause clause, Owner owner) {
    Procedure& procedure = define(clause.head().functor(), owner);
    return append(procedure, std::move(clause), owner == Owner::user ? clauses_ : library_clauses_);
}

Functor Program::original(Functor functor) const {
    if (std::ranges::count(taken_, functor) == 0) return functor;
    return {aside_name(functor.name()), functor.arity()};
}

void Program::set_library(std::unique_ptr<Library> library) {
    library_ = std::move(library);
    // These are there already, and so would never be missed.
    for (const Builtin& builtin : builtin_table()) {
        if (builtin.since > edition) read_library(symbols.intern(builtin.name));
    }
}

void Program::read_whole_library() const {
    if (!library_) return;
    for (const std::string_view name : library_->names()) read_library(symbols.intern(name));
}

const Procedure* Program::find_in_library(Functor functor) const {
    read_library(functor.name());
    const Entry* const entry = entry_of(functor);
    return entry != nullptr ? &entry->procedure : nullptr;
}

void Program::read_library(Atom name) const {
    const auto index = static_cast<std::size_t>(name);
    if (index >= names_read_.size()) names_read_.resize(2 * index + 1);
    if (!library_ || names_read_[index]) return;
    names_read_[index] = true;
    for (Clause& clause : library_->clauses_named(symbols.name(name))) {
        const Functor functor = clause.head().functor();
        Entry* const old = entry_of(functor);
        Procedure& procedure =
            (old != nullptr ? *old : create(functor, Meaning::clauses, Owner::library)).procedure;
        if (procedure.meaning != Meaning::clauses || procedure.owner == Owner::user) continue;
        for (const Functor taken : taken_) redirect_calls(clause, taken);
        append(procedure, std::move(clause), library_clauses_);
    }
}

Program::Entry& Program::create(Functor functor, Meaning meaning, Owner owner) const {
    const ProcedureId id{static_cast<std::uint32_t>(entries_.size())};
    entries_.push_back({{id, functor, meaning, owner, functor.name()}, nullptr});
    link(entries_.back());
    return entries_.back();
}

// It hides any other of the same name and arity, as a dialect's own built-ins do.
void Program::link(Entry& entry) const {
    const auto name = static_cast<std::size_t>(entry.procedure.functor.name());
    if (name >= by_name_.size()) by_name_.resize(name + 1);
    entry.same_name = std::exchange(by_name_[name], &entry);
}

Atom Program::aside_name(Atom name) const {
    return symbols.intern("library:" + std::string(symbols.name(name)));
}

void Program::redirect_calls(Clause& clause, Functor from) const {
    Term& body = clause.stored_.term().args()[1];
    rename_goals(body, from, aside_name(from.name()));
    clause.body_ = body;
}

void Program::rename_procedure(Entry& entry, Atom name) {
    const Functor old = entry.procedure.functor;
    for (Clause& clause : entry.procedure.owner == Owner::user ? clauses_ : library_clauses_) {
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

void Program::set_aside(Entry& entry) {
    const Functor old = entry.procedure.functor;
    read_library(old.name());
    for (Clause& clause : library_clauses_) redirect_calls(clause, old);
    rename_procedure(entry, aside_name(old.name()));
    taken_.push_back(old);
}

// The library passes goals only to control built-ins, so these are all the places where one stands.
void Program::rename_goals(Term& body, Functor from, Atom to) const {
    std::vector<Term*> places{&body};
    while (!places.empty()) {
        Term& goal = *places.back();
        places.pop_back();
        if (const Entry* const entry = goal.is_callable() ? entry_of(goal.functor()) : nullptr) {
            for (const std::size_t index : goal_arguments(entry->procedure))
                places.push_back(&goal.args()[index]);
        }
        if (goal.is(from)) rename(goal, to);
    }
}

}  // namespace semrun
