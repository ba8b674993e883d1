#include "checker/typed/search/referee.h"

#include <fmt/core.h>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {
namespace {

Judgement unfollowed() {
    return {Verdict::conditional, {"steps that were not checked against logic"}};
}

}  // namespace

Referee::Referee(const Standard& standard, const Clause& query, const Effort& effort)
    : program_(standard.program),
      query_(query),
      guide_(std::in_place, standard.program, Question{&query}, standard.settings,
             Guide::Need::output),
      steps_(effort.steps_left()),
      budget_(standard.program, standard.settings.memory, steps_) {
    guide_->watch = [this](const SearchKernel& kernel) { budget_.before_step(kernel); };
}

bool Referee::comes_to(Guide::Status status) {
    try {
        if (guide_ && guide_->run(steps_) == status) return true;
        taken_ = guide_ ? guide_->steps() : taken_;
    } catch (const PrologError&) {
        taken_ = guide_->steps();
    } catch (const NeedsChance&) {
        taken_ = guide_->steps();
    } catch (const LeafBudget::Spent&) {
        taken_ = steps_;
    }
    guide_.reset();
    return false;
}

Finding Referee::answer(Term claimed) {
    ++answers_;
    Arena scratch;
    const Term goal = substitute(query_.body(), claimed.args().data(), scratch);
    if (comes_to(Guide::Status::answered) && !is_variant(guide_->kernel.answer(), claimed))
        guide_.reset();
    return {mention(goal, program_),
            guide_ ? guide_->kernel.give(claimed).judgement() : unfollowed()};
}

Finding Referee::exhausted() {
    return {
        (answers_ > 0 ? "no more answers to " : "no answers to ") + spelled_query(),
        comes_to(Guide::Status::finished) ? guide_->kernel.conclude().judgement() : unfollowed()};
}

Finding Referee::error(const std::string& kind) const {
    return {fmt::format("the search for {} ends in an error ({})", spelled_query(), kind),
            {Verdict::pruned}};
}

std::optional<Judgement> Referee::general_answer() {
    Arena scratch;
    const Term general = query_.stored().instantiate(scratch).arg(0);
    try {
        while (comes_to(Guide::Status::answered)) {
            if (is_variant(guide_->kernel.answer(), general))
                return guide_->kernel.give(general).judgement();
            guide_->kernel.pass();
        }
    } catch (const OutOfMemory&) {
        return std::nullopt;
    }
    return std::nullopt;
}

std::string Referee::spelled_query() const {
    const auto name = [&](Term slot) { return query_.variables()[slot.slot_index()].name; };
    return write_term(query_.body(), program_, {.max_length = 200, .variable_name = name});
}

}  // namespace semrun::typed
