#include "checker/replay/opaque.h"

#include <algorithm>
#include <vector>

#include "semantics/terms/body.h"

namespace semrun {
namespace {

/// Whether the clause is one that a course might print: Horn, and with no helper.
bool is_plain(const Clause& clause, const Program& program) {
    for (std::vector<Term> pending{clause.body()}; !pending.empty();) {
        const Term goal = pending.back();
        pending.pop_back();
        const Procedure* const called = goal.is_callable() ? program.find(goal.functor()) : nullptr;
        if (called == nullptr || !is_pure(called->meaning) || is_helper(*called, program.symbols))
            return false;
        if (is_connective(goal)) pending.insert(pending.end(), {goal.arg(0), goal.arg(1)});
    }
    return true;
}

}  // namespace

bool is_opaque(const Procedure* procedure, const Program& program) {
    if (procedure == nullptr || procedure->clauses.empty() || procedure->owner == Owner::user)
        return false;
    return procedure->owner == Owner::system || is_helper(*procedure, program.symbols) ||
           !std::ranges::all_of(procedure->clauses,
                                [&](const Clause* clause) { return is_plain(*clause, program); });
}

}  // namespace semrun
