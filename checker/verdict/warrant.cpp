#include "checker/verdict/warrant.h"

#include "semantics/terms/inspect.h"

namespace semrun {

bool is_claimed(Term derived, Term claimed) {
    if (!claimed.is(derived.functor())) return false;
    std::vector<Term> own, said;
    for (std::size_t i = 0; i < claimed.args().size(); ++i) {
        if (!claimed.args()[i]) continue;
        own.push_back(derived.arg(i));
        said.push_back(claimed.arg(i));
    }
    if (said.size() == claimed.args().size()) return is_variant(claimed, derived);
    Arena arena;
    return is_variant(arena.list(said), arena.list(own));
}

}  // namespace semrun
