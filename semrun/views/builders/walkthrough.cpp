#include "semrun/views/builders/walkthrough.h"

#include <algorithm>
#include <map>
#include <set>

#include "semrun/views/builders/trace.h"
#include "semrun/views/builders/tree.h"

namespace semrun {
namespace {

/// The user's files, one after another.
class Listing {
public:
    explicit Listing(const Program& program) {
        for (const Clause& clause : program.clauses()) {
            const Source* const source = clause.location.source.get();
            const Procedure* const procedure = program.find(clause.head().functor());
            if (source == nullptr || procedure == nullptr || procedure->owner != Owner::user)
                continue;
            if (offsets_.emplace(source, lines.size()).second) add(source->text);
            starts_.insert(offsets_.at(source) + clause.location.position.line);
        }
    }

    /// A clause ends before the next, or before an empty line or a comment.
    std::pair<std::size_t, std::size_t> lines_of(const Clause* clause) const {
        if (clause == nullptr || !offsets_.contains(clause->location.source.get())) return {};
        const std::size_t first =
            offsets_.at(clause->location.source.get()) + clause->location.position.line;
        std::size_t last = first;
        while (last < lines.size() && !starts_.contains(last + 1) && !lines[last].empty() &&
               !lines[last].starts_with('%') && !lines[last].starts_with(":-"))
            ++last;
        return {first, last};
    }

    std::vector<std::string> lines;

private:
    void add(std::string_view text) {
        while (!text.empty()) {
            const std::size_t end = std::min(text.find('\n'), text.size());
            lines.emplace_back(text.substr(0, end));
            text.remove_prefix(std::min(end + 1, text.size()));
        }
    }

    std::map<const Source*, std::size_t> offsets_;
    std::set<std::size_t> starts_;
};

/// A machine takes several steps for a node of the tree.
Subject with_more_rows(Subject subject) {
    constexpr std::size_t rows_a_node = 12;
    subject.limits.nodes *= rows_a_node;
    return subject;
}

class WalkthroughView final : public ViewBuilder {
public:
    WalkthroughView(std::unique_ptr<ViewBuilder> view, const Subject& subject)
        : view_(std::move(view)),
          listing_(subject.program),
          trace_(make_trace(with_more_rows(subject))),
          tree_(subject) {
        note_moments();
    }

    void step(const Step& step) override {
        ++steps_;
        tell([&](ViewBuilder& builder) { builder.step(step); });
    }
    void answer(Term answer) override {
        tell([&](ViewBuilder& builder) { builder.answer(answer); });
    }
    Interest interest() const override { return std::max(trace_->interest(), tree_.interest()); }

    Drawing finish(std::optional<End> end) override {
        Walkthrough run{std::move(listing_.lines), std::get<Table>(trace_->finish(end).content),
                        std::get<Tree>(tree_.finish(end).content), std::move(moments_)};
        run.moments.resize(run.states.rows.size());
        Drawing drawing = view_ ? view_->finish(end) : Drawing{Table{}};
        drawing.walkthrough = std::move(run);
        return drawing;
    }

private:
    template <class Tell>
    void tell(Tell news) {
        if (view_ && view_->interest() < Interest::full) news(*view_);
        news(*trace_);
        news(tree_);
        note_moments();
    }

    void note_moments() {
        const auto [first, last] = listing_.lines_of(tree_.clause());
        moments_.resize(trace_->table().rows.size(),
                        {steps_, tree_.tree().nodes.size(), tree_.current(), first, last});
    }

    std::unique_ptr<ViewBuilder> view_;
    Listing listing_;
    std::unique_ptr<TraceView> trace_;
    TreeView tree_;
    std::vector<Walkthrough::Moment> moments_;
    std::uint64_t steps_ = 0;
};

}  // namespace

std::unique_ptr<ViewBuilder> with_walkthrough(std::unique_ptr<ViewBuilder> view,
                                              const Subject& subject) {
    return std::make_unique<WalkthroughView>(std::move(view), subject);
}

}  // namespace semrun
