// The rules of the kernel for "no". `G, S` is a branch with the goal G and the goal stack S. Each rule
// replaces the branch below its bar by those above it, which between them have the same answers.

#include "checker/refutation/arithmetic.h"
#include "checker/refutation/search_kernel.h"
#include "semantics/builtins/all_solutions.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

using Part = Scopes::Part;

enum class Shape : std::uint8_t {
    body,           ///< it can be run as it stands
    open,           ///< `as_body` has to go over it
    open_disjunct,  ///< as `( X ; E )`, which is an if-then-else for some values of X
};

Shape shape_of(Term goal) {
    const auto is_link = [](Term term) { return is_connective(term) || term.is(known("|", 2)); };
    if (goal.is_callable() && !is_link(goal)) return Shape::body;
    Shape shape = Shape::body;
    for (std::vector<Term> pending{goal}; !pending.empty();) {
        const Term part = pending.back();
        pending.pop_back();
        if (!part.is_callable() || part.is(known("|", 2))) shape = Shape::open;
        if (!is_link(part)) continue;
        const bool is_choice = part.name() == known(";") || part.name() == known("|");
        if (is_choice && part.arg(0).is_variable()) return Shape::open_disjunct;
        pending.insert(pending.end(), {part.arg(0), part.arg(1)});
    }
    return shape;
}

}  // namespace

void SearchKernel::apply() {
    // No branch remains of  G, S  once the two sides of an open dif are the same.
    if (!differences_.hold()) return proceed_if(false);
    // Most goals are these two, which no program can redefine.
    if (goal_.term == known("true")) return truth();
    if (goal_.term.is(known(",", 2))) return conjunction();
    const Procedure* const procedure = program_.find(goal_.term.functor());
    may_change(goal_.term.functor(), procedure) ? wait(Need::clauses) : by_meaning(procedure);
}

void SearchKernel::by_meaning(const Procedure* procedure) {
    if (scopes_.is_forall(procedure)) return forall();
    switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
        using enum Meaning;
        case clauses: {
            const Term instance = build(goal_);
            return atom(procedure, clauses_.use_first(procedure, instance), instance);
        }
        case truth: return this->truth();
        case falsehood: return proceed_if(false);
        case conjunction: return this->conjunction();
        case disjunction:
            return is_if_then_else(goal_.term) ? condition(goal_.arg(0)) : this->disjunction();
        case existential: return this->call(goal_.arg(1));
        case equality: return proceed_if(unifier_.unify(build(goal_.arg(0)), build(goal_.arg(1))));
        case evaluation:
        case comparison: return proceed_if(arithmetic_holds(build(goal_), program_, unifier_));
        case difference: return proceed_if(differences_.add(build(goal_)));
        case function: return this->function(build(goal_), {});
        case cut: this->cut(static_cast<Index>(goal_.origin)); return proceed_if(true);
        case if_then:
        case soft_if_then: return condition(goal_);
        case once: push(goal_, Frame::Kind::commit, height()); return this->call(goal_.arg(0));
        case negation: return this->negation(goal_.arg(0), Part::whole);
        case disequality: return apart();
        case findall: return gather(*procedure);
        case call:
            if (goal_.term.arity() == 1) return this->call(goal_.arg(0));
            return this->call({with_arguments(build(goal_).args(), unifier_.heap)});
        case grammar: return this->call({phrase_goal(build(goal_), program_, unifier_.heap)});
        case catching: return this->catching();
        case output: return wait(Need::output);
        default: return wait(Need::result);
    }
}

//  B₁θ₁, Sθ₁   …   Bₙθₙ, Sθₙ
//  ─────────────────────────      for the clauses Hᵢ :- Bᵢ whose heads unify with P, by θᵢ
//            P, S
void SearchKernel::atom(const Procedure* procedure, const ClauseUse& use, Term call) {
    if (use.clause == nullptr) return proceed_if(false);
    const Index origin = height();
    const bool is_users = procedure->owner == Owner::user;
    const Term entry = is_users ? Term() : goal_.entry ? goal_.entry : call;
    goal_ = {call, nullptr, nullptr, goal_.entry};
    if (use.next != nullptr) save(Branch::Kind::clauses, use.before).clause = use.next;
    goal_ = {use.clause->body(), use.instance, use.clause, entry, origin};
}

