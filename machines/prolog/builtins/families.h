#pragma once

#include <span>
#include <string_view>

#include "machines/prolog/builtins/table.h"

// The built-ins come in families, a file each.
namespace semrun::prolog {

struct Definition {
    std::string_view name;
    std::uint32_t arity;
    BuiltinFunction function;
};
using Family = std::span<const Definition>;

Family term_builtins();
Family atom_builtins();
Family text_builtins();
Family character_type_builtins();
Family integer_builtins();
Family list_builtins();
Family bag_builtins();
Family clause_builtins();
Family predicate_builtins();
Family listing_builtins();
Family setting_builtins();
Family global_builtins();
Family system_builtins();
Family stream_builtins();
Family character_io_builtins();
Family term_input_builtins();
Family term_output_builtins();
Family format_builtins();

/// Those of every family.
std::vector<Definition> all_definitions();

}  // namespace semrun::prolog
