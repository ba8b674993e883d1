#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "semantics/terms/term_table.h"

namespace semrun::linear {

/// The answers that a run has claimed, and how often each. An answer is an instance of the query's
/// head, and its variants are the same answer.
class Claims {
public:
    /// Past about `bytes`, it throws OutOfMemory.
    explicit Claims(std::size_t bytes) : terms_(bytes), limit_(bytes) {}

    /// Where the first claim has no value, no answers are told apart: see `is_claimed`.
    void add(Term answer, Term claimed = {}) {
        constexpr std::size_t table_entry = 48;
        for (std::size_t slot = 0; size_ == 0 && claimed && slot < claimed.args().size(); ++slot) {
            if (!claimed.args()[slot]) unshown_.push_back(slot);
        }
        ++counts_[key(answer)];
        ++size_;
        if (terms_.bytes() + counts_.size() * table_entry > limit_) throw OutOfMemory();
    }

    /// With their repetitions.
    std::uint64_t size() const { return size_; }
    /// The same for two answers just if what is shown of them are variants.
    Term key(Term answer) {
        if (unshown_.empty()) return terms_.intern(answer);
        std::vector<Term> shown(answer.args().begin(), answer.args().end());
        for (const std::size_t slot : unshown_) shown.at(slot) = known("[]");
        Arena arena;
        return terms_.intern(arena.compound(answer.name(), shown));
    }
    std::uint64_t count(Term key) const {
        const auto found = counts_.find(key);
        return found != counts_.end() ? found->second : 0;
    }

private:
    TermTable terms_;
    std::size_t limit_;
    std::vector<std::size_t> unshown_;
    std::unordered_map<Term, std::uint64_t, TermHash> counts_;
    std::uint64_t size_ = 0;
};

}  // namespace semrun::linear
