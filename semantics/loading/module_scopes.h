#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "semantics/loading/program_text.h"

namespace semrun {

/// Which module the text that is being read belongs to. A module's operators and flags are its own,
/// so to enter and to leave one makes directives that set them.
class ModuleScopes {
public:
    /// Applies an `op` or `set_prolog_flag` goal, and keeps it as a directive.
    using Setter = std::function<void(Term goal, const Sentence& cause)>;

    ModuleScopes(Syntax& syntax, ProgramText& text, Setter set)
        : syntax_(syntax), text_(text), set_(std::move(set)) {}

    Atom current() const { return open_.empty() ? known("user") : open_.back().module; }
    std::size_t depth() const { return open_.size(); }

    /// At `:- module(Name, Exports)`.
    void begin_module(Term header, const Sentence& directive);
    /// For a file of tests that belongs to a module.
    void reopen(Atom module);
    /// At `:- begin_tests(Unit)`. Gives the fact `'$test_unit'(Unit, Module, Options, File:Line)`, or none.
    Term begin_tests(Term goal, const Sentence& directive);
    void end_tests(Term goal, const Sentence& directive);
    /// At the end of a file, leaves all that it has opened.
    void leave_to(std::size_t depth, const Sentence& end);

    /// Notes that the present module uses another or a library, and gives it that one's operators.
    void import(Term from, Term goal, const Sentence& directive);

private:
    struct Open {
        Atom module;
        Syntax::Settings outside;
    };

    void change_to(const Syntax::Settings& wanted, const Sentence& cause);
    void leave(const Sentence& cause);
    void fault(const Location& where, std::string message);

    Syntax& syntax_;
    ProgramText& text_;
    Setter set_;
    std::vector<Open> open_;
};

/// `File:Line`
Term place_term(const Location& location, Symbols& symbols, Arena& arena);

}  // namespace semrun
