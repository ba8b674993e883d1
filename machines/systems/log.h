#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "semantics/systems/logged_form.h"

namespace semrun::systems {

/// Entries are numbered from 1, in the order in which a run makes them.
enum class Serial : std::uint64_t { none };

/// A fresh copy of a clause of the program, which an inquiry made.
struct ClauseCopy {
    ClauseNumber number;
    const Term* values;  ///< by slot; null if they are not known
};

/// An entry of the log, and through `previous` all of the log up to it. It lies on the machine's heap,
/// and is good until the machine goes on.
class Entry {
public:
    /// The arguments of its record.
    enum class Field : std::uint8_t { kind, term, use, previous, serial, depth, extra };

    explicit Entry(Term record) : record_(record) {}

    EntryKind kind() const { return static_cast<EntryKind>(number(Field::kind)); }
    Serial serial() const { return Serial{number(Field::serial)}; }
    /// The query, the judgment or the condition.
    Term term() const { return field(Field::term); }
    std::optional<Entry> previous() const { return entry(field(Field::previous)); }
    /// How many rules are below it in the derivation.
    std::size_t depth() const { return static_cast<std::size_t>(number(Field::depth)); }

    // The use of a rule that it belongs to. A judgment belongs to the rule whose premise it is.
    RuleId rule() const { return static_cast<RuleId>(field(Field::use).arg(0).small_value()); }
    /// None for `start`.
    std::optional<Entry> conclusion() const { return entry(field(Field::use).arg(1)); }
    /// By slot of the rule's clause.
    const Term* values() const { return field(Field::use).args().data() + 2; }

    /// Of the start: the query's variables, by slot.
    const Term* query_values() const { return field(Field::extra).args().data(); }
    /// Of a condition that has held.
    std::vector<ClauseCopy> copies() const;

    Term field(Field which) const { return record_.arg(static_cast<std::size_t>(which)); }
    /// All that was made before it lies lower on the heap. A collection of garbage changes this.
    const Term* address() const { return record_.cell(); }

private:
    std::uint64_t number(Field which) const {
        return static_cast<std::uint64_t>(field(which).small_value());
    }
    static std::optional<Entry> entry(Term term) {
        return term.is_nil() ? std::nullopt : std::optional(Entry(term));
    }

    Term record_;
};

/// The log up to and with that entry, oldest first.
std::vector<Entry> entries_to(Entry last);

/// Hears a search for a derivation. It may end the run by throwing Stop.
class Witness {
public:
    virtual ~Witness() = default;
    /// If the entry before it is not the one that was last heard, the search has gone back.
    virtual void note(Entry entry) = 0;
    /// The log that ends so is a whole derivation.
    virtual void derived(Entry /*last*/) {}
};

}  // namespace semrun::systems
