#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "semantics/program/builtins.h"
#include "semantics/program/clause.h"
#include "semantics/program/modules.h"
#include "semantics/syntax/syntax.h"

namespace semrun {

enum class ProcedureId : std::uint32_t {};

struct Procedure {
    ProcedureId id;
    Functor functor;
    Meaning meaning;
    Owner owner;
    /// The name that it was given. `functor` has another once the procedure is set aside.
    Atom own_name;
    bool dynamic = false;
    /// Those of the text. What a run asserts and retracts is the machine's affair.
    std::vector<const Clause*> clauses = {};
};

/// Whether a program may not define it: `,` `;` `->` `*->` `!` `true` `fail` call/1 catch/3 throw/1.
bool is_control_construct(const Procedure& procedure);

/// Whether it is one of the library's whose name starts with `$`. Users are not shown these.
inline bool is_helper(const Procedure& procedure, const Symbols& symbols) {
    return procedure.owner != Owner::user && symbols.name(procedure.own_name).starts_with('$');
}

/// Which arguments of a connective or a control built-in are goals.
std::vector<std::size_t> goal_arguments(const Procedure& procedure);

/// Whether a disjunction is `( C -> T ; E )` or `( C *-> T ; E )`.
inline bool is_if_then_else(Term disjunction) {
    return disjunction.arg(0).is(known("->", 2)) || disjunction.arg(0).is(known("*->", 2));
}

/// A directive that is kept as data, such as `mode(plus(+,+,-))`.
struct Declaration {
    StoredTerm term;
    Location location;
    std::vector<std::string> variable_names = {};  ///< by slot
};

/// Where a program gets the library's clauses.
class Library {
public:
    virtual ~Library() = default;
    /// Those of every arity, in order.
    virtual std::vector<Clause> clauses_named(std::string_view name) = 0;
    virtual std::vector<std::string_view> names() const = 0;
};

/// Procedures by name, and the syntax that they were read with. A new one has the built-ins of
/// `builtin_table`, and no clauses.
///
/// A library procedure is read when it is first looked for. That changes the result of no `find`,
/// and moves no procedure or clause, but it adds to `procedure_count`.
class Program : public Syntax {
public:
    explicit Program(const Flags& initial = {}, Edition library = current_edition,
                     const Syntax* kin = nullptr);

    const Procedure* find(Functor functor) const {
        const Entry* const entry = entry_of(functor);
        return entry != nullptr ? &entry->procedure : find_in_library(functor);
    }
    /// Of a callable term. An undefined predicate is one with no clauses.
    Meaning meaning_of(Term goal) const {
        const Procedure* const procedure = find(goal.functor());
        return procedure != nullptr ? procedure->meaning : Meaning::clauses;
    }
    std::size_t procedure_count() const { return entries_.size(); }
    const Procedure& procedure(ProcedureId id) const {
        return entries_[static_cast<std::size_t>(id)].procedure;
    }
    /// Of the text, in the order in which they were added.
    const std::deque<Clause>& clauses() const { return clauses_; }
    /// The clause's label, or else a name such as `plus#2`.
    std::string rule_name(const Clause& clause) const;

    /// The owner's procedure of that name, new if need be. Where the user takes a name that is in
    /// use, the old procedure is set aside as `'library:NAME'`, and the library calls it by that.
    Procedure& define(Functor functor, Owner owner = Owner::user);
    /// Gives the name to a new procedure of the user's, with no clauses.
    void replace(Functor functor);
    /// At the end of its procedure.
    const Clause& add(Clause clause, Owner owner = Owner::user);
    /// The name that the built-in or library procedure `functor` now has.
    Functor original(Functor functor) const;

    /// Comes before any text.
    void set_library(std::unique_ptr<Library> library);
    /// For whoever lists all procedures.
    void read_whole_library() const;

    /// `'library:NAME'`
    Atom aside_name(Atom name) const;
    /// Renames the calls of `from` in a body of the library's, in place.
    void rename_goals(Term& body, Functor from, Atom to) const;

    const Edition edition;
    std::vector<Declaration> declarations;
    Modules modules;

private:
    struct Entry {
        Procedure procedure;
        Entry* same_name;
    };
    Entry* entry_of(Functor functor) const {
        const auto name = static_cast<std::size_t>(functor.name());
        Entry* entry = name < by_name_.size() ? by_name_[name] : nullptr;
        while (entry != nullptr && entry->procedure.functor != functor) entry = entry->same_name;
        return entry;
    }
    const Procedure* find_in_library(Functor functor) const;
    void read_library(Atom name) const;
    Entry& create(Functor functor, Meaning meaning, Owner owner) const;
    void link(Entry& entry) const;
    void rename_procedure(Entry& entry, Atom name);
    void redirect_calls(Clause& clause, Functor from) const;
    void set_aside(Entry& entry);

    std::deque<Clause> clauses_;
    std::vector<Functor> taken_;  ///< the names of the procedures that are set aside
    std::unique_ptr<Library> library_;
    // These grow as the library is read.
    mutable std::deque<Entry> entries_;
    mutable std::vector<Entry*> by_name_;
    mutable std::deque<Clause> library_clauses_;
    mutable std::vector<bool> names_read_;
};

}  // namespace semrun
