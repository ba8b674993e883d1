#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "checker/guide/guide.h"
#include "checker/guide/leaf_budget.h"
#include "checker/typed/search/effort.h"

namespace semrun::typed {

/// Has the kernel for "no" make the search that a file shows, for the verdicts on its answers and end.
class Referee {
public:
    Referee(const Standard& standard, const Clause& query, const Effort& effort);

    Referee(const Referee&) = delete;
    Referee& operator=(const Referee&) = delete;

    /// On the next answer, an instance of the query's head.
    Finding answer(Term claimed);
    /// On the claim that there are no more.
    Finding exhausted();
    /// On a search that an error ends, which drops whatever was still to come.
    Finding error(const std::string& kind) const;
    /// The verdict on an answer that binds none of the query's variables, if the search comes to one.
    std::optional<Judgement> general_answer();
    /// How many steps the kernel has taken.
    std::uint64_t steps() const { return guide_ ? guide_->steps() : taken_; }

private:
    bool comes_to(Guide::Status status);
    std::string spelled_query() const;

    const Program& program_;
    const Clause& query_;
    std::optional<Guide> guide_;  ///< none once the kernel cannot follow
    std::uint64_t steps_;
    std::uint64_t taken_ = 0;  ///< when it stopped following
    LeafBudget budget_;
    std::size_t answers_ = 0;
};

}  // namespace semrun::typed
