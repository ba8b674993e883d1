// Any bytes are decoded, read and loaded, in both dialects. Nothing may crash or hang, and every
// term that is read must be written so that it reads back the same.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "semantics/languages/languages.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/loader.h"
#include "semantics/syntax/reader.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

void check_round_trip(Term term, Syntax& syntax, Arena& arena) {
    const std::string text = write_term(term, syntax, {.numbervars = false});
    const ReadResult again = read_whole_term(text, syntax, arena);
    const auto* const read = std::get_if<ReadTerm>(&again);
    if (read != nullptr && is_variant(read->term, term)) return;
    std::cerr << "does not read back: " << text << '\n';
    std::abort();
}

/// Applies the settings among a directive's goals, and says whether it names another file.
bool follow_directive(Term goals, Syntax& syntax, Arena& arena) {
    bool names_a_file = false;
    for (const Term goal : flatten(goals, known(",", 2))) {
        const Directive kind = classify_directive(goal, syntax);
        names_a_file = names_a_file || kind == Directive::include || kind == Directive::consult;
        try {
            if (kind == Directive::op || kind == Directive::set_flag)
                apply_setting(goal, syntax, arena);
        } catch (const PrologError& error) {
            excerpt(error, syntax, arena);
        }
    }
    return names_a_file;
}

/// Says whether the text stands alone, so that loading it opens no file.
bool read_all(std::string_view text, Dialect dialect) {
    Syntax syntax({.dialect = dialect});
    Arena arena;
    Reader reader(text, syntax, {.positions = Positions::of_subterms});
    bool alone = true;
    while (true) {
        const ReadResult result = reader.next(arena);
        if (std::holds_alternative<EndOfText>(result)) return alone;
        const auto* const read = std::get_if<ReadTerm>(&result);
        if (read == nullptr) continue;
        check_round_trip(read->term, syntax, arena);
        if (read->term.is(known(":-", 1)) || read->term.is(known("?-", 1))) {
            alone = !follow_directive(read->term.arg(0), syntax, arena) && alone;
        }
    }
}

void load(const std::string& text, Dialect dialect) {
    Program program({.dialect = dialect});
    try {
        load_source(program, std::make_shared<const Source>(Source{"no/such/folder.pl", text}),
                    {.run = [&](const Clause& directive) { write_term(directive.body(), program); },
                     .warn = [](const Diagnostic& warning) { render(warning); }});
        read_query(program, text);
    } catch (const InputError& error) {
        if (!std::string_view(error.what()).ends_with('\n')) std::abort();
    }
}

}  // namespace
}  // namespace semrun

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace semrun;
    const std::optional<std::string> text = decode_text(std::string(data, data + size));
    if (!text) return 0;
    for (const Dialect dialect : {Dialect::relaxed, Dialect::iso}) {
        if (read_all(*text, dialect)) load(*text, dialect);
        Arena arena;
        read_number(*text, dialect, arena);
    }
    return 0;
}
