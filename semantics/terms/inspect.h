#pragma once

#include <compare>
#include <optional>
#include <vector>

#include "semantics/terms/flags.h"
#include "semantics/terms/term.h"

// Questions about terms. None binds, none recurses, and all end on cyclic terms and visit shared
// subterms once. They need no dereferenced arguments, and treat slots as variables.
namespace semrun {

/// `==`: the same term, with the same variables.
bool identical(Term left, Term right);
/// The standard order: variables, numbers by value, strings, atoms, compounds. In the ISO dialect,
/// every float comes before every integer.
std::strong_ordering compare_terms(Term left, Term right, const Symbols& symbols,
                                   Dialect dialect = Dialect::relaxed);
/// The same up to a renaming of variables. The two may share variables.
bool is_variant(Term left, Term right);
/// Whether `instance` is `general` with terms for its variables. The variables of `instance` count
/// as constants, even where `general` has them too.
bool is_instance(Term instance, Term general);

bool is_ground(Term term);
/// In order of first appearance.
std::vector<Term> variables_of(Term term);
bool occurs_in(Term variable, Term term);
bool is_acyclic(Term term);

/// The items of a list, and what stands after them: `[]`, a variable, or for a cyclic list a cons.
struct ListParts {
    std::vector<Term> items;
    Term tail;
};
ListParts list_parts(Term list);

/// The leaves of a tree of binary `connective`s, left to right, such as the goals of a conjunction.
std::vector<Term> flatten(Term term, Functor connective);

/// Visits each compound once, over any number of calls, by marking its header. Only one may be
/// alive at a time, and the marks are gone when it is.
class CycleFinder {
public:
    CycleFinder() = default;
    CycleFinder(const CycleFinder&) = delete;
    CycleFinder& operator=(const CycleFinder&) = delete;
    ~CycleFinder();

    bool acyclic(Term term);

private:
    struct Open {
        Term* header;
        std::span<const Term> rest;
    };
    bool enter(Term term);

    std::vector<Open> open_;
    std::vector<Term*> marked_;
};

}  // namespace semrun
