#pragma once

#include "semrun/testing/comparison/transcript.h"

// When two runs of one query agree. A run that was cut short is compared as far as it went.
namespace semrun {

enum class Likeness : std::uint8_t {
    sequence,   ///< the same answers in the same order, and the same end
    multiset,   ///< the same answers, each as often
    instances,  ///< the same ground instances
};

/// What a machine owes to a depth-first one.
Likeness likeness_of(MachineKind machine);

/// The first point where two runs part: what each has there.
struct Difference {
    /// The place of an answer, from 0; nothing for the end of the run, or for an answer that it lacks.
    std::optional<std::size_t> one, other;
    Likeness likeness;
};

std::optional<Difference> first_difference(const Transcript& one, const Transcript& other,
                                           Likeness likeness);

/// The first answer of `run` that is no instance of any of `all`.
std::optional<std::size_t> first_uncovered(const Transcript& run, const Transcript& all);

struct Party {
    std::string_view name;
    const Transcript& transcript;
};

/// In a sentence.
std::string describe(const Difference& difference, const Party& one, const Party& other,
                     const Clause& query, const Syntax& syntax);

}  // namespace semrun
