#include "semrun/cli/terminal/drawing_output.h"

#include "semrun/cli/options/view_flags.h"
#include "semrun/views/formats/render.h"
#include "semrun/views/view.h"

namespace semrun {

bool takes_standard_output(const ViewOptions& options) {
    return options.view && !goes_to_a_file(options) && format_of(options) != Format::text;
}

DrawingOutput::DrawingOutput(Terminal& terminal, const Options& options)
    : terminal_(terminal), options_(options) {
    terminal_.inputs.protect_from(options.view.file);
    if (goes_to_a_file(options.view)) file_.emplace(options.view.file, terminal_.inputs);
}

std::string DrawingOutput::render(const Drawing& drawing) const {
    RenderSettings settings = options_.view.rendering;
    settings.format = format_of(options_.view);
    if (is_inline() && !settings.width) settings.width = terminal_width();
    return is_empty(drawing) ? "" : semrun::render(drawing, settings);
}

bool DrawingOutput::is_inline() const { return !file_ && format_of(options_.view) == Format::text; }

void DrawingOutput::deliver(std::string bytes) {
    if (bytes.empty()) {
        terminal_.warn(nothing_to_draw);
    } else if (file_) {
        file_->write(bytes);
        file_->commit();
    } else if (!is_inline() || !options_.view.view) {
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
