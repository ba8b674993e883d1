#include <fmt/core.h>

#include <algorithm>

#include "machines/shared/bindings.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/program/clause_text.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semrun/why/near_misses.h"

namespace semrun::why {
namespace {

bool sides_unify(const StoredTerm& goal, OccursCheck check) {
    Bindings bindings(2 * goal.bytes() + 4096, check);
    const Term copy = goal.instantiate(bindings.heap);
    return bindings.unify(copy.arg(0), copy.arg(1));
}

bool compares_term_with_number(Term goal) {
    const auto is_sum = [](Term term) { return term.is_number() || looks_like_arithmetic(term); };
    return is_sum(goal.arg(0)) && is_sum(goal.arg(1)) &&
           (looks_like_arithmetic(goal.arg(0)) || looks_like_arithmetic(goal.arg(1)));
}

/// A goal such as `N is N + 1` in the clause.
Term assignment_in(const Clause& clause) {
    for (const Term goal : flatten(clause.body(), known(",", 2))) {
        if (goal.is(known("is", 2)) && goal.arg(0).is_slot() && goal.arg(1).is_compound() &&
            occurs_in(goal.arg(0), goal.arg(1)))
            return goal;
    }
    return {};
}

std::string evaluation_miss(const FailedCall& call, const World& world) {
    const Term goal = call.goal.term();
    if (looks_like_arithmetic(goal.arg(0)))
        return "is/2 works out only its right side; =:= compares the values of two sides.";
    if (const Term written = call.caller != nullptr ? assignment_in(*call.caller) : Term()) {
        return fmt::format("{} in {} cannot change a variable; the new value needs a new name.",
                           part_text(written, *call.caller, world.syntax()),
                           cite(*call.caller, world.program));
    }
    if (call.caller != nullptr || !goal.arg(0).is_number() || !is_ground(goal)) return {};
    try {
        Arena arena;
        const Term value = evaluate(goal.arg(1), world.syntax(), arena);
        if (compare_numbers(known("=:="), goal.arg(0), value)) {
            return fmt::format(
                "The value is {}, and an integer does not match a float; =:= compares values.",
                mention(value, world.syntax()));
        }
        return fmt::format(
            "In {} the right side is {}. A variable keeps the value that it has; "
            "a new value needs a new name.",
            call.text, mention(value, world.syntax()));
    } catch (const NeedsChance&) {
        return {};
    }
}

}  // namespace

bool looks_like_arithmetic(Term term) {
    const auto is_operand = [](Term part) { return part.is_number() || !part.is_atomic(); };
    return (term.is(known("+", 2)) || term.is(known("-", 2)) || term.is(known("*", 2)) ||
            term.is(known("/", 2)) || term.is(known("//", 2)) || term.is(known("mod", 2))) &&
           is_operand(term.arg(0)) && is_operand(term.arg(1));
}

std::string builtin_miss(const FailedCall& call, const World& world) {
    const Term goal = call.goal.term();
    const Meaning meaning = call.procedure->meaning;
    const std::string_view name = world.program.symbols.name(call.procedure->own_name);
    const bool is_identity = name == "==" && goal.arity() == 2;
    if (meaning == Meaning::evaluation) return evaluation_miss(call, world);
    if (meaning == Meaning::equality && sides_unify(call.goal, OccursCheck::off))
        return fmt::format(
            "In {} a variable would have to contain itself; a new value needs a new name.",
            call.text);
    if ((meaning == Meaning::equality || is_identity) && compares_term_with_number(goal))
        return fmt::format("{} compares terms as they are written; is/2 and =:= work them out.",
                           call.text);
    if (is_identity && sides_unify(call.goal, OccursCheck::on))
        return fmt::format("{} only tests, and gives no variable a value; = does.", call.text);
    if (meaning == Meaning::disequality && !is_ground(goal)) {
        return fmt::format(
            "{} fails while a variable is open, since the two sides can be made the "
            "same; test later, or use dif/2.",
            call.text);
    }
    const bool is_named =
        std::ranges::any_of(call.text, [](char c) { return c >= 'A' && c <= 'Z'; });
    if ((meaning == Meaning::negation || name == "not") && !is_ground(goal) && is_named) {
        return fmt::format(
            "{} has an open variable, and so asks that no value at all fits. To test "
            "one value, put it after the goal that gives it.",
            call.text);
    }
    if ((name == "bagof" || name == "setof") && call.solution.empty())
        return fmt::format("{}/3 fails where there is no solution; findall/3 gives [].", name);
    return {};
}

}  // namespace semrun::why
