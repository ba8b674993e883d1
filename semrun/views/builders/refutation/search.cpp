// The kernel for "no" is seen before each of its steps. What a step did is read from the state before
// it and the state after it.
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "checker/replay/breadth.h"
#include "checker/replay/depth_first.h"
#include "semrun/views/builders/refutation/conclusion.h"
#include "semrun/views/builders/refutation/sketch.h"
#include "semrun/views/builders/refutation/views.h"
#include "semrun/views/builders/resolvent.h"

namespace semrun {
namespace {

using Goal = SearchKernel::Goal;
using Marker = SearchKernel::Frame::Kind;
using Alternative = SearchKernel::Branch::Kind;

Guide* guide_of(Replay& replay) {
    if (auto* const breadth = dynamic_cast<BreadthReplay*>(&replay)) return breadth->guide();
    return dynamic_cast<DepthFirstReplay&>(replay).guide();
}

Frame::Kind kind_of(const SearchKernel::Frame& frame) {
    if (frame.kind == Marker::goal) return Frame::Kind::goal;
    if (frame.kind == Marker::handle) return Frame::Kind::handle;
    const Term goal = frame.goal.term;
    const bool soft = (goal.is(known(";", 2)) ? goal.arg(0) : goal).is(known("*->", 2));
    return soft ? Frame::Kind::soft_commit : Frame::Kind::commit;
}

const char* why_it_fails(Meaning meaning) {
    switch (meaning) {
        case Meaning::clauses: return "no clause's head unifies";
        case Meaning::falsehood: return "the goal is false";
        case Meaning::equality: return "the terms clash";
        case Meaning::evaluation:
        case Meaning::comparison: return "the arithmetic is false";
        case Meaning::disequality: return "the terms unify";
        case Meaning::difference: return "the terms are the same";
        default: return "the built-in fails";
    }
}

class SearchRefutation final : public RefutationView {
public:
    explicit SearchRefutation(const Subject& subject)
        : subject_(subject), notation_(subject.program, subject.limits), sketch_(subject.limits) {
        Guide& guide = *guide_of(subject.replay);
        kernel_ = &guide.kernel;
        values_ = kernel_->goal().values;
        notation_.names.name_copy(*subject.start.query, values_);
        sketch_.plant(goals());
        guide.watch = [this](const SearchKernel& /*kernel*/) { look(); };
    }

    void step(const Step& /*step*/) override { ++steps_; }

