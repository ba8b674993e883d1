#include "semrun/views/builders/judgments.h"

#include <fmt/core.h>

#include "checker/refutation/unifier.h"
#include "checker/replay/backtracking.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

using Place = Notation::Place;
constexpr Notation::Style logic = Notation::Style::logic;

class ContinuationWriter {
public:
    ContinuationWriter(const Subject& subject, Narrator& narrator)
        : subject_(subject), narrator_(narrator), search_(narrator.search) {}

    Continuations write() {
        const auto* const replay = dynamic_cast<const BacktrackReplay*>(&subject_.replay);
        const Clause* const first = replay != nullptr ? replay->cases() : nullptr;
        std::string goal =
            first != nullptr ? cases(search_.goal, *first, search_.unifier.heap.top(), Place::alone)
                             : formula(search_.goal, Place::alone);
        const FrameId stack = narrator_.inside() ? narrator_.inside()->stack : search_.stack;
        return {std::move(goal), success(stack), failure()};
    }

private:
    std::string formula(Term goal, Place place = Place::conjunct, Notation::Slots slots = {}) {
        return narrator_.notation.goal(goal, logic, place, slots);
    }
    std::string term(Term value) { return narrator_.notation.term(value); }

    /// `items` with `sign` between them and `unit` at the end, or else how many there are in all.
    std::string closed_list(std::vector<std::string> items, std::size_t count, const char* sign,
                            const char* unit) const {
        const std::size_t more = count - items.size();
        return count == 0 ? unit
                          : narrator_.notation.list(std::move(items), sign, more) + sign + unit;
    }

    std::string entry(const Frame& frame) {
        switch (frame.kind) {
            case Frame::Kind::goal: return formula(frame.goal);
            case Frame::Kind::commit:
            case Frame::Kind::soft_commit: return "commit";
            case Frame::Kind::refute: return "refute";
            case Frame::Kind::collect: return fmt::format("collect({})", term(frame.goal.arg(0)));
            case Frame::Kind::handle: break;
        }
        return fmt::format("handle({}, {})", term(frame.goal.arg(1)), term(frame.goal.arg(2)));
    }

    std::string success(FrameId stack) {
        std::vector<std::string> items;
        std::size_t count = 0;
        for (; stack != FrameId::none; stack = search_.frame(stack).next, ++count) {
            const Frame& frame = search_.frame(stack);
            if (count < subject_.limits.goals) items.push_back(entry(frame));
            if (frame.kind != Frame::Kind::refute && frame.kind != Frame::Kind::collect) continue;
            return narrator_.notation.list(items, " ∧ ", count + 1 - items.size());
        }
        return closed_list(std::move(items), count, " ∧ ", "⊤");
    }

    // (P ≐ H₁ ∧ B₁) ∨ … ∨ (P ≐ Hₙ ∧ Bₙ)
    std::string cases(Term goal, const Clause& first, const Term* top, Place place) {
        std::vector<std::string> items;
        const Clause* clause = &first;
        for (; clause != nullptr && items.size() < subject_.limits.goals;
             clause = search_.clauses.next_match(goal, clause->number)) {
            const auto slots = narrator_.notation.names.foresee_copy(*clause, top);
            std::string text = formula(goal) + " ≐ " + formula(clause->head(), place, slots);
            if (!clause->is_fact()) {
                const bool left = search_.selection == Selection::left;
                const std::string body =
                    formula(clause->body(), left ? Place::disjunct : Place::conjunct, slots);
                text = fmt::format("({} ∧ {})", left ? text : body, left ? body : text);
            }
            items.push_back(std::move(text));
        }
        const bool bracketed = place != Place::alone && items.size() > 1;
        const std::string text =
            narrator_.notation.list(std::move(items), " ∨ ") + (clause != nullptr ? " ∨ …" : "");
        return bracketed ? '(' + text + ')' : text;
    }

    std::string resumption(const Branch& branch) {
        switch (branch.kind) {
            case Branch::Kind::disjunct:
            case Branch::Kind::otherwise: return formula(branch.goal.arg(1));
            case Branch::Kind::negation: return "⊤";
            case Branch::Kind::collected:
                return fmt::format("collected({})", term(branch.goal.arg(2)));
            default: break;
        }
        if (subject_.start.machine != MachineKind::backtrack || branch.kind == Branch::Kind::retry)
            return formula(branch.goal) + "′";
        return cases(branch.goal, *branch.clause, branch.place.bindings.heap, Place::conjunct);
    }

    /// Under the bindings that it was saved with.
    std::string alternative(const Choice& choice) {
        const auto& call = choice.inside;
        const Rewind then(search_.unifier, call ? call->before : choice.branch.place.bindings);
        const std::string goal = call ? formula(call->goal) + "′" : resumption(choice.branch);
        return fmt::format("({} ∧ {})", goal,
                           success(call ? call->stack : choice.branch.place.stack));
    }

