#include "semrun/testing/cases/library_call.h"

#include <fmt/format.h>

#include <algorithm>

namespace semrun {
namespace {

/// Between two `quote`s. The characters are escaped already, but for the quotes themselves.
std::string in_quotes(char quote, const std::vector<std::string>& characters) {
    std::string text(1, quote);
    for (const std::string& character : characters)
        text += character.front() == quote ? '\\' + character : character;
    return text + quote;
}

std::vector<LibraryCall::Argument> plainer_arguments(const LibraryCall::Argument& argument) {
    using Form = LibraryCall::Argument::Form;
    std::vector<LibraryCall::Argument> plainer;
    const auto copy = [&]() -> LibraryCall::Argument& { return plainer.emplace_back(argument); };
    if (argument.asked_back) copy().asked_back = false;
    if (argument.form == Form::variable) return plainer;
    plainer.push_back({.asked_back = argument.asked_back});
    if (!argument.tail.empty()) copy().tail = {};
    if (argument.form > Form::atom) copy().form = Form::atom;
    const std::size_t fewest = argument.form == Form::term || !argument.tail.empty() ? 1 : 0;
    for (std::size_t i = 0; i < argument.parts.size(); ++i) {
        if (argument.parts.size() > fewest) {
            std::vector<std::string>& parts = copy().parts;
            parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(i));
        }
        if (argument.parts[i] != "a") copy().parts[i] = "a";
    }
    return plainer;
}

}  // namespace

std::string LibraryCall::Argument::text(std::string_view variable) const {
    switch (form) {
        case Form::variable: return std::string(variable);
        case Form::term: return parts.front();
        case Form::atom: return in_quotes('\'', parts);
        case Form::string: return in_quotes('"', parts);
        case Form::codes: return in_quotes('`', parts);
        case Form::list:
        case Form::chars: break;
    }
    std::vector<std::string> items = parts;
    if (form == Form::chars) {
        for (std::string& item : items) item = in_quotes('\'', {item});
    }
    return fmt::format("[{}{}{}]", fmt::join(items, ","), tail.empty() ? "" : "|",
                       tail == "_" ? variable : tail);
}

std::string LibraryCall::goal_text() const {
    std::vector<std::string> first, second;
    for (const Argument& argument : arguments) {
        const std::string variable(1, static_cast<char>('A' + first.size()));
        first.push_back(argument.text(variable));
        second.push_back(argument.asked_back ? variable + '2' : first.back());
    }
    std::string text = fmt::format("{}({})", name, fmt::join(first, ", "));
    if (std::ranges::any_of(arguments, &Argument::asked_back))
        text += fmt::format(", {}({})", name, fmt::join(second, ", "));
    return text;
}

std::vector<LibraryCall> shrink(const LibraryCall& call) {
    std::vector<LibraryCall> calls;
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
        for (LibraryCall::Argument& argument : plainer_arguments(call.arguments[i]))
            calls.emplace_back(call).arguments[i] = std::move(argument);
    }
    return calls;
}

}  // namespace semrun
