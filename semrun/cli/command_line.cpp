#include "semrun/cli/command_line.h"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>
#include <cstring>

#include "semantics/text/diagnostic.h"
#include "semrun/cli/commands/commands.h"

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
    if (argument.count == Argument::Count::any) {
        const auto set_each = [&argument](const std::vector<std::string>& values) {
            for (const std::string& value : values) argument.set(value);
        };
        app.add_option_function<std::vector<std::string>>(argument.name, set_each, argument.help)
            ->type_name("");
        return;
    }
    app.add_option_function<std::string>(argument.name, argument.set, argument.help)
        ->type_name("")
        ->required(argument.count == Argument::Count::one);
}

std::string footer(const Command& command, const std::vector<Command>& all) {
    std::string text;
    if (command.name.empty()) {
        text = "Subcommands, each with a --help of its own:\n";
        for (const Command& other : all) {
            if (!other.name.empty()) text += fmt::format("  {:<12}{}\n", other.name, other.summary);
        }
        text += '\n';
    }
    return text + "Examples:\n" + command.examples;
}

/// The first argument that is no option may name a subcommand. It is then taken out.
const Command& take_command(std::vector<std::string>& arguments, const std::vector<Command>& all) {
    const auto word =
        std::find_if(arguments.begin(), arguments.end(),
                     [](const std::string& argument) { return !argument.starts_with("--"); });
    for (const Command& command : all) {
        if (word == arguments.end() || command.name.empty() || command.name != *word) continue;
        arguments.erase(word);
        return command;
    }
    return all.front();
}

/// A term may start with a minus sign, as in `-1 < 0`. It and the words after it are no options.
void protect_terms(std::vector<std::string>& arguments) {
    const auto term =
        std::find_if(arguments.begin(), arguments.end(), [](const std::string& argument) {
            return argument == "--" ||
                   (argument.size() > 1 && argument[0] == '-' && argument[1] != '-' &&
                    std::isalpha(static_cast<unsigned char>(argument[1])) == 0);
        });
    if (term == arguments.end() || *term == "--") return;
    if (term != arguments.begin() && term[-1].starts_with("--") &&
        term[-1].find('=') == std::string::npos)
        return;
    const auto options_end = std::stable_partition(
        term, arguments.end(),
        [](const std::string& argument) { return argument.starts_with("--"); });
    arguments.insert(options_end, "--");
}

/// CLI11 would report a missing argument first, which hides the cause.
void reject_unknown_options(const CLI::App& app, const std::vector<std::string>& arguments) {
    for (const std::string& argument : arguments) {
        if (argument == "--") return;
        const std::string name = argument.substr(0, argument.find('='));
        if (name.starts_with("--") && app.get_option_no_throw(name) == nullptr) {
            throw InputError(
                fmt::format("there is no option {}; `{} --help` lists them", name, app.get_name()));
        }
    }
}

ExitStatus parse_and_run(std::vector<std::string> arguments) {
    const std::vector<Command> all = all_commands();
    const Command& command = take_command(arguments, all);
    CLI::App app(command.summary, command.name.empty() ? "semrun" : "semrun " + command.name);
    app.set_version_flag("--version", "semrun " SEMRUN_VERSION);
    app.footer([&] { return footer(command, all); });
    for (const Argument& argument : command.arguments) declare(app, argument);
    for (const Flag& flag : command.flags) declare(app, flag);
    protect_terms(arguments);
    reject_unknown_options(app, arguments);
    std::reverse(arguments.begin(), arguments.end());
    try {
        app.parse(arguments);
    } catch (const CLI::Success& request) {
        return static_cast<ExitStatus>(app.exit(request));
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("{}; see `{} --help`", error.what(), app.get_name()));
    }
    return command.run();
}

}  // namespace

int run_command_line(std::vector<std::string> arguments) {
    ExitStatus status = ExitStatus::bad_input;
    try {
        status = parse_and_run(std::move(arguments));
    } catch (const InputError& error) {
        std::fflush(stdout);
        std::fputs(error.what(), stderr);
    } catch (const std::bad_alloc&) {
        std::fputs("error: out of memory; --memory raises the budget, where the system has more\n",
                   stderr);
        status = ExitStatus::out_of_budget;
    } catch (const std::system_error& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        std::fputs("error: the output could not be written\n", stderr);
        status = worst(status, ExitStatus::bad_input);
    }
    return static_cast<int>(status);
}

}  // namespace semrun
