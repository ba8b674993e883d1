#include "semrun/views/builders/ld_tree.h"

#include <algorithm>

#include "checker/make_replay.h"
#include "checker/replay/depth_first.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semrun/views/builders/tree.h"

namespace semrun {
namespace {

/// How long an opaque call may take before it counts as one that does not return.
constexpr std::uint64_t patience = 20'000;

/// One walk over the LD tree, down to the depth of the limits.
class Walk {
public:
    Walk(const Subject& asked, const ViewLimits& limits)
        : start_{asked.start.selection == Selection::left ? MachineKind::prolog
                                                          : MachineKind::backtrack,
                 asked.start.selection, asked.start.query},
          replay_(make_replay(asked.program, start_, {.scrutiny = Scrutiny::rules})),
          search_(*replay_->search()),
          view_({asked.program, start_, *replay_, limits}) {}

    /// Whether it came to the end within the limit on nodes.
    bool run() {
        std::uint64_t waited = 0;
        while (!over_ && view_.interest() != ViewBuilder::Interest::full) {
            waited = view_.interest() == ViewBuilder::Interest::waiting ? waited + 1 : 0;
            if (search_.goal != known("fail") &&
                (view_.is_too_deep() || waited > patience || !is_dictated())) {
                abandon(Tree::Kind::more);
            } else {
                take_step();
            }
        }
        return over_;
    }

    Drawing finish() { return view_.finish(over_ ? std::optional(End::exhausted) : std::nullopt); }

private:
    /// The checker cannot work out a built-in that depends on the world.
    bool is_dictated() const { return search_.meaning() < Meaning::effect; }

    void take_step() {
        const bool spare = search_.meaning() == Meaning::cut && !outermost_marker();
        const std::vector<Branch> branches = spare ? search_.branches : std::vector<Branch>();
        try {
            const Rule rule = dynamic_cast<DepthFirstReplay&>(*replay_).walk_on();
            if (spare) {
                view_.grey_from(search_.branches.size());
                search_.branches = branches;
            }
            report(rule);
        } catch (const PrologError&) {
            abandon(Tree::Kind::error);
        } catch (const NeedsChance&) {
            abandon(Tree::Kind::more);
        } catch (const Rejection&) {
            abandon(Tree::Kind::more);
        }
    }

    void report(Rule rule) {
        switch (rule) {
            case Rule::exhausted: over_ = true; break;
            case Rule::answer: view_.answer({}); break;
            case Rule::throwing: abandon(Tree::Kind::error); break;
            default: view_.step({rule});
        }
    }

    /// The step at which the oldest condition, negation or the like that is still open began.
    std::optional<StepNumber> outermost_marker() const {
        std::optional<StepNumber> origin;
        for (FrameId id = search_.stack; id != FrameId::none; id = search_.frame(id).next) {
            if (search_.frame(id).kind != Frame::Kind::goal) origin = search_.frame(id).origin;
        }
        return origin;
    }

    // To leave a branch is not to fail, so what depends on its failure is left too.
    void abandon(Tree::Kind leaf) {
        std::optional<StepNumber> origin = outermost_marker();
        if (const auto call = view_.open_call()) origin = std::min(origin.value_or(*call), *call);
        while (origin && !search_.branches.empty() && search_.branches.back().saved_at >= *origin)
            search_.branches.pop_back();
        search_.goal = known("fail");
        view_.abandon(leaf);
    }

    Start start_;
    std::unique_ptr<Replay> replay_;
    Search& search_;
    TreeView view_;
    bool over_ = false;
};

class LdTreeView final : public ViewBuilder {
public:
    explicit LdTreeView(const Subject& subject) : drawing_(deepest_that_fits(subject)) {}

    Interest interest() const override { return Interest::done; }
    Drawing finish(std::optional<End> /*end*/) override { return std::move(drawing_); }

private:
    static Drawing deepest_that_fits(const Subject& subject) {
        ViewLimits limits = subject.limits;
        std::size_t fits = 1;
        for (std::size_t most = std::min(limits.depth, limits.nodes); fits < most;) {
            limits.depth = most - (most - fits) / 2;
            if (Walk(subject, limits).run()) {
                fits = limits.depth;
            } else {
                most = limits.depth - 1;
            }
        }
        limits.depth = fits;
        Walk walk(subject, limits);
        walk.run();
        return walk.finish();
    }

    Drawing drawing_;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_ld_tree_view(const Subject& subject) {
    return std::make_unique<LdTreeView>(subject);
}

}  // namespace semrun
