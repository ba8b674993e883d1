#include "semrun/cli/toplevel/settings.h"

#include <fmt/format.h>

#include <algorithm>

namespace semrun {
namespace {

Flag on_or_off(const Flag& flag, bool& place) {
    return choice<bool, bool>(flag.names, flag.help, place, {{"on", true}, {"off", false}});
}

}  // namespace

TopLevelSettings::TopLevelSettings(Options& options, std::span<const Flag> flags) {
    constexpr auto changeable =
        std::to_array<std::string_view>({"machine", "show", "format", "output", "check", "count",
                                         "answers", "steps", "memory", "select"});
    for (Flag flag : flags) {
        flag.names.erase(0, flag.names.rfind("--") + 2);
        if (std::ranges::count(changeable, flag.names) == 0) continue;
        if (flag.names == "check") flag = on_or_off(flag, options.check);
        if (flag.names == "count") flag = on_or_off(flag, options.count);
        flags_.push_back(std::move(flag));
    }
}

void TopLevelSettings::change(const std::string& name, const std::string& value) {
    const auto flag = std::ranges::find(flags_, name, &Flag::names);
    if (flag == flags_.end()) throw InputError(fmt::format("there is no :{}; see :help", name));
    const auto allows = [&](const std::string& wanted) {
        return std::ranges::count(flag->choices, wanted) > 0;
    };
    if (value.empty() && allows("on")) return flag->set("on");
    if (value == "off" && allows("none")) return flag->set("none");
    if (!flag->choices.empty() && !allows(value)) {
        throw InputError(fmt::format(":{} takes one of: {}", name, fmt::join(flag->choices, ", ")));
    }
    flag->set(value);
}

std::string TopLevelSettings::help() const {
    std::string text;
    for (const Flag& flag : flags_) {
        const std::string value =
            flag.choices.empty() ? flag.value : fmt::format("{}", fmt::join(flag.choices, "|"));
        const std::string usage = fmt::format(":{} {}", flag.names, value);
        constexpr std::size_t width = 22;
        text += usage.size() < width ? fmt::format("{:{}}{}\n", usage, width, flag.help)
                                     : fmt::format("{}\n{:{}}{}\n", usage, "", width, flag.help);
    }
    return text;
}

std::vector<std::string> TopLevelSettings::words() const {
    std::vector<std::string> words;
    for (const Flag& flag : flags_) {
        words.push_back(':' + flag.names);
        words.insert(words.end(), flag.choices.begin(), flag.choices.end());
    }
    return words;
}

}  // namespace semrun
