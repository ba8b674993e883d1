// The standard's processing of atomic terms (ISO 8.16).
#include <algorithm>

#include "semantics/builtins/spelling.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

std::optional<std::string> optional_text(Call& call, Term term) {
    if (term.is_variable()) return std::nullopt;
    return atom_text(call, term);
}

bool atom_length(Call& call) {
    const Term atom = call.arg(0);
    const std::size_t length = count_characters(
        atom.is_cons() && !call.iso() ? any_text(call, atom) : atom_text(call, atom));
    optional_count(call.arg(1));
    return call.unify(call.arg(1), size_term(length));
}

/// Progress is the length in bytes of the next first part.
bool each_split(Call& call, std::string_view whole) {
    const auto cut = static_cast<std::size_t>(call.progress() ? call.progress().small_value() : 0);
    if (std::string_view rest = whole.substr(cut); !rest.empty()) {
        take_character(rest);
        call.retry(size_term(whole.size() - rest.size()));
    }
    return unify_text(call, call.arg(0), whole.substr(0, cut)) &&
           unify_text(call, call.arg(1), whole.substr(cut));
}

bool atom_concat(Call& call) {
    if (call.arg(2).is_variable()) {
        instantiated(call.arg(0));
        instantiated(call.arg(1));
    }
    const auto start = optional_text(call, call.arg(0));
    const auto end = optional_text(call, call.arg(1));
    const auto whole = optional_text(call, call.arg(2));
    if (start && end) return unify_text(call, call.arg(2), *start + *end);
    if (start) {
        return whole->starts_with(*start) &&
               unify_text(call, call.arg(1), whole->substr(start->size()));
    }
    if (!end) return each_split(call, *whole);
    return whole->ends_with(*end) &&
           unify_text(call, call.arg(0), whole->substr(0, whole->size() - end->size()));
}

/// A text that is indexed by characters.
class Characters {
public:
    explicit Characters(std::string_view text)
        : text_(text), size_(static_cast<std::int64_t>(count_characters(text))) {}

    std::int64_t size() const { return size_; }
    std::string_view slice(std::int64_t start, std::int64_t length) const {
        const std::string_view rest = skip(text_, start);
        return rest.substr(0, rest.size() - skip(rest, length).size());
    }
    /// The first place from `start` on where `part` stands, or one past the end.
    std::int64_t find(std::string_view part, std::int64_t start) const {
        const std::string_view rest = skip(text_, std::min(start, size_));
        const std::size_t found = rest.find(part);
        if (found == std::string_view::npos) return size_ + 1;
        return start + static_cast<std::int64_t>(count_characters(rest.substr(0, found)));
    }

private:
    std::string_view skip(std::string_view text, std::int64_t count) const {
        if (text_.size() == static_cast<std::size_t>(size_))
            return text.substr(static_cast<std::size_t>(count));
        for (; count > 0; --count) take_character(text);
        return text;
    }

    std::string_view text_;
    std::int64_t size_;
};

struct Span {
    std::int64_t before, length;
};

/// What a call of sub_atom/5 says of the part that it wants.
struct WantedPart {
    Characters whole;
    std::optional<std::int64_t> before, length, after;
    std::optional<std::string> text;

    /// The first that is worth trying, from `span` on, in the order of solutions.
    std::optional<Span> first_from(Span span) const {
        const std::int64_t size = whole.size();
        const auto fixed = !before && length && after ? size - *length - *after : before;
        if (fixed && span.before < *fixed) span = {*fixed, 0};
        for (; span.before <= std::min(fixed.value_or(size), size); span = {span.before + 1, 0}) {
            if (text && !fixed && span.length == 0) span.before = whole.find(*text, span.before);
            const std::int64_t rest = size - span.before;
            const std::int64_t wanted = length.value_or(after ? rest - *after : span.length);
            if (wanted >= span.length && wanted <= rest) return Span{span.before, wanted};
            if (wanted < 0 || (length && wanted > rest)) break;
        }
        return std::nullopt;
    }
};

bool sub_atom(Call& call) {
    const std::string number = call.arg(0).is_atom() ? "" : atom_text(call, call.arg(0));
    const auto count = [&](std::size_t index) { return optional_count(call.arg(index)); };
    auto text = optional_text(call, call.arg(4));
    WantedPart wanted{Characters(number.empty() ? call.name(call.arg(0)) : number), count(1),
                      count(2), count(3), std::move(text)};
    if (wanted.text) wanted.length = static_cast<std::int64_t>(count_characters(*wanted.text));
    const Term saved = call.progress();
    const auto span = saved ? Span{saved.arg(0).small_value(), saved.arg(1).small_value()}
                            : wanted.first_from({0, 0});
    if (!span) return false;
    if (const auto next = wanted.first_from({span->before, span->length + 1})) {
        call.retry(pair(call, Term::small(next->before), Term::small(next->length)));
    }
    return call.unify(call.arg(1), Term::small(span->before)) &&
           call.unify(call.arg(2), Term::small(span->length)) &&
           call.unify(call.arg(3),
                      Term::small(wanted.whole.size() - span->before - span->length)) &&
           unify_text(call, call.arg(4), wanted.whole.slice(span->before, span->length));
}

/// atom_chars/2 and atom_codes/2
template <Spelling spelling>
bool atom_spelling(Call& call) {
    const Term list = call.arg(1);
    if (call.arg(0).is_variable()) {
        const auto text = list_text(call, list, spelling);
        if (!text) throw instantiation_error();
        return unify_text(call, call.arg(0), *text);
    }
    const bool is_list = call.arg(0).is_cons() && !call.iso();
    if (is_list) call.at_best(Standing::momentary);  // the other direction gives an atom
    const std::string text = is_list ? any_text(call, call.arg(0)) : atom_text(call, call.arg(0));
    if (call.iso()) list_text(call, list, spelling);
    return call.unify(list, spelled_list(call, text, spelling));
}

/// number_chars/2 and number_codes/2
template <Spelling spelling>
bool number_spelling(Call& call) {
    const Term number = call.arg(0);
    if (!number.is_variable() && !number.is_number()) throw type_error("number", number);
    if (const auto text = list_text(call, call.arg(1), spelling)) {
        const auto value = read_number(*text, call.dialect(), call.heap());
        if (!value) throw syntax_error("illegal_number");
        return call.unify(number, *value);
    }
    call.at_best(Standing::spelled);  // a number has other spellings too
    return call.unify(call.arg(1), spelled_list(call, any_text(call, number), spelling));
}

bool char_code(Call& call) {
    const Term character = call.arg(0);
    const Term code = call.arg(1);
    if (!character.is_variable()) {
        const char32_t value = character_argument(call, character, Spelling::chars);
        return code.is_variable() ? call.unify(code, Term::small(value))
                                  : character_argument(call, code, Spelling::codes) == value;
    }
    const char32_t value = character_argument(call, code, Spelling::codes);
    return call.unify(character, character_term(call, value, Spelling::chars));
}

constexpr auto atoms_table = std::to_array<Definition<Call>>({
    {"atom_length", 2, atom_length},
    {"atom_concat", 3, atom_concat},
    {"sub_atom", 5, sub_atom},
    {"atom_chars", 2, atom_spelling<Spelling::chars>},
    {"atom_codes", 2, atom_spelling<Spelling::codes>},
    {"char_code", 2, char_code},
    {"number_chars", 2, number_spelling<Spelling::chars>},
    {"number_codes", 2, number_spelling<Spelling::codes>},
});

}  // namespace

Functions atom_functions() { return atoms_table; }

}  // namespace semrun::prolog
