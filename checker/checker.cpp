#include "checker/checker.h"
#include "checker/make_replay.h"

#include <fmt/core.h>

namespace semrun {

template <class Check>
void Checker::attempt(std::string_view where, Check check) {
    try {
        check();
    } catch (const Rejection& rejection) {
        replay_.reset();
        rejection_ = {
            Verdict::rejected, {}, fmt::format("{} {}: {}", where, steps_, rejection.reason)};
    } catch (const std::bad_alloc&) {
        replay_.reset();
        throw;
    }
}

void Checker::start(const Start& start) {
    // A closed set is held against whole answers.
    for (std::size_t slot = 0;
         start.machine != MachineKind::fixpoint && slot < start.query->slots(); ++slot) {
        const bool is_named = !start.query->variables()[slot].name.starts_with('_');
        if (shown_ == Shown::none || (shown_ == Shown::named && !is_named))
            unshown_.push_back(slot);
    }
    attempt("step", [&] { replay_ = make_replay(program_, start, settings_); });
}

void Checker::step(const Step& step) {
    ++steps_;
    if (replay_) attempt("step", [&] { replay_->step(step); });
}

void Checker::answer(Term answer) {
    judgement_.reset();
    std::vector<Term> claim;
    if (!unshown_.empty()) {
        claim.assign({Term::header(answer.functor())});
        claim.insert(claim.end(), answer.args().begin(), answer.args().end());
        for (const std::size_t slot : unshown_) claim.at(slot + 1) = {};
        answer = Term::compound(claim.data());
    }
    if (replay_) attempt("after step", [&] { judgement_ = replay_->answer(answer); });
    if (rejection_) judgement_ = rejection_;
}

void Checker::end(End end) {
    judgement_.reset();
    if (end != End::exhausted) return;
    if (replay_) attempt("after step", [&] { judgement_ = replay_->exhausted(); });
    if (rejection_) judgement_ = rejection_;
}

}  // namespace semrun
