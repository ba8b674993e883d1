#include "semrun/views/builders/derivation.h"

#include "semrun/views/builders/judgments.h"
#include "semrun/views/builders/proof.h"
#include "semrun/views/builders/trace.h"
#include "semrun/views/builders/trace_derivation.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

/// Draws the derivation of one answer of `backchain` or `goalstack`, under that answer.
class FocusingDrawer {
public:
    FocusingDrawer(const Subject& subject, const Derivation& derivation, Notation& notation)
        : subject_(subject),
          search_(*subject.replay.search()),
          derivation_(derivation),
          notation_(notation) {}

    InferenceFigure draw() {
        for (std::size_t i = 0; i < derivation_.size(); ++i) {
            const Inference& inference = derivation_[i];
            if (is_passed_over({inference, instantiated_}, search_.program)) {
                ++instantiated_;
                continue;
            }
            if (figure_.nodes.size() + later_.size() + 1 >= subject_.limits.nodes) {
                cut_short(inference);
                break;
            }
            const bool opaque =
                is_choice(inference.rule) &&
                is_opaque(search_.program.find(inference.goal.functor()), search_.program);
            const NodeIndex node = add(inference, opaque);
            if (opaque) i = end_of_subderivation(i);
            go_on(derivation_[i], node);
            if (inference.rule == Rule::implies_left)
                notation_.existentials.meet(*inference.clause, inference.clause->body(),
                                            derivation_[i + 1].goal);
        }
        return std::move(figure_);
    }

private:
    struct Premise {
        Term goal;
        NodeIndex below;
    };

    static bool is_choice(Rule rule) { return rule == Rule::flc || rule == Rule::flcl; }
    static bool is_leaf(const Inference& inference) {
        const Rule rule = inference.rule;
        return rule == Rule::id || rule == Rule::top_right || rule == Rule::equal_right ||
               rule == Rule::arithmetic_right ||
               (rule == Rule::builtin_right && inference.sequel == Sequel::none);
    }
    bool has_stacks() const { return subject_.start.machine == MachineKind::goalstack; }

    std::size_t end_of_subderivation(std::size_t i) const {
        for (std::size_t open = 1;; ++i) {
            if (derivation_[i].rule == Rule::and_right) ++open;
            if (is_leaf(derivation_[i]) && --open == 0) return i;
        }
    }

    NodeIndex add_premise(const Inference& inference, Kind kind) {
        Focus focus{inference, instantiated_};
        for (auto premise = later_.rbegin(); premise != later_.rend(); ++premise)
            focus.later.push_back(premise->goal);
        const NodeIndex node = figure_.add({sequent_of(subject_, notation_, focus), kind}, below_);
        // The premise that is derived second is the left one.
        if (below_ && search_.selection == Selection::right) {
            auto& premises = figure_.nodes[*below_].premises;
            std::swap(premises.front(), premises.back());
        }
        return node;
    }

    NodeIndex add(const Inference& inference, bool opaque) {
        const bool by_clause = is_choice(inference.rule) && !opaque;
        if (by_clause) notation_.names.name_copy(*inference.clause, inference.instance);
        const NodeIndex node = add_premise(inference, Kind::rule);
        figure_.nodes[node].rule =
            name_of_rule(subject_.start.machine, opaque ? Rule::builtin : inference.rule);
        if (by_clause) figure_.nodes[node].note = search_.program.rule_name(*inference.clause);
        return node;
    }

    void go_on(const Inference& inference, NodeIndex node) {
        const Rule rule = inference.rule;
        instantiated_ = rule == Rule::forall_left ? instantiated_ + 1 : 0;
        below_ = node;
        if (rule == Rule::and_right)
            later_.push_back(
                {inference.goal.arg(search_.selection == Selection::left ? 1 : 0), node});
        if (later_.empty() || !(has_stacks() ? rule == Rule::frcr : is_leaf(inference))) return;
        if (!has_stacks()) below_ = later_.back().below;
        later_.pop_back();
    }

    void cut_short(const Inference& inference) {
        add_premise(inference, Kind::open);
        while (!has_stacks() && !later_.empty()) {
            const Premise premise = later_.back();
            later_.pop_back();
            below_ = premise.below;
            add_premise({Rule::cfr, Support::logic, premise.goal}, Kind::open);
        }
    }

    const Subject& subject_;
    const Search& search_;
    const Derivation& derivation_;
    Notation& notation_;
    InferenceFigure figure_;
    std::optional<NodeIndex> below_;
    std::vector<Premise> later_;  ///< the next is last
    std::uint32_t instantiated_ = 0;
};

class FocusingDerivation final : public AnswerPanels {
public:
    using AnswerPanels::AnswerPanels;

    void answer(Term /*answer*/) override {
        FocusingFigure drawn = draw_focusing(subject_, subject_.replay.search()->derivation);
        add(drawn.answer, std::move(drawn.figure));
    }
};

}  // namespace

FocusingFigure draw_focusing(const Subject& subject, const Derivation& derivation) {
    const Search& search = *subject.replay.search();
    Notation notation(subject.program, subject.limits);
    notation.meet(search.query, search.variables.data(), derivation.front().goal);
    InferenceFigure figure = FocusingDrawer(subject, derivation, notation).draw();
    return {std::move(figure),
            notation.answer(search.query, search.variables.data(), search.differences.all())};
}

std::unique_ptr<ViewBuilder> make_derivation_view(const Subject& subject) {
    if (subject.start.machine <= MachineKind::goalstack)
        return std::make_unique<FocusingDerivation>(subject);
    return std::make_unique<TraceDerivation<TraceView>>(subject, make_trace(subject),
                                                        LastColumn::unifier);
}

}  // namespace semrun
