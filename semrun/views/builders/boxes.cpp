#include "semrun/views/builders/boxes.h"

#include <algorithm>

#include "semantics/builtins/differences.h"

namespace semrun {

Boxes::Boxes(Narrator& narrator, BoxListener& listener)
    : narrator_(narrator), listener_(listener), boxes_{{BoxId::query, BoxId::query, 0, {}, {}}} {
    stand_at(add_goals(subgoals_of(narrator.search.goal), BoxId::query, 0));
}

void Boxes::hear(Rule rule) {
    const std::optional<Move> move = narrator_.hear(rule);
    const std::optional<Choice>& resumed = narrator_.resumed();
    if (rule == Rule::cleanup && !cleanup_) cleanup_ = narrator_.search.now;
    if (cleanup_ && (!resumed || resumed->branch.saved_at > *cleanup_)) return;
    cleanup_.reset();
    if (resumed) {
        stands_.resize(resumed->depth + 1);
        rule == Rule::throwing ? unwind(stands_.back().passes) : go_back(stands_.back().passes);
    }
    if (move) make(*move, rule);
}

void Boxes::end(End end) {
    if (end == End::exhausted) go_back(0);
    if (end == End::error) unwind(0);
}

std::size_t Boxes::add_task(Task::Kind kind, BoxId in, std::size_t next) {
    tasks_.push_back({kind, {}, in, next, passes_.size()});
    return tasks_.size() - 1;
}

std::size_t Boxes::add_goals(std::vector<Term> goals, BoxId in, std::size_t next) {
    if (narrator_.search.selection == Selection::left) std::ranges::reverse(goals);
    for (const Term goal : goals) {
        next = add_task(Task::Kind::goal, in, next);
        tasks_.back().goal = goal;
    }
    return next;
}

bool Boxes::has_box(Term goal) const {
    if (!goal.is_callable() || narrator_.notation.is_hidden_call(goal)) return false;
    switch (narrator_.search.program.meaning_of(goal)) {
        case Meaning::disjunction:
        case Meaning::existential:
        case Meaning::cut:
        case Meaning::if_then:
        case Meaning::soft_if_then: return false;
        default: return true;
    }
}

void Boxes::pass(Port port, BoxId id) {
    passes_.push_back({port, id, narrator_.notation.goal(box(id).goal, Notation::Style::prolog)});
    listener_.pass(port, box(id), passes_.back().goal);
}

void Boxes::go_back(std::size_t passes) {
    for (; passes_.size() > passes; passes_.pop_back()) {
        const Pass& last = passes_.back();
        listener_.pass(last.port == Port::exit ? Port::redo : Port::fail, box(last.box), last.goal);
    }
}

// A ball leaves the boxes that are open, and does not come back into the others.
void Boxes::unwind(std::size_t passes) {
    for (std::size_t solved = 0; passes_.size() > passes; passes_.pop_back()) {
        const Pass& last = passes_.back();
        if (last.port == Port::exit) {
            ++solved;
        } else if (solved > 0) {
            --solved;
        } else {
            listener_.pass(Port::exception, box(last.box), last.goal);
        }
    }
}

void Boxes::make(const Move& move, Rule rule) {
    const Stand stand = stands_.back();
    const Task task = tasks_[stand.task];
    const BoxId in = stand.called.value_or(task.box);
    std::size_t next = task.next;
    std::vector<Term> goals = move.subgoals;
    if (stand.called) next = add_task(Task::Kind::exit, in, next);
    if (move.clause != nullptr) {
        box(in).clause = move.clause;
        listener_.use(box(in));
    }
    if (move.kind == Move::Kind::cut) cut(move, in);
    // A sub-search leads nowhere. Its box is left by a move of its own, after going back.
    if (move.kind == Move::Kind::subsearch) next = 0;
    if (rule == Rule::once || rule == Rule::negation) next = add_task(Task::Kind::commit, in, next);
    if (rule == Rule::condition) {
        const Term if_then = move.goal.is(known(";", 2)) ? move.goal.arg(0) : move.goal;
        next = add_goals(subgoals_of(if_then.arg(1)), in, next);
        if (if_then.name() == known("->")) next = add_task(Task::Kind::commit, in, next);
        goals = subgoals_of(if_then.arg(0));
    }
    if (std::ranges::any_of(narrator_.search.differences.all(), is_violated)) {
        listener_.violate(box(in), narrator_.violated());
        return stands_.push_back({0, passes_.size(), {}});
    }
    stand_at(add_goals(std::move(goals), in, next));
}

// No search comes back into the boxes between a cut and its origin.
void Boxes::cut(const Move& move, BoxId in) {
    const Stand& origin = stands_[move.origin];
    const bool is_inside = !origin.called || *origin.called <= in;
    passes_.resize(std::min(passes_.size(), origin.passes - (is_inside ? 0 : 1)));
    if (origin.called.value_or(BoxId::query) != in && in != BoxId::query) return;
    box(in).is_cut = true;
    listener_.use(box(in));
}

void Boxes::stand_at(std::size_t task) {
    for (; task != 0 && tasks_[task].kind != Task::Kind::goal; task = tasks_[task].next) {
        if (tasks_[task].kind == Task::Kind::exit) pass(Port::exit, tasks_[task].box);
        if (tasks_[task].kind == Task::Kind::commit) passes_.resize(tasks_[task].passes);
    }
    std::optional<BoxId> called;
    if (task != 0 && has_box(tasks_[task].goal)) {
        const BoxId parent = tasks_[task].box;
        called = BoxId{boxes_.size()};
        boxes_.push_back({*called, parent, box(parent).depth + 1, tasks_[task].goal,
                          narrator_.search.unifier.mark()});
        pass(Port::call, *called);
    }
    stands_.push_back({task, passes_.size(), called});
}

}  // namespace semrun
