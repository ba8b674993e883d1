#pragma once

#include <optional>
#include <span>
#include <vector>

#include "checker/guide/leaf_budget.h"
#include "checker/refutation/clause_index.h"
#include "checker/refutation/scopes.h"
#include "checker/refutation/unifier.h"
#include "checker/verdict/settings.h"
#include "semantics/derivation/proof.h"

namespace semrun {

/// The first step that is not an instance of its rule.
struct Flaw {
    ProofId step;
    std::string_view reason;
};

/// A step that is offered as a proof. With a query, it has to conclude an instance of that.
struct Claim {
    ProofId step;
    const Clause* query = nullptr;
};

/// A step that is not known to be true.
struct Doubted {
    enum class Finding : std::uint8_t {
        unsettled,
        open_difference,  ///< dif/2 of terms that may yet become the same
        lapsed,           ///< false as it stands, but it may have held before later bindings
        untrue,           ///< it cannot have held
    };
    ProofId step;
    Finding finding = Finding::unsettled;
    Term entry = {};  ///< if it is inside the library: the user's call
};

/// The term for each of the query's variables in an instance of its goal.
std::optional<std::vector<Term>> query_values(const Clause& query, Term instance);

/// Settles the leaves that no rule of natural deduction proves. A function is worked out. A negation or
/// an all-solutions call is put to the kernel for "no", as its clause has it: with the local variables
/// quantified.
class Leaves {
public:
    Leaves(const Program& program, CheckSettings settings, std::uint64_t effort)
        : program_(program),
          settings_(std::move(settings)),
          budget_(program, settings_.memory, effort),
          scopes_(program) {}

    /// What the claims rest on, of a proof whose steps are instances of their rules. Throws Flaw.
    std::vector<Doubted> settle(const Proof& proof, std::span<const Claim> claims);
    const CheckSettings& settings() const { return settings_; }

private:
    /// Nothing, if it holds.
    using Result = std::optional<Doubted::Finding>;
    /// A goal as a clause has it, with the values of one use. With no clause, it is a plain term.
    struct Written {
        Term goal;
        const Clause* clause = nullptr;
        const Term* values = nullptr;
    };
    class Walk;

    Result function(Term goal);
    Result difference(Term goal);
    /// `binder` is the negation, if-then-else or other goal whose leaf this is.
    Result search(const Written& binder, ProofId leaf, ProofRule rule);
    Term general_values(const Written& binder, ProofId leaf, Arena& arena);
    bool is_timely(Term goal, ProofRule leaf) const;
    Unifier& unifier();

    const Program& program_;
    CheckSettings settings_;
    LeafBudget budget_;
    Scopes scopes_;
    ClauseIndex index_{program_};
    std::optional<Unifier> unifier_;
};

}  // namespace semrun
