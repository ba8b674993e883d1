#include "checker/linear/replay.h"

#include <fmt/core.h>

#include <algorithm>

#include "checker/linear/splits.h"
#include "checker/linear/steps.h"
#include "semantics/linear/reach.h"
#include "semantics/program/reach.h"
#include "semantics/support/quantities.h"

namespace semrun::linear {
namespace {

/// Then Prolog's search is this machine's.
bool reaches_only_horn_clauses(const Program& program, const Clause& query) {
    if (program.language == Language::linear) return !obstacle(MachineKind::prolog, program, query);
    return std::ranges::all_of(reachable_goals(program, query), [](const ReachedGoal& reached) {
        return reached.goal.is_callable() &&
               (reached.procedure == nullptr || is_pure(reached.procedure->meaning));
    });
}

}  // namespace

LinearReplay::LinearReplay(const Program& program, const Start& start,
                           const CheckSettings& settings, ClauseChoices order)
    : Replay(*start.query),
      signature_(program),
      memory_(settings.memory),
      order_(order),
      question_(*start.query),
      claims_(std::in_place, settings.memory / 4),
      branch_(settings.memory, 8 * settings.garbage),
      query_{start.query->body(), branch_.unifier.heap.variables(start.query->slots())} {
    if (start.selection != Selection::left) throw Rejection{"its subgoals go from left to right"};
    if (settings.recall == Recall::state && reaches_only_horn_clauses(program, *start.query))
        escort_.emplace(program, start, settings, Escort::Order::depth_first);
    List<Named> pending = nullptr;
    for (const Declaration* resource : signature_.resources()) {
        const Formula formula{formula_of(*resource),
                              branch_.unifier.heap.variables(resource->term.slots())};
        pending = branch_.cons(Named{formula, branch_.fresh_name()}, pending);
    }
    branch_.now.premise = Premise{query_, pending};
}

void LinearReplay::step(const Step& step) {
    const StepNumber number{++steps_};
    if (blocked_ != (step.kept != StepNumber::none)) {
        throw Rejection{blocked_ ? "the search has to go back, and the step names no choice"
                                 : "the search goes back, although it is not stuck"};
    }
    if (blocked_) go_back(step.kept);
    before_ = branch_.unifier.mark();
    if (step.more) choices_.emplace_back(number, branch_.snapshot());
    blocked_ = step.rule == Rule::stuck;
    if (!blocked_) take_step(step, signature_, branch_);
    // A long run of Horn clauses is left to the escort.
    if (escort_ && escort_->is_in_step() && !blocked_ && choices_.empty() &&
        branch_.unifier.has_garbage() && branch_.forget_the_past(query_))
        has_proof_ = false;
    keep_to_budget(0);
}

void LinearReplay::keep_to_budget(std::size_t wanted) const {
    if (wanted + branch_.bytes() + choices_.capacity() * sizeof(choices_[0]) > memory_)
        throw OutOfMemory();
}

void LinearReplay::go_back(StepNumber choice) {
    while (!choices_.empty() && choices_.back().first > choice) choices_.pop_back();
    if (choices_.empty() || choices_.back().first != choice) {
        throw Rejection{fmt::format("it goes back to step {}, where no choice is open",
                                    static_cast<std::uint64_t>(choice))};
    }
    branch_.restore(choices_.back().second);
    choices_.pop_back();
}

Warrant LinearReplay::warrant_answer(Term claimed) {
    if (blocked_ || branch_.now.premise || branch_.now.waiting != nullptr)
        throw Rejection{"an answer is claimed, but the proof is not finished"};
    blocked_ = true;
    const Term derived = branch_.unifier.heap.compound(known("$record"), query_.values);
    if (!claimed || !is_claimed(derived, claimed)) {
        throw Rejection{"the answer is not the one that the steps derive, " +
                        mention(query_, signature_)};
    }
    remember(derived, claimed);
    if (auto warrant = escort_ ? escort_->vouch_for(claimed, steps_) : std::nullopt)
        return *std::move(warrant);
    if (!has_proof_ && order_ == ClauseChoices::any) throw NeedsDerivation{};
    // The machine itself keeps its order, so it is memory that the escort has run out of.
    if (!has_proof_) throw OutOfMemory();
    constexpr std::size_t kernel_bytes_per_step = 100;
    keep_to_budget(branch_.proof.size() * kernel_bytes_per_step);
    place_splits(branch_.proof);
    const auto result = check({});
    if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
        throw Rejection{fmt::format("the kernel does not accept the proof of {}: {}",
                                    mention(flaw->goal, signature_), flaw->reason)};
    }
    return {claim_of(claimed), {Verdict::proved}};
}

// Too many answers cost the verdict on the end, and not those on later answers.
void LinearReplay::remember(Term derived, Term claimed) try {
    if (claims_) claims_->add(derived, claimed);
} catch (const OutOfMemory&) {
    claims_.reset();
}

std::optional<Warrant> LinearReplay::warrant_end() {
    if (!blocked_) throw Rejection{"the end of the search is claimed, but it is not stuck"};
    if (auto warrant = escort_ && !has_proof_ ? escort_->vouch_for_end(steps_) : std::nullopt)
        return warrant;
    const Refutation refutation = refute();
    if (const auto* const left_out = std::get_if<LeftOut>(&refutation))
        throw Rejection{complaint(*left_out)};
    if (const auto* const surplus = std::get_if<Surplus>(&refutation)) {
        throw Rejection{fmt::format("{} are claimed, but the query has only {}",
                                    counted(claims_->size(), "answer"),
                                    counted(surplus->proofs, "proof"))};
    }
    const auto* const all = std::get_if<NoOtherProof>(&refutation);
    if (all == nullptr) return std::nullopt;
    return Warrant({&all->query(), {}, {all->answers(), claim_of_end().answers.digest}},
                   {Verdict::complete});
}

// No step of a right run costs the refuter more than three rules. The rest is for looking at heads,
// and for finding what a wrong run left out.
Refutation LinearReplay::refute(RefutationListener* listener) {
    if (!claims_) return Unsettled::memory;
    return Refuter(signature_, {10'000 + 4 * steps_, memory_}).check(question_, *claims_, listener);
}

std::string LinearReplay::complaint(const LeftOut& left_out) const {
    Arena arena;
    const std::string answer =
        mention({question_.body(), left_out.answer.instantiate(arena).args()}, signature_);
    if (left_out.claims == 0) return fmt::format("the search leaves out a proof of {}", answer);
    return fmt::format("the search gives {} of {}, and leaves out another",
                       counted(left_out.claims, "proof"), answer);
}

void LinearReplay::recheck(const Kernel::Listener& listener) { check(listener); }

std::variant<Derivable, Flaw> LinearReplay::check(const Kernel::Listener& listener) {
    return Kernel(signature_, branch_.unifier.heap).check(branch_.proof, query_, listener);
}

}  // namespace semrun::linear
