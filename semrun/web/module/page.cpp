#include "semrun/web/module/page.h"

#include <utility>

#include "semrun/core/error_report.h"

namespace semrun::web {

Json record_of(const Diagnostic& diagnostic) {
    Json record = Json::object();
    record.add("severity", diagnostic.severity == Severity::error ? "error" : "warning");
    record.add("message", diagnostic.message).add("text", render(diagnostic));
    if (diagnostic.location.position.line > 0) add_place(record, diagnostic.location);
    return record;
}

void Page::write(Channel channel, std::string_view text) {
    if (room_ == 0) return;
    if (channel != channel_) send_output();
    channel_ = channel;
    std::size_t taken = std::min(text.size(), room_);
    room_ -= taken;
    const auto is_inside_character = [&] { return (text[taken] & 0xC0) == 0x80; };
    while (taken < text.size() && is_inside_character()) ++taken;
    output_ += text.substr(0, taken);
    if (room_ == 0) warn({Severity::warning, {}, "only the first megabyte of output is shown"});
}

std::optional<std::string> Page::read_line() {
    if (typed_.empty()) return std::nullopt;
    std::string line(typed_.substr(0, std::min(typed_.find('\n'), typed_.size()) + 1));
    typed_.remove_prefix(line.size());
    return line;
}

void Page::send_output() {
    if (output_.empty()) return;
    Json event = Json::object().add("event", "output");
    event.add("channel", channel_ == Channel::output ? "output" : "error");
    sink_(event.add("text", std::exchange(output_, {})));
}

void Page::tell(std::string_view kind, Json event) {
    send_output();
    sink_(event.add("event", kind));
}

void Page::warn(const Diagnostic& diagnostic) {
    tell("diagnostic", Json::object().add("diagnostic", record_of(diagnostic)));
}

}  // namespace semrun::web
