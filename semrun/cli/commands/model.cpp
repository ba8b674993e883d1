#include "machines/fixpoint/model.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "machines/start.h"
#include "semantics/program/reach.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

constexpr const char* model_examples = R"(  semrun model model.pl
  semrun model --steps=1000 peano.pl

Exit status:
  0 the model is finite, 2 bad usage or input, 3 out of budget, 5 a clause cannot run bottom up)";

/// Of the stages of an unfinished model, and of the atoms on a line of text.
constexpr std::size_t most_shown = 12;

/// A query that reaches each of the user's predicates.
Clause everything(const Program& program) {
    Arena arena;
    Term goal = known("true");
    for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        if (procedure.owner != Owner::user) continue;
        const Term call =
            arena.compound(procedure.functor.name(), arena.variables(procedure.functor.arity()));
        goal = arena.compound(known(","), {call, goal});
    }
    return make_query(goal);
}

void admit_program(TerminalSession& session) {
    const Clause query = everything(session.program);
    if (std::optional<Diagnostic> reason = refusal(MachineKind::fixpoint, session.world, query)) {
        reason->message =
            reason->location.source
                ? "T_P is defined for pure programs, and this clause is not pure"
                : "T_P is defined for the program's text, and a directive has changed its clauses";
        throw InputError(*reason);
    }
    std::set<std::uint64_t> undefined;
    for (const ReachedGoal& reached : reachable_goals(session.program, query)) {
        if (reached.procedure != nullptr || !undefined.insert(reached.goal.functor().bits()).second)
            continue;
        session.terminal.warn(render({Severity::warning, reached.clause->location,
                                      write_indicator(reached.goal.functor(), session.program) +
                                          " has no clause, and so no atom"}));
    }
}

/// The first few in the standard order.
std::vector<std::string> texts_of(std::vector<Term> atoms, std::size_t most, const Syntax& syntax) {
    const auto end = atoms.begin() + static_cast<std::ptrdiff_t>(std::min(most, atoms.size()));
    const auto is_before = [&](Term one, Term other) {
        return compare_terms(one, other, syntax.symbols) < 0;
    };
    if (end == atoms.end()) {
        std::ranges::sort(atoms, is_before);
    } else {
        std::ranges::partial_sort(atoms, end, is_before);
    }
    const std::size_t longest = most == most_shown ? 200 : std::size_t{1} << 24U;
    std::vector<std::string> texts;
    std::transform(atoms.begin(), end, std::back_inserter(texts), [&](Term atom) {
        return write_term(atom, syntax,
                          {.numbervars = false,
                           .priority = 999,
                           .max_length = longest,
                           .variable_name = variable_numbering()});
    });
    return texts;
}

void print_stages(const fixpoint::Model& model, Style style, TerminalSession& session) {
    const bool whole = model.finish.end == End::exhausted;
    for (std::size_t i = 0; i < model.stages.size() && (whole || i < most_shown); ++i) {
        const std::vector<Term>& atoms = model.stages[i];
        const auto texts = texts_of(
            atoms, whole && style == Style::json ? atoms.size() : most_shown, session.syntax());
        if (style == Style::json) {
            session.terminal.print(
                Json::object().add("stage", i + 1).add("atoms", atoms.size()).add("new", texts));
            continue;
        }
        const std::size_t more = atoms.size() - texts.size();
        session.terminal.print(fmt::format("stage {} adds {}{}", i + 1, fmt::join(texts, ", "),
                                           more > 0 ? fmt::format(" and {} more", more) : ""));
    }
}

void print_end(const fixpoint::Model& model, Style style, TerminalSession& session) {
    const Finish& finish = model.finish;
    const bool whole = finish.end == End::exhausted;
    const auto atoms = texts_of(model.atoms, Budget::unlimited, session.syntax());
    if (style == Style::json) {
        Json record =
            Json::object().add("end", end_name(finish.end)).add("stages", model.stages.size());
        if (finish.end == End::error)
            record.add("error", error_text(finish.ball, session.syntax()));
        session.terminal.print(whole ? record.add("model", atoms) : record);
    } else if (whole) {
        session.terminal.print(
            fmt::format("stage {} adds nothing, so the least Herbrand model is{}",
                        model.stages.size() + 1, atoms.empty() ? " empty" : ":"));
        for (const std::string& atom : atoms) session.terminal.print("  " + atom);
    }
    if (whole) return;
    const std::string why = explain(finish, model.steps, session.world);
    session.terminal.warn(
        finish.end == End::error
            ? "error: " + why
            : fmt::format("no fixpoint after {}, so the model may be infinite: {}",
                          counted(model.stages.size(), "stage"), why));
}

ExitStatus print_model(const Options& options, StandardStreams& streams) {
    if (machine_of(options) == MachineKind::linear)
        throw InputError("T_P is defined for Prolog programs, not linear ones");
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    admit_program(session);
    session.world.change_syntax().flags.unknown = Unknown::fail;
    Watchdog watchdog(options, terminal);
    ExitStatus status = ExitStatus::yes;
    fixpoint::least_model(session.world, watchdog.budget(), [&](const fixpoint::Model& model) {
        print_stages(model, options.style, session);
        print_end(model, options.style, session);
        if (model.finish.end != End::exhausted) status = exit_status(model.finish, 0);
    });
    return worst(status, session.settle_files());
}

}  // namespace

Command model_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {"model",
            "Prints the stages of T_P, up to the least Herbrand model",
            {program_argument(*options)},
            flags_for(*options, {steps, memory, json, sandbox, iso}),
            model_examples,
            [options](StandardStreams& streams) { return print_model(*options, streams); }};
}

}  // namespace semrun
