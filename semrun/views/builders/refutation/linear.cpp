#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "semrun/views/builders/judgments.h"
#include "semrun/views/builders/linear/sequents.h"
#include "semrun/views/builders/refutation/conclusion.h"
#include "semrun/views/builders/refutation/sketch.h"
#include "semrun/views/builders/refutation/views.h"

namespace semrun {
namespace linear {
namespace {

const char* reason_for(Closing why) {
    switch (why) {
        case Closing::no_rule: return "no rule applies";
        case Closing::no_head: return "no clause or assumption has a head that unifies";
        case Closing::not_unifiable: return "the terms clash";
        case Closing::not_fresh: return "a fresh constant would not stay fresh";
        case Closing::false_arithmetic: return "the arithmetic is false";
        case Closing::unused: return "a resource is left unused";
        case Closing::unequal_use: return "the two premises use different resources";
        default: return "not decided";
    }
}

/// A node for the query, and for each sequent at which the refuter's search forks or ends.
class LinearRefutation final : public RefutationView, private RefutationListener {
public:
    explicit LinearRefutation(const Subject& subject) : subject_(subject), sketch_(subject.limits) {
        Sequents first(subject);
        sketch_.plant(first.text(first.situation()));
    }

    void end(End end, const std::optional<Judgement>& verdict) override {
        RefutationView::end(end, verdict);
        if (end == End::exhausted) dynamic_cast<LinearReplay&>(subject_.replay).refute(this);
    }

    Drawing finish(std::optional<End> end) override {
        if (at_) sketch_.add_more(*at_, "not explored");
        for (const Fork& fork : forks_) {
            if (fork.node) sketch_.add_more(*fork.node, "not explored");
        }
        return sketch_.finish({conclusion(end, "every branch is closed")});
    }

private:
    struct Fork {
        std::optional<NodeIndex> node;
        Unifier::Mark bindings;
        std::size_t ways;  ///< that are yet to be taken
    };

    void started(const Formula& query, const Branch& root) override {
        sequents_ = std::make_unique<Sequents>(subject_, root, query);
        top_ = root.unifier.mark().heap;
    }

    void applied(Rule rule, const Branch& after) override {
        // The constant is the first thing that these rules make.
        if (at_ && (rule == Rule::forall_right || rule == Rule::exists_left))
            sequents_->meet_constant(top_);
        top_ = after.unifier.mark().heap;
        if (at_ == NodeIndex{0}) extend({});
    }

    void forked(std::span<const Way> ways, const Branch& at) override {
        write_sequent();
        forks_.push_back({std::exchange(at_, std::nullopt), at.unifier.mark(), ways.size()});
    }

    void entered(const Way& way, const Branch& after) override {
        const Fork fork = forks_.back();
        if (--forks_.back().ways == 0) forks_.pop_back();
        top_ = after.unifier.mark().heap;
        at_ = fork.node;
        if (!fork.node) return;
        sequents_->forget_from(fork.bindings.heap);
        if (way.clause != nullptr && !way.clause->is_fact() && after.now.premise)
            sequents_->meet(*way.clause, after.now.premise->goal.values.data());
        extend({.goals = {},
                .rule = name_of(way, after),
                .unifier = sequents_->bindings(fork.bindings)});
        const bool is_atom =
            way.rule == Rule::flc || way.rule == Rule::focus || way.rule == Rule::copy;
        if (fork.ways == 1 && is_atom) sketch_.close(*fork.node, "", "no other head unifies");
    }

    void closed(Closing why, const Branch& /*at*/) override {
        write_sequent();
        if (!at_) return;
        const NodeIndex leaf = *std::exchange(at_, std::nullopt);
        if (why == Closing::proved) {
            sketch_[leaf].goals = "□";
            sketch_[leaf].kind = Tree::Kind::success;
            sketch_[leaf].answer = sequents_->answer();
        } else if (why == Closing::undecided) {
            sketch_.add_more(leaf, reason_for(why));
        } else {
            sketch_.close(leaf, reason_for(why), "");
        }
    }

    std::string name_of(const Way& way, const Branch& after) {
        if (way.clause != nullptr) return subject_.program.rule_name(*way.clause);
        std::string name = name_of_rule(MachineKind::linear, way.rule);
        if (way.rule != Rule::focus && way.rule != Rule::copy) return name;
        return name + ' ' + sequents_->text(after[way.assumption].named.formula);
    }

    void extend(Tree::Node child) {
        const std::optional<NodeIndex> parent = std::exchange(at_, std::nullopt);
        if (parent && sketch_.make_room(*parent, forks_.size())) {
            at_ = sketch_.add(std::move(child), *parent);
            write_sequent();
        }
    }

    void write_sequent() {
        if (!at_) return;
        const Situation now = sequents_->situation();
        sketch_[*at_].goals =
            now.goal ? sequents_->text(now) : "left over: " + sequents_->text(now.delta);
    }

    Subject subject_;
    Sketch sketch_;
    std::unique_ptr<Sequents> sequents_;  ///< of the refuter's branch
    std::optional<NodeIndex> at_ = 0;     ///< none between branches, and outside the picture
    std::vector<Fork> forks_;
    const Term* top_ = nullptr;  ///< of the heap, before the next rule
};

}  // namespace
}  // namespace linear

std::unique_ptr<ViewBuilder> make_linear_refutation(const Subject& subject) {
    return std::make_unique<linear::LinearRefutation>(subject);
}

}  // namespace semrun
