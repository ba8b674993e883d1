#include "semrun/cli/terminal/view_output.h"

#include "semrun/cli/options/view_flags.h"
#include "semrun/views/choices.h"

namespace semrun {

void admit_view_output(const Options& options, std::size_t queries) {
    const ViewOptions& view = options.view;
    if (!view.view && (view.format || goes_to_a_file(view)))
        throw InputError("--format and -o are for a view; choose one with --show");
    admit_selection(view, options.selection);
    const bool one_picture = goes_to_a_file(view) || format_of(view) > Format::outline;
    if (queries > 1 && one_picture)
        throw InputError(
            "a file holds the view of one query, and the program has several; give a QUERY");
}

ViewOutput::ViewOutput(TerminalSession& session, const Options& options)
    : terminal_(session.terminal),
      options_(options),
      view_(session.world, options.view, options.memory, !options.steps && !options.count),
      output_(terminal_, options) {}

void ViewOutput::deliver() {
    std::string bytes = format_of(options_.view) == Format::outline
                            ? view_.outlines()
                            : output_.render(view_.finish());
    const bool is_read_at_once = output_.is_inline() && !bytes.empty();
    if (view_.rejection() && !is_read_at_once) terminal_.warn(describe(*view_.rejection()));
    output_.deliver(std::move(bytes));
}

}  // namespace semrun
