#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "machines/streams/lookahead.h"

namespace semrun {

enum class Channel : std::uint8_t { output, error };

/// The surroundings of a running program: its standard streams, and leave to open files. This one
/// discards what is written and has no input.
class Console {
public:
    virtual ~Console() = default;
    virtual void write(Channel /*channel*/, std::string_view /*text*/) {}
    virtual void flush() {}
    /// In UTF-8, with its line end if it has one. Nothing at the end of input.
    virtual std::optional<std::string> read_line() { return std::nullopt; }
    /// Is asked before the program opens a file, to read it or to write it.
    virtual bool may_open(const std::string& /*path*/) { return !sandboxed; }

    /// Where the next character goes, from 0. Whoever else ends a line there sets it back.
    std::size_t& column(Channel channel) { return columns_.at(static_cast<std::size_t>(channel)); }

    /// Whether the program is kept from all files.
    bool sandboxed = false;
    /// The one buffer of standard input, which a top level shares with the program.
    Lookahead input;

private:
    std::array<std::size_t, 2> columns_ = {};
};

}  // namespace semrun
