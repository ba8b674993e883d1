#include "semrun/views/builders/trace.h"

#include <utility>

#include "checker/refutation/unifier.h"
#include "semrun/views/builders/judgments.h"

namespace semrun {
namespace {

class ContinuationTrace final : public TraceView {
public:
    explicit ContinuationTrace(const Subject& subject) : TraceView(subject, {"A", "/ S", "/ F"}) {
        add_state();
    }

    void step(const Step& step) override {
        const std::optional<Move> move = narrator_.hear(step.rule);
        in_call_ = narrator_.inside() && !narrator_.at_dead_end();
        if (in_call_) return;
        Rule rule = move && move->opaque ? Rule::builtin : step.rule;
        if (narrator_.inside()) rule = Rule::builtin_fails;
        apply(step_name(rule), move);
        const Rewind unbound(narrator_.search.unifier, narrator_.standing(move));
        add_state();
    }

    void answer(Term /*answer*/) override {
        apply("answer");
        table_.rows.back().back() = narrator_.answer();
        narrator_.catch_up();
        add_state();
    }

    Drawing finish(std::optional<End> end) override {
        if (end == End::exhausted) apply(in_call_ ? "built-in⊥" : "no rule applies");
        if (end == End::error) apply("error");
        if (end == End::answer_limit) table_.rows.pop_back();
        return TraceView::finish(end);
    }

private:
    void add_state() {
        const Continuations state = continuations_of(subject_, narrator_);
        add_row({state.goal, "/ " + state.success, "/ " + state.failure});
    }

    bool in_call_ = false;
};

/// Going back is no rule of these machines, so the state that a step starts from is known only after
/// that step.
class FocusingTrace final : public TraceView {
public:
    explicit FocusingTrace(const Subject& subject)
        : TraceView(subject, subject.start.machine == MachineKind::goalstack
                                 ? std::vector<std::string>{"sequent"}
                                 : std::vector<std::string>{"sequent", "open premises"}) {}

    void step(const Step& step) override {
        const bool was_solved = std::exchange(solved_, narrator_.solved());
        const std::optional<Move> move = narrator_.hear(step.rule);
        if (move && move->opaque) {
            add_sequent(choice_of(move->goal), move->before);
            return apply(move->rule, move);
        }
        if (const auto& call = narrator_.inside()) {
            if (!narrator_.at_dead_end()) return;
            add_sequent(choice_of(call->goal), call->before);
        } else if (step.rule == Rule::dif_fails) {
            add_sequent(was_solved ? nothing_left() : stuck(), narrator_.before());
        } else if (is_passed_over({inference_of(step.rule), instantiated_}, subject_.program)) {
            ++instantiated_;
            return;
        } else {
            add_sequent(inference_of(step.rule), narrator_.before());
        }
        apply(step_name(narrator_.inside() ? Rule::stuck : step.rule), move);
        instantiated_ = step.rule == Rule::forall_left ? instantiated_ + 1 : 0;
    }

    void answer(Term /*answer*/) override {
        narrator_.catch_up();
        add_row(std::vector<Label>(table_.columns.size() - 3));
        apply("answer");
        table_.rows.back().back() = narrator_.answer();
    }

private:
    static Inference choice_of(Term goal) { return {Rule::flc, Support::logic, goal}; }

    Inference stuck() const { return {Rule::stuck, Support::logic, narrator_.search.goal}; }
    Inference nothing_left() const {
        if (subject_.start.machine == MachineKind::goalstack) return {Rule::cr};
        return {Rule::stuck, Support::logic, known("true")};
    }

    Inference inference_of(Rule rule) const {
        const Search& search = narrator_.search;
        if (rule != Rule::stuck) return search.derivation.back();
        return search.meaning() == Meaning::clauses ? choice_of(search.goal) : stuck();
    }

    void add_sequent(const Inference& inference, const Unifier::Mark& bindings) {
        Search& search = narrator_.search;
        const Rewind then(search.unifier, bindings);
        Focus focus{inference, instantiated_};
        if (inference.rule == Rule::frcr) focus.later.push_back(search.goal);
        FrameId stack = narrator_.inside() ? narrator_.inside()->stack : search.stack;
        if (inference.rule == Rule::and_right) stack = search.frame(stack).next;
        for (; stack != FrameId::none; stack = search.frame(stack).next)
            focus.later.push_back(search.frame(stack).goal);
        std::vector<Label> cells{sequent_of(subject_, narrator_.notation, focus)};
        if (subject_.start.machine == MachineKind::backchain) cells.emplace_back(premises(focus));
        add_row(std::move(cells));
    }

    std::string premises(const Focus& focus) {
        std::vector<std::string> items;
        for (const Term goal : focus.later) {
            if (items.size() == subject_.limits.goals) break;
            items.push_back('[' + narrator_.notation.goal(goal, Notation::Style::logic) + ']');
        }
        return narrator_.notation.list(items, ", ", focus.later.size() - items.size());
    }

    std::uint32_t instantiated_ = 0;
    bool solved_ = false;  ///< after the last step
};

}  // namespace

TraceView::TraceView(const Subject& subject, const std::vector<std::string>& state_headings)
    : subject_(subject), narrator_(subject) {
    table_.columns.push_back({"", Table::Role::number});
    for (const std::string& heading : state_headings) table_.columns.push_back({heading});
    table_.columns.push_back({"rule", Table::Role::rule});
    table_.columns.push_back({"bindings", Table::Role::unifier});
}

ViewBuilder::Interest TraceView::interest() const {
    if (table_.rows.size() >= subject_.limits.nodes) return Interest::full;
    return narrator_.inside() ? Interest::waiting : Interest::drawing;
}

Drawing TraceView::finish(std::optional<End> /*end*/) { return {std::move(table_)}; }

void TraceView::add_row(std::vector<Label> state) {
    state.insert(state.begin(), std::to_string(table_.rows.size() + 1));
    state.resize(table_.columns.size());
    table_.rows.push_back(std::move(state));
}

std::string TraceView::step_name(Rule rule) {
    const std::string name = name_of_rule(subject_.start.machine, rule);
    return rule == Rule::dif_fails ? name + ' ' + narrator_.violated() : name;
}

void TraceView::apply(const std::string& rule, const std::optional<Move>& move) {
    std::vector<Label>& row = table_.rows.back();
    row[row.size() - 2] = move && move->clause != nullptr ? rule + ' ' + move->rule : rule;
    if (move) row.back() = narrator_.notation.unifier(narrator_.search.unifier, move->before);
}

std::unique_ptr<TraceView> make_trace(const Subject& subject) {
    if (subject.start.machine <= MachineKind::goalstack)
        return std::make_unique<FocusingTrace>(subject);
    return std::make_unique<ContinuationTrace>(subject);
}

}  // namespace semrun
