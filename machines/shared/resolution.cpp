#include "machines/shared/resolution.h"

namespace semrun {

// Both functions loop on the last argument. The database bounds the depth of the others.

bool HeadMatcher::match_compound(Term pattern, Term term) {
    while (term.is_compound()) {
        if (term.functor() != pattern.functor()) return false;
        const std::span<const Term> patterns = pattern.args();
        const std::size_t last = patterns.size() - 1;
        if (!match_all(patterns.first(last), term.cell() + 1)) return false;
        pattern = patterns[last];
        term = term.arg(last);
        if (!pattern.is_compound() || pattern.known_ground()) return match(pattern, term);
    }
    Term built;
    if (!term.is_variable() || !build(pattern, term, built)) return false;
    bindings_.bind(term, built);
    return true;
}

/// Builds the pattern, unless `variable` would occur in it.
bool HeadMatcher::build(Term pattern, Term variable, Term& result) {
    for (Term* place = &result; place != nullptr;) {
        const std::span<const Term> patterns = pattern.args();
        Term* const header = bindings_.heap.allocate(patterns.size() + 1);
        *header = Term::header(pattern.functor());
        *place = Term::compound(header);
        place = nullptr;
        bool ground = true;
        Term* cell = header;
        for (const Term& arg : patterns) {
            *++cell = arg;
            if (arg.is_slot() && arg.slot_index() == known_) {
                values_[known_++] = *cell = Term::variable(cell);
            } else if (arg.is_slot()) {
                *cell = values_[arg.slot_index()].deref();
                if (bindings_.would_cycle(variable, *cell)) return false;
            } else if (!arg.known_ground() && &arg == &patterns.back()) {
                pattern = arg;
                place = cell;
            } else if (!arg.known_ground() && !build(arg, variable, *cell)) {
                return false;
            }
            ground = ground && cell->known_ground();
        }
        if (ground) header->set(Term::Flag::ground);
    }
    return true;
}

Closure resolve_copy(Bindings& bindings, const Term* args, const Clause& clause) {
    const Term copy = clause.stored().instantiate(bindings.heap);
    for (const Term pattern : copy.arg(0).args()) {
        if (!bindings.unify(pattern, *args++)) return {};
    }
    return {copy.arg(1)};
}

}  // namespace semrun
