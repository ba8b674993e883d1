#include "semrun/views/formats/render.h"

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
        case Format::outline: throw InputError("an outline is of a run, and not of rules");
        default: return render_picture(drawing, settings);
    }
}

}  // namespace semrun
