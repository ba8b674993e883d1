#pragma once

#include <functional>

#include "semantics/loading/program_text.h"

namespace semrun {

/// What the loader does with the flat sentences.
struct SentenceSink {
    /// The sentence lasts until loading is over.
    std::function<void(const Sentence&)> take;
    /// Loads all that it has taken, so that a goal can be run on it.
    std::function<void()> catch_up;
    std::function<void(const Source* consulted)> end_of_file;
};

/// Takes a text of `swi` through `:- if` and term_expansion/2, which may have to run goals, and
/// flattens what comes out, into `flat`. Throws InputError if there is no machine to run one.
void feed_swi_text(Program& program, ProgramText& text, const LoadHooks& hooks,
                   std::deque<Sentence>& flat, const SentenceSink& sink);

}  // namespace semrun
