#pragma once

#include "semrun/analysis/cuts.h"
#include "semrun/core/account.h"
#include "semrun/core/session.h"

namespace semrun {

inline constexpr const char* no_linear_cuts = "a linear program has no cuts";

Account account_of(const CutReport& report, const Clause& query, const Session& session);

}  // namespace semrun
