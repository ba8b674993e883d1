#include "semrun/cli/terminal/view_output.h"

#include "semrun/cli/options/view_flags.h"
#include "semrun/views/formats/render.h"

namespace semrun {

bool takes_standard_output(const ViewOptions& options) {
    return options.view && !goes_to_a_file(options) && format_of(options) != Format::text;
}

void admit_view_output(const Options& options, std::size_t queries) {
    const ViewOptions& view = options.view;
    if (!view.view && (view.format || goes_to_a_file(view)))
        throw InputError("--format and -o are for a view; choose one with --show");
    const bool one_picture = goes_to_a_file(view) || format_of(view) > Format::outline;
    if (queries > 1 && one_picture)
        throw InputError(
            "a file holds the view of one query, and the program has several; give a QUERY");
}

ViewOutput::ViewOutput(TerminalSession& session, const Options& options)
    : terminal_(session.terminal),
      options_(options),
      view_(session.world, options.view, options.memory, !options.steps && !options.count) {
    admit_view(options.view, machine_of(options));
    terminal_.inputs.protect_from(options.view.file);
    if (goes_to_a_file(options.view)) file_.emplace(options.view.file, terminal_.inputs);
}

std::string ViewOutput::content() {
    RenderSettings settings = options_.view.rendering;
    settings.format = format_of(options_.view);
    if (settings.format == Format::outline) return view_.outlines();
    if (settings.format == Format::text && !settings.width && !file_)
        settings.width = terminal_width();
    const Drawing drawing = view_.finish();
    const auto* const panels = std::get_if<Panels>(&drawing.content);
    if (panels != nullptr && panels->empty() && !drawing.walkthrough) return "";
    return render(drawing, settings);
}

void ViewOutput::deliver() {
    std::string bytes = content();
    const bool is_read_at_once = !file_ && !takes_standard_output(options_.view) && !bytes.empty();
    if (view_.rejection() && !is_read_at_once) terminal_.warn(describe(*view_.rejection()));
    if (bytes.empty()) {
        terminal_.warn(
            "nothing to draw: no answer was proved; --show=partial or tree shows the search");
    } else if (file_) {
        file_->write(bytes);
        file_->commit();
    } else if (takes_standard_output(options_.view)) {
        terminal_.print_picture(bytes);
    } else if (options_.style == Style::json) {
        terminal_.print(Json::object().add("view", bytes));
    } else {
        bytes.pop_back();
        terminal_.print('\n' + bytes);
    }
    terminal_.flush();
}

}  // namespace semrun
