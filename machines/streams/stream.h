#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "machines/streams/console.h"
#include "semantics/terms/symbols.h"

namespace semrun::prolog {

enum class StreamId : std::int64_t { user_input, user_output, user_error };
enum class StreamMode : std::uint8_t { read, write, append };
enum class StreamType : std::uint8_t { text, binary };
enum class EofAction : std::uint8_t { error, eof_code, reset };

struct StreamProperties {
    StreamMode mode;
    StreamType type = StreamType::text;
    EofAction eof_action = EofAction::reset;
    bool reposition = false;
    std::optional<Atom> file_name = {};
};

/// A source or a sink of bytes (ISO 7.10.2). Failures of the system are thrown as PrologError.
class Stream {
public:
    struct Terminal {
        Console* console;
        Channel channel;
    };
    struct CloseFile {
        void operator()(std::FILE* file) const { std::fclose(file); }
    };
    using File = std::unique_ptr<std::FILE, CloseFile>;
    /// Keeps what is written, for with_output_to/2.
    struct Capture {
        std::string text;
        StreamId previous_output;
    };
    using Device = std::variant<Terminal, File, Capture>;

    Stream(StreamId number, const StreamProperties& opened_as, Device device)
        : id(number), properties(opened_as), device_(std::move(device)) {}

    bool is_input() const { return properties.mode == StreamMode::read; }
    bool is_terminal() const { return std::holds_alternative<Terminal>(device_); }
    const Capture* capture() const { return std::get_if<Capture>(&device_); }

    /// What has come from the device and is not yet consumed.
    std::string_view unread() const { return std::string_view(buffer_).substr(consumed_); }
    void consume(std::size_t bytes) { consumed_ += bytes; }
    /// Adds to that, and never part of a line of text. False at the end. Throws OutOfMemory rather
    /// than hold more than `room` bytes.
    bool refill(std::size_t room);

    void write(std::string_view text);
    void flush();
    /// Of the next character to be written, from 0.
    std::size_t column() const { return column_; }

    /// Of a file, in bytes.
    long position() const;
    void seek(long position);

    const StreamId id;
    const StreamProperties properties;
    /// Whether the end has been read.
    bool past_end = false;

private:
    void read_lines(std::FILE* file, std::size_t room);

    Device device_;
    std::string buffer_;
    std::size_t consumed_ = 0;
    std::size_t column_ = 0;
};

/// Where text that starts at `column` ends.
std::size_t column_after(std::string_view text, std::size_t column);

}  // namespace semrun::prolog
