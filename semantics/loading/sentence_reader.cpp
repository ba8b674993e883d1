#include "semantics/loading/sentence_reader.h"

#include <algorithm>
#include <cctype>

#include "semantics/loading/directives.h"
#include "semantics/loading/rule_labels.h"

namespace semrun {
namespace {

/// Starts behind a `#!` line.
ReadOptions start_of(std::string_view text, Positions positions) {
    const std::size_t offset = text.starts_with("#!") ? std::min(text.find('\n'), text.size()) : 0;
    return {.positions = positions, .offset = offset};
}

/// What SWI-Prolog would have read at that place.
const char* missing_syntax(const SyntaxError& error, const Syntax& syntax) {
    if (syntax.flags.dialect != Dialect::swi) return "";
    if (error.message.find("before `{`") != std::string::npos) return "; semrun has no dicts";
    const std::size_t at = error.message.find("before `r");
    const bool is_fraction = at != std::string::npos &&
                             std::isdigit(static_cast<unsigned char>(error.message[at + 9])) != 0;
    return is_fraction ? "; semrun has no rational numbers" : "";
}

}  // namespace

SentenceReader::SentenceReader(std::shared_ptr<const Source> source, Syntax& syntax,
                               ProgramText& text, Positions positions)
    : source_(std::move(source)),
      syntax_(syntax),
      text_(text),
      options_(start_of(source_->text, positions)),
      reader_(source_->text, syntax, options_) {}

std::optional<Sentence> SentenceReader::next() {
    ReadResult result = read();
    while (auto* const error = std::get_if<SyntaxError>(&result)) {
        text_.diagnostics.push_back(
            {Severity::error,
             {source_, error->position},
             "syntax error: " + error->message + missing_syntax(*error, syntax_)});
        result = read();
    }
    auto* const found = std::get_if<ReadTerm>(&result);
    if (found != nullptr && found->term != known("end_of_file")) {
        return Sentence{found->term,
                        std::move(found->variables),
                        {source_, found->position},
                        rule_label(source_->text, found->begin, found->end),
                        std::move(found->subterms),
                        nullptr,
                        known("user"),
                        std::move(found->quotations)};
    }
    if (const std::optional<Position> space = reader_.odd_space()) {
        text_.diagnostics.push_back({Severity::warning,
                                     {source_, *space},
                                     "a non-breaking or invisible space, as pasting from slides "
                                     "leaves; each is read as an ordinary space"});
    }
    return std::nullopt;
}

ReadResult SentenceReader::read() {
    options_.offset = reader_.offset();
    options_.position = reader_.position();
    ReadResult result = reader_.next(text_.arena);
    if (!std::holds_alternative<SyntaxError>(result)) return result;
    std::optional<ReadTerm> declaration = read_mode_declaration(options_);
    if (declaration && declaration->end == reader_.offset()) return std::move(*declaration);
    return result;
}

// `mode` and `?` are operators in mode declarations only, so that they change no other term.
std::optional<ReadTerm> SentenceReader::read_mode_declaration(const ReadOptions& from) {
    const std::string_view skipped =
        std::string_view(source_->text).substr(from.offset, reader_.offset() - from.offset);
    if (skipped.find("mode") == std::string_view::npos) return std::nullopt;
    const Syntax::Settings usual = syntax_.settings();
    if (usual.flags.dialect == Dialect::iso) syntax_.flags.dialect = Dialect::relaxed;
    syntax_.operators.define({syntax_.symbols.intern("mode"), OperatorType::fx, 1150});
    for (const std::string_view sign : {"?", "@", "++", "--"}) {
        syntax_.operators.define({syntax_.symbols.intern(sign), OperatorType::fy, 200});
    }
    ReadResult result = Reader(source_->text, syntax_, from).next(text_.arena);
    syntax_.restore(usual);
    auto* const found = std::get_if<ReadTerm>(&result);
    if (found == nullptr || !found->term.is(known(":-", 1))) return std::nullopt;
    if (classify_directive(found->term.arg(0), syntax_) != Directive::mode) return std::nullopt;
    return std::move(*found);
}

}  // namespace semrun
