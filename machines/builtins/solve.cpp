#include "machines/builtins/solve.h"

#include "machines/builtins/families.h"
#include "machines/shared/arithmetic.h"
#include "semantics/builtins/functions.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"

namespace semrun {
namespace {

using prolog::Standing;
using prolog::WorldCall;

auto world_function_of(const Procedure& procedure) {
    using namespace prolog;
    static const auto functions = functions_by_id<WorldCall>(
        {clause_builtins(), predicate_builtins(), listing_builtins(), setting_builtins(),
         global_builtins(), random_builtins(), system_builtins(), stream_builtins(),
         character_io_builtins(), term_input_builtins(), term_output_builtins(), format_builtins()},
        {swi_builtins(), swi_setting_builtins(), swi_input_builtins()});
    return functions[static_cast<std::size_t>(procedure.id)];
}

Solved holds_if(bool holds) { return {holds ? Term(known("true")) : Term()}; }

/// Calls the function until it succeeds or has nothing more to try.
Solved call_function(Run& run, Term goal, const Procedure& procedure, Progress resumed) {
    Term* const boundary = run.bindings.boundary();
    for (Standing standing = Standing::fact;;) {
        WorldCall call(run, goal, resumed);
        const bool holds = procedure.meaning == Meaning::function
                               ? prolog::function_of(procedure)(call)
                               : world_function_of(procedure)(call);
        standing = std::max(standing, call.standing);
        run.bindings.protect(boundary);
        if (holds) {
            if (procedure.meaning == Meaning::builtin ? call.reported
                                                      : standing == Standing::unordered)
                run.details.term = goal;
            run.details.more = static_cast<bool>(call.rest);
            return {known("true"), call.rest, call.before, standing};
        }
        if (!call.rest) return {.standing = standing};
        run.bindings.undo(call.before);
        resumed = call.rest;
    }
}

/// dif/2 waits for as long as its sides may yet become the same.
bool difference(Run& run, Term goal) {
    if (!run.bindings.unifiable(goal.arg(0), goal.arg(1))) return true;
    if (identical(goal.arg(0), goal.arg(1))) return false;
    run.open_difference(goal);
    return true;
}

Solved test(Run& run, Term goal) {
    const Procedure& procedure = *run.procedure_of(goal);
    switch (procedure.meaning) {
        case Meaning::equality: return holds_if(run.bindings.unify(goal.arg(0), goal.arg(1)));
        case Meaning::disequality: return holds_if(!run.unifiable(goal.arg(0), goal.arg(1)));
        case Meaning::comparison:
            return holds_if(solve_arithmetic({goal}, procedure, run.program, run.bindings));
        default: return call_function(run, goal, procedure, {});
    }
}

/// `( Tests -> T ; E )` leaves T or E. Where the order of two variables decides, the step says which.
Solved conditional(Run& run, Term goal) {
    Term* const boundary = run.bindings.boundary();
    const Mark before = run.bindings.mark();
    run.bindings.protect(before.heap);
    bool unordered = false;
    const bool holds =
        std::ranges::all_of(flatten(goal.arg(0).arg(0), known(",", 2)), [&](Term each) {
            const Solved solved = test(run, each);
            unordered = unordered || solved.standing == Standing::unordered;
            return solved.next && run.differences_hold();
        });
    if (!holds) run.bindings.undo(before);
    run.bindings.protect(boundary);
    run.details = {.term = !unordered ? Term() : holds ? known("true") : known("fail")};
    return {holds ? goal.arg(0).arg(1) : goal.arg(1)};
}

}  // namespace

Solved solve_builtin(Run& run, Term goal, Progress resumed) {
    const Procedure& procedure = *run.procedure_of(goal);
    switch (procedure.meaning) {
        case Meaning::disjunction: return conditional(run, goal);
        case Meaning::disequality: return test(run, goal);
        case Meaning::difference: return holds_if(difference(run, goal));
        case Meaning::grammar:
            return {as_body(phrase_goal(goal, run.program, run.heap()), run.heap())};
        default: return call_function(run, goal, procedure, resumed);
    }
}

bool has_only_tests(Term condition, const Program& program) {
    return std::ranges::all_of(flatten(condition, known(",", 2)), [&](Term goal) {
        using enum Meaning;
        const Meaning meaning = goal.is_callable() ? program.meaning_of(goal) : call;
        return meaning == equality || meaning == disequality || meaning == comparison ||
               meaning == function;
    });
}

bool is_implemented(const Procedure& procedure) {
    return procedure.meaning == Meaning::function ? prolog::function_of(procedure) != nullptr
                                                  : world_function_of(procedure) != nullptr;
}

}  // namespace semrun
