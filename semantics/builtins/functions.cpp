#include "semantics/builtins/functions.h"

namespace semrun::prolog {

Function function_of(const Procedure& procedure) {
    static const std::vector<Function> functions = functions_by_id<Call>(
        {term_functions(), order_functions(), atom_functions(), text_functions(),
         character_type_functions(), integer_functions(), list_functions()},
        {swi_text_functions()});
    return functions[static_cast<std::size_t>(procedure.id)];
}

}  // namespace semrun::prolog
