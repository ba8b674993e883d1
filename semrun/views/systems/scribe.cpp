#include "semrun/views/systems/scribe.h"

#include <utility>

namespace semrun::systems {

Label label_of(Spelled spelled) {
    if (!spelled.arrow) return {std::move(spelled.text)};
    return {std::move(spelled.text),
            {Highlight::Kind::arrow, spelled.arrow->start, spelled.arrow->size}};
}

void Scribe::meet(Entry entry) {
    if (const std::optional<Entry> previous = entry.previous()) meet_copies(*previous);
    if (entry.kind() == EntryKind::start) {
        query_values_ = entry.query_values();
        notation_.names.name_copy(query_, query_values_);
    }
    notation_.names.name_copy(*system_.rule(entry.rule()).clause, entry.values());
}

void Scribe::meet_copies(Entry condition) {
    if (condition.kind() != EntryKind::condition) return;
    for (const ClauseCopy& copy : condition.copies()) {
        if (copy.values != nullptr)
            notation_.names.name_copy(clause_of(condition, copy), copy.values);
    }
}

void Scribe::start_anew(Entry last) {
    notation_.names = {};
    for (const Entry entry : entries_to(last)) meet(entry);
}

Spelling Scribe::spelling() {
    return {[this](Term term, int priority) { return notation_.term(term, priority); },
            notation_.limits().goals};
}

Label Scribe::label(Term goal) { return label_of(spell(goal, system_, spelling())); }

std::string Scribe::bindings(std::span<const Term> variables) {
    std::vector<std::string> equations;
    for (const Term variable : variables) {
        if (variable.deref() == variable || notation_.names.is_anonymous(variable.cell())) continue;
        equations.push_back(notation_.names.name(variable.cell()) + " = " +
                            spell_value(variable, system_, spelling()));
    }
    return notation_.list(std::move(equations), ", ");
}

std::string Scribe::answer() { return notation_.answer(query_, query_values_); }

const Clause& Scribe::clause_of(Entry condition, const ClauseCopy& copy) const {
    const Procedure& procedure = *program_.find(condition.term().arg(0).functor());
    return *procedure.clauses.at(static_cast<std::size_t>(copy.number) - 1);
}

}  // namespace semrun::systems
