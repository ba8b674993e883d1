#pragma once

#include <chrono>
#include <map>
#include <unordered_map>

#include "machines/prolog/builtins/streams/stream_table.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/stored_term.h"

namespace semrun {

/// What the built-ins keep between calls.
class Environment {
public:
    Environment(Syntax& syntax, Console& console)
        : streams(syntax.symbols, console), converts(syntax.flags.dialect == Dialect::iso) {}

    /// The value that nb_setval/2 gave, and its place among all assignments.
    struct Global {
        StoredTerm value;
        std::int64_t time = 0;
    };

    Chance chance;
    prolog::StreamTable streams;

    std::unordered_map<Atom, Global> globals;
    std::size_t global_bytes = 0;
    std::int64_t assignments = 0;

    /// The flags `char_conversion` and `debug`.
    bool converts;
    bool debug = false;
    std::map<char32_t, char32_t> conversions;

    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
    /// What statistics/2 last said of each clock, in milliseconds.
    std::unordered_map<Atom, std::int64_t> last_readings;
};

}  // namespace semrun
