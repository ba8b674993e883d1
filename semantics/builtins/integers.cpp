// Relations on integers.

#include "semantics/builtins/arguments.h"

namespace semrun::prolog {
namespace {

Term sum(Call& call, Term left, Term right) {
    if (left.is_small() && right.is_small())
        return call.heap().integer(left.small_value() + right.small_value());
    return evaluate(call.heap().compound(known("+"), {left, right}), call.program(), call.heap());
}

Term difference(Call& call, Term left, Term right) {
    if (left.is_small() && right.is_small())
        return call.heap().integer(left.small_value() - right.small_value());
    return evaluate(call.heap().compound(known("-"), {left, right}), call.program(), call.heap());
}

bool is_less(Term left, Term right) {
    if (left.is_small() && right.is_small()) return left.small_value() < right.small_value();
    return compare_numbers(known("<"), left, right);
}

bool between(Call& call) {
    const Term high = call.arg(1);
    const Term wanted = call.arg(2);
    const bool endless =
        high.is_atom() && (call.name(high) == "inf" || call.name(high) == "infinite");
    const Term next = call.progress() ? call.progress() : call.arg(0);
    if (!call.progress()) {
        integer_argument(next);
        if (!endless) integer_argument(high);
        if (optional_integer(wanted))
            return !is_less(wanted, next) && (endless || !is_less(high, wanted));
        if (!endless && is_less(high, next)) return false;
    }
    if (endless || is_less(next, high)) call.retry(sum(call, next, Term::small(1)));
    return call.unify(wanted, next);
}

bool succ(Call& call) {
    const auto before = optional_count(call.arg(0));
    const auto after = optional_count(call.arg(1));
    if (before) return call.unify(call.arg(1), sum(call, call.arg(0), Term::small(1)));
    if (!after) throw instantiation_error();
    return *after > 0 && call.unify(call.arg(0), difference(call, call.arg(1), Term::small(1)));
}

bool plus(Call& call) {
    const bool has_left = optional_integer(call.arg(0)).has_value();
    const bool has_right = optional_integer(call.arg(1)).has_value();
    optional_integer(call.arg(2));
    if (has_left && has_right) return call.unify(call.arg(2), sum(call, call.arg(0), call.arg(1)));
    const Term term = instantiated(call.arg(has_left ? 0 : 1));
    return call.unify(call.arg(has_left ? 1 : 0),
                      difference(call, instantiated(call.arg(2)), term));
}

constexpr auto integers_table = std::to_array<Definition<Call>>({
    {"between", 3, between},
    {"succ", 2, succ},
    {"plus", 3, plus},
});

}  // namespace

Functions integer_functions() { return integers_table; }

}  // namespace semrun::prolog
