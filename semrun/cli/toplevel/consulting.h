#pragma once

#include <optional>
#include <string>
#include <vector>

#include "machines/streams/lookahead.h"
#include "semantics/program/program.h"
#include "semantics/text/diagnostic.h"

// What is typed to load clauses at a top level.
namespace semrun {

/// A query that starts with `[File, …]`, consult/1 or one of its kin.
struct ConsultQuery {
    std::vector<std::string> names;  ///< `user` is the keyboard
    bool is_once;                    ///< a file that is loaded is left as it is
    std::string rest;                ///< the goals after it, if any
};
/// None for any other query. Throws InputError if something in the place of a file is none.
std::optional<ConsultQuery> consult_query(const std::string& text, const Program& program,
                                          const Syntax& syntax);

/// The clauses that follow `[user].` One with a syntax error is left out, so that a slip does not cost
/// the others.
class TypedClauses {
public:
    TypedClauses(std::string name, const Syntax& syntax)
        : text_{std::move(name), ""}, syntax_(syntax) {}

    /// Takes the whole clauses from the input, up to `end_of_file`, and gives their syntax errors.
    /// With `is_last`, no more input will come.
    std::vector<Diagnostic> take(Lookahead& input, bool is_last);

    bool is_complete() const { return is_complete_; }
    std::shared_ptr<const Source> source() const { return std::make_shared<const Source>(text_); }

private:
    Source text_;
    Syntax syntax_;  ///< as its directives have changed it
    Position position_ = {1, 1};
    bool is_complete_ = false;
};

}  // namespace semrun
