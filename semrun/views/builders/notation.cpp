#include "semrun/views/builders/notation.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <limits>

#include "semantics/builtins/differences.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/utf8.h"
#include "semrun/views/figure/characters.h"

namespace semrun {
namespace {

/// Connectives below this depth are left out, which bounds the recursion.
constexpr int deepest_connective = 6;
constexpr int deepest_exact_connective = 200;
constexpr int relation_priority = 700;
/// How much of a goal is searched for ∃, unless --max-term asks for more.
constexpr std::size_t searched_cells = 2000;

/// The text of a source before a position.
std::string_view text_before(const Source& source, Position position) {
    std::string_view rest = source.text;
    for (std::uint32_t line = 1; line < position.line; ++line)
        rest.remove_prefix(rest.find('\n') + 1);
    for (std::uint32_t column = 1; column < position.column && !rest.empty(); ++column)
        take_character(rest);
    return std::string_view(source.text).substr(0, source.text.size() - rest.size());
}

/// The reader makes a meta-variable X into call(X), so only the text can tell the two apart.
bool is_written_bare(const Clause& clause, Term slot) {
    if (!clause.location.source) return false;
    return std::ranges::none_of(
        clause.variables()[slot.slot_index()].occurrences, [&](Position at) {
            const std::string_view before = text_before(*clause.location.source, at);
            return before.substr(0, before.find_last_not_of(" \t\n") + 1).ends_with("call(");
        });
}

/// Stands for a subterm that is left out.
constexpr Term ellipsis = Term::slot(std::numeric_limits<std::uint32_t>::max());

/// A copy of the outermost compounds, at most so many, however large the term is.
Term clip(Term term, std::size_t compounds, Arena& arena) {
    const std::size_t most_arguments = std::max<std::size_t>(compounds, 4);
    std::vector<Term*> places{&term};
    for (std::size_t i = 0; i < places.size(); ++i) {
        Term& place = *places[i];
        place = place.deref();
        if (!place.is_compound()) continue;
        if (compounds == 0) {
            place = ellipsis;
            continue;
        }
        --compounds;
        const bool too_wide = place.arity() > most_arguments;
        place = arena.compound(place.name(),
                               place.args().first(too_wide ? most_arguments : place.arity()));
        if (too_wide) place.args().back() = ellipsis;
        for (Term& argument : place.args()) places.push_back(&argument);
    }
    return term;
}

std::string bracket(bool needed, std::string text) {
    return needed ? '(' + text + ')' : std::move(text);
}

}  // namespace

bool calls_helper(Term goal, const Program& program) {
    const Procedure* const called = goal.is_callable() ? program.find(goal.functor()) : nullptr;
    return called != nullptr && is_helper(*called, program.symbols);
}

bool is_open(Term difference) {
    constexpr std::size_t no_new_terms = std::size_t{1} << 16U;
    return Unifier(no_new_terms).unifiable(difference.arg(0), difference.arg(1));
}

std::string builtin_step(Term goal, const Program& program) {
    switch (program.meaning_of(goal)) {
        case Meaning::equality: return "≐I";
        case Meaning::evaluation:
        case Meaning::comparison: return "arith";
        case Meaning::disequality: return "refuted";
        case Meaning::difference: return is_open(goal) ? "waits" : "built-in";
        case Meaning::grammar: return "phrase";
        case Meaning::output: return "output";
        case Meaning::findall:
            return std::string(program.symbols.name(program.find(goal.functor())->own_name));
        default: return "built-in";
    }
}

std::vector<Term> subgoals_of(Term goal) {
    std::vector<Term> goals = flatten(goal, known(",", 2));
    std::erase(goals, Term(known("true")));
    return goals;
}

void Notation::meet(const Clause& clause, const Term* instance, Term body) {
    names.name_copy(clause, instance);
    meet_goal(clause, clause.body(), body);
}

void Notation::forget_goals() {
    existentials = {};
    hidden_calls_.clear();
}

void Notation::meet_goal(const Clause& clause, Term pattern, Term copy) {
    existentials.meet(clause, pattern, copy);
    for (std::vector<std::pair<Term, Term>> pending{{pattern, copy}}; !pending.empty();) {
        const auto [written, made] = pending.back();
        pending.pop_back();
        if (!written.is_compound() || !made.is(written.functor())) continue;
        if (is_connective(written)) {
            pending.emplace_back(written.arg(0), made.arg(0));
            pending.emplace_back(written.arg(1), made.arg(1));
        } else if (written.is(known("call", 1)) && written.arg(0).is_slot() &&
                   is_written_bare(clause, written.arg(0))) {
            hide_call(made);
        }
    }
}

void Notation::forget_from(const Term* top) {
    names.forget_from(top);
    existentials.forget_from(top);
    hidden_calls_.erase(hidden_calls_.lower_bound(top), hidden_calls_.end());
}

bool Notation::is_hidden_call(Term goal) const {
    return goal.is(known("call", 1)) && hidden_calls_.contains(goal.cell());
}

// A term that is too long loses its deepest parts, so that its shape and its brackets stay.
std::string Notation::term(Term term, int priority, Slots slots) {
    WriteOptions options{.priority = priority};
    options.variable_name = [&](Term variable) -> std::string {
        if (variable == ellipsis) return "…";
        return variable.is_slot() ? slots[variable.slot_index()] : names.name(variable.cell());
    };
    std::string text;
    for (std::size_t compounds = limits_.term; compounds > 0; compounds -= 1 + compounds / 8) {
        Arena scratch;
        text = write_term(clip(term, compounds, scratch), program_, options);
        if (count_characters(text) <= limits_.term) break;
    }
    return shorten(text, limits_.term);
}

std::string Notation::goal(Term goal, Style style, Place place, Slots slots) {
    return this->goal(goal.deref(), place, {style, slots});
}

std::string Notation::goal(Term goal, Place place, Context context) {
    if (is_hidden_call(goal)) goal = goal.arg(0);
    if (!goal.is_callable()) return term(goal, 999, context.slots);
    if (++context.depth > (limits_.exact ? deepest_exact_connective : deepest_connective))
        return "…";
    const bool logic = context.style == Style::logic;
    const Context test{context.style, context.slots, Stance::tested, context.depth};
    const Procedure* const procedure = program_.find(goal.functor());
    switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
        case Meaning::conjunction:
            return bracket(place >= Place::conjunct,
                           chain(goal, logic ? " ∧ " : ", ", Place::conjunct, context));
        case Meaning::disjunction:
            if (logic && !is_if_then_else(goal))
                return bracket(place > Place::alone, chain(goal, " ∨ ", Place::operand, context));
            return bracket(logic || place > Place::alone,
                           chain(goal, " ; ", Place::disjunct, context));
        case Meaning::if_then:
        case Meaning::soft_if_then:
            return bracket(place != Place::disjunct,
                           fmt::format("{} {} {}", this->goal(goal.arg(0), Place::disjunct, test),
                                       program_.symbols.name(goal.name()),
                                       this->goal(goal.arg(1), Place::disjunct, context)));
        case Meaning::negation: return "\\+ " + this->goal(goal.arg(0), Place::operand, test);
        default: return leaf(goal, procedure, place, context);
    }
}

