#pragma once

#include <optional>
#include <vector>

#include "semantics/builtins/functions.h"
#include "semantics/support/quantities.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

// Taking the arguments of a built-in apart, with the standard's errors, and giving its solutions.
namespace semrun::prolog {

inline Term instantiated(Term term) {
    if (term.is_variable()) throw instantiation_error();
    return term;
}

Atom atom_argument(Term term);
Term callable_argument(Term term);
/// One that is not small counts as the nearest that is.
std::int64_t integer_argument(Term term);
/// Nothing for a variable.
inline std::optional<std::int64_t> optional_integer(Term term) {
    if (term.is_variable()) return std::nullopt;
    return term.is_small() ? term.small_value() : integer_argument(term);
}
/// An integer that is not less than zero, or nothing for a variable.
inline std::optional<std::int64_t> optional_count(Term term) {
    const auto count = optional_integer(term);
    if (count && *count < 0) throw domain_error("not_less_than_zero", term);
    return count;
}

/// As `list_parts`, but it only counts the items.
struct ListShape {
    std::int64_t length;
    Term tail;
};
ListShape list_shape(Term list);
/// Of a term that is a list or may become one.
ListShape partial_list_argument(Term term);
/// The items of a list.
std::vector<Term> list_argument(Term term);
/// A list of options: it has no variable for an item.
std::vector<Term> options_argument(Term term);
/// The place among `names` of the one argument of an option, such as `type(text)`.
std::size_t option_value(Call& call, Term option, std::initializer_list<std::string_view> names,
                         std::string_view domain);
bool boolean_option(Call& call, Term option, std::string_view domain);

/// Outside the ISO dialect, `Module:Term` is `Term`.
Term without_module(Term term, const Program& program);
/// A clause, a head or a predicate indicator, with any `Module:` resolved as the dialect has it.
Term unqualified(Term term, const Program& program, Arena& arena);
inline Term unqualified(Call& call, Term term) {
    return unqualified(term, call.program(), call.heap());
}

/// For a result that is a fact only if the term has no variables.
inline void needs_ground(Call& call, Term term) {
    if (call.judged && !is_ground(term)) call.at_best(Standing::momentary);
}

inline Term size_term(std::uint64_t size) { return Term::small(static_cast<std::int64_t>(size)); }
inline Term pair(Call& call, Term key, Term value) {
    return call.heap().compound(known("-"), {key, value});
}

/// The solutions of a built-in that has few, each as a tuple of its arguments.
class Solutions {
public:
    explicit Solutions(Call& call) : call_(call) {}
    /// One that does not unify with the goal is dropped.
    void add(std::initializer_list<Term> arguments);
    Term as_list() const { return call_.heap().list(goals_); }

private:
    Call& call_;
    std::vector<Term> goals_;
};

/// Unifies the goal with the first of a list of solutions, and leaves the others for a retry.
bool give_first(Call& call, Term solutions);

/// A built-in that gives each solution in turn. `find` is asked once, on the first call.
template <auto find, class Caller>
bool enumerated(Caller& call) {
    Solutions solutions(call);
    if (!call.progress()) find(call, solutions);
    return give_first(call, call.progress() ? call.progress() : solutions.as_list());
}

/// `error(not_supported(Feature), _)`
PrologError not_supported(std::string_view feature);

}  // namespace semrun::prolog