//   A, B ∧ S
//  ──────────
//  (A ∧ B), S
void SearchKernel::conjunction() {
    // Whatever the order of subgoals, the tests of a condition go from left to right.
    const bool from_left = selection_ == Selection::left ||
                           (stack_ != nowhere && frames_[stack_].kind == Frame::Kind::commit);
    const std::size_t first = from_left ? 0 : 1;
    push(goal_.arg(1 - first));
    goal_ = goal_.arg(first);
}

//    B, S
//  ────────      and ⊤, ⊤ is an answer
//  ⊤, B ∧ S
void SearchKernel::truth() {
    if (stack_ == nowhere) {
        status_ = Status::answered;
        if (exploration()) pass();
        return;
    }
    Frame next = pop();
    switch (next.kind) {
        case Frame::Kind::goal: goal_ = next.goal; return;
        case Frame::Kind::action: goal_ = next.goal; return negation(goal_.arg(1), Part::action);
        case Frame::Kind::commit: return commit(next);
        case Frame::Kind::refute: return refute(next);
        case Frame::Kind::collect: return collect(next);
        case Frame::Kind::handle:
            if (next.search + 1 == height() && !is_extra(next.search)) take_newest();
    }
}

//  A, S     B, S
//  ─────────────
//   (A ∨ B), S
void SearchKernel::disjunction() {
    save(Branch::Kind::side, unifier_.mark());
    goal_ = goal_.arg(0);
}

//  Sθ₁   …   Sθₙ
//  ─────────────      for the solutions θᵢ of the built-in P, if no later binding could change them
//      P, S
void SearchKernel::function(Term call, Term progress) {
    const Unifier::Mark before = unifier_.mark();
    const WorkedOut next = work_out(call, progress, program_, unifier_, differences_);
    work_ += next.waste / 32;
    const Goal whole = goal_ = {call, nullptr, nullptr, goal_.entry};
    if (next.standing == Standing::unordered && need_ != Need::order) {
        unifier_.undo(before);
        return wait(Need::order);
    }
    if (next.progress) save(Branch::Kind::solutions, next.before).progress = next.progress;
    if (!next.holds) unifier_.undo(before);
    proceed_if(next.holds);
    if (next.standing == Standing::spelled) doubt(whole, " leaves nothing out");
    if (next.standing == Standing::partial) ++losses_;
    if (next.standing > Standing::partial) next.holds ? assume(whole) : doubt(whole, " fails");
}

//     G, S
//  ──────────      and the same for ∃, phrase and a goal under a binder; its cuts are its own
//  call(G), S
void SearchKernel::call(const Goal& argument) {
    const Goal whole = goal_;
    if (shape_of(argument.term) == Shape::body) {
        goal_ = argument;
        goal_.origin = height();
        if (argument.values == nullptr) goal_.entry = {};  // the library calls its user's goal
        return;
    }
    const Term term = build(argument);
    goal_ = {.term = called_goal({&term, 1}, unifier_.heap), .origin = height()};
    if (shape_of(term) == Shape::open_disjunct) assume(whole, " as it stood when it was called");
}

//  ⊤, S
//  ────      and the branches since its origin are set aside
//  !, S
void SearchKernel::cut(Index origin) {
    constexpr Index most_kept = 1U << 16U;
    origin = std::max(origin, exploration_.floor);
    if (origin >= height()) return;
    Index& aside_from = branches_.back().aside_from;
    aside_from = std::min(aside_from, origin);
    // To explore them can no longer make the search complete, once it has lost something.
    const bool is_in_vain = !is_watched_ && losses_ > earlier_losses();
    if (is_in_vain || height() > most_kept) losses_ += drop_from(origin);
}

