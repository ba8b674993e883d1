#pragma once

#include "checker/refutation/unifier.h"

namespace semrun {

/// While it lives, the terms that are older than a mark look as they did at that mark.
class Rewind {
public:
    Rewind(Unifier& unifier, const Unifier::Mark& mark) : unifier_(unifier), work_(unifier.work()) {
        const auto trail = unifier.trail();
        for (std::size_t i = mark.trail; i < trail.size(); ++i) {
            Term* const cell = trail[i];
            saved_.emplace_back(cell, *cell);
            if (cell->tag() == Term::Tag::header) {
                cell->clear(Term::Flag::ground);
            } else {
                *cell = Term::variable(cell);
            }
        }
    }
    Rewind(const Rewind&) = delete;
    Rewind& operator=(const Rewind&) = delete;
    ~Rewind() {
        for (auto entry = saved_.rbegin(); entry != saved_.rend(); ++entry)
            *entry->first = entry->second;
        // An occurs check since then has seen only part of what the terms lead to.
        if (unifier_.work() != work_) unifier_.forget_ranks();
    }

private:
    Unifier& unifier_;
    std::uint64_t work_;
    std::vector<std::pair<Term*, Term>> saved_;
};

}  // namespace semrun
