#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// Counts the work that a unifier does not see: what built-ins, arithmetic and meta-calls take to go
/// over their arguments. It is shown each goal beforehand, since a single one can take for ever.
class Meter {
public:
    /// A unit of work is about the time of a plain step, or of so many visits to a term's cells.
    static constexpr std::uint64_t visits_a_unit = 16;

    Meter(const Program& program, std::size_t memory)
        : program_(program), memory_(memory), names_before_(program.symbols.bytes()) {}

    /// Adds the cost of a goal, whose slots have these values. It stops counting soon after `most`
    /// units in all. Throws OutOfMemory for a number that would be too long to compute with.
    void count(Term goal, const Term* values, std::uint64_t most);
    /// As far as their first difference.
    void count_comparison(Term left, Term right);
    void count_visits(std::uint64_t visits) { visits_ += visits; }

    std::uint64_t work() const { return visits_ / visits_a_unit; }
    /// Of the atoms that were made since it began, which no heap holds.
    std::size_t bytes_of_names() const { return program_.symbols.bytes() - names_before_; }

private:
    enum class Depth : std::uint8_t { connectives, variables, all };

    void count_function(Term goal, const Procedure& function);
    void count_arithmetic(Term expression);
    /// Says how many it has visited.
    std::uint64_t count_cells(Term term, Depth depth);
    void count_leaf(Term leaf);

    const Program& program_;
    std::size_t memory_;
    std::size_t names_before_;
    std::uint64_t visits_ = 0;
    std::uint64_t most_visits_ = 0;
    std::optional<Arena> scratch_;
    std::vector<Term> pending_;
};

}  // namespace semrun
