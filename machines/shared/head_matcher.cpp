#include "machines/shared/head_matcher.h"

namespace semrun {

bool HeadMatcher::match_nested(Term pattern, Term term) { return match_compound(pattern, term); }

bool HeadMatcher::build_nested(Term pattern, Term variable, Term* result) {
    return build(pattern, variable, *result);
}

}  // namespace semrun
