#pragma once

#include <vector>

#include "semantics/terms/stored_term.h"

namespace semrun {

/// Where `prolog` stood when it threw a ball that nothing caught: A, and then the goals of S.
struct Scene {
    enum class Role : std::uint8_t {
        thrown,   ///< A
        waiting,  ///< to be solved later
        called,   ///< not yet solved; S has these only in `prolog::step_keeping_calls`
    };
    struct Goal {
        Role role;
        /// The term in its clause, if it is in one. It is only to be compared, since it may be gone.
        Term written;
        std::size_t omitted;  ///< how many goals are left out just before it
    };

    std::vector<Goal> goals;
    /// A record of the query's values, then for each goal its instance and the values of its clause.
    /// Where there are no values, it has `[]`.
    StoredTerm terms;
};

}  // namespace semrun
