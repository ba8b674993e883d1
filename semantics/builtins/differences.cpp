#include "semantics/builtins/differences.h"

#include <algorithm>
#include <unordered_set>

namespace semrun {

Term with_constraints(Term values, std::span<const Term> open, Arena& arena) {
    if (open.empty()) return values;
    const std::vector<Term> variables = variables_of(values);
    const std::unordered_set<Term, TermHash> seen(variables.begin(), variables.end());
    std::vector<Term> shown;
    for (const Term difference : open) {
        if (std::ranges::any_of(variables_of(difference),
                                [&](Term each) { return seen.contains(each); }))
            shown.push_back(difference);
    }
    if (shown.empty()) return values;
    std::vector<Term> args(values.args().begin(), values.args().end());
    args.push_back(arena.list(shown));
    return arena.compound(known("$record"), args);
}

std::vector<Term> constraints_of(Term answer, const Clause& query) {
    if (answer.args().size() <= query.slots()) return {};
    return list_parts(answer.arg(query.slots())).items;
}

}  // namespace semrun
