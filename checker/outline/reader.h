#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "checker/homework/indentation.h"
#include "checker/outline/outline.h"
#include "semantics/program/program.h"

namespace semrun {

/// What to make of the `-` in `- 1 < 2`, where the line is a goal with it and without.
enum class DoubtfulMarkers : bool { dropped, kept };

struct ProofLines {
    std::vector<CleanLine> lines;
    /// For each line: the last line of prose before it, or 0. Only a new proof may follow prose.
    std::vector<std::size_t> after_prose;
    bool has_doubtful_marker = false;
};

/// Leaves out names, titles and other prose. Throws Complaint at a line that cannot be read.
ProofLines proof_lines(std::span<const CleanLine> lines, DoubtfulMarkers markers,
                       const Program& program);

/// Throws Complaint.
Outline read_outline(const ProofLines& proof, const Indentation& columns, const Program& program);

}  // namespace semrun
