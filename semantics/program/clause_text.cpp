#include "semantics/program/clause_text.h"

#include "semantics/syntax/writer.h"
#include "semantics/text/diagnostic.h"

namespace semrun {

std::string part_text(Term part, const Clause& clause, const Syntax& syntax) {
    const auto name = [&](Term slot) { return clause.variables()[slot.slot_index()].name; };
    return write_term(
        part, syntax,
        {.numbervars = false, .spacing = true, .max_length = 200, .variable_name = name});
}

std::string cite(const Clause& clause, const Program& program) {
    if (clause.head().name() == known("$record")) return "the query";
    const std::string place = file_and_line(clause.location);
    return program.rule_name(clause) + (place.empty() ? "" : " (" + place + ')');
}

}  // namespace semrun
