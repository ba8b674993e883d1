#pragma once

#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/engines/process.h"

namespace semrun {

/// A SWI-Prolog that runs goals of its library, and tells its formal error terms too.
class CallServer {
public:
    /// Throws InputError if it is missing.
    CallServer(const ScratchFolder& folder, const PostponedSignals& signals);

    /// `query` is `goal` as it was read under `syntax`. Throws EngineTrouble.
    Transcript run(std::string_view goal, const Clause& query, const Syntax& syntax,
                   std::uint64_t most_answers);

private:
    Process process_;
};

}  // namespace semrun
