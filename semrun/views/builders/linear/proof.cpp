#include "semrun/views/builders/proof.h"

#include "semrun/views/builders/linear/sequents.h"
#include "semrun/views/builders/linear/views.h"

namespace semrun::linear {
namespace {

using Kind = InferenceFigure::Kind;

/// Hears the kernel go through a proof, and draws as much as the limits allow.
class ProofDrawer {
public:
    explicit ProofDrawer(const Subject& subject) : subject_(subject), sequents_(subject) {}

    InferenceFigure draw() {
        sequents_.replay.recheck(
            [&](const SequentStep& step, const Sequent& conclusion) { hear(step, conclusion); });
        return std::move(figure_);
    }
    std::string answer() { return sequents_.answer(); }

private:
    /// Where the next premise goes.
    struct Place {
        std::optional<NodeIndex> below;
        std::size_t level;
        bool in_sight;
    };

    void hear(const SequentStep& step, const Sequent& conclusion) {
        const Place place = places_.back();
        places_.pop_back();
        const std::size_t premises = premise_count(step);
        if (!place.in_sight) {
            places_.insert(places_.end(), premises, place);
            return;
        }
        const bool whole = premises == 0 || (place.level < subject_.limits.depth &&
                                             promised_ + premises <= subject_.limits.nodes);
        InferenceFigure::Node node{text(conclusion), whole ? Kind::rule : Kind::open};
        if (whole) {
            promised_ += premises;
            label(node, step, conclusion);
        }
        const NodeIndex index = figure_.add(std::move(node), place.below);
        places_.insert(places_.end(), premises, {index, place.level + 1, whole});
    }

    void label(InferenceFigure::Node& node, const SequentStep& step, const Sequent& conclusion) {
        sequents_.meet(step);
        node.rule = step.clause != nullptr ? subject_.program.rule_name(*step.clause)
                                           : std::string(name_of(step.rule));
        if (step.used != Hypothesis::none && step.rule != SequentRule::copy)
            node.note = "uses " + sequents_.text(conclusion.hypotheses.formula(step.used));
    }

    std::string text(const Sequent& sequent) {
        const auto listing = [&](Zone zone) {
            Listing members;
            for (const Hypothesis name : sequent.hypotheses.members(zone))
                sequents_.add(members, sequent.hypotheses.formula(name));
            return members;
        };
        return sequents_.text(
            Situation{listing(Zone::gamma), listing(sequent.delta.zone), {}, {}, sequent.goal});
    }

    const Subject& subject_;
    Sequents sequents_;
    InferenceFigure figure_;
    std::vector<Place> places_{{std::nullopt, 0, true}};
    std::size_t promised_ = 1;  ///< nodes that are drawn or will be
};

class ProofView final : public AnswerPanels {
public:
    using AnswerPanels::AnswerPanels;

    void answer(Term /*answer*/) override {
        ProofDrawer drawer(subject_);
        InferenceFigure figure = drawer.draw();
        add(drawer.answer(), std::move(figure));
    }
};

}  // namespace

std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject) {
    return std::make_unique<ProofView>(subject);
}

}  // namespace semrun::linear
