#include "semrun/cli/toplevel/input.h"

#include "semantics/syntax/reader.h"
#include "semantics/syntax/tokens.h"

namespace semrun {
namespace {

bool is_command(std::string_view text) {
    return text.size() > 1 && text[0] == ':' && text[1] >= 'a' && text[1] <= 'z';
}

/// With its line end.
std::string_view first_line(std::string_view text) {
    const std::size_t end = text.find('\n');
    return end == std::string_view::npos ? text : text.substr(0, end + 1);
}

/// A script for another top level asks for further answers so. Here they have been given already.
bool asks_for_more(std::string_view text) {
    return text.starts_with(';') &&
           first_line(text).find_first_not_of("; \t\n") == std::string_view::npos;
}

}  // namespace

void PendingInput::add(std::string_view line) {
    input_.append(line);
    has_new_dot_ = has_new_dot_ || line.find('.') != std::string_view::npos;
}

std::optional<PendingInput::Item> PendingInput::take(const Syntax& syntax) {
    input_.consume(scan_layout(input_.unread()));
    while (asks_for_more(input_.unread())) {
        take_line();
        input_.consume(scan_layout(input_.unread()));
    }
    std::optional<Item> item;
    if (is_command(input_.unread())) {
        item = {Item::Kind::command, take_line().substr(1)};
    } else if (has_new_dot_) {
        item = take_query(syntax);
    }
    // Whatever is done with an item may read lines that `add` does not see.
    has_new_dot_ = item.has_value();
    return item;
}

std::optional<PendingInput::Item> PendingInput::take_query(const Syntax& syntax) {
    Arena arena;
    Reader reader(input_.unread(), syntax);
    const ReadResult result = reader.next(arena);
    const auto* const error = std::get_if<SyntaxError>(&result);
    if (std::holds_alternative<EndOfText>(result) || (error != nullptr && error->incomplete)) {
        return std::nullopt;
    }
    Item query{Item::Kind::query, std::string(input_.unread().substr(0, reader.offset()))};
    input_.consume(reader.offset());
    // A query that reads a character or a line is to get the next line, not the end of its own.
    const std::string_view rest = first_line(input_.unread());
    if (!query.text.ends_with('\n') && scan_layout(rest) == rest.size())
        input_.consume(rest.size());
    return query;
}

std::string PendingInput::take_rest() {
    std::string rest(input_.unread());
    input_.clear();
    return rest;
}

std::string PendingInput::take_line() {
    std::string line(first_line(input_.unread()));
    input_.consume(line.size());
    if (line.ends_with('\n')) line.pop_back();
    return line;
}

}  // namespace semrun
