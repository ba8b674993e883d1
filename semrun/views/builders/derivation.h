#pragma once

#include "semantics/derivation/derivation.h"
#include "semrun/views/builders/builder.h"

namespace semrun {

/// `derivation`, for the four depth-first machines.
std::unique_ptr<ViewBuilder> make_derivation_view(const Subject& subject);

struct FocusingFigure {
    InferenceFigure figure;
    std::string answer;
};
/// A derivation of the answer that the replay has come to, by the rules of the subject's machine.
FocusingFigure draw_focusing(const Subject& subject, const Derivation& derivation);

}  // namespace semrun
