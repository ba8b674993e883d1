// Random numbers.

#include <random>

#include "machines/builtins/families.h"

namespace semrun::prolog {
namespace {

bool random_between(WorldCall& call) {
    const Term low = call.arg(0);
    integer_argument(low);
    integer_argument(call.arg(1));
    if (compare_numbers(known("<"), call.arg(1), low)) return false;
    const Term choices =
        call.compound("+", {call.compound("-", {call.arg(1), low}), Term::small(1)});
    return call.unify(call.arg(2),
                      call.value_of(call.compound("+", {low, call.compound("random", {choices})})));
}

bool set_random(WorldCall& call) {
    const Term option = instantiated(call.arg(0));
    if (!option.is({call.atom("seed"), 1})) throw domain_error("random_option", option);
    call.environment().chance.random_state =
        option.arg(0) == call.atom("random")
            ? std::random_device()()
            : static_cast<std::uint64_t>(integer_argument(option.arg(0)));
    return true;
}

constexpr auto random_table = std::to_array<Definition<WorldCall>>({
    {"random", 1,
     [](WorldCall& call) {
         return call.unify(call.arg(0), call.value_of(call.atom("random_float")));
     }},
    {"random_between", 3, random_between},
    {"set_random", 1, set_random},
});

}  // namespace

Family random_builtins() { return random_table; }

}  // namespace semrun::prolog
