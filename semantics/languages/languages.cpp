#include "semantics/languages/languages.h"

#include <algorithm>

#include "semantics/linear/loading.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/sentence_reader.h"
#include "semantics/program/qualified.h"
#include "semantics/text/characters.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

bool expects_swi(const Source& source) {
    if (source.text.find("expects_dialect") == std::string::npos) return false;
    Syntax syntax(Flags{}.in(Dialect::swi));
    ProgramText text{syntax.settings()};
    SentenceReader reader(std::make_shared<const Source>(source), syntax, text, Positions::of_term);
    while (const std::optional<Sentence> sentence = reader.next()) {
        if (sentence->term.is(known(":-", 1)) &&
            classify_directive(sentence->term.arg(0), syntax) == Directive::expects_swi)
            return true;
    }
    return false;
}

}  // namespace

bool is_linear_file(std::string_view name) { return in_small_letters(name).ends_with(".llp"); }

Flags flags_for_source(const Flags& given, const DialectChoice& choice, const Source& source) {
    if (given.dialect == Dialect::iso && choice.asked == Dialect::swi)
        throw InputError("--iso and --dialect=swi do not go together");
    if (given.dialect != Dialect::relaxed || is_linear_file(source.name)) return given;
    const Dialect dialect =
        choice.asked.value_or(expects_swi(source) ? Dialect::swi : choice.usual);
    return dialect == Dialect::swi ? given.in(dialect) : given;
}

std::vector<Clause> load_source(Program& program, const std::shared_ptr<const Source>& source,
                                const LoadHooks& hooks) {
    if (program.language == Language::linear || is_linear_file(source->name))
        return linear::load(program, source, hooks);
    return load_text(
        program, read_program_text(program, source, Positions::of_term, hooks.read, hooks.prelude),
        hooks);
}

Clause read_query(const Program& program, std::string_view text) {
    return read_query(program, text, program);
}

Clause read_query(const Program& program, std::string_view text, const Syntax& syntax) {
    std::optional<std::string> decoded = decode_text(std::string(text));
    if (!decoded) throw InputError("the query is not plain text");
    const auto source = std::make_shared<const Source>(Source{"query", std::move(*decoded)});
    Arena arena;
    const bool is_linear = program.language == Language::linear;
    const ReadResult result = read_whole_term(
        source->text, syntax, arena, is_linear ? Positions::of_subterms : Positions::of_term);
    if (const auto* const error = std::get_if<SyntaxError>(&result)) {
        throw InputError(Diagnostic{
            Severity::error, {source, error->position}, "syntax error: " + error->message});
    }
    const auto* const read = std::get_if<ReadTerm>(&result);
    if (read == nullptr) throw InputError("the query is empty");
    if (is_linear) return linear::query_of(program, *read, source);
    const bool marked = read->term.is(known("?-", 1)) || read->term.is(known(":-", 1));
    Term goal = marked ? read->term.arg(0) : read->term;
    if (program.flags.dialect == Dialect::swi)
        goal = flat_goal({known("user"), goal}, program, arena);
    return query_of(goal, read->variables, {source, read->position});
}

}  // namespace semrun
