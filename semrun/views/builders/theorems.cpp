#include "semrun/views/builders/theorems.h"

#include <utility>

#include "checker/replay/search.h"
#include "checker/theorems/goal_stacks.h"
#include "semrun/views/builders/derivation.h"
#include "semrun/views/builders/proof.h"

namespace semrun {
namespace {

InferenceFigure side_by_side(const InferenceFigure& given, const InferenceFigure& made) {
    InferenceFigure both;
    const NodeIndex floor = both.add({"", InferenceFigure::Kind::given});
    const auto place = [&](const InferenceFigure& figure) {
        const NodeIndex root = both.nodes.size();
        both.nodes[floor].premises.push_back(root);
        for (InferenceFigure::Node node : figure.nodes) {
            for (NodeIndex& premise : node.premises) premise += root;
            both.nodes.push_back(std::move(node));
        }
    };
    place(given);
    both.add({"⇒", InferenceFigure::Kind::given}, floor);
    place(made);
    return both;
}

class GoalStackTheorem final : public AnswerPanels {
public:
    using AnswerPanels::AnswerPanels;

    void answer(Term /*answer*/) override {
        const Search& search = *subject_.replay.search();
        Subject other = subject_;
        other.start.machine = has_stacks() ? MachineKind::backchain : MachineKind::goalstack;
        const Derivation made = (has_stacks() ? theorem_1 : theorem_3)(search.derivation);
        const FocusingFigure given = draw_focusing(subject_, search.derivation);
        add(given.answer, side_by_side(given.figure, draw_focusing(other, made).figure));
    }

    Drawing finish(std::optional<End> end) override {
        Drawing drawing = AnswerPanels::finish(end);
        drawing.notes.emplace_back(
            has_stacks()
                ? "Theorem 1, soundness of goal stacks: if Γ →FR [G] · ε, then Γ →FR [G]."
                : "Theorem 3, completeness of goal stacks: if Γ →FR [G], then Γ →FR [G] · ε.");
        return drawing;
    }

private:
    bool has_stacks() const { return subject_.start.machine == MachineKind::goalstack; }
};

/// A derivation of A / ⊤ / ⊥ ends at the first answer, and so does this.
class BacktrackingTheorem final : public ViewBuilder {
public:
    explicit BacktrackingTheorem(const Subject& subject)
        : subject_(subject), given_(make_derivation_view(subject)) {}

    void step(const Step& step) override {
        if (has_room()) given_->step(step);
    }

    void answer(Term answer) override {
        if (has_room()) given_->answer(answer);
        Proof proof = *subject_.replay.proof();
        const ProofId of_goal = proof.root();
        const Term top = known("true");
        const Term both = terms_.compound(known(","), {proof[of_goal].conclusion, top});
        const Term either = terms_.compound(known(";"), {both, known("fail")});
        const ProofId of_top = proof.add({.rule = ProofRule::truth, .conclusion = top});
        const ProofId of_both = proof.add({ProofRule::conjunction, {}, both, {of_goal, of_top}});
        proof.add({ProofRule::left, {}, either, {of_both}});
        made_ = draw_in_logic(subject_, proof, proof[of_goal].conclusion);
    }

    Interest interest() const override {
        if (made_) return Interest::done;
        return has_room() ? given_->interest() : Interest::waiting;
    }

    Drawing finish(std::optional<End> /*end*/) override {
        if (!made_) return {};
        Drawing drawing = given_->finish(std::nullopt);
        InferenceFigure& figure = std::get<Panels>(drawing.content).front().figure;
        figure = side_by_side(figure, *made_);
        drawing.notes.emplace_back("Theorem 5.1: if A / S / F, then (A ∧ S) ∨ F true.");
        return drawing;
    }

private:
    bool has_room() const { return given_->interest() != Interest::full; }

    Subject subject_;
    std::unique_ptr<ViewBuilder> given_;
    Arena terms_;
    std::optional<InferenceFigure> made_;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_theorem_view(const Subject& subject) {
    if (subject.start.machine == MachineKind::backtrack)
        return std::make_unique<BacktrackingTheorem>(subject);
    return std::make_unique<GoalStackTheorem>(subject);
}

}  // namespace semrun
