#include "semantics/derivation/rule.h"

#include <array>

#include "semantics/derivation/rule_tables.h"

namespace semrun {
namespace {

using enum MachineKind;

constexpr std::array machines{backchain, goalstack, backtrack, prolog, breadth, fixpoint, linear};
constexpr auto names = std::to_array<std::string_view>(
    {"backchain", "goalstack", "backtrack", "prolog", "breadth", "fixpoint", "linear"});

}  // namespace

std::span<const MachineKind> all_machines() { return machines; }

std::string_view machine_name(MachineKind machine) {
    return names.at(static_cast<std::size_t>(machine));
}

std::optional<MachineKind> machine_named(std::string_view name) {
    for (const MachineKind machine : machines) {
        if (machine_name(machine) == name) return machine;
    }
    return std::nullopt;
}

std::span<const RuleFigure> rules_of(MachineKind machine) {
    switch (machine) {
        case backchain: return backchain_rules();
        case goalstack: return goalstack_rules();
        case backtrack: return backtrack_rules();
        case prolog: return prolog_rules();
        case linear: return linear_rules();
        case breadth: return breadth_rules();
        case fixpoint: return fixpoint_rules();
        default: return {};
    }
}

const RuleFigure* find_rule(MachineKind machine, Rule rule) {
    for (const RuleFigure& figure : rules_of(machine)) {
        if (figure.rule == rule) return &figure;
    }
    return nullptr;
}

}  // namespace semrun
