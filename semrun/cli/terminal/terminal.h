#pragma once

#include <cstdio>

#include "machines/streams/console.h"
#include "semantics/support/json.h"
#include "semrun/cli/options/options.h"

namespace semrun {

/// The standard streams, which a running program and the reports on it share.
class Terminal final : public Console {
public:
    explicit Terminal(Style style) : style_(style) {}
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal() override { flush(); }

    // For the program. In JSON, what it writes goes into `output` records.
    void write(Channel channel, std::string_view text) override;
    void flush() override;
    std::optional<std::string> read_line() override;

    /// Prints a line of a report, on a line of its own.
    void print(std::string_view line);
    void print(const Json& record) { print(std::string_view(record.text())); }
    void print(const std::string& line) { print(std::string_view(line)); }
    void print(const char* line) { print(std::string_view(line)); }
    /// To standard error, after all that was printed before.
    void warn(std::string_view line);

    /// Sends to standard error what would go to standard output, which a picture then has to itself.
    void step_aside() { out_ = stderr; }
    /// From now on, discards what the program writes.
    void mute_program() { muted_ = true; }

private:
    void put(std::string_view text);
    void emit_output();

    Style style_;
    std::FILE* out_ = stdout;
    std::string output_;  ///< for the next `output` record
    bool mid_line_ = false;
    bool muted_ = false;
};

}  // namespace semrun
