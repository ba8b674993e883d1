#pragma once

#include <map>

#include "semantics/program/clause.h"

namespace semrun {

/// What the text calls a variable of the clause. The lists that a grammar rule passes on are all `S`.
std::string slot_name(const Clause& clause, std::uint32_t slot);

/// The user's names for the variables of a run. The first on a branch keeps its name as it is, and
/// later copies are M₁, M₂ and so on.
class VariableNames {
public:
    /// Names those of a clause's values that are variables and have no name yet.
    void name_copy(const Clause& clause, const Term* instance);
    /// Gives a variable the name of the one that it stands for in another branch.
    void name_alike(const Term* cell, const Term* original);
    /// What a copy's slots would be called, were it made when the heap ended at `top`.
    std::vector<std::string> foresee_copy(const Clause& clause, const Term* top) const;
    /// Backtracking has freed the heap from `top` on.
    void forget_from(const Term* top);

    /// One that no clause has named is `_₁`.
    std::string name(const Term* cell);
    bool is_anonymous(const Term* cell) const;
    /// Whether it is called M, M₁ or the like, for M.
    bool is_copy_of(const Term* cell, const std::string& base) const;

private:
    struct Name {
        std::string base;
        unsigned copy;
    };
    void add(const Term* cell, const std::string& base);
    unsigned next_copy(const std::string& base, const Term* top) const;

    std::map<const Term*, Name> by_cell_;
    std::map<std::string, std::map<unsigned, const Term*>> by_name_;
};

}  // namespace semrun
