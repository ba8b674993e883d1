#pragma once

#include <string>
#include <string_view>
#include <unordered_set>

#include "semantics/program/program.h"

namespace semrun {

/// `plus#2`, which names a clause even if it has a label.
std::string numbered_name(const Clause& clause, const Program& program);

/// Which rule a typed name means. One that is exactly a label of the program is no other's spelling.
class RuleNames {
public:
    explicit RuleNames(const Program& program) : program_(program) {}

    bool names(std::string_view typed, const Clause& clause);
    /// Null if no predicate has a clause of that name.
    const Clause* clause_named(std::string_view typed);

private:
    bool is_exactly(std::string_view typed, const Clause& clause) const;
    bool is_label(std::string_view typed);

    const Program& program_;
    std::unordered_set<std::string_view> labels_;  ///< empty until it is needed
};

}  // namespace semrun
