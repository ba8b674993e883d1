#pragma once

#include "machines/shared/world.h"
#include "semrun/views/builders/answer_figures.h"
#include "semrun/views/systems/chronicle.h"

namespace semrun::systems {

constexpr bool has_view(ViewKind view) {
    return view == ViewKind::derivation || view == ViewKind::trace;
}

/// Throws InputError if a system of rules has no such view, or the view no such format.
void admit_view(const ViewOptions& options);

/// Hears a run by a system of rules, and draws it in the system's own judgment.
class View final : public Witness {
public:
    View(const System& system, const World& world, const Clause& query, const ViewOptions& options);

    void note(Entry entry) override;
    void derived(Entry last) override;

    /// After the run, and only once. It may have no panel.
    Drawing finish(End end);
    /// In place of that: the derivations as they are typed, if there are any.
    std::string outline(End end, std::size_t memory);

private:
    Drawing trace() const;
    Drawing failed_attempt(End end) const;

    const System& system_;
    const World& world_;
    const Clause& query_;
    const ViewOptions& options_;
    ViewLimits limits_;
    Chronicle chronicle_;
    AnswerFigures answers_;
};

}  // namespace semrun::systems
