#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace semrun {

/// What a goal means. Machines and checker go by this and not by the goal's name, because a program
/// may define its own `=`/2.
enum class Meaning : std::uint8_t {
    clauses,  ///< the program's or the library's
    // Pure.
    truth,
    falsehood,
    conjunction,
    disjunction,  ///< also `( C -> T ; E )`: see `is_if_then_else`
    existential,  ///< `X^G`
    equality,
    evaluation,  ///< `is`
    comparison,  ///< `<` and its five kin
    // Control.
    cut,
    if_then,
    soft_if_then,  ///< `*->`
    negation,
    disequality,  ///< `\=`
    call,
    once,
    catching,
    throwing,
    findall,
    // Outside logic.
    output,      ///< writes, binds nothing, never fails, and is read as `true`
    effect,      ///< binds nothing, as assertz/1; that it succeeds is an assumption
    inspection,  ///< looks at terms, as var/1 or arg/3; an assumption that the checker can confirm
    builtin,     ///< any other; a step reports its results, and they are an assumption
};

constexpr bool is_pure(Meaning meaning) { return meaning <= Meaning::comparison; }

enum class Owner : std::uint8_t {
    user,
    library,  ///< such as append/3: a program may define its own without a word
    system,   ///< a built-in, whether or not it is written in Prolog
};

struct Builtin {
    std::string_view name;
    std::uint32_t arity;
    Meaning meaning;
    Owner owner = Owner::system;
};

/// Every predicate that is not defined by clauses. The checker reads this to know what may be
/// assumed; the `prolog` machine has a function for each that is outside logic.
std::span<const Builtin> builtin_table();

}  // namespace semrun
