#include "semrun/views/builders/linear/sequents.h"

#include <fmt/core.h>

#include "semantics/text/signs.h"
#include "semrun/views/builders/judgments.h"
#include "semrun/views/figure/characters.h"

namespace semrun::linear {

Sequents::Sequents(const Subject& subject)
    : Sequents(subject, dynamic_cast<LinearReplay&>(subject.replay).branch(),
               dynamic_cast<LinearReplay&>(subject.replay).query()) {}

Sequents::Sequents(const Subject& subject, const Branch& branch, const Formula& query)
    : replay(dynamic_cast<LinearReplay&>(subject.replay)),
      notation(subject.program, subject.limits),
      branch_(branch),
      query_(*subject.start.query),
      values_(query.values) {
    notation.names.name_copy(query_, values_.data());
    for (const Part& part : replay.signature().parts({query_.body(), Side::goal})) {
        const Form form = replay.signature().form(part.term);
        if (form != Form::forall && form != Form::exists) continue;
        const std::uint32_t slot = part.term.arg(0).slot_index();
        const std::string& hidden = query_.variables()[slot].name;
        quantified_[values_[slot].cell()] = hidden.size() > 1 ? hidden.substr(1) : hidden;
    }
    existentials_.meet(query_, query_.body(), query_.body());
}

void Sequents::hear(const Step& step) {
    if (step.kept != StepNumber::none) forget_from(replay.before().heap);
    if (step.rule == Rule::flc || step.rule == Rule::forall_right || step.rule == Rule::exists_left)
        meet(branch_.proof.back());
}

void Sequents::meet(const SequentStep& step) {
    if (step.rule == SequentRule::clause) meet(*step.clause, step.instance.data());
    if (step.rule == SequentRule::forall_right || step.rule == SequentRule::exists_left)
        meet_constant(step.term.cell());
}

void Sequents::meet(const Clause& clause, const Term* instance) {
    notation.names.name_copy(clause, instance);
    existentials_.meet(clause, clause.body(), clause.body());
}

void Sequents::meet_constant(const Term* cell) {
    constants_.emplace(cell, "c" + subscript(constants_.size() + 1));
}

void Sequents::forget_from(const Term* top) {
    notation.forget_from(top);
    constants_.erase(constants_.lower_bound(top), constants_.end());
}

std::string Sequents::name(Term variable) {
    for (const auto* const table : {&constants_, &quantified_}) {
        if (const auto found = table->find(variable.cell()); found != table->end())
            return found->second;
    }
    return notation.names.name(variable.cell());
}

void Sequents::add(Listing& listing, const Formula& formula) const {
    if (listing.shown.size() < notation.limits().goals) {
        listing.shown.push_back(formula);
    } else {
        ++listing.more;
    }
}

Listing Sequents::resources() const {
    Listing delta;
    for (const auto& [named, depth] : branch_.assumptions()) {
        if (depth == branch_.now.depth) add(delta, named.formula);
    }
    return delta;
}

Situation Sequents::situation() const {
    Situation situation{{}, resources(), {}, {}, {}};
    for (const auto& [named, depth] : branch_.assumptions()) {
        if (depth == Depth::gamma) add(situation.gamma, named.formula);
    }
    const std::optional<Premise>& premise = branch_.now.premise;
    if (!premise) return situation;
    situation.goal = premise->goal;
    if (premise->focus) situation.focus = premise->focus->formula;
    for (List<Named> link = premise->pending; link != nullptr; link = link->next)
        add(situation.pending, link->item.formula);
    return situation;
}

WriteOptions Sequents::options(int priority, Notation::Slots slots) {
    return {.priority = priority,
            .max_length = 4 * notation.limits().term + 4,
            .variable_name = [this, slots](Term variable) {
                return variable.is_slot() ? slots[variable.slot_index()] : name(variable);
            }};
}

std::string Sequents::term(Term term) {
    return shorten(write_term(term, replay.signature().program(), options(699)),
                   notation.limits().term);
}

std::string Sequents::text(const Formula& formula) {
    const Signature& signature = replay.signature();
    Binders binders({signature.program(), existentials_, notation.names}, {}, formula.values);
    const Term pattern = binders.restore_pattern(formula.pattern);
    return shorten(
        write_formula({pattern, binders.values()}, signature, options(1200, binders.slots())),
        notation.limits().term);
}

std::string Sequents::text(const Listing& listing) {
    std::vector<std::string> items;
    items.reserve(listing.shown.size());
    for (const Formula& formula : listing.shown) items.push_back(text(formula));
    return items.empty() && listing.more == 0 ? "·"
                                              : notation.list(std::move(items), ", ", listing.more);
}

std::string Sequents::gamma(const Listing& assumed) {
    return assumed.shown.empty() ? "Γ" : "Γ, " + text(assumed);
}

std::string Sequents::rest(const Situation& situation, std::string_view arrow) {
    if (!situation.goal) return "□";
    std::string left;
    if (situation.focus) left = '[' + text(*situation.focus) + "] ";
    if (!situation.pending.shown.empty()) left = text(situation.pending) + ' ';
    return fmt::format("{}{} {}", left, arrow, text(*situation.goal));
}

std::string Sequents::text(const Situation& situation) {
    const bool third = situation.focus || !situation.pending.shown.empty();
    const std::string contexts = gamma(situation.gamma) + "; " + text(situation.delta);
    return contexts + (third ? "; " : " ") + rest(situation, "→");
}

std::string Sequents::rule(const Step& step) const {
    if (step.rule != Rule::flc) return name_of_rule(MachineKind::linear, step.rule);
    return replay.signature().program().rule_name(*branch_.proof.back().clause);
}

std::optional<Formula> Sequents::used_up(const Step& step) const {
    if (step.rule != Rule::focus && step.rule != Rule::positive_id) return std::nullopt;
    const auto& [named, depth] = branch_[Stored{static_cast<std::uint32_t>(step.clause) - 1}];
    return depth == Depth::gamma ? std::nullopt : std::optional(named.formula);
}

std::string Sequents::bindings(const Unifier::Mark& since) {
    std::vector<std::string> equations;
    for (const Term* const cell : branch_.unifier.trail().subspan(since.trail)) {
        if (cell >= since.heap || notation.names.is_anonymous(cell)) continue;
        equations.push_back(notation.names.name(cell) + " = " + term(*cell));
    }
    return notation.list(std::move(equations), ", ");
}

}  // namespace semrun::linear
