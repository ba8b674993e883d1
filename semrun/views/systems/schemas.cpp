#include "semrun/views/systems/schemas.h"

#include <utility>

#include "semrun/views/systems/scribe.h"

namespace semrun {

std::vector<Schema> schemas_of(MachineKind machine) {
    const auto label = [](std::string_view text) {
        return systems::label_of({std::string(text), systems::find_arrow(text)});
    };
    std::vector<Schema> schemas;
    for (const RuleFigure& rule : rules_of(machine)) {
        Schema schema{std::string(rule.id),
                      std::string(rule.name),
                      {},
                      label(rule.conclusion),
                      std::string(rule.condition)};
        for (const std::string_view premise : rule.premises)
            schema.premises.push_back(label(premise));
        schemas.push_back(std::move(schema));
    }
    return schemas;
}

std::vector<Schema> schemas_of(const systems::System& system) {
    std::vector<Schema> schemas;
    for (const systems::UserRule& rule : system.rules) {
        const auto label = [&](Term goal) {
            return systems::label_of(spell_schema(goal, *rule.clause, system));
        };
        for (const auto& reading : rule.readings) {
            Schema schema{rule.name, rule.name, {}, label(rule.clause->head()), {}};
            for (const auto& [kind, goal] : reading) {
                using enum systems::Requirement::Kind;
                Arena arena;
                Label text = label(kind == denial ? arena.compound(known("\\+"), {goal}) : goal);
                if (kind == premise) {
                    schema.premises.push_back(std::move(text));
                } else {
                    schema.condition += (schema.condition.empty() ? "" : ", ") + text.text;
                }
            }
            schemas.push_back(std::move(schema));
        }
    }
    return schemas;
}

Drawing drawing_of(const std::vector<Schema>& schemas) {
    using Kind = InferenceFigure::Kind;
    Panels panels;
    for (const Schema& schema : schemas) {
        InferenceFigure figure;
        const NodeIndex root =
            figure.add({schema.conclusion, Kind::rule, schema.name, schema.condition});
        for (const Label& premise : schema.premises) figure.add({premise, Kind::given}, root);
        panels.push_back({{}, std::move(figure)});
    }
    return {std::move(panels)};
}

}  // namespace semrun
