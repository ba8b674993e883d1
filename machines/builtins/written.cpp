#include "machines/builtins/written.h"

namespace semrun::prolog {

std::string variable_name(WorldCall& call, Term variable) {
    if (variable.is_slot()) return "_G" + std::to_string(variable.slot_index());
    return '_' + std::to_string(variable.cell() - call.heap().base());
}

std::string written(WorldCall& call, Term term, WriteOptions options) {
    if (term.is_number() || (term.is_string() && !options.quoted)) return any_text(call, term);
    if (term.is_atom() && !options.quoted) return std::string(call.name(term));
    if (!options.variable_name) {
        options.variable_name = [&](Term variable) { return variable_name(call, variable); };
    }
    // With sharing, a term that is small in memory can be endless as text.
    options.max_length = call.room() / 8 + 4096;
    std::string text = write_term(term, call.syntax(), options);
    if (text.size() >= options.max_length) throw OutOfMemory();
    return text;
}

}  // namespace semrun::prolog
