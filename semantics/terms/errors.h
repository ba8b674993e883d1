#pragma once

#include <exception>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "semantics/terms/arena.h"

namespace semrun {

/// The first argument of an ISO `error/2` term, thrown as a C++ exception. It is built as a term by
/// whoever catches it, so that throwing needs no arena.
class PrologError : public std::exception {
public:
    /// Text stands for an atom, and a functor for `Name/Arity`.
    using Part = std::variant<std::string, Term, Functor>;

    PrologError(std::string kind, std::vector<Part> parts)
        : kind_(std::move(kind)), parts_(std::move(parts)) {}

    const char* what() const noexcept override { return kind_.c_str(); }
    Term formal(Symbols& symbols, Arena& arena) const;
    /// Whether `formal` would build this term, up to the names of variables.
    bool is(Term term, const Symbols& symbols) const;
    /// `error(Formal, Context)`. With no context, that is a variable.
    Term ball(Symbols& symbols, Arena& arena, Term context = {}) const;

    /// The arithmetic function that raised it, if one did.
    std::optional<Functor> function;

private:
    std::string kind_;
    std::vector<Part> parts_;
};

/// `Name/Arity`
Term indicator(Functor functor, Arena& arena);

PrologError instantiation_error();
PrologError type_error(std::string_view type, PrologError::Part culprit);
PrologError domain_error(std::string_view domain, PrologError::Part culprit);
PrologError existence_error(std::string_view kind, PrologError::Part culprit);
PrologError permission_error(std::string_view action, std::string_view kind,
                             PrologError::Part culprit);
PrologError representation_error(std::string_view limit);
PrologError evaluation_error(std::string_view cause);
PrologError resource_error(std::string_view resource);

}  // namespace semrun
