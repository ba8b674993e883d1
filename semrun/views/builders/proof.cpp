#include "semrun/views/builders/proof.h"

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
    ProofDrawer(const Subject& subject, const Proof& proof, Notation& notation,
                Notation::Style style)
        : subject_(subject), proof_(proof), notation_(notation), style_(style) {}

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
        std::string goal = notation_.goal(proof_[id].conclusion, style_);
        if (style_ == Notation::Style::logic) goal += " true";
        open_.push_back({id, figure_.add({goal, Kind::open}, below), level});
    }

    std::vector<ProofId> premises_of(ProofId id) const {
        if (style_ == Notation::Style::prolog) return flat_premises(proof_, id);
        const auto own = std::span(proof_[id].premises).first(premise_count(proof_[id].rule));
        return {own.begin(), own.end()};
    }

    void expand(Open open) {
        const Program& program = subject_.program;
        const ProofStep& step = proof_[open.id];
        const bool by_clause = step.rule == ProofRule::clause;
        const bool opaque =
            by_clause && is_opaque(program.find(step.conclusion.deref().functor()), program);
        const auto premises = opaque ? std::vector<ProofId>() : premises_of(open.id);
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
    Notation::Style style_;
    InferenceFigure figure_;
    std::deque<Open> open_;
};

/// Gives the values of the query's variables.
std::vector<Term> meet_answer(const Clause& query, Term goal, const Proof& proof,
                              Notation& notation) {
    std::vector<Term> values = query_values(query, goal).value();
    notation.meet(query, values.data(), goal);
    meet_existentials(proof, notation.existentials);
    return values;
}

class ProofView final : public AnswerPanels {
public:
    using AnswerPanels::AnswerPanels;

    void answer(Term /*answer*/) override {
        const Proof* const proof = subject_.replay.proof();
        if (proof == nullptr || proof->steps.empty()) return;
        const Clause& query = *subject_.start.query;
        const Term goal = (*proof)[proof->root()].conclusion;
        Notation notation(subject_.program, subject_.limits);
        const std::vector<Term> values = meet_answer(query, goal, *proof, notation);
        InferenceFigure figure =
            ProofDrawer(subject_, *proof, notation, Notation::Style::prolog).draw();
        add(notation.answer(query, values.data(), differences_in(*proof, subject_.program)),
            std::move(figure));
    }
};

}  // namespace

std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject) {
    return std::make_unique<ProofView>(subject);
}

InferenceFigure draw_in_logic(const Subject& subject, const Proof& proof, Term query) {
    Notation notation(subject.program, subject.limits);
    meet_answer(*subject.start.query, query, proof, notation);
    return ProofDrawer(subject, proof, notation, Notation::Style::logic).draw();
}

void AnswerPanels::step(const Step& /*step*/) { ++steps_; }

ViewBuilder::Interest AnswerPanels::interest() const {
    return figures_.is_full() ? Interest::full : Interest::drawing;
}

void AnswerPanels::add(const std::string& answer, InferenceFigure figure) {
    figures_.add(answer, std::move(figure), steps_);
}

Drawing AnswerPanels::finish(std::optional<End> /*end*/) { return figures_.finish(); }

}  // namespace semrun
