#include "checker/refutation/functions.h"

#include "semantics/builtins/assignments.h"
#include "semantics/builtins/functions.h"

namespace semrun {
namespace {

class CheckersCall final : public prolog::Call {
public:
    CheckersCall(Term goal, Term progress, const Program& program, Unifier& unifier,
                 const Differences& differences)
        : Call(program, unifier.heap, goal, progress, true),
          unifier_(unifier),
          differences_(differences) {}

    bool unify(Term left, Term right) override { return unifier_.unify(left, right); }
    bool unifiable(Term left, Term right) override { return differences_.allow(left, right); }
    void retry(Term progress) override {
        rest = progress;
        before = unifier_.mark();
    }
    std::size_t room() const override {
        const std::size_t budget = unifier_.heap.capacity_bytes();
        return budget - std::min(budget, unifier_.bytes());
    }

    Term rest;
    Unifier::Mark before = {};

private:
    Unifier& unifier_;
    const Differences& differences_;
};

/// In bytes, as if it were memory. Each attempt goes over the texts that it is given.
std::size_t cost_of_retry(Term goal, const Symbols& symbols) {
    std::size_t text = 0;
    for (const Term cell : goal.args()) {
        const Term argument = cell.deref();
        if (argument.is_atom()) text += symbols.name(argument.atom()).size();
        if (argument.is_string()) text += argument.text().size();
    }
    return 16 + text / 16;
}

// clang-format off
constexpr auto lapsing_successes = std::to_array<std::string_view>({
    "var", "\\==", "=@=", "\\=@=", "@<", "@>", "@=<", "@>=", "compare", "sort", "msort", "keysort",
    "copy_term", "term_variables", "numbervars", "subsumes_term", "name", "atom_chars", "atom_codes",
    "number_chars", "number_codes", "$text_atom"});
constexpr auto lapsing_failures = std::to_array<std::string_view>({
    "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable", "is_list",
    "ground", "==", "string"});
// clang-format on

}  // namespace

WorkedOut attempt(Term goal, Term progress, const Program& program, Unifier& unifier,
                  const Differences& differences) {
    CheckersCall call(goal, progress, program, unifier, differences);
    const bool holds = prolog::function_of(*program.find(goal.functor()))(call);
    return {holds, call.standing, call.rest, call.before};
}

WorkedOut work_out(Term goal, Term progress, const Program& program, Unifier& unifier,
                   const Differences& differences) {
    const std::size_t names_before = program.symbols.bytes();
    std::size_t taken = 0;
    for (Standing standing = Standing::fact;;) {
        const std::size_t bytes_before = unifier.bytes();
        WorkedOut result = attempt(goal, progress, program, unifier, differences);
        standing = result.standing = std::max(standing, result.standing);
        result.waste = taken;
        if (result.holds || !result.progress) return result;
        // Nobody can stop this loop, so what it takes counts as if none of it were freed.
        taken += cost_of_retry(goal, program.symbols) + unifier.bytes() -
                 std::min(unifier.bytes(), bytes_before);
        if (taken + program.symbols.bytes() - names_before > unifier.heap.capacity_bytes())
            throw OutOfMemory();
        unifier.undo(result.before);
        progress = result.progress;
    }
}

bool take_result(Term goal, Term result, Term assignments, const Program& program,
                 Unifier& unifier) {
    const std::string_view name = program.symbols.name(program.find(goal.functor())->own_name);
    if (name == "b_setval") {
        const auto [end, longer] = prolog::assignment(assignments, goal, unifier.heap);
        return unifier.unify(end, longer);
    }
    if (name.ends_with("_getval") && !result) {
        const Term entry = prolog::last_assignment(assignments, goal.arg(0));
        return entry && unifier.unify(goal.arg(1), entry.arg(1));
    }
    if (!result) return true;
    // The first edition reports just the order of compare/3, and the index of arg/3.
    if (program.edition == Edition::first && goal.is_compound() && identical(goal.arg(0), result))
        return true;
    if (name == "compare" && result.is_atom())
        return (result == known("<") || result == known(">")) && unifier.unify(goal.arg(0), result);
    return is_acyclic(result) && unifier.unify(copy_term(result, unifier.heap), goal);
}

bool success_may_lapse(const Procedure& function, const Symbols& symbols) {
    return std::ranges::count(lapsing_successes, symbols.name(function.own_name)) > 0;
}

bool result_may_lapse(const Procedure& function, const Symbols& symbols) {
    return success_may_lapse(function, symbols) ||
           std::ranges::count(lapsing_failures, symbols.name(function.own_name)) > 0;
}

}  // namespace semrun
