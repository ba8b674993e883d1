#pragma once

#include "semrun/testing/cases/library_call.h"
#include "semrun/testing/comparison/transcript.h"

namespace semrun {

/// Whether the swi dialect means to part from SWI-Prolog where these two runs of the call do.
bool differs_deliberately(const LibraryCall& call, const Transcript& ours, const Transcript& theirs,
                          const Syntax& syntax);

}  // namespace semrun
