// The accounts of the kernel for "no": its branches, what it assumes, and the warrants that it gives.
// A local Branch or Frame on the way of each step is not const, since GCC 12 would keep it in memory.

#include "checker/refutation/search_kernel.h"

#include <utility>

#include "checker/refutation/atom_set.h"
#include "semantics/builtins/differences.h"
#include "semantics/support/overloaded.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"

namespace semrun {
namespace {

void insist(bool holds, const char* reason) {
    if (!holds) throw Rejection{reason};
}

}  // namespace

SearchKernel::SearchKernel(const ClauseIndex& text, const Question& question,
                           const CheckSettings& settings)
    : program_(text.program()),
      query_(*question.clause),
      selection_(question.selection),
      library_may_change_(settings.database == DatabaseState::unknown),
      is_watched_(settings.recall == Recall::derivation),
      unifier_(settings.memory, settings.garbage),
      clauses_(text, unifier_),
      bags_(1) {
    for (const Functor predicate : settings.opened) expect_changes(predicate);
    Arena& heap = unifier_.heap;
    // A local variable is known by its place among the values, so each that is unbound gets its cell.
    const std::span<Term> values = heap.variables(query_.slots());
    if (question.values)
        unifier_.unify(heap.compound(known("$record"), values), copy_term(question.values, heap));
    record_ = heap.compound(known("$record"), values);
    assignments_ = heap.variable();
    goal_ = {question.goal, values.data(), &query_};
    if (question.goal != query_.body()) {
        goal_.term = heap.compound(known("call"), {question.goal});
    }
}

void SearchKernel::step() {
    insist(status_ == Status::going, "the kernel has no step to take");
    const Term* const top = unifier_.heap.top();
    try {
        need_ = Need::result;
        goal_.term ? apply() : resume();
    } catch (const PrologError&) {
        wait(Need::result);
    } catch (const NeedsChance&) {
        wait(Need::result);
    }
    work_ +=
        1 + static_cast<std::uint64_t>(std::max<std::ptrdiff_t>(unifier_.heap.top() - top, 0)) / 32;
}

// A vector that grows holds its old place and its new one for a moment.
std::size_t SearchKernel::bytes() const {
    const std::size_t stacks = frames_.size() * sizeof(Frame) + branches_.size() * sizeof(Branch) +
                               bags_.size() * sizeof(Bag) +
                               assumed_.size() * sizeof(assumed_.front());
    const Bag& bag = bags_.back();
    return unifier_.bytes() + 2 * (stacks + bag.bytes + bag.bytes_outside);
}

void SearchKernel::collect_garbage() {
    const auto name_roots = [&](Compactor& compactor) {
        const auto keep_goal = [&](Goal& goal) {
            compactor.keep(goal.term);
            compactor.keep(goal.entry);
            if (goal.values != nullptr) compactor.keep(goal.values, goal.clause->slots());
        };
        compactor.keep(record_);
        compactor.keep(assignments_);
        keep_goal(goal_);
        for (auto& assumption : assumed_) compactor.keep(assumption.first);
        differences_.keep(compactor);
        for (Frame& frame : frames_) keep_goal(frame.goal);
        for (Branch& branch : branches_) {
            keep_goal(branch.goal);
            compactor.keep(branch.progress);
            compactor.keep(branch.bindings);
        }
        for (Bag& bag : bags_) {
            compactor.keep(bag.pattern);
            compactor.keep(bag.instance);
            for (Term& variable : bag.free) compactor.keep(variable);
        }
    };
    unifier_.collect(name_roots, frames_.size() * sizeof(Frame) +
                                     branches_.size() * sizeof(Branch) +
                                     assumed_.size() * sizeof(assumed_.front()));
}

bool SearchKernel::may_change(Functor predicate, const Procedure* procedure) const {
    return procedure == nullptr || procedure->dynamic ||
           (library_may_change_ && procedure->owner == Owner::library) ||
           (!changing_.empty() && changing_.contains(predicate.bits()));
}

void SearchKernel::resume() {
    if (branches_.empty()) {
        exploration_ = {};
        status_ = Status::finished;
        return;
    }
    Branch branch = take_newest();
    restore(branch);
    if (branch.aside_from <= height() || branch.kind == Branch::Kind::forgone)
        exploration_ = {std::min(exploration_.began, height()), height()};
    switch (branch.kind) {
        using enum Branch::Kind;
        case side: goal_ = goal_.arg(1); return;
        case clauses:
            return atom(program_.find(goal_.term.functor()),
                        clauses_.use(goal_.term, *branch.clause), goal_.term);
        case solutions: return function(goal_.term, branch.progress);
        case again: return;
        case otherwise:
        case forgone: return this->otherwise(branch);
        case gathered: return this->gathered(branch);
        case spent: return proceed_if(false);
    }
}

// A machine's word.

void SearchKernel::wait(Need need) {
    status_ = Status::waiting;
    need_ = need;
}

void SearchKernel::hear(const Word& word) {
    insist(status_ == Status::waiting, "the kernel is at no goal that needs a machine's word");
    status_ = Status::going;
    const Overloaded take{
        [&](const AsWritten& said) { as_written(said.doubted); },
        [&](const Holds& said) { holds(said); }, [&](const ByClause& said) { by_clause(said); },
        [&](const Throws& said) { throws(said.ball); },
        [&](Fails) {
            const Goal failed = std::exchange(goal_, {});
            doubt(failed, need_ == Need::clauses ? " has no further clause" : " fails");
        }};
    try {
        std::visit(take, word);
    } catch (const PrologError&) {
        wait(Need::result);
    } catch (const NeedsChance&) {
        wait(Need::result);
    }
}

void SearchKernel::as_written(bool doubted) {
    if (need_ == Need::output) return proceed_if(true);
    if (doubted) doubt(goal_, " has only the clauses of the text");
    if (goal_.term) by_meaning(program_.find(goal_.term.functor()));
}

void SearchKernel::holds(const Holds& word) {
    const Procedure* const procedure = program_.find(goal_.term.functor());
    insist(procedure != nullptr, "only a built-in has a result");
    const Goal whole = goal_ = {build(goal_), nullptr, nullptr, goal_.entry};
    if (word.more) save(Branch::Kind::again, unifier_.mark());
    insist(take_result(whole.term, word.result, assignments_, program_, unifier_),
           "the result is not one of the kernel's goal");
    proceed_if(true);
    if (procedure->meaning == Meaning::builtin && !word.more) {
        assumed_.emplace_back(whole.entry ? whole.entry : whole.term, "");
        return doubt(whole, " has no further solution");
    }
    assume(whole);
}

void SearchKernel::by_clause(const ByClause& word) {
    const Goal whole = goal_ = {build(goal_), nullptr, nullptr, goal_.entry};
    const Index origin = height();
    if (word.more) save(Branch::Kind::again, unifier_.mark());
    insist(word.clause && word.clause.is(known(":-", 2)) && is_acyclic(word.clause),
           "that is no clause");
    const Term clause = copy_term(word.clause, unifier_.heap);
    const Term body = as_body(clause.arg(1), unifier_.heap);
    insist(unifier_.unify(clause.arg(0), whole.term),
           "the clause is not one for the kernel's goal");
    goal_ = {.term = body, .origin = origin};
    assumed_.emplace_back(whole.entry ? whole.entry : whole.term, " by the database");
    doubt(whole, word.more ? " by the database" : " by the database, with no further clause");
}

void SearchKernel::throws(Term ball) {
    insist(ball && is_acyclic(ball), "that is no ball");
    const StoredTerm thrown(ball);
    doubt(goal_,
          program_.meaning_of(goal_.term) == Meaning::throwing ? " is caught" : " raises an error");
    while (goal_.term && stack_ != nowhere) {
        const Frame marker = pop();
        if (marker.kind != Frame::Kind::handle) continue;
        losses_ += drop_from(marker.search + 1);
        restore(take_newest());
        const Term copy = thrown.instantiate(unifier_.heap);
        const Term handler = build(goal_);
        if (!unifier_.unifiable(handler.arg(1), copy)) continue;
        unifier_.unify(handler.arg(1), copy);
        assumed_.emplace_back(goal_.entry ? goal_.entry : handler, " catches a ball");
        return call(goal_.arg(2));
    }
    insist(!goal_.term, "nothing catches the ball");
}

/// The present branch goes on only if this holds.
void SearchKernel::assume(const Goal& goal, std::string_view remark) {
    assumed_.emplace_back(goal.entry ? goal.entry : build(goal), remark);
    doubt(goal, remark);
}

/// The search is complete only if this holds. No assumption is worth an exploration.
void SearchKernel::doubt(const Goal& goal, std::string_view remark) {
    if (exploration()) {
        ++losses_;
        return give_up();
    }
    assumptions_.add(goal.entry ? goal.entry : build(goal),
                     goal.entry ? " runs as it did" : remark);
}

// Answers and the end.

Term SearchKernel::answer() {
    insist(status_ == Status::answered, "the kernel has come to no answer");
    return with_constraints(record_, differences_.open(), unifier_.heap);
}

Warrant SearchKernel::give(Term claimed) {
    const Term derived = answer();
    insist(claimed && is_claimed(derived, claimed), "the answer is not the kernel's");
    Assumptions assumptions(program_);
    for (const auto& [goal, remark] : assumed_) assumptions.add(goal, remark);
    // Answers are kept only to cover what explorations find, so to keep fewer is safe.
    Bag& answers = bags_.front();
    if (answers.bytes < unifier_.heap.capacity_bytes() / 256) keep(answers, answers.given, derived);
    answers_.add(claimed);
    status_ = Status::going;
    proceed_if(false);
    return {{&query_, claimed},
            {assumed_.empty() ? Verdict::proved : Verdict::conditional, assumptions.list()}};
}

void SearchKernel::pass() {
    Bag& answers = bags_.front();
    const bool is_stood_for = !exploration() && !partial_.given.empty();
    if (is_stood_for) keep(partial_, partial_.extra, answer());
    keep(answers, is_stood_for ? answers.given : answers.extra, answer());
    status_ = Status::going;
    proceed_if(false);
}

void SearchKernel::presume(Term claimed) {
    Arena arena;
    std::vector<Term> values(claimed.args().begin(), claimed.args().end());
    Bag& bag = std::ranges::count(values, Term()) > 0 ? partial_ : bags_.front();
    for (Term& value : values) {
        if (!value) value = arena.variable();
    }
    keep(bag, bag.given, arena.compound(claimed.name(), values));
    answers_.add(claimed);
}

Warrant SearchKernel::conclude() {
    insist(status_ == Status::finished, "the kernel has a branch that is still open");
    const bool lost = losses_ > 0 || partial_.extra.size() > partial_.given.size() ||
                      !is_covered(partial_, query_.slots()) ||
                      !is_covered(bags_.front(), query_.slots());
    const Verdict verdict = lost                       ? Verdict::pruned
                            : assumptions_.count() > 0 ? Verdict::conditional
                                                       : Verdict::complete;
    return {{&query_, {}, answers_}, {verdict, assumptions_.list()}};
}

/// Whether each extra solution is an instance of one that is given. An answer to a query with so many
/// variables may be covered without its constraints.
bool SearchKernel::is_covered(const Bag& bag, std::size_t arity) {
    if (bag.extra.empty()) return true;
    TermTable terms(unifier_.heap.capacity_bytes());
    AtomSet given(terms);
    Arena arena;
    const auto as_atom = [&](Term solution) {
        return bag.search == nowhere ? solution : arena.compound(known("$record"), {solution});
    };
    for (const StoredTerm& solution : bag.given) given.add(as_atom(solution.term()));
    return std::ranges::all_of(bag.extra, [&](const StoredTerm& solution) {
        const Term term = solution.term();
        return given.covers(as_atom(term)) ||
               (bag.search == nowhere &&
                given.covers(arena.compound(term.name(), term.args().first(arity))));
    });
}

void SearchKernel::keep(Bag& bag, std::vector<StoredTerm>& solutions, Term solution) {
    const std::size_t bytes = solutions.emplace_back(solution).bytes();
    work_ += bytes / 256;
    bag.bytes += bytes;
    if (bag.bytes > unifier_.heap.capacity_bytes()) throw OutOfMemory();
}

// Branches.

void SearchKernel::give_up() {
    insist(exploration().has_value(), "the kernel explores nothing");
    losses_ += drop_from(exploration_.began) + (goal_.term ? 1 : 0);
    exploration_ = {};
    status_ = Status::going;
    proceed_if(false);
}

void SearchKernel::proceed_if(bool holds) { goal_ = {holds ? Term(known("true")) : Term()}; }

/// Closes the branch although logic does not.
void SearchKernel::lose() {
    ++losses_;
    proceed_if(false);
}

Term SearchKernel::build(const Goal& goal) {
    return goal.values != nullptr ? substitute(goal.term, goal.values, unifier_.heap) : goal.term;
}

SearchKernel::Frame SearchKernel::pop() {
    Frame top = frames_[stack_];
    stack_ = top.next;
    const std::size_t shared = branches_.empty() ? 0 : branches_.back().frames;
    frames_.resize(std::max<std::size_t>(shared, stack_ + 1));  // `nowhere` + 1 is 0
    return top;
}

SearchKernel::Branch& SearchKernel::save(Branch::Kind kind, const Unifier::Mark& bindings) {
    if (branches_.size() * sizeof(Branch) > unifier_.heap.capacity_bytes()) throw OutOfMemory();
    return branches_.emplace_back(Branch{.kind = kind,
                                         .goal = goal_,
                                         .bindings = bindings,
                                         .stack = stack_,
                                         .frames = frames_.size(),
                                         .assumed = assumed_.size(),
                                         .differences = differences_.size(),
                                         .doubts = doubts(),
                                         .exploration = exploration_});
}

SearchKernel::Branch SearchKernel::take_newest() {
    const Branch branch = branches_.back();
    branches_.pop_back();
    if (branch.aside_from < height())
        branches_.back().aside_from = std::min(branches_.back().aside_from, branch.aside_from);
    return branch;
}

void SearchKernel::restore(const Branch& branch) {
    unifier_.undo(branch.bindings);
    goal_ = branch.goal;
    stack_ = branch.stack;
    frames_.resize(branch.frames);
    assumed_.resize(branch.assumed);
    differences_.keep_first(branch.differences);
    exploration_ = branch.exploration;
}

/// Says how many of them were open.
std::size_t SearchKernel::drop_from(Index first) {
    std::size_t open = 0;
    while (height() > first) open += take_newest().kind != Branch::Kind::spent ? 1 : 0;
    while (bags_.size() > 1 && bags_.back().search >= first) bags_.pop_back();
    return open;
}

}  // namespace semrun
