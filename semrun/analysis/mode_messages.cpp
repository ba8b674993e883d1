#include "semrun/analysis/mode_messages.h"

#include <fmt/format.h>

#include <algorithm>

#include "semantics/program/clause_text.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

std::vector<std::string> texts_of(const std::vector<Mode>& modes, const Program& program) {
    std::vector<std::string> texts;
    texts.reserve(modes.size());
    for (const Mode& mode : modes) texts.push_back(mode_text(mode, program));
    return texts;
}

std::string name_of(Slot slot, const Clause& clause) { return clause.variables()[slot].name; }

/// `M, N and P`, without the anonymous ones.
std::string names_of(const std::vector<Slot>& slots, const Clause& clause) {
    std::vector<std::string> names;
    for (const Slot slot : slots) {
        if (name_of(slot, clause) != "_") names.push_back(name_of(slot, clause));
    }
    if (names.size() < 2) return names.empty() ? "" : names.front();
    return fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

std::string complaint(const ModeFault& fault, const Program& program) {
    const std::string goal = part_text(fault.goal, *fault.clause, program);
    const std::string mode = mode_text(fault.mode, program);
    const std::string name = fault.variable ? name_of(*fault.variable, *fault.clause) : "";
    switch (fault.kind) {
        case ModeFault::Kind::input:
            return fmt::format("{} is not yet known, but {} needs it as an input", name, goal);
        case ModeFault::Kind::output:
            return fmt::format(
                "{} is not known when the clause succeeds, but {} has it in an output", name, mode);
        case ModeFault::Kind::negated:
            return fmt::format(
                "{} is not yet known, but stands both in the negation {} and outside it", name,
                goal);
        case ModeFault::Kind::assumed:
            return fmt::format("{} is not known in the assumption {}, but {} has it in an output",
                               name, goal, mode);
        case ModeFault::Kind::callee: break;
    }
    return fmt::format("{}{} cannot be called as {}",
                       fault.variable ? name + " is not yet known, and " : "", goal, mode);
}

std::string order_text(const ModeCase& of, const Program& program) {
    std::vector<std::string> goals;
    for (const Term goal : of.better_order) {
        const std::string text = part_text(goal, *of.clause, program);
        const bool loose = goal.is(known(";", 2)) || goal.is(known("->", 2)) ||
                           goal.is(known("*->", 2)) || goal.is(known("⊸", 2)) ||
                           goal.is(known("&", 2));
        goals.push_back(loose ? '(' + text + ')' : text);
    }
    return fmt::format("{}", fmt::join(goals, ", "));
}

/// For an output that is not known: the last call that might have made it so.
std::string missed_chance(const ModeCase& of, const Program& program) {
    const ModeFault& fault = *of.flow.fault;
    if (fault.kind != ModeFault::Kind::output) return "";
    for (auto step = of.flow.steps.rbegin(); step != of.flow.steps.rend(); ++step) {
        if (!step->mode || std::ranges::count(step->gained, *fault.variable) > 0) continue;
        if (!occurs_in(Term::slot(*fault.variable), step->goal)) continue;
        return fmt::format("note: {} is called as {}, which does not make {} known\n",
                           part_text(step->goal, *of.clause, program),
                           mode_text(*step->mode, program), name_of(*fault.variable, *of.clause));
    }
    return "";
}

std::string verdict_text(const ModeReport& report, const Program& program) {
    const std::string mode = mode_text(report.mode, program);
    const bool has_outputs = std::ranges::count(report.mode.arguments, Direction::out) > 0;
    if (report.holds)
        return mode + " is well moded" +
               (report.unique && has_outputs ? ", and its outputs are unique" : "");
    if (std::ranges::any_of(report.cases,
                            [](const ModeCase& of) { return of.flow.fault.has_value(); }))
        return mode + " is not well moded";
    if (report.open)
        return mode + " is not established: the program may assert further clauses for it";
    return fmt::format("{} is not established: it rests on {}", mode,
                       fmt::join(texts_of(report.unmet, program), " and "));
}

std::string step_text(const Flow::Step& step, const Clause& clause, const Mode& own,
                      const Program& program) {
    const std::string goal = part_text(step.goal, clause, program);
    if (step.kind == Flow::Step::Kind::dead_end)
        return goal + " does not succeed, so there is nothing to show.";
    if (step.kind == Flow::Step::Kind::other_side) return "Or else, from what we knew before:";
    const std::string gained = names_of(step.gained, clause);
    std::string reason;
    if (step.mode) {
        reason = *step.mode == own ? ", by the induction hypothesis,"
                                   : ", as " + mode_text(*step.mode, program) + ',';
    }
    return goal + reason +
           (gained.empty() ? " makes nothing new known." : " makes " + gained + " known.");
}

std::string conclusion_text(const ModeCase& of, const Mode& mode, const Program& program) {
    if (of.flow.fault) return "But " + complaint(*of.flow.fault, program) + '.';
    std::vector<std::string> outputs;
    for (std::size_t i = 0; i < mode.arguments.size(); ++i) {
        if (mode.arguments[i] == Direction::out)
            outputs.push_back(part_text(of.clause->head().arg(i), *of.clause, program));
    }
    if (outputs.empty()) return "There is no output to show known.";
    return fmt::format("So we know the output{} {}.", outputs.size() > 1 ? "s" : "",
                       fmt::join(outputs, " and "));
}

}  // namespace

