#include "machines/shared/resolution.h"

namespace semrun {

Closure resolve(Bindings& bindings, const Term* args, const Record& record) {
    return resolve_inline(bindings, args, record);
}

Closure resolve_copy(Bindings& bindings, const Term* args, const Clause& clause) {
    const Term copy = clause.stored().instantiate(bindings.heap);
    for (const Term pattern : copy.arg(0).args()) {
        if (!bindings.unify(pattern, *args++)) return {};
    }
    return {copy.arg(1)};
}

}  // namespace semrun
