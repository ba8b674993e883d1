#pragma once

#include "semrun/core/account.h"
#include "semrun/core/session.h"

namespace semrun {

/// Each text is a mode to check, as `plus(+,+,-)`, or a predicate whose modes are to be listed. With
/// none, the declared modes are checked. Throws InputError.
Account account_of_modes(Session& session, const std::vector<std::string>& texts, bool explain);

/// The texts for a user who has given a query and no mode: its predicates, unless modes are declared.
std::vector<std::string> modes_to_offer(const Session& session, const Clause& query);

}  // namespace semrun
