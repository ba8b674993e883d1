#include "semantics/library/library.h"
#include "semantics/loading/loader.h"

namespace semrun {
namespace {

struct Part {
    const char* name;
    Owner owner;
    std::string_view text;
};

// clang-format off
constexpr auto parts = std::to_array<Part>({
    {"library/system.pl", Owner::system,
#include "semantics/library/system.pl.inc"
    },
    {"library/lists.pl", Owner::library,
#include "semantics/library/lists.pl.inc"
    },
    {"library/collections.pl", Owner::library,
#include "semantics/library/collections.pl.inc"
    },
    {"library/apply.pl", Owner::library,
#include "semantics/library/apply.pl.inc"
    },
    {"library/assoc.pl", Owner::library,
#include "semantics/library/assoc.pl.inc"
    },
    {"library/heaps.pl", Owner::library,
#include "semantics/library/heaps.pl.inc"
    },
    {"library/sequences.pl", Owner::library,
#include "semantics/library/sequences.pl.inc"
    },
    {"library/tokens.pl", Owner::library,
#include "semantics/library/tokens.pl.inc"
    },
    {"library/strings.pl", Owner::library,
#include "semantics/library/strings.pl.inc"
    },
    {"library/compatibility.pl", Owner::library,
#include "semantics/library/compatibility.pl.inc"
    },
});
// clang-format on

}  // namespace

void load_library(Program& program) {
    for (const auto& [name, owner, text] : parts) load_trusted(program, name, text, owner);
}

}  // namespace semrun
