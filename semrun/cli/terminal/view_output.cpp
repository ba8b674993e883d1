#include "semrun/cli/terminal/view_output.h"

#include "semrun/cli/options/view_flags.h"
#include "semrun/views/formats/render.h"

namespace semrun {

bool takes_standard_output(const ViewOptions& options) {
    return options.view && options.file.empty() && format_of(options) != Format::text;
}

void admit_view_output(const Options& options, std::size_t queries) {
    const ViewOptions& view = options.view;
    if (!view.view && (view.format || !view.file.empty()))
        throw InputError("--format and -o are for a view; choose one with --show");
    const bool one_picture = !view.file.empty() || format_of(view) > Format::outline;
    if (queries > 1 && one_picture)
        throw InputError(
            "a file holds the view of one query, and the program has several; give a QUERY");
}

ViewOutput::ViewOutput(Session& session, const Options& options)
    : terminal_(session.terminal),
      options_(options),
      view_(session.program, options.view, options.memory, !options.steps && !options.count) {
    admit_view(options.view, machine_of(options));
    if (options.view.file.empty()) return;
    refuse_to_overwrite(options.program, options.view.file);
    file_.emplace(options.view.file);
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
        terminal_.flush();
        if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
            std::fflush(stdout) != 0)
            throw InputError("cannot write the view to standard output");
    } else if (options_.style == Style::json) {
        terminal_.print(Json::object().add("view", bytes));
    } else {
        bytes.pop_back();
        terminal_.print('\n' + bytes);
    }
    terminal_.flush();
}

}  // namespace semrun
