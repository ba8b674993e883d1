#include <fmt/core.h>

#include "machines/systems/search.h"
#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"
#include "semantics/systems/signs.h"

namespace semrun::systems {
namespace {

/// What keeps the system from taking the goal, if anything. With no rule for a built-in, it would find
/// no derivation, and that would read as "no".
std::optional<std::string> obstacle(const ReachedGoal& reached, const System& system,
                                    const World& subject) {
    const Program& program = subject.program;
    if (!reached.goal.is_callable()) return "a goal that is known only at run time";
    const Functor functor = reached.goal.functor();
    const auto name = [&] { return write_indicator(functor, program); };
    if (subject.database.changed(functor))
        return name() + ", whose clauses were changed at run time";
    if (reached.procedure == nullptr) return std::nullopt;
    const bool is_connective = sign_of(functor, program.symbols) || functor == known("false", 0);
    if (reached.procedure->meaning == Meaning::clauses)
        return is_connective ? std::optional("the program's own " + name()) : std::nullopt;
    if (is_connective || system.mentions(functor)) return std::nullopt;
    if (reached.clause == reached.user_clause) return name() + ", which no rule is about";
    return fmt::format("{} and through it {}, which no rule is about",
                       write_indicator(reached.user_goal.functor(), program), name());
}

}  // namespace

std::optional<Diagnostic> refusal(const System& system, World& subject, const Clause& query) {
    subject.database.catch_up();
    if (subject.program.language != Language::prolog)
        return Diagnostic{
            Severity::error, {}, "a system of rules cannot be run on a linear program"};
    if (!system.logic_variables && query.slots() > 0) {
        return Diagnostic{Severity::error, query.location,
                          fmt::format("{} is for ground goals, as it does not say "
                                      "`:- logic_variables.`, but the query has the variable {}",
                                      system.file, query.variables().front().name)};
    }
    for (const ReachedGoal& reached : reachable_goals(subject.program, query)) {
        if (const auto what = obstacle(reached, system, subject)) {
            return Diagnostic{
                Severity::error, reached.user_clause->location,
                fmt::format("{} cannot take the query: it reaches {}", system.file, *what)};
        }
    }
    return std::nullopt;
}

}  // namespace semrun::systems