    std::string failure() {
        std::vector<std::string> items;
        std::size_t count = 0;
        StepNumber last_call = StepNumber::none;
        for (std::size_t i = search_.branches.size(); i-- > 0;) {
            const Choice& choice = narrator_.choices()[i];
            if (search_.branches[i].kind == Branch::Kind::spent) continue;
            if (choice.inside && choice.inside->step == last_call) continue;
            if (choice.inside) last_call = choice.inside->step;
            if (count++ < subject_.limits.goals) items.push_back(alternative(choice));
        }
        return closed_list(std::move(items), count, " ∨ ", "⊥");
    }

    const Subject& subject_;
    Narrator& narrator_;
    Search& search_;
};

/// Only `_` is there more than once.
std::vector<std::string> quantified_names(const Clause& clause) {
    std::vector<std::string> names = VariableNames().foresee_copy(clause, nullptr);
    for (std::uint32_t slot = 0; slot < clause.slots(); ++slot) {
        if (slot_name(clause, slot) == "_") names[slot] = "_";
    }
    return names;
}

/// ∀x. G ⊃ P, with the terms of the instance for its first quantifiers.
std::string clause_under_focus(const Program& program, Notation& notation, const Focus& focus) {
    const Clause& clause = *focus.inference.clause;
    const std::vector<bool> universal = universal_slots(clause, program);
    std::vector<Term> values(focus.inference.instance, focus.inference.instance + clause.slots());
    std::vector<std::string> slots(clause.slots());
    std::set<std::string> free;  // which no quantifier may seem to capture
    for (std::uint32_t slot = 0; slot < focus.instantiated; ++slot) {
        if (!universal[slot]) continue;
        for (const Term variable : variables_of(values[slot]))
            free.insert(notation.names.name(variable.cell()));
    }
    const std::vector<std::string> names = quantified_names(clause);
    std::string text;
    for (std::uint32_t slot = focus.instantiated; slot < clause.slots(); ++slot) {
        if (!universal[slot]) continue;
        values[slot] = Term::slot(slot);
        slots[slot] = names[slot];
        if (free.contains(slots[slot])) slots[slot] += "′";
        text += fmt::format("∀{}. ", slots[slot]);
    }
    Existentials existentials;
    existentials.meet(clause, clause.body(), clause.body());
    Binders binders({program, existentials, notation.names}, slots, values);
    const Term body = binders.restore_pattern(clause.body());
    Arena scratch;
    const auto part = [&](Term pattern) {
        return notation.goal(substitute(pattern, binders.values().data(), scratch), logic,
                             Place::disjunct, binders.slots());
    };
    if (!clause.is_fact()) text += part(body) + " ⊃ ";
    return text + part(clause.head());
}

std::string omega(const Subject& subject, Notation& notation, std::span<const Term> goals) {
    if (goals.empty()) return "ε";
    std::vector<std::string> items;
    for (const Term goal : goals.first(std::min(goals.size(), subject.limits.goals)))
        items.push_back(notation.goal(goal, logic, Place::operand));
    const std::size_t more = goals.size() - items.size();
    return notation.list(std::move(items), " · ", more) + " · ε";
}

Label sequent(std::string_view left, std::string_view arrow, std::string_view right) {
    return {fmt::format("{} {} {}", left, arrow, right),
            {Highlight::Kind::arrow, left.size() + 1, arrow.size()}};
}

}  // namespace

Continuations continuations_of(const Subject& subject, Narrator& narrator) {
    return ContinuationWriter(subject, narrator).write();
}

bool is_passed_over(const Focus& focus, const Program& program) {
    return focus.inference.rule == Rule::forall_left &&
           !universal_slots(*focus.inference.clause, program)[focus.instantiated];
}

Label sequent_of(const Subject& subject, Notation& notation, const Focus& focus) {
    const bool stacks = subject.start.machine == MachineKind::goalstack;
    const Rule rule = focus.inference.rule;
    if (rule == Rule::frcr || rule == Rule::cr)
        return sequent("Γ", "→CR", omega(subject, notation, focus.later));
    const std::string goal = notation.goal(focus.inference.goal, logic);
    std::string rest = stacks ? omega(subject, notation, focus.later) : "";
    if (stacks) rest = focus.later.empty() ? " · " + rest : " · (" + rest + ')';
    if (rule == Rule::flc || rule == Rule::flcl)
        return sequent("Γ", stacks ? "→CL" : "→C", goal + rest);
    if (focus.inference.clause == nullptr) return sequent("Γ", "→FR", '[' + goal + ']' + rest);
    return sequent("Γ, [" + clause_under_focus(subject.program, notation, focus) + ']', "→FL",
                   goal + rest);
}

std::string name_of_rule(MachineKind machine, Rule rule) {
    const RuleFigure* const figure = find_rule(machine, rule);
    return std::string((figure != nullptr ? figure : find_rule(MachineKind::prolog, rule))->name);
}

}  // namespace semrun
