#pragma once

#include <span>

#include "semrun/cli/options/options.h"

namespace semrun {

/// The options that can be changed between queries: `:machine backtrack` does what
/// `--machine=backtrack` does, through the same flag.
class TopLevelSettings {
public:
    /// The flags write into `options`.
    TopLevelSettings(Options& options, std::span<const Flag> flags);

    /// Throws InputError.
    void change(const std::string& name, const std::string& value);
    /// A line for each.
    std::string help() const;
    /// The commands and their values, for completion.
    std::vector<std::string> words() const;

private:
    std::vector<Flag> flags_;  ///< named without dashes
};

}  // namespace semrun
