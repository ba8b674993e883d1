#pragma once

#include <deque>
#include <limits>
#include <list>
#include <memory>
#include <unordered_map>

#include "machines/shared/head_code.h"
#include "semantics/program/program.h"

namespace semrun {

/// Counts changes to the database. A call sees the clauses of the generation in which it began.
enum class Generation : std::uint64_t { never = std::numeric_limits<std::uint64_t>::max() };

/// What the first argument of a goal or a head looks like. Unequal keys cannot unify.
enum class Key : std::uint64_t { any };

inline Key key_of(Term argument) {
    if (argument.is_compound()) return Key{argument.cell()->header_functor().bits()};
    if (argument.is_boxed()) {
        const Term* const box = argument.cell();
        return Key{
            (box[1].word() ^ box[1].word() >> 32U ^ box[box->box_words()].word() * 31) << 3U | 1U};
    }
    return argument.is_atomic() ? Key{argument.word()} : Key::any;
}

inline Key key_of_goal(Term goal) { return goal.is_compound() ? key_of(goal.arg(0)) : Key::any; }

/// A clause in the database.
struct Record {
    Key key;
    Generation born;
    Generation died = Generation::never;
    Record* next = nullptr;
    /// With it, a call shares the clause's body. With none it copies the whole, since an asserted
    /// clause may be freed.
    std::optional<HeadCode> head = {};
    // Copies of what each call reads of the clause, so that it has fewer pointers to follow.
    Term body = {};
    std::uint32_t slots = 0;
    const Clause* clause = nullptr;
    Record* next_alike = nullptr;  ///< with the same key
    std::int64_t order = 0;
    std::unique_ptr<Clause> asserted = {};
    /// Of a library clause: holds `body`, whose calls are renamed if a run takes their name.
    StoredTerm library_copy = {};
};

/// The clauses that are left for a goal, in order, without those that its key rules out.
class Cursor {
public:
    Cursor() = default;
    /// Over all clauses.
    Cursor(Record* first, Key key, Generation now) : key_(key), generation_(now) {
        at_ = scan(first);
    }
    /// Over those with one key and those with `Key::any`.
    Cursor(Record* one, Record* other, Generation now);

    explicit operator bool() const { return at_ != nullptr; }
    Record& operator*() const { return *at_; }
    Record* operator->() const { return at_; }
    Generation generation() const { return generation_; }

    void advance() {
        if (key_ == indexed) {
            *this = Cursor(at_->next_alike, other_, generation_);
        } else {
            at_ = scan(at_->next);
        }
    }

private:
    static constexpr Key indexed{4};  // the key of no term

    bool sees(const Record& record) const {
        return record.born <= generation_ && generation_ < record.died;
    }
    Record* scan(Record* record) const {
        for (; record != nullptr; record = record->next) {
            if (record->key == key_ || key_ == Key::any) {
                if (sees(*record)) break;
            } else if (record->key == Key::any && sees(*record)) {
                break;
            }
        }
        return record;
    }

    Record* at_ = nullptr;
    Record* other_ = nullptr;
    Key key_ = Key::any;
    Generation generation_ = {};
};

enum class Place : std::uint8_t { first, last };

/// The clauses as machines see them: those of the text, as changed by assert and retract, with an
/// index on the first argument and the logical update view. It checks no permissions.
class Database {
    struct Table;

public:
    /// What a goal's name leads to.
    struct Target {
        Functor functor{Atom{~0U}, 0};
        Meaning meaning = Meaning::clauses;
        const Procedure* procedure = nullptr;  ///< null if there is none
        const Table* table = nullptr;

        bool changed() const { return table->changed; }
    };

    explicit Database(const Program& program) : program_(program) {}

    /// Takes in the procedures and clauses that the program has gained.
    void catch_up();

    /// As `Program::find`, with what runs have defined.
    const Procedure* find(Functor functor) const;
    /// All that `find` can give, oldest first.
    std::vector<const Procedure*> procedures() const;
    /// As `find`, through a cache. It is good until the next call.
    const Target& target(Functor functor) {
        const std::size_t place = static_cast<std::uint32_t>(functor.name()) ^ functor.arity()
                                                                                   << 5U;
        Target& cached = targets_[place % targets_.size()];
        return cached.functor == functor ? cached : refill(cached, functor);
    }

