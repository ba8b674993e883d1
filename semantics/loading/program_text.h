#pragma once

#include <deque>
#include <functional>
#include <map>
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
    Atom module = known("user");
    std::vector<Quotation> quotations = {};
    /// For one of a prelude, which of its texts was being read.
    const EarlierText* earlier = nullptr;
};

/// A file with a module header, or a unit of tests.
struct ModuleText {
    Atom parent = known("user");
    /// Predicate indicators and operators.
    std::vector<Term> exports = {};
    std::optional<Term> test_unit = {};
};

/// One file or library that a module uses.
struct Import {
    Atom into;
    /// A module's name, or `library(Name)`.
    Term from;
    /// The list or `except(List)` of use_module/2. None for all.
    Term selection;
    bool exports_too;
    Location location;
};

struct ProgramText {
    Syntax::Settings settings_before;
    Arena arena = {};  ///< owns the terms
    /// In order, with those of other files in place of the directives that name the files.
    std::deque<Sentence> sentences = {};
    /// Errors and warnings.
    std::vector<Diagnostic> diagnostics = {};
    // Under `swi`. There, each file that is consulted also ends with the sentence `end_of_file`.
    std::map<Atom, ModuleText> modules = {};
    std::vector<Import> imports = {};
};

/// Reads a source and the files that it includes or consults. Operators and flags take effect in
/// `syntax` as they are declared; those directives stay among the sentences. Module headers and
/// `use_module` are dealt with here. Nothing is thrown for bad input: see `diagnostics`.
ProgramText read_program_text(Syntax& syntax, const std::shared_ptr<const Source>& source,
                              Positions positions = Positions::of_term,
                              const SourceReader& read = read_source,
                              const Prelude* prelude = nullptr);

/// Passes on the warnings if there is no error, and else throws an InputError with every error.
void report(const std::vector<Diagnostic>& diagnostics,
            const std::function<void(const Diagnostic&)>& warn);

}  // namespace semrun
