#include "semrun/cli/toplevel/input.h"

#include <utility>

#include "semantics/syntax/reader.h"
#include "semantics/syntax/tokens.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

bool is_command(std::string_view text) {
    return text.size() > 1 && text[0] == ':' && text[1] >= 'a' && text[1] <= 'z';
}

/// A script for another top level asks for further answers so. Here they have been given already.
bool asks_for_more(std::string_view text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    return line.starts_with(';') && line.find_first_not_of("; \t") == std::string_view::npos;
}

}  // namespace

void PendingInput::add(std::string_view line) {
    text_ += decode_text(std::string(line)).value_or(std::string(line));
    has_new_dot_ = has_new_dot_ || line.find('.') != std::string_view::npos;
}

std::optional<PendingInput::Item> PendingInput::take(const Syntax& syntax) {
    text_.erase(0, scan_layout(text_));
    while (asks_for_more(text_)) {
        take_line();
        text_.erase(0, scan_layout(text_));
    }
    if (is_command(text_)) return Item{Item::Kind::command, take_line().substr(1)};
    if (!std::exchange(has_new_dot_, false)) return std::nullopt;

    Arena arena;
    Reader reader(text_, syntax);
    const ReadResult result = reader.next(arena);
    const auto* const error = std::get_if<SyntaxError>(&result);
    if (std::holds_alternative<EndOfText>(result) || (error != nullptr && error->incomplete)) {
        return std::nullopt;
    }
    Item query{Item::Kind::query, text_.substr(0, reader.offset())};
    text_.erase(0, reader.offset());
    has_new_dot_ = true;
    return query;
}

std::string PendingInput::take_rest() { return std::exchange(text_, {}); }

std::string PendingInput::take_line() {
    std::string line = text_.substr(0, text_.find('\n'));
    text_.erase(0, line.size() + 1);
    return line;
}

}  // namespace semrun
