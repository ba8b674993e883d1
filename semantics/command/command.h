#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "semantics/command/standard_streams.h"

// A command as data. CLI11, which is slow to compile, parses them all from one source file, and the
// shell completion is made from the same descriptions.
namespace semrun {

/// Takes a value from the command line. It may throw InputError.
using Setter = std::function<void(const std::string&)>;

struct Flag {
    std::string names;  ///< as `--json` or `-o,--output`
    std::string value;  ///< what the help calls its value; empty for a flag that takes none
    std::string help;
    Setter set;
    std::vector<std::string> choices = {};
};

struct Argument {
    enum class Count : std::uint8_t { one, optional, any, some };

    bool is_required() const { return count == Count::one || count == Count::some; }
    bool repeats() const { return count == Count::any || count == Count::some; }

    std::string name;
    Count count;
    std::string help;
    Setter set;
};

struct Command {
    std::string name;  ///< empty for the main command
    std::string summary;
    std::vector<Argument> arguments;
    std::vector<Flag> flags;
    std::string examples;
    /// Called after the setters. It may throw InputError.
    std::function<ExitStatus(StandardStreams&)> run;
};

inline Setter store(std::string& place) {
    return [&place](const std::string& value) { place = value; };
}

/// A flag whose value is one of some names.
template <class Place, class Value>
Flag choice(std::string names, std::string help, Place& place,
            std::vector<std::pair<std::string, Value>> values) {
    Flag flag{std::move(names), "NAME", std::move(help), {}};
    for (const auto& [name, value] : values) flag.choices.push_back(name);
    flag.set = [&place, values = std::move(values)](const std::string& given) {
        for (const auto& [name, value] : values) {
            if (name == given) place = value;
        }
    };
    return flag;
}

}  // namespace semrun
