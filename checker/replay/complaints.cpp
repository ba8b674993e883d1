#include "checker/replay/complaints.h"

#include <fmt/core.h>

namespace semrun {

std::string describe(Rule rule, MachineKind machine) {
    if (rule == Rule::answer) return "an answer";
    if (rule == Rule::exhausted) return "the end of the search";
    const RuleFigure* const figure = find_rule(machine, rule);
    return figure != nullptr ? fmt::format("the rule {}", figure->name) : "another machine's rule";
}

Rejection rejection_of(const Flaw& flaw, const Proof& proof, const Syntax& syntax) {
    return {fmt::format("the kernel does not accept {}: {}",
                        mention(proof[flaw.step].conclusion, syntax), flaw.reason)};
}

}  // namespace semrun