    // The kernel lags behind a run, and nothing else would bring it to the goal that threw.
    void end(End end, const std::optional<Judgement>& verdict) override {
        RefutationView::end(end, verdict);
        Guide* const guide = guide_of(subject_.replay);
        if (end != End::error || guide == nullptr || subject_.start.machine > MachineKind::prolog)
            return;
        if (guide->run(32 * steps_ + 1'000) != Guide::Status::waiting || !at_) return;
        sketch_[at_->node].kind = Tree::Kind::error;
        at_.reset();
    }

    Drawing finish(std::optional<End> end) override {
        leave_unexplored(0);
        for (const NodeIndex node : incomplete_)
            sketch_[node].reason = "an instance may have further solutions";
        for (const NodeIndex node : assumed_) {
            std::string& reason = sketch_[node].reason.text;
            reason.insert(0, reason.empty() ? "assumed" : "assumed: ");
        }
        std::vector<std::string> notes{conclusion(
            end, has_set_aside_
                     ? "every branch is closed, and none that was set aside has a new answer"
                     : "every branch is closed")};
        if (has_set_aside_)
            notes.emplace_back(
                "What is drawn as pruned was set aside by the run, and searched by the checker "
                "alone.");
        return sketch_.finish(std::move(notes));
    }

private:
    /// Where a branch of the kernel is in the picture.
    struct Place {
        NodeIndex node;
        /// While it is in an opaque call of that node's: the stack to which the call returns.
        std::optional<SearchKernel::Index> call = {};
    };
    /// A branch that waits. Those in the picture are the oldest of the kernel's.
    struct Fork {
        Place place;
        Alternative kind;
        Functor predicate;
        Unifier::Mark bindings;
        std::size_t nodes;  ///< that have a fork, up to this one
    };
    /// What is needed of the state before a step.
    struct Before {
        Goal goal;  ///< with no term if the step takes up a branch
        Meaning meaning;
        std::optional<SearchKernel::Frame> marker;  ///< that the step comes to
        std::size_t height;
        SearchKernel::Doubts doubts;
        bool exploring;
    };

    void look() {
        if (before_) account_for(*before_);
        const Term goal = kernel_->goal().term;
        const Meaning meaning = goal ? subject_.program.meaning_of(goal) : Meaning::falsehood;
        before_ = {kernel_->goal(),   meaning,       {}, kernel_->branches().size(),
                   kernel_->doubts(), is_exploring()};
        if (!goal) return;
        if (!kernel_->differences().hold()) {
            before_->meaning = Meaning::falsehood;
            if (at_ && !at_->call)
                close(notation_.violated(kernel_->differences().all()) + " is violated");
            return;
        }
        if (meaning == Meaning::truth && kernel_->stack() != SearchKernel::nowhere)
            before_->marker = kernel_->frame(kernel_->stack());
        if (!at_ || at_->call) return;
        bindings_ = kernel_->unifier().mark();
        if (meaning == Meaning::truth) note_success(before_->marker);
        if (is_opaque(subject_.program.find(goal.functor()), subject_.program))
            at_->call = kernel_->stack();
    }

    void account_for(const Before& before) {
        const bool is_closed = !kernel_->goal().term;
        const std::optional<Fork> taken = before.goal.term ? std::nullopt : take_up(before.height);
        const std::size_t height = kernel_->branches().size();
        if (is_closed && !is_exploring() && (before.exploring || !before.goal.term) &&
            kernel_->doubts().losses > before.doubts.losses)
            return leave_unexplored(height);
        if (at_ && kernel_->doubts().assumptions > before.doubts.assumptions)
            assumed_.insert(at_->node);
        if (before.marker) settle(*before.marker);
        if (!before.marker && before.meaning != Meaning::cut && height < forks_.size())
            return note_catch(height);
        drop_forks(height);
        note_forks();
        if (!at_) return;
        if (kernel_->doubts().losses > before.doubts.losses) incomplete_.insert(at_->node);
        if (at_->call) return follow_call();
        taken ? resumed(*taken) : applied(before);
    }

    // What a step does to the present branch.

    void applied(const Before& before) {
        const bool is_closed = !kernel_->goal().term;
        if (is_closed && before.meaning == Meaning::truth) return leave_unexplored(forks_.size());
        if (is_closed) return close(why_it_fails(before.meaning));
        switch (before.meaning) {
            using enum Meaning;
            case clauses: return use_clause();
            case truth:
            case conjunction:
            case if_then:
            case soft_if_then:
            case once:
            case catching: return;
            case disjunction: return extend(is_if_then_else(before.goal.term) ? "then" : "∨I₁");
            case existential: return extend("∃I");
            case cut: return extend("cut");
            case call:  // that of a meta-variable does not show
                if (goals().text != sketch_[at_.value().node].goals.text) extend("call");
                return;
            case negation:
            case findall: return extend("", Edge::into_box);
            default: return extend(builtin_step(built(before.goal), subject_.program));
        }
    }

    void resumed(const Fork& fork) {
        const Alternative kind = fork.kind;
        const NodeIndex node = fork.place.node;
        if (kind == Alternative::spent) return at_.reset();
        if (kind == Alternative::again) return;
        if (!kernel_->goal().term) return close(why_it_fails(Meaning::function));
        if (kind == Alternative::clauses) return use_clause();
        if (kind == Alternative::gathered && kernel_->goal().term == known("fail"))
            return close("the goal has no answer");
        extend(edge_to(fork));
        if (kind == Alternative::solutions && !has_fork(node))
            sketch_.close(node, "", "no other solution");
    }

    std::string edge_to(const Fork& fork) const {
        const bool has_else = fork.predicate == known(";", 2);
        switch (fork.kind) {
            case Alternative::side: return "∨I₂";
            case Alternative::forgone:
                return has_else ? "else, for other values" : "for other values";
            case Alternative::otherwise:
                if (has_else) return "else";
                return assumed_.contains(fork.place.node) ? "\\+" : "refuted";
            case Alternative::gathered:
                return std::string(
                    subject_.program.symbols.name(subject_.program.find(fork.predicate)->own_name));
            default: return "built-in";
        }
    }

    void use_clause() {
        const Goal& body = kernel_->goal();
        const NodeIndex node = at_.value().node;
        if (body.clause != nullptr) notation_.names.name_copy(*body.clause, body.values);
        extend(body.clause != nullptr ? subject_.program.rule_name(*body.clause) : "asserted");
        if (!has_fork(node)) sketch_.close(node, "", "no other head unifies");
    }

    void follow_call() {
        const Place place = at_.value();
        const Term goal = kernel_->goal().term;
        if (goal == known("true") && kernel_->stack() == place.call) {
            extend("built-in");
            if (!has_fork(place.node) && sketch_[place.node].children.size() > 1)
                sketch_.close(place.node, "", "no other solution");
        } else if (!goal && has_fork(place.node)) {
            at_.reset();
        } else if (!goal) {
            close(why_it_fails(Meaning::function));
        }
    }

    void note_success(const std::optional<SearchKernel::Frame>& marker) {
        if (marker && marker->kind != Marker::refute && marker->kind != Marker::collect) return;
        Tree::Node& node = sketch_[at_.value().node];
        node.kind = Tree::Kind::success;
        if (!marker) {
            node.answer =
                notation_.answer(*subject_.start.query, values_, kernel_->differences().all());
        } else if (marker->kind == Marker::collect) {
            node.answer = notation_.term(built(marker->goal.arg(0)));
        }
        at_.reset();
    }

    /// The search under a negation or a condition has had an answer.
    void settle(const SearchKernel::Frame& marker) {
        const bool is_negation = marker.kind == Marker::refute;
        if (!is_negation && !(marker.kind == Marker::commit && marker.goal.term.is(known(";", 2))))
            return;
        if (marker.search >= forks_.size()) return;
        const auto branches = kernel_->branches();
        Fork& fork = forks_[marker.search];
        fork.kind =
            marker.search < branches.size() ? branches[marker.search].kind : Alternative::spent;
        if (fork.kind == Alternative::otherwise) return;
        // One answer is all that a negation needs.
        if (is_negation) forks_.erase(forks_.begin() + marker.search + 1, forks_.end());
        if (fork.place.call) return;
        std::string reason = is_negation ? "the negated goal has an answer" : "the condition holds";
        if (fork.kind == Alternative::forgone) reason += " for some values";
        if (is_negation && fork.kind == Alternative::spent)
            sketch_.close(fork.place.node, reason, "");
        sketch_[fork.place.node].reason = reason;
    }

    /// A ball has taken the search back to the catch/3 whose branch was at this height.
    void note_catch(std::size_t height) {
        const Fork handler = forks_[height];
        if (at_ && !handler.place.call) sketch_[at_->node].kind = Tree::Kind::error;
        at_.reset();
        drop_forks(height);
        go_back_to(handler);
        if (!handler.place.call) extend("caught");
    }

    enum class Edge : std::uint8_t { plain, into_box };

    void extend(const std::string& rule, Edge edge = Edge::plain) {
        const NodeIndex parent = std::exchange(at_, std::nullopt).value().node;
        if (!sketch_.make_room(parent, forks_.empty() ? 0 : forks_.back().nodes)) return;
        has_set_aside_ = has_set_aside_ || is_exploring();
        at_ = {sketch_.add({.goals = goals(),
                            .rule = rule,
                            .unifier = notation_.unifier(kernel_->unifier(), bindings_),
                            .pruned = is_exploring(),
                            .boxed = edge == Edge::into_box},
                           parent)};
    }

    void close(const std::string& reason) {
        const NodeIndex node = std::exchange(at_, std::nullopt).value().node;
        if (has_fork(node) && forks_.back().kind == Alternative::forgone) {
            sketch_[node].reason = reason + " for some values";
        } else {
            sketch_.close(node, reason, "no other solution");
        }
    }

    // The branches that wait.

    bool has_fork(NodeIndex node) const {
        return !forks_.empty() && forks_.back().place.node == node;
    }

    void note_forks() {
        if (!at_) return;
        for (const SearchKernel::Branch& branch : kernel_->branches().subspan(forks_.size())) {
            const std::size_t nodes = forks_.empty() ? 0 : forks_.back().nodes;
            forks_.push_back({*at_, branch.kind, branch.goal.term.functor(), bindings_,
                              nodes + (has_fork(at_->node) ? 0 : 1)});
        }
    }

    std::optional<Fork> take_up(std::size_t height) {
        at_.reset();
        if (height == 0 || height > forks_.size()) return std::nullopt;
        const Fork fork = forks_.back();
        forks_.pop_back();
        go_back_to(fork);
        return fork;
    }

    void go_back_to(const Fork& fork) {
        at_ = fork.place;
        bindings_ = fork.bindings;
        notation_.forget_from(fork.bindings.heap);
    }

    void drop_forks(std::size_t height) {
        for (; forks_.size() > height; forks_.pop_back()) {
            const Fork& fork = forks_.back();
            const bool is_own_affair = fork.place.call && at_ && at_->node == fork.place.node;
            if (fork.kind != Alternative::spent && !is_own_affair)
                sketch_.add_more(fork.place.node, "not explored");
        }
    }

    void leave_unexplored(std::size_t height) {
        if (at_) sketch_.add_more(at_->node, "not explored");
        at_.reset();
        drop_forks(height);
    }

    // The kernel's state as text.

    bool is_exploring() const { return kernel_->exploration().has_value(); }

    Term built(const Goal& goal) {
        return goal.values != nullptr ? substitute(goal.term, goal.values, copies_) : goal.term;
    }

    Label goals() {
        Arena scratch;
        const auto met = [&](const Goal& goal) {
            if (goal.values == nullptr) return goal.term;
            const Term copy = substitute(goal.term, goal.values, scratch);
            notation_.meet_goal(*goal.clause, goal.term, copy);
            return copy;
        };
        std::vector<Frame> stack;
        for (auto index = kernel_->stack(); index != SearchKernel::nowhere;) {
            const SearchKernel::Frame& frame = kernel_->frame(index);
            if (frame.kind == Marker::refute || frame.kind == Marker::collect) break;
            stack.push_back({.kind = kind_of(frame), .goal = met(frame.goal)});
            index = frame.next;
        }
        Label label = resolvent(notation_, subject_.start.selection, met(kernel_->goal()), stack);
        notation_.forget_goals();
        return label;
    }

    Subject subject_;
    const SearchKernel* kernel_ = nullptr;
    const Term* values_ = nullptr;  ///< of the query's variables
    Notation notation_;
    Arena copies_;
    Sketch sketch_;
    std::optional<Before> before_;
    std::optional<Place> at_ = Place{0};  ///< none between branches, and outside the picture
    Unifier::Mark bindings_ = {};         ///< as they were when the node's goal was selected
    std::vector<Fork> forks_;
    std::set<NodeIndex> assumed_, incomplete_;  ///< where the kernel had a doubt of either kind
    std::uint64_t steps_ = 0;
    bool has_set_aside_ = false;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_search_refutation(const Subject& subject) {
    return std::make_unique<SearchRefutation>(subject);
}

}  // namespace semrun
