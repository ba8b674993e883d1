#pragma once

#include <unordered_map>
#include <variant>

#include "semantics/terms/arena.h"
#include "semantics/terms/flags.h"
#include "semrun/analysis/forecast/range.h"

// Terms that stand for sets of terms: each variable has a sort, which says what it stands for.
namespace semrun::forecast {

/// An unbound variable, which occurs in nothing that another variable stands for.
struct Free {
    bool operator==(const Free&) const = default;
};
/// An unbound variable, which may occur in what an Any or a Chain stands for.
struct Shared {
    bool operator==(const Shared&) const = default;
};
struct Any {
    bool operator==(const Any&) const = default;
};
/// Any number of links, each with the next for its last argument, and then the end: a list, or a
/// numeral such as `s(s(z))`.
struct Chain {
    Functor link;
    Term end;  ///< an atom or a small integer

    bool operator==(const Chain&) const = default;
};
inline constexpr Chain any_list{known(".", 2), known("[]")};

/// Of two variables that meet, the one whose sort comes first here is bound. No binding takes a term out
/// of the last three.
using Sort = std::variant<Free, Shared, Any, Chain, Range>;

/// Of all the terms that are stood for.
enum class Truth : std::uint8_t { never, maybe, always };

/// An error, a side effect or a goal that is not known may come next, so nothing is claimed.
struct Unforeseeable {};

/// How many links lead down from a term by last arguments, and what comes after them.
struct Spine {
    std::size_t length;
    Term end;
};
/// Without `link`, each compound is one.
Spine spine_of(Term term, std::optional<Functor> link = std::nullopt);

/// Terms with their bindings and sorts. Nothing is undone: each branch of a search has its own scene.
class Scene {
public:
    Term variable(const Sort& sort);
    Sort sort_of(Term variable) const;
    template <class Wanted>
    bool has_sort(Term term) const {
        return term.is_variable() && std::holds_alternative<Wanted>(sort_of(term));
    }
    bool is_unbound(Term term) const { return has_sort<Free>(term) || has_sort<Shared>(term); }
    /// Of an integer, or a variable that stands for one.
    std::optional<Range> range_of(Term term) const;
    bool is_of(Term term, const Chain& chain) const;
    /// Whether it stands for itself alone.
    bool is_exact(Term term) const;

    /// Afterwards the scene stands for each case in which they do unify.
    Truth unify(Term left, Term right, OccursCheck check = OccursCheck::on);

    Arena arena;

private:
    friend class Shapes;

    Truth share(Term term);
    bool confine(Term term, const Sort& sort);

    std::unordered_map<Term, Sort, TermHash> sorts_;  ///< of those that are not Free
};

}  // namespace semrun::forecast
