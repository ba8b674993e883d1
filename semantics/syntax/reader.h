#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

#include "semantics/syntax/named_variable.h"
#include "semantics/syntax/syntax.h"
#include "semantics/terms/arena.h"
#include "semantics/text/position.h"

namespace semrun {

/// What ends a term.
enum class Ending : std::uint8_t {
    dot,
    dot_or_end_of_text,
    /// The first token that cannot continue it, as `by` in `p(a) by rule`. That token stays unread.
    anything,
};

enum class Positions : std::uint8_t { of_term, of_subterms };

struct ReadOptions {
    Ending ending = Ending::dot;
    Positions positions = Positions::of_term;
    /// Where reading starts, in bytes, and what that place is called.
    std::size_t offset = 0;
    Position position = {1, 1};
};

/// Where the arguments of the compounds in a term start.
class SubtermPositions {
public:
    void record(const Term* argument_cell, Position position) { starts_[argument_cell] = position; }
    /// Line 0 if it is not known. `index` counts from 0.
    Position of_argument(Term compound, std::size_t index) const {
        const auto found = starts_.find(&compound.args()[index]);
        return found == starts_.end() ? Position{} : found->second;
    }

private:
    std::unordered_map<const Term*, Position> starts_;
};

/// What a text in double quotes was read as.
struct Quotation {
    Term term;
    Position position;
};

struct ReadTerm {
    Term term;
    /// In order of first appearance. Each `_` is an entry of its own.
    std::vector<NamedVariable> variables;
    Position position;
    /// The bytes from its first token to its last, the final dot included.
    std::size_t begin = 0, end = 0;
    /// Empty without `Positions::of_subterms`.
    SubtermPositions subterms;
    std::vector<Quotation> quotations;
};

struct SyntaxError {
    Position position;
    std::string message;
    /// The text stopped before the term's final dot, so that more input belongs to this term.
    bool incomplete = false;
};

/// Only layout and comments were left.
struct EndOfText {};

using ReadResult = std::variant<ReadTerm, SyntaxError, EndOfText>;

/// Reads the terms of a UTF-8 text in turn, each under the operators and flags of that moment.
class Reader {
public:
    /// The text and the syntax must outlive it.
    Reader(std::string_view text, const Syntax& syntax, const ReadOptions& options = {});
    ~Reader();

    /// After an error, it goes on behind the next final dot.
    ReadResult next(Arena& arena);

    /// The first byte that is not yet read, and its position.
    std::size_t offset() const;
    Position position() const;
    /// The first non-breaking or invisible space that was taken for an ordinary one.
    std::optional<Position> odd_space() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The one term of a text, with or without a final dot. Anything after it is an error.
ReadResult read_whole_term(std::string_view text, const Syntax& syntax, Arena& arena,
                           Positions positions = Positions::of_term);

/// As number_codes/2 reads: layout, perhaps a sign, a number, and nothing after it.
std::optional<Term> read_number(std::string_view text, Dialect dialect, Arena& arena);

}  // namespace semrun
