#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "semrun/testing/cases/dice.h"

// Small sequents of linear logic, as test cases. They share nothing with the loader or the machine,
// which see only their text.
namespace semrun::linear_cases {

/// How many constants a problem may name.
inline constexpr int named_constants = 2;

/// f(…f(x)…), where x is a constant, a quantified variable, or the one free variable of a query.
struct Individual {
    enum class Kind : std::uint8_t { constant, variable, unknown };

    Kind kind = Kind::constant;
    int number = 0;  ///< a variable has the number of its quantifier
    int wraps = 0;

    auto operator<=>(const Individual&) const = default;
};

enum class Connective : std::uint8_t {
    negative,
    positive,
    equal,
    one,
    zero,
    top,
    bang,
    forall,
    exists,
    tensor,
    plus,
    with,
    lolli,
};

struct Proposition {
    Connective connective = Connective::one;
    /// The predicate of an atom, the variable of a quantifier, or how ⊸ is spelt.
    int number = 0;
    std::vector<Proposition> parts = {};
    std::vector<Individual> args = {};
};

/// Γ; Δ → G
struct Problem {
    std::vector<Proposition> clauses;
    std::vector<Proposition> resources;
    Proposition goal;
};

/// Where a proposition stands: see semantics/linear/fragment.h.
enum class Place : std::uint8_t { goal, assumption, reusable, clause };

bool is_allowed(Connective connective, Place place);
Place place_of_part(Connective connective, std::size_t index, Place place);

std::string program_text(const Problem& problem);
std::string query_text(const Problem& problem);

/// How the query's free variable is written.
inline constexpr std::string_view unknown_name = "Y";
/// The closed problem that has this constant for it.
Problem with_unknown(Problem problem, int constant);
std::string constant_name(int constant);

/// A problem of the fragment, with up to a dozen connectives or so.
Problem random_problem(Dice& dice);
/// Problems of the fragment that are a little simpler, the simplest first.
std::vector<Problem> simpler_problems(const Problem& problem);

}  // namespace semrun::linear_cases
