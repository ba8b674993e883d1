#pragma once

#include "checker/verdict/verdict.h"
#include "semantics/program/clause.h"

namespace semrun {

namespace linear {
class LinearReplay;
}

/// Which answers were given: their number, and a hash of the very terms that were claimed.
struct Tally {
    std::uint64_t count = 0;
    std::uint64_t digest = 0;

    void add(Term answer) {
        constexpr std::uint64_t prime = 0x100000001b3;
        ++count;
        digest = (digest ^ answer.word()) * prime;
    }
    bool operator==(const Tally&) const = default;
};

/// Whether a claim is the answer that was derived, but for the names of variables. Where the claim has
/// no term for a variable of the query, it says only that some value will do.
bool is_claimed(Term derived, Term claimed);

/// A verdict, with the claim that it is about. Only the kernels can make one that says `proved` or
/// `complete`, so the code that leads them there needs no trust.
class Warrant {
public:
    struct Claim {
        const Clause* query;
        Term answer = {};    ///< none for the end
        Tally answers = {};  ///< of the end: the answers beside which there is none
        bool operator==(const Claim&) const = default;
    };

    /// Anyone may say that something holds if it is assumed.
    static Warrant assuming(const Claim& claim, std::string assumption) {
        return {claim, {Verdict::conditional, {std::move(assumption)}}};
    }

    const Claim& claim() const { return claim_; }
    const Judgement& judgement() const { return judgement_; }

private:
    friend class Kernel;
    friend class SearchKernel;
    friend class ClosedSet;
    friend class linear::LinearReplay;
    Warrant(const Claim& claim, Judgement judgement)
        : claim_(claim), judgement_(std::move(judgement)) {}

    Claim claim_;
    Judgement judgement_;
};

}  // namespace semrun
