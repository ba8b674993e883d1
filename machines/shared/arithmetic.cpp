#include "machines/shared/arithmetic.h"

#include "semantics/terms/errors.h"

namespace semrun {
namespace {

/// Not a small integer, so it can mean "the short cut does not apply".
constexpr std::int64_t unknown = std::numeric_limits<std::int64_t>::min();

inline std::int64_t apply(Functor function, std::int64_t a, std::int64_t b) {
    std::int64_t product = 0;
    switch (function.bits()) {
        case known("+", 2).bits(): return a + b;
        case known("-", 2).bits(): return a - b;
        case known("*", 2).bits():
            return __builtin_mul_overflow(a, b, &product) ? unknown : product;
        case known("//", 2).bits(): return b == 0 ? unknown : a / b;
        case known("mod", 2).bits(): return b > 0 ? (a % b + b) % b : unknown;
        case known("/\\", 2).bits(): return a & b;
        case known("\\/", 2).bits(): return a | b;
        case known(">>", 2).bits(): return 0 <= b && b < 64 ? a >> b : unknown;
        default: return unknown;
    }
}

std::int64_t small_result(Term term, const Term* values, int levels);

inline std::int64_t small_value(Term term, const Term* values, int levels) {
    if (term.is_slot()) term = values[std::size_t{term.slot_index()} + 1];
    if (term.is_small()) return term.small_value();
    term = term.deref();
    return term.is_small() ? term.small_value() : small_result(term, values, levels);
}

std::int64_t small_result(Term term, const Term* values, int levels) {
    if (levels == 0 || !term.is_compound() || term.arity() != 2) return unknown;
    const std::int64_t a = small_value(term.cell()[1], values, levels - 1);
    if (a == unknown) return unknown;
    const std::int64_t b = small_value(term.cell()[2], values, levels - 1);
    if (b == unknown) return unknown;
    const std::int64_t result = apply(term.functor(), a, b);
    return Term::fits_small(result) ? result : unknown;
}

bool compare_small(Atom relation, std::int64_t a, std::int64_t b) {
    if (a == b)
        return relation == known("=<") || relation == known(">=") || relation == known("=:=");
    if (a < b)
        return relation == known("<") || relation == known("=<") || relation == known("=\\=");
    return relation == known(">") || relation == known(">=") || relation == known("=\\=");
}

[[gnu::noinline]] bool solve_in_general(const Closure& goal, const Procedure& procedure,
                                        const Syntax& syntax, Bindings& bindings, Chance* chance) {
    const auto value = [&](std::size_t side) {
        const Term term = goal.arg(side).build(bindings.heap);
        try {
            return evaluate(term, syntax, bindings.heap, chance);
        } catch (const NeedsChance&) {
            throw domain_error("pure_expression", term);
        }
    };
    if (procedure.meaning == Meaning::evaluation) {
        const Term result = value(1);
        return bindings.unify(goal.arg(0).plain(bindings.heap), result);
    }
    const Term left = value(0);
    return compare_numbers(procedure.own_name, left, value(1));
}

}  // namespace

bool solve_arithmetic(const Closure& goal, const Procedure& procedure, const Syntax& syntax,
                      Bindings& bindings, Chance* chance) {
    const auto small = [&](std::size_t side) {
        constexpr int levels = 8;
        return small_value(goal.arg(side).term, goal.values.cell(), levels);
    };
    if (const std::int64_t right = small(1); right != unknown) {
        if (procedure.meaning == Meaning::evaluation)
            return bindings.unify(goal.arg(0).plain(bindings.heap), Term::small(right));
        if (const std::int64_t left = small(0); left != unknown)
            return compare_small(procedure.own_name, left, right);
    }
    return solve_in_general(goal, procedure, syntax, bindings, chance);
}

}  // namespace semrun
