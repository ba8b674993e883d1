#include "semrun/testing/systems/usage.h"

#include <fmt/format.h>

namespace semrun::systems {

void Usage::add(const Usage& later) {
    for (std::size_t id = 0; id < fired.size(); ++id) fired[id] += later.fired[id];
    overlaps.insert(later.overlaps.begin(), later.overlaps.end());
    derived += later.derived;
    underived += later.underived;
    unfinished += later.unfinished;
    endless += later.endless;
}

std::vector<std::string> Usage::unfired() const {
    std::vector<std::string> names;
    for (std::size_t id = 0; id < fired.size(); ++id) {
        if (fired[id] == 0) names.push_back(system.rules[id].name);
    }
    return names;
}

std::vector<std::string> Usage::lines() const {
    std::vector<std::string> text{fmt::format(
        "Cases: {} derived, {} not derived, {} out of budget, {} with a long or endless search.",
        derived, underived, unfinished, endless)};
    if (const std::vector<std::string> names = unfired(); !names.empty()) {
        text.push_back(fmt::format("These rules never fired: {}.", fmt::join(names, ", ")));
    } else {
        text.emplace_back(fired.empty() ? "There are no rules." : "Every rule fired.");
    }
    if (overlaps.empty()) text.emplace_back("No two rules applied to one state.");
    for (const auto& [rules, state] : overlaps) {
        text.push_back(fmt::format("The rules {} and {} both applied to one state: {}",
                                   system.rule(rules.first).name, system.rule(rules.second).name,
                                   state));
    }
    return text;
}

void Usage::add_to(Json& record) const {
    std::vector<Json> pairs;
    pairs.reserve(overlaps.size());
    for (const auto& [rules, state] : overlaps) {
        const std::vector names{system.rule(rules.first).name, system.rule(rules.second).name};
        pairs.push_back(Json::object().add("rules", names).add("state", state));
    }
    record.add("derived", derived).add("not_derived", underived).add("out_of_budget", unfinished);
    record.add("never_fired", unfired()).add("overlaps", pairs);
}

}  // namespace semrun::systems