// Connectives are not copied, for a copy of a hidden call would show.
std::string Notation::leaf(Term goal, const Procedure* procedure, Place place, Context context) {
    Binders binders({program_, existentials, names}, context.slots);
    goal = binders.restore(goal, context.stance, std::max(limits_.term, searched_cells));
    context.slots = binders.slots();
    if (context.style != Style::logic || procedure == nullptr ||
        procedure->meaning != Meaning::existential)
        return atom(goal, procedure, context);
    const std::string variables = term(goal.arg(0), 999, context.slots);
    return bracket(
        place > Place::alone,
        fmt::format("∃{}. {}", variables, this->goal(goal.arg(1), Place::alone, context)));
}

std::string Notation::chain(Term goal, std::string_view sign, Place place, Context context) {
    std::vector<std::string> items;
    std::size_t more = 0;
    const auto add = [&](Term item) {
        if (items.size() < limits_.goals) {
            items.push_back(this->goal(item, place, context));
        } else {
            ++more;
        }
    };
    for (const Functor connective = goal.functor(); goal.is(connective); goal = goal.arg(1))
        add(goal.arg(0));
    add(goal);
    return list(std::move(items), sign, more);
}

std::string Notation::atom(Term goal, const Procedure* procedure, Context context) {
    const Meaning meaning = procedure != nullptr ? procedure->meaning : Meaning::clauses;
    const bool logic = context.style == Style::logic;
    if (logic && meaning == Meaning::truth) return "⊤";
    if (logic && meaning == Meaning::falsehood) return "⊥";
    const Atom name = procedure != nullptr ? procedure->own_name : goal.name();
    const auto infix = program_.operators.find(name, Fixity::infix);
    if (goal.arity() == 2 && infix && infix->priority == relation_priority) {
        const std::string sign =
            logic && meaning == Meaning::equality ? "≐" : write_term(name, program_);
        return fmt::format("{} {} {}", term(goal.arg(0), infix->left_limit(), context.slots), sign,
                           term(goal.arg(1), infix->right_limit(), context.slots));
    }
    if (name == goal.name()) return term(goal, 999, context.slots);
    Arena scratch;
    return term(scratch.compound(name, goal.args()), 999, context.slots);
}

std::string Notation::unifier(const Unifier& unifier, const Unifier::Mark& since) {
    std::set<const Term*> bound;
    for (const Term* const cell : unifier.trail().subspan(since.trail)) {
        if (cell < since.heap && (limits_.exact || !names.is_anonymous(cell))) bound.insert(cell);
    }
    std::vector<std::string> equations;
    equations.reserve(bound.size());
    for (const Term* const cell : bound)
        equations.push_back(names.name(cell) + " = " + term(*cell, relation_priority - 1));
    return list(std::move(equations), ", ");
}

std::string Notation::answer(const Clause& query, const Term* values,
                             std::span<const Term> differences) {
    std::vector<std::string> equations;
    for (std::uint32_t slot = 0; slot < query.slots(); ++slot) {
        const std::string& name = query.variables()[slot].name;
        if (name.starts_with('_')) continue;
        const std::string value = term(values[slot], relation_priority - 1);
        if (value != name) equations.push_back(fmt::format("{} = {}", name, value));
    }
    std::vector<Term> open;
    std::ranges::copy_if(differences, std::back_inserter(open), is_open);
    Arena scratch;
    const Term record = scratch.compound(known("$record"), std::span(values, query.slots()));
    for (const Term constraint : constraints_of(with_constraints(record, open, scratch), query))
        equations.push_back(goal(constraint, Style::prolog));
    return list(std::move(equations), ", ");
}

std::string Notation::violated(std::span<const Term> differences) {
    const auto found = std::ranges::find_if(differences, is_violated);
    return found != differences.end() ? goal(*found, Style::prolog) : "dif/2";
}

std::string Notation::list(std::vector<std::string> items, std::string_view sign,
                           std::size_t more) const {
    if (items.size() > limits_.goals) {
        more += items.size() - limits_.goals;
        items.resize(limits_.goals);
    }
    if (more > 0) items.push_back(fmt::format("… {} more", more));
    return join(items, sign);
}

}  // namespace semrun
