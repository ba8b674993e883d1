#pragma once

#include <span>

#include "semantics/terms/arena.h"

namespace semrun {

/// The parts under a binary `connective`, nested to the right, or `unit` if there are none.
inline Term join(Atom connective, std::span<const Term> parts, Term unit, Arena& arena) {
    if (parts.empty()) return unit;
    Term whole = parts.back();
    for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part)
        whole = arena.compound(connective, {*part, whole});
    return whole;
}

inline Term conjunction_of(std::span<const Term> goals, Arena& arena) {
    return join(known(","), goals, known("true"), arena);
}

inline Term disjunction_of(std::span<const Term> goals, Arena& arena) {
    return join(known(";"), goals, known("fail"), arena);
}

}  // namespace semrun
