// Global variables.

#include "machines/builtins/families.h"
#include "machines/shared/environment.h"
#include "semantics/builtins/arguments.h"
#include "semantics/builtins/assignments.h"

namespace semrun::prolog {
namespace {

bool nb_setval(WorldCall& call) {
    const Atom key = atom_argument(call.arg(0));
    StoredTerm value(call.arg(1));
    call.require_room(value.bytes());
    Environment& environment = call.environment();
    const auto [entry, is_new] = environment.globals.try_emplace(key);
    environment.global_bytes += value.bytes() - (is_new ? 0 : entry->second.value.bytes());
    entry->second = {std::move(value), ++environment.assignments};
    return true;
}

bool b_setval(WorldCall& call) {
    const Term time = Term::small(++call.environment().assignments);
    const Term entry =
        call.heap().compound(known("$record"), {atom_argument(call.arg(0)), time, call.arg(1)});
    const auto [end, longer] = assignment(call.assignments(), entry, call.heap());
    return call.unify(end, longer);
}

/// The later of the two kinds of assignment counts.
bool getval(WorldCall& call) {
    const Atom key = atom_argument(call.arg(0));
    const Term entry = last_assignment(call.assignments(), key);
    const auto& globals = call.environment().globals;
    const auto global = globals.find(key);
    if (global != globals.end() && (!entry || entry.arg(1).small_value() < global->second.time)) {
        return call.unify(call.arg(1), global->second.value.instantiate(call.heap()));
    }
    if (!entry) throw existence_error("variable", Term(key));
    call.reported = false;
    return call.unify(call.arg(1), entry.arg(2));
}

constexpr auto globals_table = std::to_array<Definition<WorldCall>>({
    {"nb_setval", 2, nb_setval},
    {"b_setval", 2, b_setval},
    {"nb_getval", 2, getval},
    {"b_getval", 2, getval},
});

}  // namespace

Family global_builtins() { return globals_table; }

}  // namespace semrun::prolog
