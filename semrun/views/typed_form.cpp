#include "semrun/views/typed_form.h"

#include <fmt/core.h>

#include "checker/typed/check.h"
#include "semantics/text/diagnostic.h"
#include "semrun/views/figure/worksheet.h"
#include "semrun/views/formats/outline/outline.h"

namespace semrun {

// A derivation of A / S / F is its trace, and a trace with focusing holds derivations.
std::optional<ViewKind> typed_view(ViewKind view, MachineKind machine) {
    if (view == ViewKind::proof) return view;
    if (machine > MachineKind::prolog) return std::nullopt;
    if (view == ViewKind::tree) return view;
    if (view != ViewKind::trace && view != ViewKind::derivation) return std::nullopt;
    return machine <= MachineKind::goalstack ? ViewKind::derivation : ViewKind::trace;
}

std::string typed_form(const Drawing& drawing, const ViewOptions& options, const Program& program,
                       std::size_t memory, const systems::System* rules) {
    Drawing filled = drawing;
    leave_blank(filled, {});
    const std::string solution = render_outline(filled, options.rendering);
    if (solution.empty()) return {};
    try {
        // Reading adds to the program's symbols, and to nothing else.
        const Standard standard{.program = const_cast<Program&>(program),
                                .settings = {memory, DatabaseState::as_written},
                                .rules = rules};
        if (!typed::check_typed(solution, standard))
            throw Complaint{Complaint::Kind::unreadable, 0, "it would be taken for a proof"};
    } catch (const Complaint& complaint) {
        throw InputError("this run has no outline that semcheck could check: " + complaint.reason);
    }
    return render_outline(drawing, options.rendering);
}

}  // namespace semrun
