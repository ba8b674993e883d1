#include "semantics/systems/notation.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "semantics/terms/inspect.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun::systems {
namespace {

/// Of an atom, or of double quotes under any flag.
std::optional<std::string> text_of(Term text, const Symbols& symbols) {
    if (text.is_atom() && !text.is_nil()) return std::string(symbols.name(text.atom()));
    const ListParts list = list_parts(text);
    if (!list.tail.is_nil()) return std::nullopt;
    std::string spelled;
    for (const Term item : list.items) {
        if (item.is_atom()) {
            spelled += symbols.name(item.atom());
        } else if (item.is_small() && is_character_code(item.small_value())) {
            append_character(spelled, static_cast<char32_t>(item.small_value()));
        } else {
            return std::nullopt;
        }
    }
    return spelled;
}

bool is_one_line(std::string_view text) {
    return !text.empty() &&
           std::ranges::none_of(text, [](char byte) { return byte >= 0 && byte < ' '; });
}

/// A run of letters and digits, or else one character.
std::string_view take_word(std::string_view& text) {
    const std::string_view whole = text;
    if (is_alphanumeric(classify(take_character(text)))) {
        for (std::string_view rest = text;
             !rest.empty() && is_alphanumeric(classify(take_character(rest)));)
            text = rest;
    }
    return whole.substr(0, whole.size() - text.size());
}

}  // namespace

DeclaredNotation read_notation(const Sentence& directive, const Symbols& symbols) {
    const Term pattern = directive.term.arg(0).arg(0);
    const std::optional<std::string> text = text_of(directive.term.arg(0).arg(1), symbols);
    std::map<std::string_view, std::size_t> arguments;
    std::size_t variables = 0;
    for (const NamedVariable& named : directive.variables) {
        for (std::size_t i = 0; i < pattern.args().size(); ++i) {
            if (pattern.arg(i) != named.variable.deref()) continue;
            if (named.name != "_") arguments.emplace(named.name, i);
            ++variables;
            break;
        }
    }
    if (!pattern.is_callable() || variables != pattern.arity() || !text || !is_one_line(*text)) {
        throw InputError(Diagnostic{Severity::error, directive.location,
                                    "notation takes a term whose arguments are distinct variables, "
                                    "and one line of text, as in notation(holds(A), \"A true\")"});
    }
    DeclaredNotation notation;
    for (std::string_view rest = *text; !rest.empty();) {
        const std::string_view word = take_word(rest);
        if (const auto found = arguments.find(word); found != arguments.end()) {
            notation.holes.push_back({std::exchange(notation.after, {}), found->second});
        } else {
            notation.after += word;
        }
    }
    return notation;
}

}  // namespace semrun::systems
