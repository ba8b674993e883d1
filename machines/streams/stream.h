#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "machines/streams/console.h"
#include "machines/streams/text_input.h"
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
    /// To be read, for open_string/2.
    struct Text {
        std::string text;
    };
    using Device = std::variant<Terminal, File, Capture, Text>;

    Stream(StreamId number, const StreamProperties& opened_as, Device device);
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    bool is_input() const { return properties.mode == StreamMode::read; }
    bool is_terminal() const { return std::holds_alternative<Terminal>(device_); }
    const Capture* capture() const { return std::get_if<Capture>(&device_); }

    /// What has come from the device and is not yet consumed. Text is UTF-8, whatever the file's
    /// encoding, with `\n` for every line end.
    std::string_view unread() const { return input_->unread(); }
    void consume(std::size_t bytes) { input_->consume(bytes); }
    /// Adds to that, and never part of a line of text. False at the end. Throws OutOfMemory rather
    /// than hold more than `room` bytes.
    bool refill(std::size_t room);

    void write(std::string_view text);
    void flush();
    /// The same, but it leaves a failure in `errno` and gives false.
    bool try_flush();
    /// Of the next character to be written, from 0.
    std::size_t column() const { return *column_; }

    /// Of a file, in bytes; of text that is read, in those that `unread` has shown.
    long position() const;
    void seek(long position);

    const StreamId id;
    const StreamProperties properties;
    /// Whether the end has been read.
    bool past_end = false;

private:
    std::string read_file(std::FILE* file, std::size_t room);

    Device device_;
    std::optional<TextInput> text_;  ///< of a text file that is read
    Lookahead own_input_;
    std::size_t own_column_ = 0;
    /// A standard stream has the console's, since the front end reads and writes there too.
    Lookahead* input_ = &own_input_;
    std::size_t* column_ = &own_column_;
};

/// Where text that starts at `column` ends.
std::size_t column_after(std::string_view text, std::size_t column);

}  // namespace semrun::prolog
