#include "semrun/cli/toplevel/consulting.h"

#include <algorithm>

#include "semantics/loading/directives.h"
#include "semantics/loading/imports.h"
#include "semantics/syntax/reader.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

std::string text_with_names(Term goal, const ReadTerm& read, const Syntax& syntax) {
    const auto name = [&](Term variable) {
        return std::ranges::find(read.variables, variable, &NamedVariable::variable)->name;
    };
    return write_term(
               goal, syntax,
               {.numbervars = false, .spacing = true, .priority = 1000, .variable_name = name}) +
           " .";
}

/// The loader will report what goes wrong.
void follow_settings(Term sentence, Syntax& syntax, Arena& arena) {
    if (!sentence.is(known(":-", 1)) && !sentence.is(known("?-", 1))) return;
    for (const Term goal : flatten(sentence.arg(0), known(",", 2))) {
        const Directive kind = classify_directive(goal, syntax);
        try {
            if (kind == Directive::op || kind == Directive::set_flag)
                apply_setting(goal, syntax, arena);
        } catch (const PrologError&) {
            return;
        }
    }
}

}  // namespace

std::optional<ConsultQuery> consult_query(const std::string& text, const Program& program,
                                          const Syntax& syntax) {
    Arena arena;
    const ReadResult result = read_whole_term(text, syntax, arena);
    const ReadTerm* const read = std::get_if<ReadTerm>(&result);
    if (read == nullptr) return std::nullopt;
    const bool is_marked = read->term.is(known("?-", 1)) || read->term.is(known(":-", 1));
    const Term goals = is_marked ? read->term.arg(0) : read->term;
    const Term goal = goals.is(known(",", 2)) ? goals.arg(0) : goals;
    if (!goal.is_compound()) return std::nullopt;
    const std::string_view name = syntax.symbols.name(goal.name());
    const Procedure* const procedure = program.find(goal.functor());
    const bool is_once = name == "ensure_loaded" || name == "use_module";
    const bool loads = goal.arity() == 1 && (is_once || name == "consult" || name == "reconsult");
    if ((!loads && !goal.is_cons()) || (procedure != nullptr && procedure->owner == Owner::user))
        return std::nullopt;

    const Term files = loads ? goal.arg(0) : goal;
    const ListParts list = list_parts(files);
    // A list of codes is one name.
    const bool is_several = list.tail.is_nil() && !(files.is_cons() && files.arg(0).is_small());
    const Functor library(syntax.symbols.intern("library"), 1);
    if (loads && files.is(library)) return std::nullopt;
    ConsultQuery query{
        {}, is_once, goal == goals ? "" : text_with_names(goals.arg(1), *read, syntax)};
    for (const Term file : is_several ? list.items : std::vector{files}) {
        if (file.is(library)) {
            query.rest = "use_module(" + write_term(file, syntax) + ')' +
                         (query.rest.empty() ? "" : ", " + query.rest);
            continue;
        }
        const std::optional<std::string> path = spelled_path(file, syntax.symbols);
        if (!path) {
            throw InputError(
                file.is_variable()
                    ? "a variable names no file; put a name that starts with a capital in quotes"
                    : excerpt(file, syntax) + " names no file; put the name in single quotes");
        }
        query.names.push_back(*path);
    }
    return query;
}

std::vector<Diagnostic> TypedClauses::take(Lookahead& input, bool is_last) {
    std::vector<Diagnostic> errors;
    while (!is_complete_) {
        Arena arena;
        Reader reader(input.unread(), syntax_, {.position = position_});
        const ReadResult result = reader.next(arena);
        const auto* const error = std::get_if<SyntaxError>(&result);
        const auto* const read = std::get_if<ReadTerm>(&result);
        const bool has_run_out = read == nullptr && (error == nullptr || error->incomplete);
        if (has_run_out && !is_last) break;
        std::string part(
            input.unread().substr(0, has_run_out ? std::string::npos : reader.offset()));
        position_ = reader.position();
        input.consume(part.size());
        is_complete_ = has_run_out || (read != nullptr && read->term == known("end_of_file"));
        if (error != nullptr) {
            const auto shown =
                std::make_shared<const Source>(Source{text_.name, text_.text + part});
            errors.push_back(
                {Severity::error, {shown, error->position}, "syntax error: " + error->message});
            std::ranges::replace_if(part, [](char byte) { return byte != '\n'; }, ' ');
        } else if (read != nullptr) {
            follow_settings(read->term, syntax_, arena);
        }
        text_.text += part;
    }
    return errors;
}

}  // namespace semrun
