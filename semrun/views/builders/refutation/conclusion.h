#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "semrun/views/builders/builder.h"

namespace semrun {

/// What the views of a refutation have in common: they hear the whole run, however little of the
/// evidence fits the picture, and say under it how much that evidence is worth.
class RefutationView : public ViewBuilder {
public:
    void answer(Term /*answer*/) override { answered_ = true; }
    void end(End /*end*/, const std::optional<Judgement>& verdict) override { verdict_ = verdict; }

protected:
    /// `ground` is why there is no further answer, if the verdict says that there is none.
    std::string conclusion(std::optional<End> end, std::string_view ground) const;

private:
    std::optional<Judgement> verdict_;
    bool answered_ = false;
};

}  // namespace semrun
