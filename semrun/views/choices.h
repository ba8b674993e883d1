#pragma once

#include <array>
#include <string_view>
#include <utility>

#include "semantics/derivation/rule.h"
#include "semrun/views/figure/options.h"

// What a user may ask of a view, in any front end.
namespace semrun {

inline constexpr auto view_names = std::to_array<std::pair<std::string_view, ViewKind>>({
    {"proof", ViewKind::proof},
    {"derivation", ViewKind::derivation},
    {"partial", ViewKind::partial},
    {"trace", ViewKind::trace},
    {"tree", ViewKind::tree},
    {"ld-tree", ViewKind::ld_tree},
    {"refutation", ViewKind::refutation},
    {"ports", ViewKind::ports},
    {"theorem-1", ViewKind::theorem_1},
    {"theorem-3", ViewKind::theorem_3},
    {"theorem-5.1", ViewKind::theorem_5_1},
});

/// As `rules,2-4`. Throws InputError.
Blanks parse_blanks(std::string_view text);

/// Throws InputError if the machine has no such view, or the view no such format.
void admit_view(const ViewOptions& options, MachineKind machine);
/// Throws InputError if the view cannot show that order of subgoals.
void admit_selection(const ViewOptions& options, Selection selection);

}  // namespace semrun
