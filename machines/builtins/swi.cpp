// What the library of `swi` needs of a run, for modules and for call_cleanup/2.
#include "machines/builtins/families.h"

namespace semrun::prolog {
namespace {

void current_module(WorldCall& call, Solutions& solutions) {
    for (const auto& [name, module] : call.program().modules.declared) solutions.add({name});
}

/// `'$guard'(Cleanup)` has the goal run once the newest alternative is gone.
bool guard(WorldCall& call) {
    call.guards().push_back({call.alternatives(), StoredTerm(callable_argument(call.arg(0)))});
    return true;
}

/// `'$release'(Done)` takes the newest guard back, if no alternative is newer than it.
bool release(WorldCall& call) {
    std::vector<Run::Guard>& guards = call.guards();
    const bool done = !guards.empty() && guards.back().alternatives == call.alternatives();
    if (done) guards.pop_back();
    return call.unify(call.arg(0), done ? known("true") : known("false"));
}

constexpr auto swi_table = std::to_array<Definition<WorldCall>>({
    {"current_module", 1, enumerated<current_module, WorldCall>},
    {"$guard", 1, guard},
    {"$release", 1, release},
});

}  // namespace

Family swi_builtins() { return swi_table; }

}  // namespace semrun::prolog
