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
    findall,  ///< also bagof/3, setof/3 and aggregate_all/3
    // Built-ins.
    function,  ///< depends on its arguments alone, as length/2, so that the checker can work it out
    difference,  ///< dif/2
    grammar,     ///< stands for another goal: phrase/2,3, and under `swi` Module:Goal
    output,      ///< writes, binds nothing, never fails, and is read as `true`
    effect,      ///< binds nothing, as assertz/1; that it succeeds is an assumption
    builtin,     ///< any other; a step reports its results, and they are an assumption
};

constexpr bool is_pure(Meaning meaning) { return meaning <= Meaning::comparison; }
/// Whether the machines without cut take it too, by their one rule for built-ins.
constexpr bool is_everyday_builtin(Meaning meaning) {
    return meaning == Meaning::disequality ||
           (meaning >= Meaning::function && meaning <= Meaning::output);
}

constexpr bool runs_bottom_up(Meaning meaning) {
    return is_pure(meaning) || (is_everyday_builtin(meaning) && meaning < Meaning::grammar);
}

/// Which library a program has. Certificates and outlines step through its clauses, so the checker
/// keeps each edition that they were written with.
enum class Edition : std::uint8_t { first = 1, second };
inline constexpr Edition current_edition = Edition::second;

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
    Edition since = Edition::first;  ///< before that, the library has clauses for it
};

/// Every predicate that is not defined by clauses. A procedure's id is its place here.
std::span<const Builtin> builtin_table();
/// Those that `swi` adds, or has in place of one of the above. Their ids follow on.
std::span<const Builtin> swi_builtin_table();
/// Those that only the first edition's clauses call. No machine has them.
std::span<const Builtin> first_edition_helpers();

}  // namespace semrun
