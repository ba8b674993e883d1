#include "semrun/core/variable_names.h"

#include "semantics/text/signs.h"

namespace semrun {
namespace {

std::string spell(const std::string& base, unsigned copy) {
    return copy == 0 ? base : base + subscript(copy);
}

}  // namespace

std::string slot_name(const Clause& clause, std::uint32_t slot) {
    const NamedVariable& variable = clause.variables()[slot];
    const bool is_added = variable.name == "_" && variable.occurrences.empty() &&
                          clause.location.source && clause.number != ClauseNumber::none;
    return is_added ? "S" : variable.name;
}

void VariableNames::name_copy(const Clause& clause, const Term* instance) {
    for (std::uint32_t slot = 0; slot < clause.slots(); ++slot) {
        const Term value = instance[slot].deref();
        if (value.is_variable() && !by_cell_.contains(value.cell()))
            add(value.cell(), slot_name(clause, slot));
    }
}

void VariableNames::name_alike(const Term* cell, const Term* original) {
    if (const auto found = by_cell_.find(original); found != by_cell_.end())
        by_cell_.emplace(cell, found->second);
}

std::vector<std::string> VariableNames::foresee_copy(const Clause& clause, const Term* top) const {
    std::vector<std::string> names;
    std::map<std::string, unsigned> taken;
    for (std::uint32_t slot = 0; slot < clause.slots(); ++slot) {
        const std::string base = slot_name(clause, slot);
        names.push_back(spell(base, next_copy(base, top) + taken[base]++));
    }
    return names;
}

void VariableNames::forget_from(const Term* top) {
    for (auto entry = by_cell_.lower_bound(top); entry != by_cell_.end();) {
        by_name_[entry->second.base].erase(entry->second.copy);
        entry = by_cell_.erase(entry);
    }
}

std::string VariableNames::name(const Term* cell) {
    if (!by_cell_.contains(cell)) add(cell, "_");
    const Name& found = by_cell_.at(cell);
    return spell(found.base, found.copy);
}

bool VariableNames::is_anonymous(const Term* cell) const {
    const auto found = by_cell_.find(cell);
    return found == by_cell_.end() || found->second.base == "_";
}

bool VariableNames::is_copy_of(const Term* cell, const std::string& base) const {
    const auto found = by_cell_.find(cell);
    return found != by_cell_.end() && found->second.base == base;
}

void VariableNames::add(const Term* cell, const std::string& base) {
    const unsigned copy = next_copy(base, nullptr);
    by_cell_.emplace(cell, Name{base, copy});
    by_name_[base].emplace(copy, cell);
}

// A bare `_` would say that it occurs only once, so those count from 1.
unsigned VariableNames::next_copy(const std::string& base, const Term* top) const {
    if (const auto found = by_name_.find(base); found != by_name_.end()) {
        for (auto copy = found->second.rbegin(); copy != found->second.rend(); ++copy) {
            if (top == nullptr || copy->second < top) return copy->first + 1;
        }
    }
    return base == "_" ? 1 : 0;
}

}  // namespace semrun
