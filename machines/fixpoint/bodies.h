#pragma once

#include <deque>
#include <unordered_map>

#include "machines/shared/database.h"

namespace semrun::fixpoint {

/// A place among the parts of a body, which are in the order of the text. The whole body is 0.
using PartIndex = std::uint32_t;

/// A goal or a connective. Its first operand, if it has one, is the part after it.
struct Part {
    Term term;
    const Procedure* procedure;  ///< null for an undefined predicate
    PartIndex parent;
    PartIndex second = 0;  ///< of ∧ and ∨

    Meaning meaning() const { return procedure != nullptr ? procedure->meaning : Meaning::clauses; }
};

struct Body {
    const Clause* clause;
    std::vector<Part> parts;
};

/// Where to look for consequences: in a clause with the given atom at one of its goals, or with no
/// atoms at all.
struct Occurrence {
    const Body* body;
    std::optional<PartIndex> goal;
};

/// The clauses that are in play, and where each predicate occurs in their bodies.
class Bodies {
public:
    explicit Bodies(const Program& program) : program_(program) {}

    /// Takes in a query or a procedure, and all that it can reach.
    void include(const Clause& query);
    void include(const Procedure& procedure);

    /// Each clause, with no atom.
    std::vector<Occurrence> all() const;
    /// Appends the goals that the atom may unify with.
    void find(Term atom, std::vector<Occurrence>& found) const;

private:
    struct Uses {
        std::vector<Occurrence> all;
        std::unordered_map<Key, std::vector<Occurrence>> by_key;
    };

    void reach(const Procedure& procedure);
    void take_apart_waiting();
    void take_apart(Body& body);

    const Program& program_;
    std::deque<Body> bodies_;
    std::size_t taken_apart_ = 0;
    std::unordered_map<std::uint64_t, Uses> uses_;  ///< by functor, of the procedures in play
};

}  // namespace semrun::fixpoint
