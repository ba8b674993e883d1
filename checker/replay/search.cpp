#include "checker/replay/search.h"

#include <utility>
#include "checker/refutation/arithmetic.h"
#include "semantics/builtins/differences.h"

namespace semrun {

Search::Search(const Program& text, const Start& start, const CheckSettings& settings)
    : program(text),
      query(*start.query),
      selection(start.selection),
      recall(settings.recall),
      unifier(settings.memory, settings.garbage),
      variables(unifier.heap.variables(query.slots())),
      goal(substitute(query.body(), variables.data(), unifier.heap)) {}

void Search::push(Term pushed, Frame::Kind kind) {
    if (frames_.size() * sizeof(Frame) > unifier.heap.capacity_bytes()) throw OutOfMemory();
    frames_.push_back({kind, stack, pushed, kind == Frame::Kind::goal ? origin : now});
    stack = FrameId{static_cast<std::uint32_t>(frames_.size() - 1)};
}

Frame Search::pop() {
    const Frame top = frame(stack);
    stack = top.next;
    const std::size_t shared = branches.empty() ? 0 : branches.back().place.frames;
    frames_.resize(std::max(shared, static_cast<std::size_t>(stack) + 1));
    return top;
}

void Search::split_conjunction() {
    const std::size_t first = selection == Selection::left ? 0 : 1;
    push(goal.arg(1 - first));
    goal = goal.arg(first);
}

void Search::save(Branch::Kind kind, const Clause* clause, const Unifier::Mark& bindings) {
    if (branches.size() * sizeof(Branch) > unifier.heap.capacity_bytes()) throw OutOfMemory();
    branches.push_back(
        {kind,
         now,
         goal,
         clause,
         {bindings, derivation.size(), frames_.size(), stack, origin, differences.size(), doubts}});
}

Branch Search::resume() {
    const Branch branch = branches.back();
    branches.pop_back();
    unifier.undo(branch.place.bindings);
    if (derivation.size() > branch.place.derivation) derivation.resize(branch.place.derivation);
    frames_.resize(branch.place.frames);
    differences.keep_first(branch.place.differences);
    progress = branch.progress;
    subject = goal = branch.goal;
    stack = branch.place.stack;
    origin = branch.place.origin;
    return branch;
}

// The stack and the branches grow no faster than the derivation, so the budget is looked at here.
void Search::grow() {
    const std::size_t capacity = derivation.size() / 2 * 3 + 64;
    const std::size_t bytes = unifier.bytes() + capacity * sizeof(Inference) +
                              frames_.size() * sizeof(Frame) + branches.size() * sizeof(Branch);
    if (bytes > unifier.heap.capacity_bytes()) throw OutOfMemory();
    derivation.reserve(capacity);
}

void Search::collect_garbage(const std::function<void(Compactor&)>& name_others) {
    derivation.clear();
    const Term* row = variables.data();
    const auto name_roots = [&](Compactor& compactor) {
        compactor.keep(row, variables.size());
        for (Term* const root : {&subject, &goal, &progress}) compactor.keep(*root);
        differences.keep(compactor);
        for (Frame& frame : frames_) compactor.keep(frame.goal);
        for (Branch& branch : branches) {
            compactor.keep(branch.goal);
            compactor.keep(branch.progress);
            compactor.keep(branch.place.bindings);
        }
        name_others(compactor);
    };
    unifier.collect(name_roots, frames_.size() * sizeof(Frame) + branches.size() * sizeof(Branch));
    variables = {unifier.heap.base() + (row - unifier.heap.base()), variables.size()};
}

Rule Search::enter(Rule rule, const ClauseUse& use) {
    if (use.next != nullptr) save(Branch::Kind::clauses, use.next, use.before);
    note({rule, Support::logic, goal, use.clause, use.instance});
    goal = substitute(use.clause->body(), use.instance, unifier.heap);
    origin = now;
    return rule;
}

bool Search::solve_arithmetic() { return arithmetic_holds(goal, program, unifier); }

BuiltinStep Search::solve_builtin(const Step& claimed) {
    // A machine may keep an alternative for a built-in that turns out to have no further solution.
    constexpr Term spent = known("[]");
    const Term resumed = std::exchange(progress, {});
    if (resumed == spent) return {};
    const BuiltinStep step =
        BuiltinReplay(program, unifier, differences).take(goal, resumed, claimed);
    if (step.standing != Standing::fact) ++doubts;
    if (step.progress || (step.next && claimed.more)) {
        save(Branch::Kind::retry, nullptr, step.progress ? step.before : unifier.mark());
        branches.back().progress = step.progress ? step.progress : spent;
    }
    return step;
}

Term Search::answer() {
    return with_constraints(unifier.heap.compound(known("$record"), variables), differences.open(),
                            unifier.heap);
}

}  // namespace semrun
