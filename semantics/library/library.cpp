#include "semantics/library/library.h"
#include "semantics/loading/loader.h"

namespace semrun {
namespace {

struct Part {
    const char* name;
    std::string_view text;
};

// clang-format off
constexpr auto parts = std::to_array<Part>({
    {"library/lists.pl",
#include "semantics/library/lists.pl.inc"
    },
    {"library/collections.pl",
#include "semantics/library/collections.pl.inc"
    },
    {"library/apply.pl",
#include "semantics/library/apply.pl.inc"
    },
    {"library/assoc.pl",
#include "semantics/library/assoc.pl.inc"
    },
    {"library/heaps.pl",
#include "semantics/library/heaps.pl.inc"
    },
    {"library/sequences.pl",
#include "semantics/library/sequences.pl.inc"
    },
    {"library/tokens.pl",
#include "semantics/library/tokens.pl.inc"
    },
    {"library/strings.pl",
#include "semantics/library/strings.pl.inc"
    },
    {"library/compatibility.pl",
#include "semantics/library/compatibility.pl.inc"
    },
});

constexpr const char* first_edition_name = "library/first_edition.pl";
constexpr std::string_view first_edition =
#include "semantics/library/first_edition.pl.inc"
    ;
// clang-format on

}  // namespace

bool is_of_first_edition(const Procedure* procedure) {
    return procedure != nullptr && procedure->owner != Owner::user && !procedure->clauses.empty() &&
           procedure->clauses.front()->location.source->name == first_edition_name;
}

void load_library(Program& program) {
    if (program.edition == Edition::first) load_trusted(program, first_edition_name, first_edition);
    for (const auto& [name, text] : parts) load_trusted(program, name, text);
}

}  // namespace semrun
