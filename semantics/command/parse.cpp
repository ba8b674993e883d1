#include "semantics/command/parse.h"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <sstream>

#include "semantics/command/words.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

void declare(CLI::App& app, const Flag& flag) {
    if (flag.value.empty()) {
        app.add_flag_callback(
               flag.names, [&flag] { flag.set({}); }, flag.help)
            ->disable_flag_override();
        return;
    }
    CLI::Option* const option =
        app.add_option_function<std::string>(flag.names, flag.set, flag.help);
    option->type_name(flag.value)->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    if (!flag.choices.empty()) option->check(CLI::IsMember(flag.choices));
}

void declare(CLI::App& app, const Argument& argument) {
    CLI::Option* const option = app.add_option(argument.name)->description(argument.help);
    option->required(argument.is_required());
    if (argument.repeats()) option->expected(1, -1);
}

std::string footer(const Command& command, std::span<const Command> all) {
    std::string text;
    if (command.name.empty() && all.size() > 1) {
        text = "Subcommands, each with a --help of its own:\n";
        for (const Command& other : all.subspan(1))
            text += fmt::format("  {:<12}{}\n", other.name, other.summary);
        text += '\n';
    }
    return text + "Examples:\n" + command.examples;
}

/// If the first operand names a subcommand, it is taken out.
const Command& take_command(std::vector<std::string>& words, std::span<const Command> all) {
    const std::vector<Words::Operand> operands = sort_words(words, all.front().flags).operands;
    if (operands.empty() || operands.front().after_dashes) return all.front();
    for (const Command& command : all.subspan(1)) {
        if (command.name != operands.front().text) continue;
        words.erase(words.begin() + static_cast<std::ptrdiff_t>(operands.front().place));
        return command;
    }
    return all.front();
}

/// Last word first, as CLI11 wants them. It would read `[a,b]` as a list and `-a` as an option, so
/// it gets only stand-ins for the operands, by which it can tell that one is missing.
std::vector<std::string> for_cli11(const Words& words, const Command& command) {
    std::vector<std::string> reversed(words.options.rbegin(), words.options.rend());
    reversed.resize(reversed.size() + std::min(words.operands.size(), command.arguments.size()),
                    "operand");
    return reversed;
}

void set_arguments(const Words& words, const Command& command, const std::string& name) {
    auto argument = command.arguments.begin();
    for (const Words::Operand& operand : words.operands) {
        if (argument == command.arguments.end()) {
            throw InputError(
                fmt::format("'{}' is an argument too many; see `{} --help`", operand.text, name));
        }
        argument->set(operand.text);
        if (!argument->repeats()) ++argument;
    }
}

}  // namespace

ExitStatus parse_and_run(const std::string& program, std::span<const Command> commands,
                         std::vector<std::string> words, StandardStreams& streams) {
    const Command& command = take_command(words, commands);
    const std::string name = command.name.empty() ? program : program + ' ' + command.name;
    const Words sorted = sort_words(words, command.flags);
    if (!sorted.unknown.empty()) {
        throw InputError(fmt::format("there is no option {}; `{} --help` lists them",
                                     sorted.unknown.front(), name));
    }
    if (!sorted.empty.empty())
        throw InputError(sorted.empty.front() + " takes a value, and the one given is empty");

    CLI::App app(command.summary, name);
    app.set_version_flag("--version", program + " " SEMRUN_VERSION);
    app.footer([&] { return footer(command, commands); });
    for (const Argument& argument : command.arguments) declare(app, argument);
    for (const Flag& flag : command.flags) declare(app, flag);
    try {
        app.parse(for_cli11(sorted, command));
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        streams.out.write(text.str());
        return ExitStatus::yes;
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("{}; see `{} --help`", error.what(), name));
    }
    set_arguments(sorted, command, name);
    return command.run(streams);
}

}  // namespace semrun
