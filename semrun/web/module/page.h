#pragma once

#include <functional>

#include "machines/streams/console.h"
#include "semantics/support/json.h"
#include "semantics/text/diagnostic.h"

namespace semrun::web {

using EventSink = std::function<void(const Json& event)>;

Json record_of(const Diagnostic& diagnostic);

/// Whoever has made a request: a program's standard streams, and the way for all that precedes the reply.
class Page final : public Console {
public:
    Page(const EventSink& sink, std::string_view typed) : sink_(sink), typed_(typed) {
        sandboxed = true;
    }

    void write(Channel channel, std::string_view text) override;
    std::optional<std::string> read_line() override;

    /// Sends what the program has written so far.
    void send_output();
    void tell(std::string_view kind, Json event);
    void warn(const Diagnostic& diagnostic);
    /// From now on, discards what the program writes.
    void mute_program() { room_ = 0; }

private:
    const EventSink& sink_;
    std::string_view typed_;
    Channel channel_ = Channel::output;
    std::string output_;
    /// An endless loop that writes must not swamp the page.
    std::size_t room_ = std::size_t{1} << 20U;
};

}  // namespace semrun::web
