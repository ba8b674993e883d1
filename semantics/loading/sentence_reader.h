#pragma once

#include <optional>

#include "semantics/loading/program_text.h"

namespace semrun {

/// The sentences of one source, in turn. Its syntax errors go to the text's diagnostics.
class SentenceReader {
public:
    SentenceReader(std::shared_ptr<const Source> source, Syntax& syntax, ProgramText& text,
                   Positions positions);

    /// Nothing at the end of the source, or at `end_of_file.`
    std::optional<Sentence> next();

private:
    ReadResult read();
    std::optional<ReadTerm> read_mode_declaration(const ReadOptions& from);

    std::shared_ptr<const Source> source_;
    Syntax& syntax_;
    ProgramText& text_;
    ReadOptions options_;
    Reader reader_;
};

}  // namespace semrun
