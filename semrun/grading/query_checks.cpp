// answers(Query) and like_solution(Mode)
#include <fmt/format.h>

#include "semantics/syntax/spelling.h"
#include "semantics/syntax/writer.h"
#include "semrun/analysis/inputs.h"
#include "semrun/core/answers.h"
#include "semrun/grading/behaviour.h"
#include "semrun/grading/checks.h"

namespace semrun::grading {
namespace {

/// Where the lecturer's queries stand.
Atom task_module(const Solution& solution) {
    return solution.session.program.symbols.intern("$task");
}

Mark undefined_in(const Candidate& candidate, const Clause& query, const Program& program) {
    const std::optional<Functor> lacking = candidate.lacks(query.body());
    if (!lacking) return std::nullopt;
    return Shortfall{
        fmt::format("The submission does not define {}.", write_indicator(*lacking, program)),
        query_text(query, program)};
}

void require_prolog(const Solution& solution) {
    if (solution.session.program.language != Language::prolog)
        throw InputError("a linear program can only have proof/1 for a task");
}

/// The generated calls on which the solution ends, with what it does on each.
class Trials {
public:
    Trials(const TypedMode& mode, Solution& solution, const Settings& settings)
        : solution_(solution), settings_(settings), maker_(mode, solution.session.world) {
        constexpr std::size_t most_endless = 30;
        std::size_t endless = 0;
        for (Input& input : maker_.inputs(settings.cases, settings.seed)) {
            Clause query = maker_.call(input);
            Behaviour wanted = ask_solution(query);
            steps += wanted.run.steps;
            if (wanted.run.end == End::step_limit && ++endless == most_endless) break;
            if (wanted.is_a_standard())
                trials_.push_back({std::move(input), std::move(query), std::move(wanted)});
        }
        if (std::ranges::all_of(trials_,
                                [](const Trial& trial) { return trial.wanted.answers.empty(); }))
            throw InputError("the solution has no answer for any input of these types");
    }

    Mark mark(const Submission& submission) const {
        Candidate candidate(submission, solution_, settings_, task_module(solution_));
        if (Mark mark = undefined_in(candidate, trials_.front().query, solution_.session.program))
            return mark;
        for (const Trial& trial : trials_) {
            Mark mark = compare(trial.query, trial.wanted, solution_, candidate, settings_);
            if (!mark) continue;
            maker_.shrink(trial.input, [&](const Input& smaller) {
                const Clause query = maker_.call(smaller);
                const Behaviour wanted = ask_solution(query);
                Mark other = wanted.is_a_standard()
                                 ? compare(query, wanted, solution_, candidate, settings_)
                                 : std::nullopt;
                return other && (mark = std::move(other));
            });
            return mark;
        }
        return std::nullopt;
    }

    std::uint64_t steps = 0;

private:
    struct Trial {
        Input input;
        Clause query;
        Behaviour wanted;
    };

    Behaviour ask_solution(const Clause& query) const {
        return observe_solution(solution_, query, {settings_.steps, settings_.memory});
    }

    Solution& solution_;
    const Settings& settings_;
    CallMaker maker_;
    std::vector<Trial> trials_;
};

}  // namespace

Clause named_query(Term goal, std::vector<NamedVariable> variables) {
    int next = 0;
    for (NamedVariable& variable : variables) {
        while (variable.name == "_") {
            const std::string name = spell_numbered_variable(Term::small(next++));
            if (std::ranges::count(variables, name, &NamedVariable::name) == 0)
                variable.name = name;
        }
    }
    return query_of(goal, variables, {});
}

Check answers_check(const CheckRequest& request) {
    Solution& solution = request.solution;
    require_prolog(solution);
    const auto query =
        std::make_shared<const Clause>(named_query(request.term.arg(0), request.variables));
    const auto wanted = std::make_shared<const Behaviour>(
        observe_solution(solution, *query, request.settings.for_solution()));
    if (!wanted->is_a_standard())
        throw InputError("the solution " + describe(*wanted, *query, solution.session));
    return {[=, &solution, &settings = request.settings](const Submission& submission) {
                Candidate candidate(submission, solution, settings, task_module(solution));
                const Mark undefined = undefined_in(candidate, *query, solution.session.program);
                return undefined ? undefined
                                 : compare(*query, *wanted, solution, candidate, settings);
            },
            wanted->ends() ? wanted->run.steps : 0};
}

Check like_solution_check(const CheckRequest& request) {
    require_prolog(request.solution);
    const Program& program = request.solution.session.program;
    const std::optional<TypedMode> mode = typed_mode_of(request.term.arg(0), program);
    if (!mode || !mode->unknown.empty() || !mode->has_typed_inputs()) {
        throw InputError(fmt::format(
            "{}each argument is - or +Type, as in rev(+list(atom), -); a type is atom, integer, "
            "nat, "
            "list(Type) or a unary predicate of the assignment",
            mode && !mode->unknown.empty() ? mode->unknown.front() + " is no type: " : ""));
    }
    const Procedure* const procedure = program.find(mode->mode.predicate);
    if (procedure == nullptr || procedure->owner != Owner::user)
        throw InputError("the solution does not define " +
                         write_indicator(mode->mode.predicate, program));
    const auto trials = std::make_shared<const Trials>(*mode, request.solution, request.settings);
    return {[trials](const Submission& submission) { return trials->mark(submission); },
            trials->steps};
}

}  // namespace semrun::grading
