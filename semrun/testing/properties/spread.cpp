#include "semrun/testing/properties/spread.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace semrun {
namespace {

constexpr auto outcome_names = std::to_array<std::string_view>(
    {"no answer", "one answer", "many answers", "error", "out of budget"});

/// Items with commas between them, in lines of about 100 columns after a heading.
class Paragraph {
public:
    explicit Paragraph(std::string_view heading) : text_(fmt::format("{:<12}", heading)) {}

    void add(std::string_view name, std::uint64_t count) {
        constexpr std::size_t width = 88;
        const std::string item = fmt::format("{} {}", name, count);
        if (column_ > 0)
            text_ += column_ + item.size() > width ? fmt::format(",\n{:12}", "") : ", ";
        column_ = (column_ + item.size() > width ? 0 : column_) + item.size() + 2;
        text_ += item;
    }
    std::string text() const { return text_ + '\n'; }

private:
    std::string text_;
    std::size_t column_ = 0;
};

}  // namespace

void Spread::count_case(std::size_t answers, End end) {
    ++outcomes_.at(end == End::exhausted ? std::min<std::size_t>(answers, 2)
                   : end == End::error   ? 3
                                         : 4);
}

void Spread::count_property(std::string_view property) {
    const auto found = properties_.find(property);
    ++(found != properties_.end() ? found->second : properties_[std::string(property)]);
}

void Spread::add(const Spread& other) {
    const auto add_each = [](auto& sums, const auto& counts) {
        std::ranges::transform(sums, counts, sums.begin(), std::plus());
    };
    for (const auto& [machine, counts] : other.fired_) add_each(fired_[machine], counts);
    add_each(outcomes_, other.outcomes_);
    for (const auto& [name, count] : other.properties_) properties_[name] += count;
}

std::uint64_t Spread::fired(MachineKind machine, Rule rule) const {
    const auto found = fired_.find(machine);
    return found == fired_.end() ? 0 : found->second.at(static_cast<std::size_t>(rule));
}

std::vector<std::string> Spread::unfired() const {
    std::vector<std::string> rules;
    for (const MachineKind machine : all_machines()) {
        for (const RuleFigure& figure : rules_of(machine)) {
            if (fired(machine, figure.rule) == 0)
                rules.push_back(fmt::format("{}: {}", machine_name(machine), figure.name));
        }
    }
    return rules;
}

std::string Spread::text() const {
    Paragraph cases("cases");
    for (std::size_t i = 0; i < outcomes_.size(); ++i)
        cases.add(outcome_names.at(i), outcomes_.at(i));
    Paragraph properties("properties");
    for (const auto& [name, count] : properties_) properties.add(name, count);
    std::string text = cases.text() + properties.text();
    for (const MachineKind machine : all_machines()) {
        Paragraph rules(machine_name(machine));
        for (const RuleFigure& figure : rules_of(machine))
            rules.add(figure.name, fired(machine, figure.rule));
        text += rules.text();
    }
    return text;
}

Json Spread::json() const {
    Json cases = Json::object();
    for (std::size_t i = 0; i < outcomes_.size(); ++i)
        cases.add(outcome_names.at(i), outcomes_.at(i));
    Json properties = Json::object();
    for (const auto& [name, count] : properties_) properties.add(name, count);
    Json machines = Json::object();
    for (const MachineKind machine : all_machines()) {
        Json rules = Json::object();
        for (const RuleFigure& figure : rules_of(machine))
            rules.add(figure.id, fired(machine, figure.rule));
        machines.add(machine_name(machine), rules);
    }
    return Json::object().add("spread", cases).add("properties", properties).add("rules", machines);
}

}  // namespace semrun
