#pragma once

#include <string>

#include "machines/systems/log.h"
#include "semantics/systems/spelling.h"
#include "semrun/views/builders/notation.h"

namespace semrun::systems {

Label label_of(Spelled spelled);

/// Writes the entries of a log, with the names that the query, the rules and the program's clauses
/// gave their variables.
class Scribe {
public:
    Scribe(const System& system, const Program& program, const Clause& query,
           const ViewLimits& limits)
        : system_(system), program_(program), query_(query), notation_(program, limits) {}

    /// Learns the variables that came with the entry, and with the condition before it.
    void meet(Entry entry);
    /// Learns those of the clauses that a condition has copied.
    void meet_copies(Entry condition);
    /// The search has gone back to this entry.
    void forget_after(Entry entry) { notation_.forget_from(entry.address()); }
    /// The heap has been moved. `last` is the latest entry that it had met.
    void start_anew(Entry last);

    Label label(Term goal);
    /// `M = s(M₁), N = z`, of those variables that are bound by now.
    std::string bindings(std::span<const Term> variables);
    std::string answer();

private:
    Spelling spelling();
    const Clause& clause_of(Entry condition, const ClauseCopy& copy) const;

    const System& system_;
    const Program& program_;
    const Clause& query_;
    Notation notation_;
    const Term* query_values_ = nullptr;
};

}  // namespace semrun::systems
