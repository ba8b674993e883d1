#pragma once

#include <optional>

#include "semantics/modes/mode.h"
#include "semrun/core/run.h"

namespace semrun {

/// `atom`, `integer`, `nat` or a unary predicate of the program, under so many of `list(…)`.
struct Type {
    enum class Base : std::uint8_t { atom, integer, nat, predicate };

    Base base;
    Atom name;
    std::size_t lists = 0;
};

/// A mode such as `rev(+list(atom), -)`, with the types that it gives.
struct TypedMode {
    Mode mode;
    std::vector<std::optional<Type>> types;
    /// Those that are written but are no type, as text.
    std::vector<std::string> unknown;

    /// Whether each input has a type, so that calls can be made.
    bool has_typed_inputs() const;
};

/// Nothing if the term is no mode.
std::optional<TypedMode> typed_mode_of(Term term, const Program& program);
std::string type_text(const Type& type, const Syntax& syntax);

/// Some ground terms of the base type, the smallest first, to be given to the predicate.
std::vector<StoredTerm> small_values(const Type& type, Functor predicate, World& world);

/// Of a ground term. True also if the type's predicate does not tell.
bool may_have_type(Term term, const Type& type, World& world);

}  // namespace semrun
