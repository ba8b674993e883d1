#pragma once

#include <span>

#include "machines/builtins/world_call.h"
#include "semantics/builtins/arguments.h"

// The built-ins that depend on the world come in families, a file each.
namespace semrun::prolog {

using Family = std::span<const Definition<WorldCall>>;

Family clause_builtins();
Family predicate_builtins();
Family listing_builtins();
Family setting_builtins();
Family global_builtins();
Family random_builtins();
Family system_builtins();
Family stream_builtins();
Family character_io_builtins();
Family term_input_builtins();
Family term_output_builtins();
Family format_builtins();
// Those of `swi` alone.
Family swi_builtins();
Family swi_setting_builtins();
Family swi_input_builtins();

}  // namespace semrun::prolog
