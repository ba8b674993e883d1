#include "machines/prolog/builtins/table.h"

#include <map>

#include "machines/prolog/builtins/families.h"

namespace semrun::prolog {
namespace {

std::vector<BuiltinFunction> functions_by_id() {
    std::map<std::pair<std::string_view, std::uint32_t>, BuiltinFunction> by_name;
    for (const auto& [name, arity, function] : all_definitions()) by_name[{name, arity}] = function;
    std::vector<BuiltinFunction> functions;
    for (const Builtin& builtin : builtin_table()) {
        functions.push_back(by_name[{builtin.name, builtin.arity}]);
    }
    return functions;
}

}  // namespace

std::vector<Definition> all_definitions() {
    std::vector<Definition> all;
    for (const Family family :
         {term_builtins(), atom_builtins(), text_builtins(), character_type_builtins(),
          integer_builtins(), list_builtins(), bag_builtins(), clause_builtins(),
          predicate_builtins(), listing_builtins(), setting_builtins(), global_builtins(),
          system_builtins(), stream_builtins(), character_io_builtins(), term_input_builtins(),
          term_output_builtins(), format_builtins()}) {
        all.insert(all.end(), family.begin(), family.end());
    }
    return all;
}

BuiltinFunction builtin_function(ProcedureId id) {
    static const std::vector<BuiltinFunction> functions = functions_by_id();
    return functions[static_cast<std::size_t>(id)];
}

}  // namespace semrun::prolog
