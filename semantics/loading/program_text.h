#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "semantics/loading/loader.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/diagnostic.h"

// The first phase of loading, in which everything is read and nothing is run.
namespace semrun {

/// A term with its final dot: a clause, a grammar rule, a directive or a query.
struct Sentence {
    Term term;
    std::vector<NamedVariable> variables;
    Location location;
    std::string label;  ///< from `% rule: NAME`
    SubtermPositions subterms;
    /// The file that was consulted, which is not the one in `location` if that was included.
    const Source* consulted = nullptr;
};

struct ProgramText {
    Syntax::Settings settings_before;
    Arena arena = {};  ///< owns the terms
    /// In order, with those of other files in place of the directives that name the files.
    std::deque<Sentence> sentences = {};
    /// Errors and warnings.
    std::vector<Diagnostic> diagnostics = {};
};

/// Reads a source and the files that it includes or consults. Operators and flags take effect in
/// `syntax` as they are declared; those directives stay among the sentences. Module headers and
/// `use_module` are dealt with here. Nothing is thrown for bad input: see `diagnostics`.
ProgramText read_program_text(Syntax& syntax, const std::shared_ptr<const Source>& source,
                              Positions positions = Positions::of_term,
                              const SourceReader& read = read_source);

/// Passes on the warnings if there is no error, and else throws an InputError with every error.
void report(const std::vector<Diagnostic>& diagnostics,
            const std::function<void(const Diagnostic&)>& warn);

}  // namespace semrun
