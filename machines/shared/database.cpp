#include "machines/shared/database.h"

#include <algorithm>

namespace semrun {
namespace {

/// With fewer clauses, a scan is faster than an index.
constexpr std::size_t worth_an_index = 12;

std::size_t size_of(const Record& record) {
    if (!record.asserted) return 0;
    return sizeof(Record) + sizeof(Clause) + record.asserted->stored().bytes() +
           record.asserted->slots() * sizeof(NamedVariable);
}

template <class Chain>
void chain_in(Chain& chain, Record& record, Record* Record::* next, Place place) {
    record.*next = place == Place::first ? chain.first : nullptr;
    if (chain.first == nullptr) {
        chain = {&record, &record};
    } else if (place == Place::first) {
        chain.first = &record;
    } else {
        chain.last = chain.last->*next = &record;
    }
}

/// New calls need not pass the erased clauses at the front, as they would in a queue.
template <class Chain>
void skip_erased(Chain& chain, Record* Record::* next) {
    while (chain.first != nullptr && chain.first->died != Generation::never) {
        chain.first = chain.first->*next;
    }
}

}  // namespace

Cursor::Cursor(Record* one, Record* other, Generation now) : key_(indexed), generation_(now) {
    while (one != nullptr && !sees(*one)) one = one->next_alike;
    while (other != nullptr && !sees(*other)) other = other->next_alike;
    if (one == nullptr || (other != nullptr && other->order < one->order)) std::swap(one, other);
    at_ = one;
    other_ = other;
}

void Database::catch_up() {
    targets_.fill({});
    for (std::uint32_t id = 0; id < tables_.size(); ++id)
        take_in(program_.procedure(ProcedureId{id}));
    take_in_new_procedures();
}

void Database::take_in_new_procedures() {
    while (tables_.size() < program_.procedure_count()) {
        const ProcedureId id{static_cast<std::uint32_t>(tables_.size())};
        tables_.emplace_back();
        take_in(program_.procedure(id));
    }
}

void Database::take_in(const Procedure& procedure) {
    Table& table = tables_[static_cast<std::size_t>(procedure.id)];
    for (; table.taken_in < procedure.clauses.size(); ++table.taken_in) {
        const Clause& clause = *procedure.clauses[table.taken_in];
        Record& record = insert(table, clause, Place::last);
        if (procedure.owner != Owner::user && !clause.is_fact()) {
            record.library_copy = StoredTerm(clause.stored().term());
            record.body = record.library_copy.term().arg(1);
            for (const Functor taken : taken_) redirect_calls(record, taken);
        }
        record.head = HeadCode::of(clause.head(), clause.slots());
    }
}

void Database::redirect_calls(Record& record, Functor from) const {
    program_.rename_goals(record.body, from, program_.aside_name(from.name()));
}

const Database::Table& Database::table_of(const Procedure& procedure) const {
    static const Table untouched;
    const auto id = static_cast<std::uint32_t>(procedure.id);
    if (id >= program_.procedure_count()) return own_tables_[~id];
    return id < tables_.size() ? tables_[id] : untouched;
}

Database::Table& Database::table_of(const Procedure& procedure) {
    take_in_new_procedures();
    const auto id = static_cast<std::uint32_t>(procedure.id);
    return id < tables_.size() ? tables_[id] : own_tables_[~id];
}

const Procedure* Database::find(Functor functor) const {
    const auto own = own_by_name_.find(functor.bits());
    return own != own_by_name_.end() ? own->second : program_.find(functor);
}

std::vector<const Procedure*> Database::procedures() const {
    std::vector<const Procedure*> all;
    for (std::uint32_t id = 0; id < program_.procedure_count(); ++id) {
        const Procedure* const visible = find(program_.procedure(ProcedureId{id}).functor);
        if (visible->id == ProcedureId{id}) all.push_back(visible);
    }
    for (const Procedure& procedure : own_) {
        if (static_cast<std::size_t>(procedure.id) >= program_.procedure_count())
            all.push_back(&procedure);
    }
    return all;
}

bool Database::changed() const {
    return !own_tables_.empty() || std::ranges::any_of(tables_, &Table::changed);
}

std::vector<Functor> Database::opened() const {
    std::vector<Functor> names;
    for (std::uint32_t id = 0; id < tables_.size(); ++id) {
        const Procedure& procedure = program_.procedure(ProcedureId{id});
        const bool is_hidden = own_by_name_.contains(procedure.functor.bits());
        if (!procedure.dynamic && (is_hidden || tables_[id].changed))
            names.push_back(procedure.functor);
    }
    return names;
}

const Database::Target& Database::refill(Target& cached, Functor functor) {
    return cached = find_target(functor);
}

Database::Target Database::find_target(Functor functor) {
    const Procedure* const procedure = find(functor);
    if (procedure == nullptr) return {functor};
    return {functor, procedure->meaning, procedure, &table_of(*procedure)};
}

Cursor Database::indexed_clauses(const Table& table, Key key) const {
    const auto& [keyed, unkeyed] = *table.index;
    const auto found = keyed.find(key);
    return {found == keyed.end() ? nullptr : found->second.first, unkeyed.first, now_};
}

const Procedure& Database::declare_dynamic(Functor functor) {
    const Procedure* procedure = find(functor);
    if (procedure == nullptr || procedure->owner != Owner::user) {
        if (procedure != nullptr) set_aside(*procedure);
        const ProcedureId id{~static_cast<std::uint32_t>(own_tables_.size())};
        own_tables_.emplace_back().changed = true;
        procedure = &adopt({id, functor, Meaning::clauses, Owner::user, functor.name(), true});
    } else if (!procedure->dynamic) {
        Procedure opened = *procedure;
        opened.dynamic = true;
        procedure = &adopt(std::move(opened));
        table_of(*procedure).changed = true;
    }
    table_of(*procedure).abolished = false;
    return *procedure;
}

const Procedure& Database::adopt(Procedure procedure) {
    targets_.fill({});
    const Procedure& own = own_.emplace_back(std::move(procedure));
    own_by_name_[own.functor.bits()] = &own;
    return own;
}

// As `Program::define` does for a text, but in the database's own copies of the library's clauses.
void Database::set_aside(const Procedure& procedure) {
    Procedure hidden = procedure;
    hidden.functor = {program_.aside_name(procedure.functor.name()), procedure.functor.arity()};
    for (std::uint32_t id = 0; id < tables_.size(); ++id) {
        if (program_.procedure(ProcedureId{id}).owner == Owner::user) continue;
        for (Record& record : tables_[id].records) {
            if (record.library_copy.term()) redirect_calls(record, procedure.functor);
        }
    }
    taken_.push_back(procedure.functor);
    adopt(std::move(hidden));
}

void Database::add(const Procedure& procedure, Clause clause, Place place) {
    auto owned = std::make_unique<Clause>(std::move(clause));
    Table& table = table_of(procedure);
    Record& record = insert(table, *owned, place);
    record.asserted = std::move(owned);
    table.changed = true;
    bytes_ += size_of(record);
}

void Database::erase(const Procedure& procedure, Record& record) {
    if (record.died != Generation::never) return;
    record.died = tick();
    Table& table = table_of(procedure);
    table.changed = true;
    skip_erased(table.all, &Record::next);
    if (table.index) skip_erased((*table.index)[record.key], &Record::next_alike);
    ++erased_;
    if (++table.erased > 16 + table.records.size() / 2 + table.unsweepable && !table.queued) {
        table.queued = true;
        to_sweep_.push_back(&procedure);
    }
}

void Database::abolish(const Procedure& procedure) {
    Table& table = table_of(procedure);
    for (Record& record : table.records) erase(procedure, record);
    table.changed = table.abolished = true;
}

void Database::sweep(std::span<const Cursor> in_use) {
    for (const Procedure* const queued : to_sweep_) {
        const Procedure& procedure = *queued;
        std::vector<Generation> watching;
        for (const Cursor& cursor : in_use) {
            if (cursor->clause->head().is(procedure.functor))
                watching.push_back(cursor.generation());
        }
        std::sort(watching.begin(), watching.end());
        Table& table = table_of(procedure);
        table.erased -= table.records.remove_if([&](const Record& record) {
            if (record.died == Generation::never) return false;
            const auto watcher = std::lower_bound(watching.begin(), watching.end(), record.born);
            if (watcher != watching.end() && *watcher < record.died) return false;
            bytes_ -= size_of(record);
            return true;
        });
        table.unsweepable = table.erased;
        table.queued = false;
        relink(table);
    }
    to_sweep_.clear();
    erased_ = 0;
}

Record& Database::insert(Table& table, const Clause& clause, Place place) {
    std::list<Record>& records = table.records;
    Record made{.key = key_of_goal(clause.head()),
                .born = tick(),
                .body = clause.body(),
                .slots = clause.slots(),
                .clause = &clause};
    const auto age = static_cast<std::int64_t>(made.born);
    made.order = place == Place::first ? -age : age;
    Record& record =
        *records.insert(place == Place::first ? records.begin() : records.end(), std::move(made));
    if (!table.index && records.size() >= worth_an_index) {
        table.index = std::make_unique<Index>();
        relink(table);
    } else {
        link(table, record, place);
    }
    return record;
}

void Database::link(Table& table, Record& record, Place place) {
    chain_in(table.all, record, &Record::next, place);
    if (table.index) chain_in((*table.index)[record.key], record, &Record::next_alike, place);
}

void Database::relink(Table& table) {
    table.all = {};
    if (table.index) *table.index = Index();
    for (Record& record : table.records) link(table, record, Place::last);
    skip_erased(table.all, &Record::next);
}

}  // namespace semrun
