#pragma once

#include <set>
#include <string>
#include <vector>

#include "semantics/derivation/proof.h"
#include "semantics/support/json.h"

namespace semrun {

/// docs/verdicts.md says what each means.
enum class Verdict : std::uint8_t { proved, complete, pruned, conditional, rejected };

std::string_view verdict_name(Verdict verdict);

struct Judgement {
    Verdict verdict;
    std::vector<std::string> assumptions = {};
    std::string reason = {};  ///< of a rejection
};

/// The verdict, and after it what it rests on or why it is a rejection.
std::string describe(const Judgement& judgement);
/// Adds `verdict`, and `assumptions` or `reason` where there are any.
void add_to(Json& object, const Judgement& judgement);

/// Thrown inside the checker at the first wrong step.
struct Rejection {
    std::string reason;
};

/// A term in a message: short, and with numbered variables.
std::string mention(Term term, const Syntax& syntax);

/// Lists assumptions. A long run may make millions, so past the first few it gives their number and
/// their predicates.
class Assumptions {
public:
    explicit Assumptions(const Syntax& syntax) : syntax_(syntax) {}

    /// Such as `var(a)` with the remark ` fails`.
    void add(Term goal, std::string_view remark = {});
    std::size_t count() const { return count_; }
    std::vector<std::string> list() const;

private:
    const Syntax& syntax_;
    std::size_t count_ = 0;
    std::vector<std::string> first_;
    std::set<std::pair<Atom, std::uint32_t>> later_;
};

}  // namespace semrun
