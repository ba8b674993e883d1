#include "semrun/cli/options/view_flags.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "semantics/support/quantities.h"
#include "semrun/cli/files/destination.h"
#include "semrun/cli/options/options.h"
#include "semrun/views/catalogue.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/typed_form.h"
#include "semrun/views/view.h"

namespace semrun {
namespace {

using Text = const std::string&;

std::vector<std::pair<std::string, std::optional<ViewKind>>> view_names() {
    using enum ViewKind;
    return {{"proof", proof},
            {"derivation", derivation},
            {"partial", partial},
            {"trace", trace},
            {"tree", tree},
            {"ld-tree", ld_tree},
            {"refutation", refutation},
            {"ports", ports},
            {"theorem-1", theorem_1},
            {"theorem-3", theorem_3},
            {"theorem-5.1", theorem_5_1},
            {"none", std::nullopt}};
}

std::vector<std::pair<std::string, Format>> format_names() {
    using enum Format;
    return {{"text", text}, {"outline", outline}, {"dot", dot}, {"svg", svg},
            {"pdf", pdf},   {"png", png},         {"tex", tex}, {"html", html}};
}

/// `3`, `2-4` or `3-`
std::optional<Blanks::Levels> parse_levels(std::string_view text) {
    const std::size_t dash = text.find('-');
    const auto first = parse_count(text.substr(0, dash));
    auto last = dash == std::string_view::npos ? first : parse_count(text.substr(dash + 1));
    if (dash + 1 == text.size()) last = Budget::unlimited;
    if (!first || !last || *first == 0 || *last < *first) return std::nullopt;
    return Blanks::Levels{*first, *last};
}

Blanks parse_blanks(std::string_view text) {
    Blanks blanks;
    for (std::size_t start = 0; start <= text.size();) {
        const std::string_view item = text.substr(start, text.find(',', start) - start);
        start += item.size() + 1;
        if (item == "rules") {
            blanks.rules = true;
        } else if (item == "unifiers") {
            blanks.unifiers = true;
        } else if (const auto levels = parse_levels(item)) {
            blanks.levels.push_back(*levels);
        } else {
            throw InputError(fmt::format(
                "--blank takes rules, unifiers and levels such as 2, 2-4 or 3-, not '{}'", item));
        }
    }
    return blanks;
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
        choice("--show", "Draw the run", options.view, view_names()),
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

void admit_view(const ViewOptions& options, MachineKind machine) {
    if (!options.view) return;
    if (builder_for(*options.view, machine) == nullptr) {
        std::vector<std::string> views;
        for (const auto& [name, view] : view_names()) {
            if (view && builder_for(*view, machine) != nullptr) views.push_back(name);
        }
        throw InputError(fmt::format("the machine {} does not have that view; it has {}",
                                     machine_name(machine),
                                     views.empty() ? "none" : join(views, ", ")));
    }
    if (format_of(options) == Format::outline && !typed_view(*options.view, machine)) {
        throw InputError(
            "an outline is of --show=proof or, on the four depth-first machines, of derivation, "
            "trace or tree");
    }
    admit_format(options);
    if (options.frame && *options.view >= ViewKind::trace)
        throw InputError("--frame is for --show=proof, derivation or partial");
}

}  // namespace semrun
