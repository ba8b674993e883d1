#include "semrun/cli/terminal/terminal.h"

#include <utility>

namespace semrun {

void Terminal::write(Channel channel, std::string_view text) {
    constexpr std::size_t long_record = std::size_t{1} << 16U;
    if (text.empty() || (muted_ && channel == Channel::output)) return;
    if (channel == Channel::error) {
        flush();
        std::fwrite(text.data(), 1, text.size(), stderr);
    } else if (style_ == Style::json) {
        output_ += text;
        if (output_.size() >= long_record) emit_output();
    } else {
        put(text);
        mid_line_ = !text.ends_with('\n');
    }
}

void Terminal::flush() {
    emit_output();
    std::fflush(out_);
}

std::optional<std::string> Terminal::read_line() {
    flush();
    std::string line;
    while (!line.ends_with('\n')) {
        const int byte = std::getchar();
        if (byte == EOF) break;
        line += static_cast<char>(byte);
    }
    std::clearerr(stdin);
    return line.empty() ? std::nullopt : std::optional(line);
}

void Terminal::print(std::string_view line) {
    emit_output();
    if (std::exchange(mid_line_, false)) put("\n");
    put(line);
    if (!line.ends_with('\n')) put("\n");
}

void Terminal::warn(std::string_view line) {
    if (std::exchange(mid_line_, false)) put("\n");
    write(Channel::error, line);
    if (!line.ends_with('\n')) write(Channel::error, "\n");
}

void Terminal::put(std::string_view text) { std::fwrite(text.data(), 1, text.size(), out_); }

void Terminal::emit_output() {
    if (!output_.empty()) put(Json::object().add("output", std::exchange(output_, {})).line());
}

}  // namespace semrun
