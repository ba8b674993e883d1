#include "semrun/views/builders/proof.h"

#include <algorithm>
#include <deque>

#include "checker/kernel/leaves.h"
#include "semrun/views/builders/notation.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

std::vector<Term> differences_in(const Proof& proof, const Program& program) {
    std::vector<Term> goals;
    for (const ProofStep& step : proof.steps) {
        const Term goal = step.conclusion.deref();
        if (program.meaning_of(goal) == Meaning::difference) goals.push_back(goal);
    }
    return goals;
}

/// Of a built-in, it is what the other views call the step, unless that is assumed.
std::string name_of(const ProofStep& step, const Program& program) {
    const Term goal = step.conclusion.deref();
    const Meaning meaning = program.meaning_of(goal);
    const bool has_own_name = meaning == Meaning::difference || meaning == Meaning::findall;
    return has_own_name && step.rule != ProofRule::assumed ? builtin_step(goal, program)
                                                           : rule_name(step, program);
}

/// A goal is drawn before the clauses above it, whose heads may have made a part of it.
void meet_existentials(const Proof& proof, Existentials& existentials) {
    for (const ProofStep& step : proof.steps) {
        if (step.rule == ProofRule::existential) existentials.note_proved(step.conclusion);
    }
    if (!existentials.any_proved()) return;
    for (auto step = proof.steps.rbegin(); step != proof.steps.rend(); ++step) {
        if (step->rule != ProofRule::clause) continue;
        const Clause& clause = *step->clause;
        existentials.meet(clause, clause.head(), step->conclusion);
        existentials.meet(clause, clause.body(), proof[step->premises[0]].conclusion);
    }
}

/// Draws from the conclusion up, level by level, so that it is the top of a large proof that is lost.
class ProofDrawer {
public:
    ProofDrawer(const Subject& subject, const Proof& proof, Notation& notation)
        : subject_(subject), proof_(proof), notation_(notation) {}

    InferenceFigure draw() {
        add(proof_.root(), std::nullopt, 0);
        for (; !open_.empty(); open_.pop_front()) expand(open_.front());
        return std::move(figure_);
    }

private:
    struct Open {
        ProofId id;
        NodeIndex node;
        std::size_t level;
    };

    void add(ProofId id, std::optional<NodeIndex> below, std::size_t level) {
        while (proof_[id].rule == ProofRule::call &&
               notation_.is_hidden_call(proof_[id].conclusion))
            id = proof_[id].premises[0];
        const std::string goal = notation_.goal(proof_[id].conclusion, Notation::Style::prolog);
        open_.push_back({id, figure_.add({goal, Kind::open}, below), level});
    }

    void expand(Open open) {
        const Program& program = subject_.program;
        const ProofStep& step = proof_[open.id];
        const bool by_clause = step.rule == ProofRule::clause;
        const bool opaque =
            by_clause && is_opaque(program.find(step.conclusion.deref().functor()), program);
        const auto premises = opaque ? std::vector<ProofId>() : flat_premises(proof_, open.id);
        if (!premises.empty() && (open.level >= subject_.limits.depth ||
                                  figure_.nodes.size() + premises.size() > subject_.limits.nodes))
            return;
        figure_.nodes[open.node].kind = Kind::rule;
        figure_.nodes[open.node].rule = opaque ? "built-in" : name_of(step, program);
        if (by_clause && !opaque)
            notation_.meet(*step.clause, step.instance, proof_[step.premises[0]].conclusion);
        for (const ProofId premise : premises) add(premise, open.node, open.level + 1);
    }

    const Subject& subject_;
    const Proof& proof_;
    Notation& notation_;
    InferenceFigure figure_;
    std::deque<Open> open_;
};

class ProofView final : public AnswerPanels {
public:
    using AnswerPanels::AnswerPanels;

    void answer(Term /*answer*/) override {
        const Proof* const proof = subject_.replay.proof();
        if (proof == nullptr || proof->steps.empty()) return;
        const Clause& query = *subject_.start.query;
        const Term goal = (*proof)[proof->root()].conclusion;
        const std::vector<Term> values = query_values(query, goal).value();
        Notation notation(subject_.program, subject_.limits);
        notation.meet(query, values.data(), goal);
        meet_existentials(*proof, notation.existentials);
        InferenceFigure figure = ProofDrawer(subject_, *proof, notation).draw();
        add(notation.answer(query, values.data(), differences_in(*proof, subject_.program)),
            std::move(figure));
    }
};

}  // namespace

std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject) {
    return std::make_unique<ProofView>(subject);
}

void AnswerPanels::step(const Step& /*step*/) { ++steps_; }

ViewBuilder::Interest AnswerPanels::interest() const {
    return full_ ? Interest::full : Interest::drawing;
}

void AnswerPanels::add(const std::string& answer, InferenceFigure figure) {
    full_ = nodes_ >= subject_.limits.nodes;
    if (full_) return;
    nodes_ += figure.nodes.size();
    std::string caption = "answer " + std::to_string(panels_.size() + 1);
    if (!answer.empty()) caption += ": " + answer;
    panels_.push_back({caption, std::move(figure), steps_});
}

// One figure speaks for itself.
Drawing AnswerPanels::finish(std::optional<End> /*end*/) {
    if (panels_.size() == 1 && !full_) panels_.front().caption = {};
    const bool cut_short = std::ranges::any_of(panels_, [](const Panel& panel) {
        return std::ranges::count(panel.figure.nodes, Kind::open, &InferenceFigure::Node::kind) > 0;
    });
    Drawing drawing{std::move(panels_)};
    if (cut_short)
        drawing.notes.emplace_back("⋮ stands for what is past --max-nodes or --max-depth.");
    return drawing;
}

}  // namespace semrun
