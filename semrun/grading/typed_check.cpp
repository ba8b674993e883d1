// proof(Query), tree(Query) and trace(Machine, Query), which the checker judges.
#include <fmt/format.h>

#include <fstream>

#include "checker/semcheck/files.h"
#include "semantics/syntax/writer.h"
#include "semrun/core/answers.h"
#include "semrun/grading/behaviour.h"
#include "semrun/grading/checks.h"

namespace semrun::grading {
namespace {

/// A proof or a derivation, which has to establish its goal. A right tree or trace may establish
/// nothing: it can end at a cut or an error.
bool needs_answer(const Form& form) {
    return form.kind == Form::Kind::proof || form.machine <= MachineKind::goalstack;
}

Form form_of(Term check, const Program& program) {
    if (check.arity() == 1) {
        const bool is_tree = program.symbols.name(check.name()) == "tree";
        return {is_tree ? Form::Kind::tree : Form::Kind::proof};
    }
    const auto machine = check.arg(0).is_atom()
                             ? machine_named(program.symbols.name(check.arg(0).atom()))
                             : std::nullopt;
    if (!machine || *machine > MachineKind::prolog)
        throw InputError("the machine of a trace is backchain, goalstack, backtrack or prolog");
    return {Form::Kind::trace, *machine};
}

/// As a user would type it, since a linear query is made of its text.
Clause typed_query(const CheckRequest& request) {
    const auto name = [&](Term variable) {
        return std::ranges::find(request.variables, variable, &NamedVariable::variable)->name;
    };
    const Session& session = request.solution.session;
    return session.read(write_term(request.term.arg(request.term.arity() - 1), session.syntax(),
                                   {.numbervars = false, .variable_name = name}));
}

/// That the task can be done: there is a proof, a finite tree, or a trace with an end.
void require_solvable(const Form& form, const Clause& query, Session& session,
                      const Settings& settings) {
    const bool is_linear = session.program.language == Language::linear;
    if (is_linear && form.kind != Form::Kind::proof)
        throw InputError("a linear program can only have proof/1 for a task");
    const MachineKind machine = is_linear ? MachineKind::linear : form.machine;
    session.admit(query, {machine});
    Behaviour behaviour;
    behaviour.run = run_query(session.world, query,
                              {.machine = starter(machine),
                               .budget = settings.for_submission(0),
                               .answers = form.kind == Form::Kind::tree ? Budget::unlimited : 1});
    // A proof or a derivation may exist where Prolog's order of search never comes to it.
    const bool is_hopeless = needs_answer(form)
                                 ? behaviour.ends()
                                 : !behaviour.ends() && behaviour.run.end != End::answer_limit;
    if (is_hopeless || behaviour.run.end == End::error)
        throw InputError("on this query the solution " + describe(behaviour, query, session));
}

}  // namespace

Check typed_check(const CheckRequest& request) {
    Solution& solution = request.solution;
    const Form form = form_of(request.term, solution.session.program);
    const auto query = std::make_shared<const Clause>(typed_query(request));
    require_solvable(form, *query, solution.session, request.settings);
    return {[=, &solution, task = request.task,
             memory = request.settings.memory](const Submission& submission) -> Mark {
        const std::string asked = query_text(*query, solution.session.program);
        const std::vector<std::filesystem::path> files = submission.files_named(task);
        if (files.size() != 1)
            return Shortfall{
                fmt::format("There is {} file {}.*", files.empty() ? "no" : "more than one", task),
                asked};
        std::ifstream input(files.front(), std::ios::binary);
        if (!input) return Shortfall{files.front().string() + " cannot be read.", asked};
        Standard standard{*solution.text, query.get(), {memory}};
        standard.form = form;
        const FileReport report = check_file(files.front().filename().string(), input, standard);
        if (report.status() != ExitStatus::yes) return Shortfall{report.text(), asked};
        if (!needs_answer(form)) return std::nullopt;
        const std::optional<std::string> failure = report.strict_failure();
        return failure ? Mark(Shortfall{report.file + ": " + *failure, asked}) : std::nullopt;
    }};
}

}  // namespace semrun::grading
