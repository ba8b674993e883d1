#include "machines/streams/stream.h"

#include <cerrno>
#include <cstring>

#include "semantics/support/overloaded.h"
#include "semantics/terms/errors.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

void require(bool succeeded) {
    if (!succeeded) throw PrologError("system_error", {std::string(std::strerror(errno))});
}

}  // namespace

// It reads at least as much as it holds, so that a long term is not parsed many times over.
void Stream::read_lines(std::FILE* file, std::size_t room) {
    const std::size_t enough = 2 * buffer_.size() + 4096;
    std::clearerr(file);
    for (int byte = std::getc(file); byte != EOF; byte = std::getc(file)) {
        buffer_ += static_cast<char>(byte);
        if (buffer_.size() < enough) continue;
        if (byte == '\n' || properties.type == StreamType::binary) return;
        if (buffer_.size() > room) throw OutOfMemory();
    }
    require(std::ferror(file) == 0);
}

bool Stream::refill(std::size_t room) {
    buffer_.erase(0, consumed_);
    consumed_ = 0;
    const std::size_t before = buffer_.size();
    if (before > room) throw OutOfMemory();
    if (const auto* const file = std::get_if<File>(&device_)) read_lines(file->get(), room);
    if (const auto* const terminal = std::get_if<Terminal>(&device_)) {
        terminal->console->flush();
        buffer_ += terminal->console->read_line().value_or("");
    }
    return buffer_.size() > before;
}

void Stream::write(std::string_view text) {
    column_ = column_after(text, column_);
    std::visit(
        Overloaded{[&](Terminal& terminal) { terminal.console->write(terminal.channel, text); },
                   [&](File& file) {
                       require(std::fwrite(text.data(), 1, text.size(), file.get()) == text.size());
                   },
                   [&](Capture& capture) { capture.text += text; }},
        device_);
}

void Stream::flush() {
    if (is_input()) return;
    if (const auto* const file = std::get_if<File>(&device_))
        require(std::fflush(file->get()) == 0);
    if (const auto* const terminal = std::get_if<Terminal>(&device_)) terminal->console->flush();
}

long Stream::position() const {
    return std::ftell(std::get<File>(device_).get()) - static_cast<long>(unread().size());
}

void Stream::seek(long position) {
    require(std::fseek(std::get<File>(device_).get(), position, SEEK_SET) == 0);
    consumed_ = buffer_.size();
    past_end = false;
}

std::size_t column_after(std::string_view text, std::size_t column) {
    constexpr std::size_t tab_width = 8;
    for (const char byte : text) {
        if (byte == '\n' || byte == '\r') {
            column = 0;
        } else if (!is_continuation_byte(byte)) {
            column += byte == '\t' ? tab_width - column % tab_width : 1;
        }
    }
    return column;
}

}  // namespace semrun::prolog
