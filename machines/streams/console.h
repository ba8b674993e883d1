#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace semrun {

enum class Channel : std::uint8_t { output, error };

/// The standard streams of a running program. This one discards what is written and has no input.
class Console {
public:
    virtual ~Console() = default;
    virtual void write(Channel /*channel*/, std::string_view /*text*/) {}
    virtual void flush() {}
    /// With its line end, if it has one. Nothing at the end of input.
    virtual std::optional<std::string> read_line() { return std::nullopt; }
};

}  // namespace semrun
