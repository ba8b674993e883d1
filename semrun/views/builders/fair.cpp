#include "semrun/views/builders/fair.h"

#include <algorithm>
#include <deque>
#include <memory>
#include <optional>
#include <utility>

#include "checker/replay/breadth.h"
#include "checker/replay/fixpoint.h"
#include "semantics/builtins/differences.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/signs.h"
#include "semrun/views/builders/judgments.h"
#include "semrun/views/builders/trace_derivation.h"
#include "semrun/views/figure/characters.h"

namespace semrun {
namespace {

/// Its columns are the number, those of the state, the rule, and a remark on the rule.
class FairTrace : public ViewBuilder {
public:
    Interest interest() const override {
        return table_.rows.size() < subject_.limits.nodes ? Interest::drawing : Interest::full;
    }
    Drawing finish(std::optional<End> end) override {
        if (end == End::exhausted) apply("no rule applies", "");
        if (end == End::error) apply("error", "");
        if (end == End::answer_limit) table_.rows.pop_back();
        return {std::move(table_)};
    }
    const Table& table() const { return table_; }

protected:
    FairTrace(const Subject& subject, const std::vector<std::string>& headings,
              const std::string& remark)
        : subject_(subject), notation_(subject.program, subject.limits) {
        table_.columns.push_back({"", Table::Role::number});
        for (const std::string& heading : headings) table_.columns.push_back({heading});
        table_.columns.push_back({"rule", Table::Role::rule});
        table_.columns.push_back({remark, Table::Role::unifier});
    }

    void add_row(std::vector<Label> state) {
        state.insert(state.begin(), std::to_string(table_.rows.size() + 1));
        state.resize(table_.columns.size());
        table_.rows.push_back(std::move(state));
    }
    void apply(const std::string& rule, const std::string& remark) {
        table_.rows.back().end()[-2] = rule;
        table_.rows.back().back() = remark;
    }
    std::string substitution(Term answer) const {
        Notation notation(subject_.program, subject_.limits);
        const Clause& query = *subject_.start.query;
        notation.names.name_copy(query, answer.args().data());
        return notation.answer(query, answer.args().data(), constraints_of(answer, query));
    }

    Subject subject_;
    Notation notation_;

private:
    Table table_;
};

class QueueTrace final : public FairTrace, private BreadthReplay::Witness {
public:
    explicit QueueTrace(const Subject& subject)
        : FairTrace(subject, {"A", "/ S", "/ Q"}, "answer"),
          replay_(static_cast<BreadthReplay&>(subject.replay)) {
        const Term query = replay_.present().goal;
        notation_.meet(*subject.start.query, variables_of(query).data(), query);
        replay_.show_to(*this);
        add_state();
    }

    void step(const Step& step) override {
        const bool was_hidden = std::exchange(hidden_, false);
        const Call call = follow(step.rule);
        Rule rule = step.rule;
        if (call && (was_hidden || rule != Rule::falsehood)) {
            const bool failed = replay_.present().goal == known("fail");
            hidden_ =
                failed ? !queue_.empty() && queue_.front().call == call : present_.call != nullptr;
            if (hidden_) return;
            const bool waits = std::ranges::count(queue_, call, &Progress::call) > 0;
            rule = failed && !waits ? Rule::builtin_fails : Rule::builtin;
        }
        apply(name_of_rule(MachineKind::breadth, rule), "");
        add_state();
    }
    Interest interest() const override {
        return hidden_ ? Interest::waiting : FairTrace::interest();
    }
    void answer(Term answer) override {
        apply("answer", substitution(answer));
        add_state();
    }

private:
    /// The text of an opaque call, shared by the branches that are inside it.
    using Call = std::shared_ptr<const std::string>;
    /// How far a branch is into such a call.
    struct Progress {
        Call call;
        std::size_t goals = 0;  ///< so many on top of its stack are the library's
    };

    /// Does with the calls what the step did with the branches. Gives the call that it was part of.
    Call follow(Rule rule) {
        if (rule == Rule::falsehood) {
            present_ = std::move(queue_.front());
            queue_.pop_front();
        }
        if (rule == Rule::expand && !present_.call) present_.call = std::exchange(selected_, {});
        if (rule == Rule::conjunction && present_.call) ++present_.goals;
        if (rule == Rule::truth && present_.call) --present_.goals;
        queue_.resize(replay_.queue().size(), present_);
        Call call = present_.call;
        const Term goal = replay_.present().goal;
        if (goal == known("fail") || (goal == known("true") && present_.goals == 0))
            present_.call = nullptr;
        return call;
    }

    void used(const Clause& clause, const Term* instance, Term body) override {
        notation_.meet(clause, instance, body);
    }
    void copied(Term original, Term copy) override {
        const std::vector<Term> originals = variables_of(original);
        const std::vector<Term> copies = variables_of(copy);
        for (std::size_t i = 0; i < copies.size(); ++i)
            notation_.names.name_alike(copies[i].cell(), originals[i].cell());
        notation_.existentials.meet_alike(copy, original);
    }