//  G, refute     ⊤, S
//  ──────────────────      where the second waits for the search of the first
//      \+ G, S
void SearchKernel::negation(const Goal& argument, Part part) {
    const Index search = height();
    save(Branch::Kind::otherwise, unifier_.mark()).part = part;
    push(goal_, Frame::Kind::refute, search);
    if (argument.term) call(argument);
}

// forall(C, A)  is  \+ (C, \+ A)
void SearchKernel::forall() {
    negation({}, Part::whole);
    push(goal_, Frame::Kind::action);
    call(goal_.arg(0));
}

// An answer to G that binds only local variables closes the branch of \+ G. After any other, the
// negation may hold of some instances, and that branch is set aside.
void SearchKernel::refute(const Frame& marker) {
    if (is_extra(marker.search)) return lose();
    drop_from(marker.search + 1);
    Branch& search = branches_.back();
    losses_ = search.doubts.losses;  // one answer is all that was sought
    search.kind = binds_only_own(search) ? Branch::Kind::spent : Branch::Kind::forgone;
    proceed_if(false);
}

// The search under a negation or a condition has failed. That is a refutation if it was complete.
void SearchKernel::otherwise(const Branch& branch) {
    const bool has_else = branch.goal.term.is(known(";", 2));
    goal_ = has_else ? branch.goal.arg(1) : Goal{known("true")};
    if (branch.kind == Branch::Kind::forgone || doubts() == branch.doubts) return;
    if (!has_else) return assume(branch.goal);
    const Term condition = build(branch.goal.arg(0).arg(0));
    assume({.term = unifier_.heap.compound(known("\\+"), {condition}), .entry = branch.goal.entry});
}

// s \= t  is  \+ s ≐ t
void SearchKernel::apart() {
    const Term left = build(goal_.arg(0));
    const Term right = build(goal_.arg(1));
    if (!differences_.allow(left, right)) return proceed_if(true);
    Branch& search = save(Branch::Kind::forgone, unifier_.mark());
    unifier_.unify(left, right);
    if (binds_only_own(search)) search.kind = Branch::Kind::spent;
    proceed_if(false);
}

//  C, commit ∧ T ∧ S     E, S
//  ──────────────────────────      where the second waits for the search of C, as for \+ C
//       (C -> T ; E), S
void SearchKernel::condition(const Goal& if_then) {
    const Index search = height();
    if (if_then.term != goal_.term) save(Branch::Kind::otherwise, unifier_.mark());
    push(if_then.arg(1));
    push(goal_, Frame::Kind::commit, search);
    goal_ = if_then.arg(0);
    goal_.origin = height();
}

void SearchKernel::commit(const Frame& marker) {
    const bool has_else = marker.goal.term.is(known(";", 2));
    if (has_else && branches_[marker.search].kind == Branch::Kind::otherwise) {
        if (is_extra(marker.search)) return lose();
        Branch& search = branches_[marker.search];
        search.kind = binds_only_own(search) ? Branch::Kind::spent : Branch::Kind::forgone;
        if (search.kind == Branch::Kind::spent && marker.search + 1 == height()) take_newest();
    }
    const Term if_then = has_else ? marker.goal.term.arg(0) : marker.goal.term;
    if (!if_then.is(known("*->", 2))) cut(marker.search);
}

