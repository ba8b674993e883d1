#include "semantics/loading/loader.h"

namespace semrun {
namespace {

constexpr const char* lists =
#include "semantics/library/lists.pl.inc"
    ;

}  // namespace

void load_library(Program& program) {
    load_trusted(program, "library/lists.pl", lists, Owner::library);
}

}  // namespace semrun
