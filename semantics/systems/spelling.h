#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "semantics/systems/system.h"

// Judgments and side conditions in the notation of their system.
namespace semrun::systems {

/// Where a sequent's arrow stands with its name, as `→FR`, in bytes.
struct Arrow {
    std::size_t start, size;
};
/// Only in text that has no term of a user's program in it.
std::optional<Arrow> find_arrow(std::string_view text);

struct Spelled {
    std::string text;
    std::optional<Arrow> arrow = {};
};

struct Spelling {
    /// Writes what the system does not take apart: a variable, or a term of the program.
    std::function<std::string(Term, int priority)> leaf;
    /// Of a chain such as `A ∧ B ∧ …`. The rest are counted.
    std::size_t items = 8;
};

/// A judgment or a side condition. What is very deep or very large is cut short.
Spelled spell(Term goal, const System& system, const Spelling& spelling);
/// What a variable of a judgment stands for, to the right of `=`.
std::string spell_value(Term value, const System& system, const Spelling& spelling);
/// A goal of a rule, with the names that its variables were given.
Spelled spell_schema(Term goal, const Clause& rule, const System& system);
/// For a message, with numbered variables.
std::string spell_briefly(Term goal, const System& system, const Syntax& program);

}  // namespace semrun::systems
