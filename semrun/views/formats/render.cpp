#include "semrun/views/formats/render.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>

#include "semantics/support/quantities.h"
#include "semantics/text/diagnostic.h"
#include "semrun/views/formats/graphviz/picture.h"
#include "semrun/views/formats/html/page.h"
#include "semrun/views/formats/tex/tex.h"
#include "semrun/views/formats/text/text.h"

namespace semrun {

std::string render(const Drawing& drawing, const RenderSettings& settings) {
    switch (settings.format) {
        case Format::text: return render_text(drawing, settings);
        case Format::tex: return render_tex(drawing, settings);
        case Format::html: return render_page(drawing, settings);
        case Format::outline: throw InputError("only --show=proof comes as an outline");
        default: return render_picture(drawing, settings);
    }
}

std::optional<std::size_t> terminal_width() {
    if (const char* const columns = std::getenv("COLUMNS")) {
        if (const auto count = parse_count(columns); count && *count > 0) return count;
    }
    winsize size = {};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) return size.ws_col;
    return std::nullopt;
}

}  // namespace semrun
