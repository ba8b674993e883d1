#include "machines/linear/eigenvariables.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun::linear {

// Of two variables the newer is bound. So a constant is bound only to a term or to an older variable,
// and either is forbidden.
bool Eigenvariables::within_horizons(std::size_t first_binding) {
    for (const Term* const cell : std::span(bindings_.trail).subspan(first_binding)) {
        if (cell->tag() == Term::Tag::header) continue;
        const Term bound = Term::variable(cell);
        if (is_constant(bound)) return false;
        const std::size_t limit = horizon(bound);
        if (limit == constants_.size()) continue;
        for (const Term inner : variables_of(bound)) {
            const std::size_t own = horizon(inner);
            if (own <= limit) continue;
            if (is_constant(inner)) return false;
            narrowings_.push_back({inner, own, limit});
            narrowed_[inner] = limit;
        }
    }
    return true;
}

/// A constant counts itself.
std::size_t Eigenvariables::older_constants(Term variable) const {
    const auto newer = std::ranges::upper_bound(constants_, variable.cell(), {}, &Term::cell);
    return static_cast<std::size_t>(newer - constants_.begin());
}

bool Eigenvariables::is_constant(Term variable) const {
    return std::ranges::binary_search(constants_, variable.cell(), {}, &Term::cell);
}

std::size_t Eigenvariables::horizon(Term variable) {
    if (narrowed_.empty()) {
        for (const Narrowing& each : narrowings_) narrowed_[each.variable] = each.to;
    }
    const auto found = narrowed_.find(variable);
    return found != narrowed_.end() ? found->second : older_constants(variable);
}

void Eigenvariables::undo(const Mark& mark) {
    for (; narrowings_.size() > mark.narrowings; narrowings_.pop_back()) {
        const auto [variable, from, to] = narrowings_.back();
        if (from == older_constants(variable)) {
            narrowed_.erase(variable);
        } else if (!narrowed_.empty()) {
            narrowed_[variable] = from;
        }
    }
    constants_.resize(mark.constants);
}

void Eigenvariables::keep(Collector& collector) {
    for (Term& constant : constants_) collector.keep(constant);
    for (Narrowing& narrowing : narrowings_) collector.keep(narrowing.variable);
    narrowed_.clear();
}

std::size_t Eigenvariables::bytes() const {
    constexpr std::size_t table_entry = 40;
    return constants_.capacity() * sizeof(Term) + narrowings_.capacity() * sizeof(Narrowing) +
           narrowed_.size() * table_entry;
}

}  // namespace semrun::linear
