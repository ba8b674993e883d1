#include "checker/replay/replay.h"

namespace semrun {
namespace {

Judgement verdict_on(const Warrant::Claim& claim, const Warrant& warrant) {
    if (warrant.claim() != claim) throw Rejection{"the kernel's verdict is about something else"};
    return warrant.judgement();
}

}  // namespace

Judgement Replay::answer(Term claimed) {
    if (!claimed) throw Rejection{"an answer is claimed, but none is given"};
    Judgement judgement = verdict_on(claim_of(claimed), warrant_answer(claimed));
    answers_.add(claimed);
    return judgement;
}

std::optional<Judgement> Replay::exhausted() {
    const std::optional<Warrant> warrant = warrant_end();
    return warrant ? std::optional(verdict_on(claim_of_end(), *warrant)) : std::nullopt;
}

}  // namespace semrun
