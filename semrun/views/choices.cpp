#include "semrun/views/choices.h"

#include <fmt/core.h>

#include "semantics/support/quantities.h"
#include "semrun/views/catalogue.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/typed_form.h"
#include "semrun/views/view.h"

namespace semrun {
namespace {

/// `3`, `2-4` or `3-`
std::optional<Blanks::Levels> parse_levels(std::string_view text) {
    const std::size_t dash = text.find('-');
    const auto first = parse_count(text.substr(0, dash));
    auto last = dash == std::string_view::npos ? first : parse_count(text.substr(dash + 1));
    if (dash + 1 == text.size()) last = Budget::unlimited;
    if (!first || !last || *first == 0 || *last < *first) return std::nullopt;
    return Blanks::Levels{as_size(*first), as_size(*last)};
}

}  // namespace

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

void admit_view(const ViewOptions& options, MachineKind machine) {
    if (!options.view) return;
    if (builder_for(*options.view, machine) == nullptr) {
        std::vector<std::string> views;
        for (const auto& [name, view] : view_names) {
            if (builder_for(view, machine) != nullptr) views.emplace_back(name);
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
    if (options.frame && *options.view >= ViewKind::trace)
        throw InputError("--frame is for --show=proof, derivation or partial");
}

void admit_selection(const ViewOptions& options, Selection selection) {
    if (format_of(options) == Format::outline && options.view != ViewKind::proof &&
        selection != Selection::left)
        throw InputError("a typed trace, derivation or tree selects the left subgoal");
}

}  // namespace semrun
