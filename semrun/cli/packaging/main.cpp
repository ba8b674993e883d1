// Makes the manual page and the bash completion of semrun from the descriptions of its commands.
#include <fmt/format.h>

#include <cstdio>
#include <sstream>

#include "semrun/cli/commands/commands.h"
#include "semrun/cli/files/output_file.h"

namespace semrun {
namespace {

std::string roff(std::string_view text) {
    std::string escaped = "\\&";
    for (const char byte : text) {
        escaped += byte == '\\'   ? "\\e"
                   : byte == '-'  ? "\\-"
                   : byte == '\'' ? "\\(aq"
                   : byte == '\n' ? "\n\\&"
                                  : std::string(1, byte);
    }
    return escaped + '\n';
}

std::string synopsis(const Command& command) {
    std::string line =
        command.name.empty() ? "semrun [options]" : "semrun " + command.name + " [options]";
    for (const Argument& argument : command.arguments) {
        const std::string name = argument.name + (argument.repeats() ? "..." : "");
        line += argument.is_required() ? ' ' + name : " [" + name + ']';
    }
    return line;
}

std::string manual(const std::vector<Command>& commands) {
    std::string page =
        ".\\\" -*- coding: UTF-8 -*-\n.TH SEMRUN 1\n.SH NAME\nsemrun \\- run and prove queries on "
        "the machines of logic programming\n.SH SYNOPSIS\n.nf\n";
    for (const Command& command : commands) page += roff(synopsis(command));
    page += ".fi\n";
    for (const Command& command : commands) {
        page +=
            (command.name.empty() ? ".SH DESCRIPTION\n" : ".SH \"semrun " + command.name + "\"\n") +
            roff(command.summary);
        for (const Argument& argument : command.arguments)
            page += ".TP\n.I " + roff(argument.name) + roff(argument.help);
        for (const Flag& flag : command.flags) {
            const std::string value =
                flag.choices.empty() ? flag.value : fmt::format("{}", fmt::join(flag.choices, "|"));
            page += ".TP\n.B " + roff(flag.names + (value.empty() ? "" : '=' + value)) +
                    roff(flag.help);
        }
        page += ".PP\nExamples:\n.nf\n" + roff(command.examples) + ".fi\n";
    }
    return page + ".SH SEE ALSO\n.BR semcheck (1),\nand the pages in share/doc/semrun/docs.\n";
}

/// Each flag, and each flag with each of its choices.
std::string words_of(const Command& command) {
    std::string words = "--help";
    for (const Flag& flag : command.flags) {
        std::istringstream names(flag.names);
        for (std::string name; std::getline(names, name, ',');) {
            if (flag.choices.empty())
                words += ' ' + name + (flag.value.empty() || !name.starts_with("--") ? "" : "=");
            for (const std::string& choice : flag.choices)
                words += fmt::format(" {}={}", name, choice);
        }
    }
    return words;
}

std::string completion(const std::vector<Command>& commands) {
    std::string cases;
    std::string names;
    for (auto command = commands.rbegin(); command != commands.rend(); ++command) {
        cases += fmt::format("    {}) words='{}' ;;\n", command->name.empty() ? "*" : command->name,
                             words_of(*command));
        names += command->name + ' ';
    }
    return fmt::format(R"(# bash completion for semrun
_semrun() {{
    local line=${{COMP_LINE:0:COMP_POINT}} words
    local word=${{line##* }}
    case ${{COMP_WORDS[1]}} in
{}    esac
    COMPREPLY=()
    if [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
        [[ ${{COMPREPLY[*]}} == *= ]] && compopt -o nospace 2>/dev/null
        # bash takes what follows = for a word of its own.
        [[ $word == *=* ]] && COMPREPLY=("${{COMPREPLY[@]#*=}}")
    elif ((COMP_CWORD == 1)); then
        mapfile -t COMPREPLY < <(compgen -W '{}' -f -- "$word")
    fi
    return 0
}}
complete -o default -o filenames -F _semrun semrun
)",
                       cases, names);
}

void save(const char* path, const std::string& text) {
    const Inputs none;
    OutputFile file(path, none);
    file.write(text);
    file.commit();
}

}  // namespace
}  // namespace semrun

int main(int argc, char** argv) {
    try {
        if (argc != 3) throw std::runtime_error("usage: describe_semrun MANUAL COMPLETION\n");
        semrun::save(argv[1], semrun::manual(semrun::all_commands()));
        semrun::save(argv[2], semrun::completion(semrun::all_commands()));
        return 0;
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
