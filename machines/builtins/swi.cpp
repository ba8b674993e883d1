// What the library of `swi` needs of a run, for modules and for call_cleanup/2.
#include "machines/builtins/families.h"

namespace semrun::prolog {
namespace {

void current_module(WorldCall& call, Solutions& solutions) {
    for (const auto& [name, module] : call.program().modules.declared) solutions.add({name});
}

bool guard(WorldCall& call) {
    call.add_guard(callable_argument(call.arg(0)));
    return true;
}

bool release(WorldCall& call) {
    return call.unify(call.arg(0), call.release_guard() ? known("true") : known("false"));
}

constexpr auto swi_table = std::to_array<Definition<WorldCall>>({
    {"current_module", 1, enumerated<current_module, WorldCall>},
    {"$guard", 1, guard},
    {"$release", 1, release},
});

}  // namespace

Family swi_builtins() { return swi_table; }

}  // namespace semrun::prolog