    Cursor clauses(const Target& target, Key key) const { return clauses(*target.table, key); }
    Cursor clauses(const Procedure& procedure, Key key) {
        return clauses(table_of(procedure), key);
    }
    /// Whether its clauses may be other than the text's.
    bool changed(const Procedure& procedure) const { return table_of(procedure).changed; }
    /// Whether a call of that name may meet other clauses than the text's.
    bool changed(Functor functor) const {
        const Procedure* const procedure = find(functor);
        return procedure != nullptr && changed(*procedure);
    }
    /// Whether that is so of any name.
    bool changed() const;
    /// The names of the program's static predicates and the library's for which that is so.
    std::vector<Functor> opened() const;
    /// Whether calling it is no error: it is declared or has had a clause, and was not abolished.
    bool exists(const Procedure& procedure) const { return !table_of(procedure).abolished; }

    /// The user's procedure of that name, made dynamic, and new if need be.
    const Procedure& declare_dynamic(Functor functor);
    void add(const Procedure& procedure, Clause clause, Place place);
    /// The record stays valid until `sweep`.
    void erase(const Procedure& procedure, Record& record);
    void abolish(const Procedure& procedure);

    /// Whether enough is erased to pay for a look at so many alternatives.
    bool wants_sweep(std::size_t alternatives) const {
        return !to_sweep_.empty() && erased_ > alternatives / 8;
    }
    /// Frees erased clauses that none of the cursors still in use can come to.
    void sweep(std::span<const Cursor> in_use);
    /// Of the asserted clauses.
    std::size_t bytes() const { return bytes_; }

private:
    struct Chain {
        Record* first = nullptr;
        Record* last = nullptr;
    };
    struct Index {
        Chain& operator[](Key key) { return key == Key::any ? unkeyed : keyed[key]; }

        std::unordered_map<Key, Chain> keyed;
        Chain unkeyed;
    };
    struct Table {
        Chain all;
        std::unique_ptr<Index> index;
        bool changed = false;
        bool abolished = false;
        std::size_t taken_in = 0;  ///< of the text's clauses
        std::size_t erased = 0;
        std::size_t unsweepable = 0;
        bool queued = false;
        std::list<Record> records;
    };

    /// A library procedure that has just been read has no table until its clauses are asked for.
    const Table& table_of(const Procedure& procedure) const;
    Table& table_of(const Procedure& procedure);
    void take_in_new_procedures();
    void take_in(const Procedure& procedure);
    void redirect_calls(Record& record, Functor from) const;
    const Procedure& adopt(Procedure procedure);
    void set_aside(const Procedure& procedure);
    Target find_target(Functor functor);
    [[gnu::cold]] const Target& refill(Target& cached, Functor functor);
    Cursor clauses(const Table& table, Key key) const {
        if (!table.index || key == Key::any) return {table.all.first, key, now_};
        return indexed_clauses(table, key);
    }
    Cursor indexed_clauses(const Table& table, Key key) const;
    Record& insert(Table& table, const Clause& clause, Place place);
    static void link(Table& table, Record& record, Place place);
    static void relink(Table& table);
    Generation tick() { return now_ = Generation{static_cast<std::uint64_t>(now_) + 1}; }

    const Program& program_;
    std::deque<Table> tables_;  ///< of the program's procedures
    /// The procedures that runs have made or made dynamic. They hide the program's of the same name.
    std::deque<Procedure> own_;
    std::unordered_map<std::uint64_t, const Procedure*> own_by_name_;
    std::deque<Table> own_tables_;  ///< their ids count down from the highest
    std::array<Target, 256> targets_;
    std::vector<Functor> taken_;  ///< the library's names that runs have taken
    Generation now_ = {};
    std::vector<const Procedure*> to_sweep_;
    std::size_t erased_ = 0;
    std::size_t bytes_ = 0;
};

}  // namespace semrun
