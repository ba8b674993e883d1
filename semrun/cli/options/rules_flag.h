#pragma once

#include "semrun/cli/options/options.h"

namespace semrun {

/// `--rules`, which writes into `options`.
Flag rules_flag(Options& options, std::string help);

/// Throws InputError if one of the options is for a machine, in whose place the rules stand.
void admit_rules(const Options& options);

}  // namespace semrun
