#include "machines/shared/arithmetic.h"

#include "semantics/terms/errors.h"

namespace semrun {
namespace {

/// Not a small integer, so it can mean "the short cut does not apply".
constexpr std::int64_t unknown = std::numeric_limits<std::int64_t>::min();

std::int64_t apply(Functor function, std::int64_t a, std::int64_t b) {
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
    term = (term.is_slot() ? values[term.slot_index() + 1] : term).deref();
    return term.is_small() ? term.small_value() : small_result(term, values, levels);
}

std::int64_t small_result(Term term, const Term* values, int levels) {
    if (levels == 0 || !term.is_compound() || term.arity() != 2) return unknown;
    const std::int64_t a = small_value(term.args()[0], values, levels - 1);
    if (a == unknown) return unknown;
    const std::int64_t b = small_value(term.args()[1], values, levels - 1);
    if (b == unknown) return unknown;
    const std::int64_t result = apply(term.functor(), a, b);
    return Term::fits_small(result) ? result : unknown;
}

Term value_in_general(const Closure& expression, const Syntax& syntax, Arena& heap,
                      Chance* chance) {
    const Term term = expression.build(heap);
    try {
        return evaluate(term, syntax, heap, chance);
    } catch (const NeedsChance&) {
        throw domain_error("pure_expression", term);
    }
}

inline Term value(const Closure& expression, const Syntax& syntax, Arena& heap, Chance* chance) {
    constexpr int levels = 8;
    const std::int64_t small = small_value(expression.term, expression.values.cell(), levels);
    return small != unknown ? Term::small(small)
                            : value_in_general(expression, syntax, heap, chance);
}

bool compare_small(Atom relation, std::int64_t a, std::int64_t b) {
    if (relation == known("<")) return a < b;
    if (relation == known(">")) return a > b;
    if (relation == known("=<")) return a <= b;
    if (relation == known(">=")) return a >= b;
    return (a == b) == (relation == known("=:="));
}

}  // namespace

bool solve_arithmetic(const Closure& goal, const Procedure& procedure, const Syntax& syntax,
                      Bindings& bindings, Chance* chance) {
    Arena& heap = bindings.heap;
    if (procedure.meaning == Meaning::evaluation) {
        const Term result = value(goal.arg(1), syntax, heap, chance);
        return bindings.unify(goal.arg(0).build(heap), result);
    }
    const Term left = value(goal.arg(0), syntax, heap, chance);
    const Term right = value(goal.arg(1), syntax, heap, chance);
    if (!left.is_small() || !right.is_small())
        return compare_numbers(procedure.own_name, left, right);
    return compare_small(procedure.own_name, left.small_value(), right.small_value());
}

}  // namespace semrun
