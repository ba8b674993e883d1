#pragma once

#include <cstdio>

#include "machines/streams/console.h"
#include "machines/streams/text_input.h"
#include "semantics/command/standard_streams.h"
#include "semantics/support/json.h"
#include "semrun/cli/files/inputs.h"
#include "semrun/cli/options/options.h"
#include "semrun/core/account.h"

namespace semrun {

/// The standard streams, which a running program and the reports on it share.
class Terminal final : public Console {
public:
    Terminal(StandardStreams& streams, Style style) : streams_(streams), style_(style) {}
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal() override { flush(); }

    // For the program. In JSON, what it writes goes into `output` records.
    void write(Channel channel, std::string_view text) override;
    void flush() override;
    /// Throws Stop if a Ctrl-C that does not end the process comes while it waits.
    std::optional<std::string> read_line() override;
    bool may_open(const std::string& path) override;

    /// Prints a line of a report, on a line of its own.
    void print(std::string_view line);
    void print(const Json& record) { print(std::string_view(record.text())); }
    void print(const std::string& line) { print(std::string_view(line)); }
    void print(const char* line) { print(std::string_view(line)); }
    /// Its lines or its records, as the style is.
    void print(const Account& account);
    /// To standard error, after all that was printed before.
    void warn(std::string_view line);
    /// To standard output, also after `step_aside`.
    void print_picture(std::string_view bytes);

    /// Sends to standard error what would go to standard output, which a picture or a certificate
    /// then has to itself.
    void step_aside() { out_ = &streams_.err; }
    /// From now on, discards what the program writes.
    void mute_program() { muted_ = true; }
    /// Whether output has been lost.
    bool broken() const { return streams_.broken(); }
    std::uint64_t lines_read() const { return lines_read_; }

    /// All that the command has read, through however many sessions.
    Inputs inputs;

private:
    void end_line();
    void emit_output();

    StandardStreams& streams_;
    Style style_;
    Outlet* out_ = &streams_.out;
    TextInput keyboard_{stdin};
    std::uint64_t lines_read_ = 0;
    std::string output_;  ///< for the next `output` record
    bool mid_line_ = false;
    bool muted_ = false;
};

/// `COLUMNS`, or else the width of standard output if that is a terminal.
std::optional<std::size_t> terminal_width();

}  // namespace semrun
