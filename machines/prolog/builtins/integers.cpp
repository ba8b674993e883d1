// Relations on integers, and random numbers.
#include <random>

#include "machines/prolog/builtins/arguments.h"
#include "machines/shared/environment.h"

namespace semrun::prolog {
namespace {

Term sum(Call& call, Term left, Term right) {
    if (left.is_small() && right.is_small())
        return call.heap().integer(left.small_value() + right.small_value());
    return call.value_of(call.heap().compound(known("+"), {left, right}));
}

Term difference(Call& call, Term left, Term right) {
    if (left.is_small() && right.is_small())
        return call.heap().integer(left.small_value() - right.small_value());
    return call.value_of(call.heap().compound(known("-"), {left, right}));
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
    const Term next = call.progress() ? call.progress()->term : call.arg(0);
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

bool random_between(Call& call) {
    const Term low = call.arg(0);
    integer_argument(low);
    integer_argument(call.arg(1));
    if (is_less(call.arg(1), low)) return false;
    const Term choices = sum(call, difference(call, call.arg(1), low), Term::small(1));
    return call.unify(call.arg(2),
                      sum(call, low, call.value_of(call.compound("random", {choices}))));
}

bool set_random(Call& call) {
    const Term option = instantiated(call.arg(0));
    if (!option.is({call.atom("seed"), 1})) throw domain_error("random_option", option);
    call.environment().chance.random_state =
        option.arg(0) == call.atom("random")
            ? std::random_device()()
            : static_cast<std::uint64_t>(integer_argument(option.arg(0)));
    return true;
}

constexpr auto integers_table = std::to_array<Definition>({
    {"between", 3, between},
    {"succ", 2, succ},
    {"plus", 3, plus},
    {"random", 1,
     [](Call& call) { return call.unify(call.arg(0), call.value_of(call.atom("random_float"))); }},
    {"random_between", 3, random_between},
    {"set_random", 1, set_random},
});

}  // namespace

Family integer_builtins() { return integers_table; }

}  // namespace semrun::prolog
