#pragma once

#include "semrun/core/run.h"
#include "semrun/views/builders/builder.h"

namespace semrun {

/// Hears a run, has a checker replay it, and shows a builder only what that checker accepts.
class View final : public Observer {
public:
    /// With `impatient`, it ends a run that has long had nothing more for the picture.
    View(const World& world, const ViewOptions& options, std::size_t memory, bool impatient);

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End end) override;

    /// After the run, and only once. It may have no panel.
    Drawing finish();
    /// In place of that, if the format is `outline`. Empty if there is nothing to write.
    std::string outlines();
    const std::optional<Judgement>& rejection() const { return rejection_; }

private:
    /// Whether the builder is to hear of what comes next.
    bool is_listening();
    bool is_accepted();

    const World& world_;
    const ViewOptions& options_;
    std::size_t memory_;
    bool impatient_;
    std::unique_ptr<Checker> checker_;
    std::unique_ptr<ViewBuilder> builder_;
    std::optional<Judgement> rejection_;
    std::optional<End> end_;
    std::string title_, outlines_;
    MachineKind machine_ = MachineKind::prolog;
    std::uint64_t idle_steps_ = 0;
    bool overflowed_ = false;
};

/// The one that was asked for, or else the one that the file's ending names, or else text.
Format format_of(const ViewOptions& options);
ViewLimits limits_of(const ViewOptions& options);

std::string title_of(const Clause& query, const World& world);
inline constexpr const char* run_goes_on = "The run goes on; --max-nodes draws more of it.";
/// Whether a drawing has nothing in it, and what to say then.
bool is_empty(const Drawing& drawing);
inline constexpr const char* nothing_to_draw =
    "nothing to draw: no answer was proved; --show=partial or tree shows the search";
/// Gives a finished drawing its title, and keeps the frame and leaves the blanks that were asked for.
void present(Drawing& drawing, const std::string& title, const ViewOptions& options);

}  // namespace semrun
