#include "machines/streams/stream.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "semantics/support/overloaded.h"
#include "semantics/terms/errors.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

constexpr std::size_t least_read = 4096;

void require(bool succeeded) {
    if (!succeeded) throw PrologError("system_error", {std::string(std::strerror(errno))});
}

}  // namespace

Stream::Stream(StreamId number, const StreamProperties& opened_as, Device device)
    : id(number), properties(opened_as), device_(std::move(device)) {
    if (const auto* const terminal = std::get_if<Terminal>(&device_)) {
        input_ = &terminal->console->input;
        column_ = &terminal->console->column(terminal->channel);
    } else if (auto* const given = std::get_if<Text>(&device_)) {
        input_->append(std::exchange(given->text, {}));
    } else if (is_input() && properties.type == StreamType::text) {
        text_.emplace(std::get<File>(device_).get());
    }
}

// It reads at least as much as it holds, so that a long term is not parsed many times over.
std::string Stream::read_file(std::FILE* file, std::size_t room) {
    const std::size_t enough = unread().size() + least_read;
    std::string more;
    if (text_) {
        more = text_->read(enough, room);
    } else {
        std::clearerr(file);
        more.resize(enough);
        more.resize(std::fread(more.data(), 1, enough, file));
    }
    require(std::ferror(file) == 0);
    return more;
}

bool Stream::refill(std::size_t room) {
    const std::size_t before = unread().size();
    if (before > room) throw OutOfMemory();
    if (const auto* const file = std::get_if<File>(&device_))
        input_->append(read_file(file->get(), room));
    if (const auto* const terminal = std::get_if<Terminal>(&device_)) {
        terminal->console->flush();
        input_->append(terminal->console->read_line().value_or(""));
    }
    return unread().size() > before;
}

void Stream::write(std::string_view text) {
    *column_ = column_after(text, *column_);
    std::visit(
        Overloaded{[&](Terminal& terminal) { terminal.console->write(terminal.channel, text); },
                   [&](File& file) {
                       require(std::fwrite(text.data(), 1, text.size(), file.get()) == text.size());
                   },
                   [&](Capture& capture) { capture.text += text; }, [](Text&) {}},
        device_);
}

void Stream::flush() { require(try_flush()); }

bool Stream::try_flush() {
    if (is_input()) return true;
    if (const auto* const terminal = std::get_if<Terminal>(&device_)) terminal->console->flush();
    const auto* const file = std::get_if<File>(&device_);
    return file == nullptr || std::fflush(file->get()) == 0;
}

long Stream::position() const {
    const long read = text_ ? text_->offset() : std::ftell(std::get<File>(device_).get());
    return read - static_cast<long>(unread().size());
}

void Stream::seek(long position) {
    require(std::fseek(std::get<File>(device_).get(), position, SEEK_SET) == 0);
    input_->clear();
    past_end = false;
    if (!text_) return;
    // Decoding changes lengths, so the place is found by reading up to it.
    require(text_->seek_before(position));
    while (text_->offset() < position) {
        const std::string lines = text_->read(least_read, std::string::npos);
        if (lines.empty()) return;
        const auto beyond = static_cast<std::size_t>(std::max(text_->offset() - position, 0L));
        input_->append(std::string_view(lines).substr(lines.size() - beyond));
    }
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
