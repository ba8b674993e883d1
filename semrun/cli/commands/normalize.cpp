#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semantics/normal_forms/normal_forms.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal.h"

namespace semrun {
namespace {

struct NormalizeOptions : Options {
    std::optional<NormalForm> form;
};

// No directive is run. Those that are goals come after the clauses, in the order in which they would.
ExitStatus normalize(const NormalizeOptions& options, StandardStreams& streams) {
    if (!options.form) throw InputError("give --form=conjunction or --form=disjunction");
    if (machine_of(options) == MachineKind::linear)
        throw InputError("the normal forms are for Prolog programs, not linear ones");
    Terminal terminal(streams, options.style);
    const auto source = read_source(options.program);
    Program program(flags_for_source(options.flags, with_environment(options.dialect), *source));
    load_library(program);
    std::vector<Clause> directives;
    const LoadHooks hooks{[&](const Clause& goal) {
                              directives.emplace_back(goal.head(), goal.body(), goal.variables());
                          },
                          [&](const Diagnostic& warning) { terminal.warn(render(warning)); }};
    const std::vector<Clause> queries = load_source(program, source, hooks);
    std::string text = normal_text(program, *options.form);
    for (const Clause& directive : directives) text += '\n' + source_text(directive, program);
    for (const Clause& query : queries) text += '\n' + source_text(query, program, known("?-"));
    if (options.style == Style::json) {
        terminal.print(Json::object().add("program", text));
    } else {
        terminal.print(text);
    }
    return ExitStatus::yes;
}

}  // namespace

Command normalize_command() {
    const auto options = std::make_shared<NormalizeOptions>();
    std::vector<Flag> flags = flags_for(*options, {Option::json, Option::iso});
    flags.insert(
        flags.begin(),
        choice<std::optional<NormalForm>, NormalForm>(
            "--form", "One premise a clause, or one clause a predicate", options->form,
            {{"conjunction", NormalForm::conjunction}, {"disjunction", NormalForm::disjunction}}));
    return {"normalize",
            "Prints a program in explicit conjunction or disjunction form, as Prolog",
            {program_argument(*options)},
            flags,
            "  semrun normalize --form=disjunction peano.pl",
            [options](StandardStreams& streams) { return normalize(*options, streams); }};
}

}  // namespace semrun