std::string report_text(const ModeReport& report, const Program& program) {
    std::string text;
    for (const ModeCase& of : report.cases) {
        if (!of.flow.fault) continue;
        text += render(
            {Severity::error, location_of(*of.flow.fault), complaint(*of.flow.fault, program)});
        text += missed_chance(of, program);
        if (of.cause)
            text += fmt::format("note: in {}, {}\n", cite(*of.cause->clause, program),
                                complaint(*of.cause, program));
        if (!of.better_order.empty())
            text += "note: this order is well moded: " + order_text(of, program) + '\n';
    }
    text += verdict_text(report, program);
    if (report.inferred.empty()) return text;
    return fmt::format("{}\n  inferred: {}", text,
                       fmt::join(texts_of(report.inferred, program), ", "));
}

Json report_json(const ModeReport& report, const Program& program) {
    std::vector<Json> errors;
    for (const ModeCase& of : report.cases) {
        if (!of.flow.fault) continue;
        const ModeFault& fault = *of.flow.fault;
        const Location location = location_of(fault);
        Json& error = errors.emplace_back(Json::object());
        if (location.source) {
            error.add("file", location.source->name)
                .add("line", location.position.line)
                .add("column", location.position.column);
        }
        if (fault.variable) error.add("variable", name_of(*fault.variable, *of.clause));
        error.add("message", complaint(fault, program));
        if (!of.better_order.empty()) error.add("order", order_text(of, program));
    }
    return Json::object()
        .add("mode", mode_text(report.mode, program))
        .add("ok", report.holds)
        .add("unique", report.unique)
        .add("inferred", texts_of(report.inferred, program))
        .add("unmet", texts_of(report.unmet, program))
        .add("errors", errors);
}

std::string argument_text(const ModeReport& report, const Program& program) {
    std::string text =
        "To show " + mode_text(report.mode, program) + ", by induction on the rules:";
    for (const ModeCase& of : report.cases) {
        const Clause& clause = *of.clause;
        const std::string given = names_of(of.flow.given, clause);
        text += fmt::format("\nCase {}: {}\n  {}", program.rule_name(clause),
                            part_text(clause.head(), clause, program),
                            given.empty() ? "The inputs make no variable known."
                                          : "From the inputs we know " + given + '.');
        const std::size_t shown = of.flow.fault ? of.flow.sound_steps : of.flow.steps.size();
        for (const Flow::Step& step : std::span(of.flow.steps).first(shown))
            text += "\n  " + step_text(step, clause, report.mode, program);
        text += "\n  " + conclusion_text(of, report.mode, program);
    }
    return text;
}

std::string list_text(Functor predicate, const std::vector<ModeReport>& valid,
                      const Program& program) {
    if (valid.empty()) return write_indicator(predicate, program) + " has no valid mode";
    std::vector<std::string> lines;
    lines.reserve(valid.size());
    for (const ModeReport& report : valid) lines.push_back(verdict_text(report, program));
    return fmt::format("{}", fmt::join(lines, "\n"));
}

Json list_json(Functor predicate, const std::vector<ModeReport>& valid, const Program& program) {
    std::vector<std::string> modes;
    std::vector<std::string> unique;
    for (const ModeReport& report : valid) {
        modes.push_back(mode_text(report.mode, program));
        if (report.unique) unique.push_back(modes.back());
    }
    return Json::object()
        .add("predicate", write_indicator(predicate, program))
        .add("modes", modes)
        .add("unique", unique);
}

}  // namespace semrun
