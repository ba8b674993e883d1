#pragma once

#include <set>

#include "checker/refutation/unifier.h"
#include "checker/replay/opaque.h"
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
    /// The same of one goal of the clause, but for the names.
    void meet_goal(const Clause& clause, Term pattern, Term copy);
    /// The copies of goals that it has met are gone. The variables are not.
    void forget_goals();
    /// Backtracking has freed the heap from `top` on.
    void forget_from(const Term* top);
    /// This call/1 is not in the user's text.
    void hide_call(Term call) { hidden_calls_.insert(call.cell()); }
    bool is_hidden_call(Term goal) const;

    std::string term(Term term, int priority = 999, Slots slots = {});
    std::string goal(Term goal, Style style, Place place = Place::alone, Slots slots = {});
    /// `M = s(M₁), N = z`: what was bound since the mark, of the variables that were there then.
    std::string unifier(const Unifier& unifier, const Unifier::Mark& since);
    /// `M = z, dif(N,z)`, with those of the branch's dif/2 goals that are still open on the query's
    /// variables. Nothing, if it says nothing of those variables.
    std::string answer(const Clause& query, const Term* values,
                       std::span<const Term> differences = {});
    /// The first of those goals that has the same term on both sides.
    std::string violated(std::span<const Term> differences);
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

/// Whether it is a call of one of the library's private predicates.
bool calls_helper(Term goal, const Program& program);

/// Whether the two sides of a dif/2 may still become the same.
bool is_open(Term difference);

/// What the step is called by which a built-in holds. An all-solutions predicate gives its own name.
std::string builtin_step(Term goal, const Program& program);

/// The goals of a conjunction, without any `true`.
std::vector<Term> subgoals_of(Term goal);

}  // namespace semrun
