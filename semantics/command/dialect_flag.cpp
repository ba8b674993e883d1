#include "semantics/command/dialect_flag.h"

#include <cstdlib>

namespace semrun {

Flag dialect_flag(DialectChoice& choice) {
    return semrun::choice<std::optional<Dialect>, Dialect>(
        "--dialect", "With swi, read and run a program as SWI-Prolog 9 does (classic)",
        choice.asked, {{"classic", Dialect::relaxed}, {"swi", Dialect::swi}});
}

DialectChoice with_environment(DialectChoice choice) {
    const char* const value = std::getenv("SEMRUN_DIALECT");
    const std::string name = value != nullptr ? value : "";
    if (name == "swi") {
        choice.usual = Dialect::swi;
    } else if (!name.empty() && name != "classic") {
        throw InputError("SEMRUN_DIALECT is classic or swi, not '" + name + "'");
    }
    return choice;
}

}  // namespace semrun
