#include "checker/outline/rule_names.h"

#include <cstdint>

#include "checker/homework/rule_spelling.h"

namespace semrun {

std::string numbered_name(const Clause& clause, const Program& program) {
    return std::string(program.symbols.name(clause.head().name())) + '#' +
           std::to_string(static_cast<std::uint32_t>(clause.number));
}

bool RuleNames::names(std::string_view typed, const Clause& clause) {
    if (is_exactly(typed, clause)) return true;
    return !is_label(typed) && (is_spelling_of(typed, program_.rule_name(clause)) ||
                                is_spelling_of(typed, numbered_name(clause, program_)));
}

const Clause* RuleNames::clause_named(std::string_view typed) {
    for (const Clause& clause : program_.clauses()) {
        if (names(typed, clause)) return &clause;
    }
    program_.read_whole_library();
    for (std::uint32_t id = 0; id < program_.procedure_count(); ++id) {
        for (const Clause* const clause : program_.procedure(ProcedureId{id}).clauses) {
            if (is_exactly(typed, *clause)) return clause;
        }
    }
    return nullptr;
}

bool RuleNames::is_exactly(std::string_view typed, const Clause& clause) const {
    return typed == program_.rule_name(clause) || typed == numbered_name(clause, program_);
}

bool RuleNames::is_label(std::string_view typed) {
    if (labels_.empty()) {
        for (const Clause& clause : program_.clauses()) labels_.insert(clause.label);
    }
    return labels_.contains(typed);
}

}  // namespace semrun
