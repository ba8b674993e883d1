#include "semrun/cli/options/view_flags.h"

#include <unistd.h>

#include <algorithm>

#include "semrun/cli/files/destination.h"
#include "semrun/cli/options/options.h"
#include "semrun/views/choices.h"
#include "semrun/views/view.h"

namespace semrun {
namespace {

using Text = const std::string&;

std::vector<std::pair<std::string, std::optional<ViewKind>>> view_choices() {
    std::vector<std::pair<std::string, std::optional<ViewKind>>> choices(view_names.begin(),
                                                                         view_names.end());
    choices.emplace_back("none", std::nullopt);
    return choices;
}

std::vector<std::pair<std::string, Format>> format_names() {
    using enum Format;
    return {{"text", text}, {"outline", outline}, {"dot", dot}, {"svg", svg},
            {"pdf", pdf},   {"png", png},         {"tex", tex}, {"html", html}};
}

template <class Place>
Flag number(const char* name, std::string help, Place& place, std::uint64_t least) {
    static constexpr std::uint64_t plenty = 1'000'000'000;
    return {name, "N", std::move(help), [name, least, &place](Text text) {
                place = std::min(parse_limit(name, text, least), plenty);
            }};
}

}  // namespace

std::vector<Flag> format_flags(ViewOptions& options) {
    return {
        choice("--format", "The format of the drawing (from the ending of -o, else text)",
               options.format, format_names()),
        {"-o,--output", "FILE", "Where the drawing goes (standard output)", store(options.file)},
        number("--width", "Fit the drawing to N characters (for text, the terminal)",
               options.rendering.width, 30),
        {"--ascii", "", "Draw text with ASCII alone",
         [&](Text) { options.rendering.ascii = true; }},
        {"--fragment", "", "Write TeX to \\input, with no preamble",
         [&](Text) { options.rendering.fragment = true; }},
    };
}

std::vector<Flag> view_flags(ViewOptions& options) {
    std::vector<Flag> flags{
        choice("--show", "Draw the run", options.view, view_choices()),
        {"--blank", "WHAT,…", "Make a worksheet: blank rules, unifiers, or levels such as 2-4",
         [&](Text text) { options.blanks = parse_blanks(text); }},
        number("--frame", "Draw only the Nth frame, or the figure of the Nth answer", options.frame,
               1),
        number("--max-nodes", "Draw at most N nodes, rows or frames (200)", options.nodes, 1),
        number("--max-depth", "Draw a tree or a proof to N steps from its root",
               options.limits.depth, 1),
        number("--max-term", "Abbreviate terms of more than N characters (60)", options.limits.term,
               4),
        number("--max-goals", "Abbreviate lists of more than N goals (8)", options.limits.goals, 1),
    };
    const std::vector<Flag> formats = format_flags(options);
    flags.insert(flags.begin() + 1, formats.begin(), formats.end());
    return flags;
}

bool goes_to_a_file(const ViewOptions& options) {
    return !options.file.empty() && !is_standard_output(options.file);
}

void admit_format(const ViewOptions& options) {
    const Format format = format_of(options);
    if ((format == Format::pdf || format == Format::png) && !goes_to_a_file(options) &&
        isatty(STDOUT_FILENO) != 0)
        throw InputError("a terminal cannot show this format; name a file with -o");
}

void admit_terminal_view(const ViewOptions& options, MachineKind machine) {
    admit_view(options, machine);
    if (options.view) admit_format(options);
}

}  // namespace semrun
