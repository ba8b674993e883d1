#include "semantics/library/library.h"

#include <algorithm>
#include <map>

#include "semantics/library/shelf.h"
#include "semantics/syntax/reader.h"
#include "semantics/terms/body.h"
#include "semantics/terms/grammar.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

/// Of several files that define one predicate, the first counts.
class ShelvedLibrary final : public Library {
public:
    ShelvedLibrary(const Syntax& program, std::vector<const Shelf*> shelves)
        : program_(program), shelves_(std::move(shelves)) {}

    std::vector<Clause> clauses_named(std::string_view name) override {
        std::vector<Clause> clauses;
        std::map<std::uint32_t, const Shelf::File*> file_by_arity;
        for (const Shelf* const shelf : shelves_) {
            const auto places = shelf->clauses.find(name);
            if (places == shelf->clauses.end()) continue;
            for (const Shelf::Place& place : places->second) {
                Clause clause = read(place, shelf->dialect);
                if (file_by_arity.emplace(clause.head().arity(), place.file).first->second ==
                    place.file)
                    clauses.push_back(std::move(clause));
            }
        }
        return clauses;
    }

    std::vector<std::string_view> names() const override {
        std::vector<std::string_view> all;
        for (const Shelf* const shelf : shelves_) {
            for (const auto& [name, places] : shelf->clauses) all.push_back(name);
        }
        std::ranges::sort(all);
        return all;
    }

private:
    // Whatever operators and flags the program has set, the library has those of its own dialect.
    Clause read(const Shelf::Place& place, Dialect dialect) {
        const Syntax& syntax =
            syntaxes_.try_emplace(dialect, Flags{}.in(dialect), &program_).first->second;
        std::shared_ptr<const Source>& source = sources_[place.file];
        if (!source) {
            source = std::make_shared<const Source>(
                Source{place.file->name, std::string(place.file->text)});
        }
        const ReadResult result =
            Reader(source->text, syntax, {.offset = place.offset, .position = {place.line, 1}})
                .next(arena_);
        if (const auto* const error = std::get_if<SyntaxError>(&result))
            throw InputError(
                Diagnostic{Severity::error, {source, error->position}, error->message});
        const auto& sentence = std::get<ReadTerm>(result);
        Term term = sentence.term;
        if (term.is(known("-->", 2)))
            term = translate_grammar_rule(term, syntax.symbols, dialect, arena_);
        Clause clause = term.is(known(":-", 2))
                            ? Clause(term.arg(0), as_body(term.arg(1), arena_), sentence.variables)
                            : Clause(term, known("true"), sentence.variables);
        clause.location = {source, sentence.position};
        return clause;
    }

    const Syntax& program_;
    std::vector<const Shelf*> shelves_;
    std::map<Dialect, Syntax> syntaxes_;
    std::map<const Shelf::File*, std::shared_ptr<const Source>> sources_;
    Arena arena_;
};

}  // namespace

void load_library(Program& program) {
    std::vector<const Shelf*> shelves;
    if (program.edition == Edition::first) shelves.push_back(&first_edition_shelf());
    if (program.flags.dialect == Dialect::swi) shelves.push_back(&swi_shelf());
    shelves.push_back(&common_shelf());
    program.set_library(std::make_unique<ShelvedLibrary>(program, std::move(shelves)));
}

bool is_of_first_edition(const Procedure* procedure) {
    return procedure != nullptr && procedure->owner != Owner::user && !procedure->clauses.empty() &&
           procedure->clauses.front()->location.source->name == "library/first_edition.pl";
}

bool is_known_under_swi(Functor functor, const Syntax& syntax) {
    Program swi(Flags{}.in(Dialect::swi));
    load_library(swi);
    return swi.find({swi.symbols.intern(syntax.symbols.name(functor.name())), functor.arity()}) !=
           nullptr;
}

}  // namespace semrun
