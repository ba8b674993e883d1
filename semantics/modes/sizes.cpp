#include "semantics/modes/sizes.h"

#include <algorithm>
#include <unordered_map>

#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// Whether the sizes of `more` add up to at least those of `less` and `margin`, whatever the variables
/// stand for. False of terms that are cyclic, or too large to measure.
bool outweigh(std::vector<Term> more, std::vector<Term> less, std::int64_t margin) {
    std::unordered_map<Term, std::int64_t, TermHash> occurrences;
    std::int64_t subterms = 0;
    std::size_t effort = 0;
    for (const auto& [pending, sign] : {std::pair(&more, 1), std::pair(&less, -1)}) {
        while (!pending->empty()) {
            if (++effort > 10'000) return false;
            const Term term = pending->back().deref();
            pending->pop_back();
            if (term.is_variable() || term.is_slot()) occurrences[term] += sign;
            subterms += sign * std::ssize(term.args());
            pending->insert(pending->end(), term.args().begin(), term.args().end());
        }
    }
    return subterms >= margin &&
           std::ranges::all_of(occurrences, [](const auto& entry) { return entry.second >= 0; });
}

}  // namespace

// By induction on the proof: in each head, the gap between the two is no less than none, or than it is
// in a recursive call.
bool SizeOrder::never_larger(std::size_t small, std::size_t large) {
    const auto keeps_order = [&](const Clause* clause) {
        const Term head = clause->head();
        const auto hands_on = [&](Term goal) {
            return goal.is(head.functor()) && outweigh({head.arg(large), goal.arg(small)},
                                                       {head.arg(small), goal.arg(large)}, 0);
        };
        return outweigh({head.arg(large)}, {head.arg(small)}, 0) ||
               std::ranges::any_of(flatten(clause->body(), known(",", 2)), hands_on);
    };
    const auto [entry, is_new] = known_.try_emplace({small, large});
    if (is_new) entry->second = std::ranges::all_of(clauses_, keeps_order);
    return entry->second;
}

bool SizeOrder::rules_out(Term call) {
    constexpr std::size_t widest = 16;
    const std::size_t arity = std::min<std::size_t>(call.arity(), widest);
    for (std::size_t i = 0; i < arity; ++i) {
        for (std::size_t j = 0; j < arity; ++j) {
            if (i != j && outweigh({call.arg(i)}, {call.arg(j)}, 1) && never_larger(i, j))
                return true;
        }
    }
    return false;
}

}  // namespace semrun
