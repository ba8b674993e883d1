#pragma once

#include <vector>

#include "semantics/program/clause.h"
#include "semrun/analysis/forecast/shapes.h"

namespace semrun::forecast {

/// When a search may be over.
enum class Ending : std::uint8_t { never, after_success, any_time };

/// A call that a search may make.
struct Call {
    Shape goal;
    Shape state;  ///< of the caller: its head, and its goals from this one on
    const Clause* clause = nullptr;
    /// By then the caller has succeeded.
    bool is_guarded = false;
    /// The search comes back into the call only when that has led the caller to another success.
    bool passes_on = false;
    /// A bit for each of the first arguments whose spine is shorter than the caller's was.
    std::uint8_t shrinks = 0;
};

/// All that a search may do, for each of the goals that a shape stands for. A new one does nothing for
/// ever.
struct Behaviour {
    static Behaviour failure() { return {.ends = Ending::any_time}; }
    /// It has that one success, or none.
    static Behaviour test(Truth truth, Shape success);

    /// Each success is of one of these shapes.
    std::vector<Shape> successes = {};
    /// They are these, in this order, and it does not end before it has had them all.
    bool in_order = true;
    Ending ends = Ending::never;
    /// The same after a cut, which leaves the alternatives of the clause untried.
    Ending ends_cut = Ending::never;
    std::vector<Call> calls = {};

    /// If this ends without a cut, `next` follows.
    void then(const Behaviour& next);
    /// In some cases `other` happens instead.
    void or_else(const Behaviour& other);
    /// Drops repeats, and the order of very many successes.
    void tidy();

    bool is_endless() const { return ends == Ending::never && ends_cut == Ending::never; }
};

}  // namespace semrun::forecast
