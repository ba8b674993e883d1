#pragma once

#include <set>

#include "checker/refutation/unifier.h"
#include "semrun/views/builders/binders.h"
#include "semrun/views/builders/builder.h"

namespace semrun {

/// Writes the terms and goals of a run as its user wrote them, abbreviated to the limits.
class Notation {
public:
    /// `a, (b ; c = d)` or `a ∧ (b ∨ c ≐ d)`
    enum class Style : std::uint8_t { prolog, logic };
    /// Where a goal stands, from the place that needs no brackets to the one that needs the most.
    enum class Place : std::uint8_t { alone, disjunct, conjunct, operand };
    /// Names for the slots of a clause that is not instantiated.
    using Slots = std::span<const std::string>;

    Notation(const Program& program, const ViewLimits& limits)
        : program_(program), limits_(limits) {}

    /// Learns the names of a copy of the clause, its ∃s, and which calls in its body the reader added.
    void meet(const Clause& clause, const Term* instance, Term body);
    /// Backtracking has freed the heap from `top` on.
    void forget_from(const Term* top);
    /// This call/1 is not in the user's text.
    void hide_call(Term call) { hidden_calls_.insert(call.cell()); }
    bool is_hidden_call(Term goal) const;

    std::string term(Term term, int priority = 999, Slots slots = {});
    std::string goal(Term goal, Style style, Place place = Place::alone, Slots slots = {});
    /// `M = s(M₁), N = z`: what was bound since the mark, of the variables that were there then.
    std::string unifier(const Unifier& unifier, const Unifier::Mark& since);
    /// `M = z, N = s(z)`, or nothing if it binds no variable of the query.
    std::string answer(const Clause& query, const Term* values);
    /// The items with a sign between them; past the limit on goals, how many more there are.
    std::string list(std::vector<std::string> items, std::string_view sign,
                     std::size_t more = 0) const;

    const ViewLimits& limits() const { return limits_; }

    VariableNames names;
    Existentials existentials;

private:
    struct Context {
        Style style;
        Slots slots;
        Stance stance = Stance::claimed;
        int depth = 0;
    };
    std::string goal(Term goal, Place place, Context context);
    std::string chain(Term goal, std::string_view sign, Place place, Context context);
    std::string leaf(Term goal, const Procedure* procedure, Place place, Context context);
    std::string atom(Term goal, const Procedure* procedure, Context context);

    const Program& program_;
    ViewLimits limits_;
    std::set<const Term*> hidden_calls_;
};

/// Whether a call is shown as one step: that of a built-in written in Prolog, or of a library
/// predicate that is not written in plain Horn clauses.
bool is_opaque(const Procedure* procedure, const Program& program);

/// The goals of a conjunction, without any `true`.
std::vector<Term> subgoals_of(Term goal);

}  // namespace semrun
