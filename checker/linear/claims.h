#pragma once

#include <cstdint>
#include <unordered_map>

#include "semantics/terms/term_table.h"

namespace semrun::linear {

/// The answers that a run has claimed, and how often each. An answer is an instance of the query's
/// head, and its variants are the same answer.
class Claims {
public:
    /// Past about `bytes`, it throws OutOfMemory.
    explicit Claims(std::size_t bytes) : terms_(bytes), limit_(bytes) {}

    void add(Term answer) {
        constexpr std::size_t table_entry = 48;
        ++counts_[key(answer)];
        ++size_;
        if (terms_.bytes() + counts_.size() * table_entry > limit_) throw OutOfMemory();
    }

    /// With their repetitions.
    std::uint64_t size() const { return size_; }
    /// The same for two answers just if they are variants.
    Term key(Term answer) { return terms_.intern(answer); }
    std::uint64_t count(Term key) const {
        const auto found = counts_.find(key);
        return found != counts_.end() ? found->second : 0;
    }

private:
    TermTable terms_;
    std::size_t limit_;
    std::unordered_map<Term, std::uint64_t, TermHash> counts_;
    std::uint64_t size_ = 0;
};

}  // namespace semrun::linear