//  G, collect     L ≐ [T₁, …, Tₙ], S
//  ─────────────────────────────────      where the second waits for the solutions Tᵢ of the first
//         findall(T, G, L), S
void SearchKernel::gather(const Procedure& procedure) {
    const prolog::AllSolutions all(build(goal_), procedure, program_, unifier_.heap);
    Goal inner = goal_.arg(1);
    for (std::size_t i = 0; i < all.prefixes(); ++i) inner = inner.arg(1);
    const Index search = height();
    const Term instance =
        all.is_set() ? all.pattern() : unifier_.heap.list(variables_of(all.goal()));
    const std::size_t bytes_outside = bags_.back().bytes + bags_.back().bytes_outside;
    bags_.push_back({search,
                     all.pattern(),
                     instance,
                     {all.free_variables().begin(), all.free_variables().end()}});
    bags_.back().bytes_outside = bytes_outside;
    save(Branch::Kind::gathered, unifier_.mark());
    push(goal_, Frame::Kind::collect, search);
    call(inner);
}

// A solution is the same for each instance of the goal if it binds and shows only local variables.
// Each by which bagof/3 groups gets a ground value in all solutions, or is left alone in all.
void SearchKernel::collect(const Frame& marker) {
    Bag& bag = bags_.back();
    const Branch& search = branches_[marker.search];
    const auto is_inside = [&](Term variable) {
        return variable.cell() >= search.bindings.heap || is_own(search, variable.cell());
    };
    std::vector<bool> bound;
    for (const Term variable : bag.free) {
        if (bound.emplace_back(is_ground(variable))) continue;
        bag.stable =
            bag.stable && variable.deref() == variable && !occurs_in(variable, bag.pattern.arg(1));
    }
    if (bag.bound.empty()) bag.bound = bound;
    bag.stable = bag.stable && bound == bag.bound && binds_only_own(search, bag.free) &&
                 std::ranges::all_of(variables_of(bag.pattern), is_inside);
    if (!is_extra(marker.search)) keep(bag, bag.patterns, bag.pattern);
    keep(bag, is_extra(marker.search) ? bag.extra : bag.given, bag.instance);
    proceed_if(false);
}

// What a cut has hidden does no harm if it is given anyway, and no binding could bring it out.
void SearchKernel::gathered(const Branch& branch) {
    const Bag bag = std::move(bags_.back());
    bags_.pop_back();
    const Term whole = build(goal_);
    const auto is_closed = [&] {
        return std::ranges::all_of(variables_of(unifier_.heap.list(whole.args().first(2))),
                                   [&](Term variable) { return is_own(branch, variable.cell()); });
    };
    if (!bag.extra.empty() && !(is_closed() && is_covered(bag, 0))) ++losses_;
    const prolog::AllSolutions all(whole, *program_.find(whole.functor()), program_, unifier_.heap);
    goal_ = {.term = all.results(bag.patterns), .origin = height()};
    if (!bag.stable || doubts() != branch.doubts) assume(branch.goal);
}

//  G, handle ∧ S
//  ─────────────────      until a machine says that a ball is thrown
//  catch(G, C, R), S
void SearchKernel::catching() {
    const Index search = height();
    save(Branch::Kind::spent, unifier_.mark());
    push(goal_, Frame::Kind::handle, search);
    call(goal_.arg(0));
}

/// Whether the cell is that of a variable that is local to the sub-search's binder.
bool SearchKernel::is_own(const Branch& search, const Term* cell) {
    const Goal& binder = search.goal;
    if (binder.values == nullptr || cell < binder.values ||
        cell >= binder.values + binder.clause->slots())
        return false;
    return scopes_.is_local(*binder.clause, binder.term,
                            static_cast<std::uint32_t>(cell - binder.values), search.part);
}

/// Whether the sub-search has come here with no demand on the variables outside it, but for `others`.
bool SearchKernel::binds_only_own(const Branch& search, std::span<const Term> others) {
    const std::span<Term* const> bound = unifier_.trail().subspan(search.bindings.trail);
    work_ += bound.size() / 16;
    const auto is_harmless = [&](const Term* cell) {
        return cell >= search.bindings.heap || cell->tag() == Term::Tag::header ||
               is_own(search, cell) || std::ranges::count(others, Term::variable(cell)) > 0;
    };
    return std::ranges::all_of(bound, is_harmless) && differences_.open(search.differences).empty();
}

}  // namespace semrun
