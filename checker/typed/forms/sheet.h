#pragma once

#include <vector>

#include "checker/typed/search/effort.h"
#include "checker/typed/text/term_reader.h"

namespace semrun::typed {

/// A file that is being checked, from its first judgment on.
struct Sheet {
    const Standard& standard;
    Lines lines;
    Effort effort;
    TermReader reader;

    Program& program() const { return standard.program; }
    /// A rule's name has many spellings to try.
    void pay_for_name(const Line& line) { effort.spend(1 + Effort::step * line.rule.size()); }
    std::size_t memory() const { return standard.settings.memory; }
};

// Each throws Complaint at the first wrong step.
std::vector<Finding> check_trace(Sheet& sheet, MachineKind machine);
std::vector<Finding> check_tree(Sheet& sheet);
std::vector<Finding> check_focusing(Sheet& sheet, MachineKind machine);
std::vector<Finding> check_linear(Sheet& sheet);
std::vector<Finding> check_by_rules(Sheet& sheet);

}  // namespace semrun::typed