    std::string goal(Term term, Notation::Place place) {
        return notation_.goal(term, Notation::Style::logic, place);
    }

    /// A branch that fails at its first goal has kept no stack.
    std::string stack(const BreadthReplay::Branch& branch, const Progress& progress) {
        Term goals = branch.stack;
        if (!goals) return "…";
        for (std::size_t i = 0; i < progress.goals; ++i) goals = goals.arg(1);
        std::string text;
        for (std::size_t count = 0; !goals.is_nil(); goals = goals.arg(1), ++count) {
            if (count == subject_.limits.goals) return text + "…";
            text += goal(goals.arg(0), Notation::Place::operand) + " ∧ ";
        }
        return text + "⊤";
    }

    std::string first_goal(const BreadthReplay::Branch& branch, const Progress& progress,
                           Notation::Place place) {
        if (progress.call) return *progress.call + "′";
        return goal(branch.goal, place) + (branch.progress ? "′" : "");
    }

    std::string waiting() {
        std::string text;
        for (std::size_t i = 0, shown = 0; i < queue_.size(); ++i) {
            if (i > 0 && queue_[i].call && queue_[i].call == queue_[i - 1].call) continue;
            if (shown++ == subject_.limits.goals) return text + "…";
            const BreadthReplay::Branch& branch = replay_.queue()[i];
            text += '(' + first_goal(branch, queue_[i], Notation::Place::operand) + " ∧ " +
                    stack(branch, queue_[i]) + ") ∨ ";
        }
        return text + "⊥";
    }

    void add_state() {
        const BreadthReplay::Branch& branch = replay_.present();
        const std::string text = first_goal(branch, present_, Notation::Place::alone);
        const bool opaque =
            branch.goal.is_callable() &&
            is_opaque(subject_.program.find(branch.goal.functor()), subject_.program);
        selected_ = opaque ? std::make_shared<const std::string>(text) : nullptr;
        add_row({text, "/ " + stack(branch, present_), "/ " + waiting()});
    }

    BreadthReplay& replay_;
    Progress present_;
    std::deque<Progress> queue_;
    Call selected_;        ///< the goal of the last row, if it is an opaque call
    bool hidden_ = false;  ///< the present state has no row
};

class StageTrace final : public FairTrace {
public:
    explicit StageTrace(const Subject& subject)
        : FairTrace(subject, {"I", "/ J"}, "instance"),
          replay_(static_cast<FixpointReplay&>(subject.replay)) {
        add_state();
    }

    void step(const Step& step) override {
        if (step.rule == Rule::consequence) {
            const FixpointReplay::Derived& derived = replay_.atoms().back();
            if (calls_helper(derived.atom, subject_.program)) return;
            added_.push_back(atom(derived));
            if (is_opaque(subject_.program.find(derived.atom.functor()), subject_.program)) {
                apply("consequence built-in", added_.back());
            } else {
                apply("consequence " + subject_.program.rule_name(*derived.reason.clause),
                      added_.back() + premises(derived));
            }
        } else if (step.rule == Rule::stage) {
            apply("stage", "");
            ++stage_;
            added_.clear();
        } else {
            return;
        }
        add_state();
    }
    void answer(Term answer) override {
        apply("collect", substitution(answer));
        add_state();
    }

private:
    std::string atom(const FixpointReplay::Derived& derived) const {
        return Notation(subject_.program, subject_.limits).term(derived.atom);
    }

    std::string premises(const FixpointReplay::Derived& derived) const {
        std::vector<std::string> atoms;
        atoms.reserve(derived.premises.size());
        for (const std::uint32_t number : derived.premises)
            atoms.push_back(atom(replay_.atoms()[number - 1]));
        return atoms.empty() ? "" : " from " + notation_.list(atoms, ", ");
    }

    /// I is named by its stage, and of J the newest atoms are shown.
    void add_state() {
        const std::size_t shown = std::min<std::size_t>(added_.size(), 3);
        std::string atoms = shown < added_.size() ? "…" : "";
        for (const std::string& atom : std::span(added_).last(shown))
            atoms += (atoms.empty() ? "" : ", ") + atom;
        add_row({"I" + subscript(stage_), "/ " + (atoms.empty() ? "ε" : atoms)});
    }

    FixpointReplay& replay_;
    unsigned stage_ = 0;
    std::vector<std::string> added_;
};

std::unique_ptr<FairTrace> trace_of(const Subject& subject) {
    if (subject.start.machine == MachineKind::breadth) return std::make_unique<QueueTrace>(subject);
    return std::make_unique<StageTrace>(subject);
}

}  // namespace

std::unique_ptr<ViewBuilder> make_fair_trace(const Subject& subject) { return trace_of(subject); }

std::unique_ptr<ViewBuilder> make_fair_derivation(const Subject& subject) {
    return std::make_unique<TraceDerivation<FairTrace>>(subject, trace_of(subject),
                                                        LastColumn::other);
}

}  // namespace semrun
