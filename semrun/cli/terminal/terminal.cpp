#include "semrun/cli/terminal/terminal.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <utility>

#include "semantics/support/quantities.h"

namespace semrun {
namespace {

std::string as_line(std::string_view text) {
    return std::string(text).append(text.ends_with('\n') ? "" : "\n");
}

}  // namespace

void Terminal::write(Channel channel, std::string_view text) {
    constexpr std::size_t long_record = std::size_t{1} << 16U;
    if (text.empty() || (muted_ && channel == Channel::output)) return;
    if (channel == Channel::error) {
        flush();
        streams_.err.write(text);
    } else if (style_ == Style::json) {
        output_ += text;
        if (output_.size() >= long_record) emit_output();
    } else {
        out_->write(text);
        mid_line_ = !text.ends_with('\n');
    }
}

void Terminal::flush() {
    emit_output();
    out_->flush();
}

std::optional<std::string> Terminal::read_line() {
    flush();
    std::string line = keyboard_.read(0, std::string::npos);
    if (line.empty() && std::ferror(stdin) != 0 && errno == EINTR) throw Stop{End::interrupted};
    if (line.empty()) return std::nullopt;
    ++lines_read_;
    return line;
}

bool Terminal::may_open(const std::string& path) {
    if (sandboxed) return false;
    inputs.add(path, Inputs::Role::data);
    return true;
}

void Terminal::print(std::string_view line) {
    emit_output();
    end_line();
    column(Channel::output) = 0;
    out_->write(as_line(line));
}

void Terminal::print(const Account& account) {
    if (style_ == Style::json) {
        for (const Json& record : account.records) print(record);
    } else {
        for (const std::string& line : account.lines) print(line);
    }
}

void Terminal::warn(std::string_view line) {
    end_line();
    write(Channel::error, as_line(line));
    column(Channel::error) = 0;
}

void Terminal::print_picture(std::string_view bytes) {
    flush();
    streams_.out.write(bytes);
    streams_.out.flush();
}

void Terminal::end_line() {
    if (!std::exchange(mid_line_, false)) return;
    out_->write("\n");
    column(Channel::output) = 0;
}

void Terminal::emit_output() {
    if (output_.empty()) return;
    out_->write(Json::object().add("output", std::exchange(output_, {})).line());
}

std::optional<std::size_t> terminal_width() {
    if (const char* const columns = std::getenv("COLUMNS")) {
        if (const auto count = parse_count(columns); count && *count > 0) return count;
    }
    winsize size = {};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) return size.ws_col;
    return std::nullopt;
}

}  // namespace semrun
