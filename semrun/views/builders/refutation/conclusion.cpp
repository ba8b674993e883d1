#include "semrun/views/builders/refutation/conclusion.h"

#include <fmt/core.h>

namespace semrun {

std::string RefutationView::conclusion(std::optional<End> end, std::string_view ground) const {
    const std::string_view answer = answered_ ? "other answer" : "answer";
    if (!verdict_) {
        return fmt::format("unfinished: {}, so this does not show that there is no {}.",
                           end == End::exhausted ? "the checker could not settle the end"
                                                 : "the run stopped before its end",
                           answer);
    }
    switch (verdict_->verdict) {
        case Verdict::complete:
            return fmt::format("complete: {}, so there is no {}.", ground, answer);
        case Verdict::conditional:
            return fmt::format("{}. If that is so, there is no {}.", describe(*verdict_), answer);
        default:
            return describe(*verdict_) +
                   ": what was set aside may have an answer that the run lacks.";
    }
}

}  // namespace semrun
