#include "semrun/core/messages.h"

#include <fmt/core.h>

#include "checker/verdict/verdict.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semrun/core/suggestions.h"

namespace semrun {
namespace {

std::optional<Functor> as_functor(Term indicator) {
    if (!indicator.is(known("/", 2)) || !indicator.arg(0).is_atom() || !indicator.arg(1).is_small())
        return std::nullopt;
    const std::int64_t arity = indicator.arg(1).small_value();
    if (arity < 0 || arity > Functor::max_arity) return std::nullopt;
    return Functor(indicator.arg(0).atom(), static_cast<std::uint32_t>(arity));
}

std::string explain_error(Term ball, const World& world) {
    const Program& program = world.program;
    if (!ball.is(known("error", 2))) return "uncaught exception " + mention(ball, world.syntax());
    const Term formal = ball.arg(0);
    const auto is = [&](Term term, std::string_view name, std::uint32_t arity) {
        return term.is_callable() && program.symbols.name(term.name()) == name &&
               term.arity() == arity;
    };
    if (is(formal, "existence_error", 2) && is(formal.arg(0), "procedure", 0)) {
        if (const auto functor = as_functor(formal.arg(1)))
            return explain_unknown(*functor, program);
    }
    std::string text = mention(formal, world.syntax());
    const bool has_context = program.flags.dialect == Dialect::swi && is(ball.arg(1), "context", 2);
    Term place = has_context ? ball.arg(1).arg(0) : ball.arg(1);
    if (has_context && place.is(known(":", 2))) place = place.arg(1);
    if (as_functor(place)) text += " in " + mention(place, world.syntax());
    if (has_context && ball.arg(1).arg(1).is_atomic())
        text += ": " + write_term(ball.arg(1).arg(1), world.syntax(), {.quoted = false});
    if (is(ball.arg(1), "bottom_up", 1) && ball.arg(1).arg(0).is_atom())
        text = fmt::format("{}: {}", program.symbols.name(ball.arg(1).arg(0).atom()), text);
    if (is(formal, "instantiation_error", 0)) text += ": an argument is not yet bound far enough";
    if (is(formal, "domain_error", 2) && is(formal.arg(0), "pure_expression", 0)) {
        text += ": random numbers and clocks need --machine=prolog";
    }
    return text;
}

}  // namespace

std::string explain(const Finish& finish, std::uint64_t steps, const World& world) {
    const std::string taken = counted(steps, "step");
    switch (finish.end) {
        case End::exhausted: return "no more answers";
        case End::answer_limit:
            return "more answers may follow; --answers=N or --answers=all shows them";
        case End::step_limit:
            return "the step budget ran out after " + taken +
                   "; --steps=N or --steps=unlimited raises it";
        case End::memory_limit:
            return "the memory budget ran out after " + taken + "; --memory=SIZE raises it";
        case End::error: return explain_error(finish.ball, world);
        case End::halt: return "halted";
        case End::interrupted: break;
    }
    return "interrupted after " + taken;
}

ExitStatus exit_status(const Finish& finish, std::uint64_t answers) {
    if (finish.end == End::halt) return static_cast<ExitStatus>(finish.status);
    if (finish.end == End::error) return ExitStatus::uncaught_error;
    if (answers > 0) return ExitStatus::yes;
    return finish.end == End::exhausted ? ExitStatus::no : ExitStatus::out_of_budget;
}

}  // namespace semrun
