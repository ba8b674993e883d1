#include "semrun/views/builders/binders.h"

#include <algorithm>
#include <limits>

#include "semantics/terms/inspect.h"
#include "semrun/views/builders/notation.h"

namespace semrun {
namespace {

/// The variables that a term was built with, whether or not they have been bound since.
std::vector<Term> variables_as_built(Term term) {
    std::vector<Term> variables;
    std::set<std::uint64_t> seen;
    for (std::vector<Term> pending{term}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (next.is_atomic() || !seen.insert(next.word()).second) continue;
        if (!next.is_compound()) variables.push_back(next);
        pending.insert(pending.end(), next.args().rbegin(), next.args().rend());
    }
    return variables;
}

std::size_t count_occurrences(Term slot, Term pattern) {
    std::size_t count = 0;
    for (std::vector<Term> pending{pattern}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (next == slot) ++count;
        if (!next.known_ground())
            pending.insert(pending.end(), next.args().begin(), next.args().end());
    }
    return count;
}

/// Whether the clause has the slot only in this part. The head of a query merely lists its variables.
bool is_local_to(Term part, Term slot, const Clause& clause) {
    const bool is_query = clause.number == ClauseNumber::none;
    return count_occurrences(slot, part) ==
           count_occurrences(slot, is_query ? clause.body() : clause.stored().term());
}

/// G, of `X^Y^G`.
Term matrix_of(Term term) {
    while (term.is(known("^", 2))) term = term.arg(1);
    return term;
}

bool tests_argument(Meaning meaning, std::size_t index) {
    return meaning == Meaning::negation || meaning == Meaning::findall ||
           (index == 0 && (meaning == Meaning::if_then || meaning == Meaning::soft_if_then));
}

}  // namespace

Binders::Binders(const Sources& sources, std::span<const std::string> slots,
                 std::span<const Term> values)
    : sources_(sources), slots_(slots.begin(), slots.end()), values_(values.begin(), values.end()) {
    while (values_.size() < slots_.size())
        values_.push_back(Term::slot(static_cast<std::uint32_t>(values_.size())));
    slots_.resize(values_.size());
}

// Level by level, so that what is past the limit is also too deep to be written.
Term Binders::restore(Term goal, Stance stance, std::size_t cells) {
    cells_ = cells;
    const std::size_t first = binders_.size();
    for (tasks_.push_back({&goal, stance}); !tasks_.empty(); tasks_.pop_front())
        visit(tasks_.front());
    for (std::size_t i = first; i < binders_.size(); ++i)
        slots_[binders_[i].slot.slot_index()] = name_of(binders_[i]);
    return goal;
}

Term Binders::restore_pattern(Term pattern) {
    return restore(pattern, Stance::claimed, std::numeric_limits<std::size_t>::max());
}

void Binders::visit(Task task) {
    if (replace(task)) return;
    const Term term = task.place->deref();
    if (!term.is_compound()) return;
    if (!task.origin.written.pattern.is(term.functor())) {
        task.origin = {};
        // The value of a free variable is not under the ∃, even if it holds the witness.
        if (task.stance == Stance::data && term != *task.place) task.innermost = nullptr;
        const bool of_interest = task.stance != Stance::data || task.innermost != nullptr ||
                                 sources_.existentials.any_proved();
        if (!of_interest || term.arity() > cells_) return;
        cells_ -= term.arity();
    }
    Term* const cells = arena_.allocate(term.arity() + 1);
    cells[0] = Term::header(term.functor());
    std::ranges::copy(term.args(), cells + 1);
    *task.place = Term::compound(cells);
    if (task.stance == Stance::data && sources_.existentials.is_proved(term))
        task.stance = Stance::claimed;
    if (task.stance != Stance::data && is_existential(term)) return open(task, term);
    for (std::size_t i = 0; i < term.arity(); ++i)
        plan(task, i, stance_of_argument(term, i, task.stance));
}

bool Binders::replace(const Task& task) {
    for (Binder* binder = task.innermost; binder != nullptr; binder = binder->outer) {
        const bool here = binder->copy == nullptr
                              ? binder->variable == *task.place
                              : binder->copy == task.origin.copy &&
                                    binder->variable == task.origin.written.pattern;
        if (!here) continue;
        if (!binder->value) binder->value = *task.place;
        *task.place = binder->slot;
        return true;
    }
    return false;
}

void Binders::open(Task task, Term goal) {
    const Existentials::Written* const written = sources_.existentials.written(goal);
    if (task.origin.copy == nullptr && written != nullptr) task.origin = {*written, goal.cell()};
    std::vector<Binder> own = binders_of(task, goal);
    std::ranges::stable_partition(own, &Binder::binds);
    Task body = task;
    for (Binder& binder : own) {
        binder.scope = *task.place;
        binder.slot = Term::slot(static_cast<std::uint32_t>(slots_.size()));
        binder.outer = task.innermost;
        slots_.emplace_back();
        values_.push_back(binder.slot);
        task.innermost = &binders_.emplace_back(std::move(binder));
        if (task.innermost->binds) body.innermost = task.innermost;
    }
    if (!own.empty() && !task.innermost->variable) {
        task.place->args()[0] = task.innermost->slot;
    } else {
        plan(task, 0, Stance::data);
    }
    plan(body, 1, task.stance);
}

std::vector<Binders::Binder> Binders::binders_of(const Task& task, Term goal) const {
    const auto& [pattern, clause] = task.origin.written;
    const std::vector<Term> built = variables_as_built(goal.args()[0]);
    const bool has_slots = std::ranges::any_of(built, &Term::is_slot);
    if (!pattern && has_slots) return {};  // they stand for themselves
    std::vector<Binder> own;
    // Where the text has only a variable for the body, as in `some(X, G) :- X^G`, it says too little.
    if (pattern && (has_slots || built.empty() || !matrix_of(pattern).is_slot())) {
        for (const Term slot : variables_of(pattern.arg(0))) {
            const bool local = is_local_to(pattern, slot, *clause);
            // That G fails for the value which X has from outside does not refute ∃x. G(x).
            own.push_back({slot, task.origin.copy, clause->variables()[slot.slot_index()].name,
                           local, local || task.stance == Stance::claimed});
        }
    } else {
        for (const Term variable : built) {
            const bool borrows =
                pattern && pattern.arg(0).is_slot() && sources_.names.is_anonymous(variable.cell());
            own.push_back({variable, nullptr,
                           borrows ? clause->variables()[pattern.arg(0).slot_index()].name
                                   : sources_.names.name(variable.cell())});
        }
    }
    if (own.empty()) own.push_back({{}, nullptr, "_"});
    return own;
}

void Binders::plan(Task task, std::size_t argument, Stance stance) {
    task.place = &task.place->args()[argument];
    task.stance = stance;
    Term& pattern = task.origin.written.pattern;
    if (pattern) pattern = pattern.arg(argument);
    tasks_.push_back(task);
}

bool Binders::is_existential(Term term) const {
    const Procedure* const procedure = sources_.program.find(term.functor());
    return procedure != nullptr && procedure->meaning == Meaning::existential;
}

Stance Binders::stance_of_argument(Term goal, std::size_t index, Stance stance) const {
    const Program& program = sources_.program;
    const Procedure* const procedure = program.find(goal.functor());
    if (stance == Stance::data || procedure == nullptr) return Stance::data;
    if (std::ranges::count(goal_arguments(*procedure), index) > 0)
        return tests_argument(procedure->meaning, index) ? Stance::tested : stance;
    // The library does not declare its goal arguments, such as that of setof/3.
    const Term matrix = matrix_of(goal.arg(index));
    const bool is_goal = matrix.is_callable() && program.find(matrix.functor()) != nullptr;
    return is_goal && is_opaque(procedure, program) ? Stance::tested : Stance::data;
}

std::string Binders::name_of(const Binder& binder) const {
    VariableNames& names = sources_.names;
    std::string name = binder.name;
    if (name == "_") return name;
    if (const Term value = binder.value ? value_of(binder.value) : Term();
        value && value.is_variable()) {
        if (!binder.binds) return names.name(value.cell());
        if (binder.local && names.is_copy_of(value.cell(), name)) name = names.name(value.cell());
    }
    for (const std::set<std::string> free = names_free_in(binder); free.contains(name);)
        name += "′";
    return name;
}

/// Those that the binder may not seem to capture. Later slots have no name yet, and will avoid its.
std::set<std::string> Binders::names_free_in(const Binder& binder) const {
    std::set<std::string> free;
    for (const Term part : variables_of(binder.scope)) {
        for (const Term variable : variables_of(value_of(part))) {
            if (variable.is_slot()) {
                free.insert(slots_[variable.slot_index()]);
            } else if (!sources_.names.is_anonymous(variable.cell())) {
                free.insert(sources_.names.name(variable.cell()));
            }
        }
    }
    return free;
}

Term Binders::value_of(Term term) const {
    return (term.is_slot() ? values_[term.slot_index()] : term).deref();
}

std::vector<bool> universal_slots(const Clause& clause, const Program& program) {
    Existentials existentials;
    existentials.meet(clause, clause.body(), clause.body());
    VariableNames names;
    Binders binders({program, existentials, names}, std::vector<std::string>(clause.slots()));
    std::vector<bool> universal(clause.slots());
    for (const Term part : {clause.head(), binders.restore_pattern(clause.body())}) {
        for (const Term slot : variables_of(part)) {
            if (slot.slot_index() < universal.size()) universal[slot.slot_index()] = true;
        }
    }
    return universal;
}

}  // namespace semrun
