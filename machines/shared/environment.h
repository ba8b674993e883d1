#pragma once

#include <chrono>
#include <map>
#include <unordered_map>

#include "machines/streams/stream_table.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/stored_term.h"

namespace semrun {

/// What the built-ins keep between calls.
class Environment {
public:
    Environment(Symbols& symbols, Console& console) : streams(symbols, console) {}

    /// The value that nb_setval/2 gave, and its place among all assignments.
    struct Global {
        StoredTerm value;
        std::int64_t time = 0;
    };

    Chance chance;
    prolog::StreamTable streams;
    /// The one-character atoms that have been needed, by code.
    std::array<Term, 128> ascii_atoms = {};

    std::unordered_map<Atom, Global> globals;
    std::size_t global_bytes = 0;
    std::int64_t assignments = 0;

    /// The flags `char_conversion` and `debug`.
    bool converts = true;
    bool debug = false;
    std::map<char32_t, char32_t> conversions;
    /// Under `swi`, the flags that a program has set and that mean nothing to a machine.
    std::unordered_map<Atom, StoredTerm> own_flags;

    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
    /// What statistics/2 last said of each clock, in milliseconds.
    std::unordered_map<Atom, std::int64_t> last_readings;
};

}  // namespace semrun
