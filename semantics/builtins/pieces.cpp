#include "semantics/builtins/pieces.h"

#include <algorithm>

#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

std::optional<std::string> optional_text(Call& call, Term term, const TextRules& rules) {
    if (term.is_variable()) return std::nullopt;
    return rules.read(call, term);
}

/// Progress is the length in bytes of the next first part.
bool each_split(Call& call, std::string_view whole, const TextRules& rules) {
    const auto cut = static_cast<std::size_t>(call.progress() ? call.progress().small_value() : 0);
    if (std::string_view rest = whole.substr(cut); !rest.empty()) {
        take_character(rest);
        call.retry(size_term(whole.size() - rest.size()));
    }
    return rules.give_input(call, call.arg(0), whole.substr(0, cut)) &&
           rules.give_input(call, call.arg(1), whole.substr(cut));
}

/// A text that is indexed by characters.
class Characters {
public:
    /// A place from which to count on, and the number of all characters.
    struct Bookmark {
        std::int64_t characters, bytes, size;
    };

    explicit Characters(std::string_view text)
        : Characters(text, {0, 0, static_cast<std::int64_t>(count_characters(text))}) {}
    Characters(std::string_view text, Bookmark mark) : text_(text), mark_(mark) {}

    std::int64_t size() const { return mark_.size; }
    Bookmark bookmark(std::int64_t start) const {
        return {start, std::ssize(text_) - std::ssize(from(start)), size()};
    }
    std::string_view slice(std::int64_t start, std::int64_t length) const {
        const std::string_view rest = from(start);
        return rest.substr(0, rest.size() - skip(rest, length).size());
    }
    /// The first place from `start` on where `part` stands, or one past the end.
    std::int64_t find(std::string_view part, std::int64_t start) const {
        const std::string_view rest = from(std::min(start, size()));
        const std::size_t found = rest.find(part);
        if (found == std::string_view::npos) return size() + 1;
        return start + static_cast<std::int64_t>(count_characters(rest.substr(0, found)));
    }

private:
    /// Not before the bookmark.
    std::string_view from(std::int64_t start) const {
        return skip(text_.substr(static_cast<std::size_t>(mark_.bytes)), start - mark_.characters);
    }
    std::string_view skip(std::string_view text, std::int64_t count) const {
        if (std::ssize(text_) == size()) return text.substr(static_cast<std::size_t>(count));
        for (; count > 0; --count) take_character(text);
        return text;
    }

    std::string_view text_;
    Bookmark mark_;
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

bool split(Call& call, std::string_view whole, std::string_view separator) {
    std::vector<Term> parts;
    for (;;) {
        const std::size_t end = whole.find(separator);
        parts.emplace_back(call.atom(whole.substr(0, end)));
        if (end == std::string_view::npos) return call.unify(call.arg(0), call.heap().list(parts));
        call.require_room(parts.size() * sizeof(Term));
        whole.remove_prefix(end + separator.size());
    }
}

/// The length in bytes of the text's first character, if that is one of the set, and else 0.
std::size_t leading(std::string_view text, std::string_view set) {
    if (text.empty()) return 0;
    std::string_view rest = text;
    take_character(rest);
    const std::size_t size = text.size() - rest.size();
    return set.find(text.substr(0, size)) == std::string_view::npos ? 0 : size;
}

std::string_view stripped(std::string_view text, std::string_view pad) {
    while (const std::size_t size = leading(text, pad)) text.remove_prefix(size);
    std::size_t kept = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const bool padding = leading(rest, pad) > 0;
        take_character(rest);
        if (!padding) kept = text.size() - rest.size();
    }
    return text.substr(0, kept);
}

}  // namespace

bool concatenate(Call& call, const TextRules& rules) {
    if (call.arg(2).is_variable()) {
        instantiated(call.arg(0));
        instantiated(call.arg(1));
    }
    const auto start = optional_text(call, call.arg(0), rules);
    const auto end = optional_text(call, call.arg(1), rules);
    const auto whole = optional_text(call, call.arg(2), rules);
    if (start && end) return rules.give(call, call.arg(2), *start + *end);
    if (start) {
        return whole->starts_with(*start) &&
               rules.give_input(call, call.arg(1), whole->substr(start->size()));
    }
    if (!end) return each_split(call, *whole, rules);
    return whole->ends_with(*end) &&
           rules.give_input(call, call.arg(0), whole->substr(0, whole->size() - end->size()));
}

bool find_part(Call& call, const TextRules& rules) {
    // An atom or a string is not copied, since there may be a call for each of its parts.
    const Term whole = call.arg(0);
    const bool is_in_place = whole.is_string() || (whole.is_atom() && !whole.is_nil());
    const std::string copy = is_in_place ? "" : rules.read(call, whole);
    const auto count = [&](std::size_t index) { return optional_count(call.arg(index)); };
    auto text = optional_text(call, call.arg(4), rules);
    const std::string_view all = !is_in_place        ? copy
                                 : whole.is_string() ? whole.text()
                                                     : call.name(whole);
    // Progress is the next span, with a bookmark at its start.
    const Term progress = call.progress();
    const auto saved = [&](std::size_t index) { return progress.arg(index).small_value(); };
    WantedPart wanted{progress ? Characters(all, {saved(0), saved(2), saved(3)}) : Characters(all),
                      count(1), count(2), count(3), std::move(text)};
    if (wanted.text) wanted.length = static_cast<std::int64_t>(count_characters(*wanted.text));
    const auto span = progress ? Span{saved(0), saved(1)} : wanted.first_from({0, 0});
    if (!span) return false;
    if (const auto next = wanted.first_from({span->before, span->length + 1})) {
        const auto [before, bytes, size] = wanted.whole.bookmark(next->before);
        call.retry(
            call.heap().compound(known("$record"), {Term::small(before), Term::small(next->length),
                                                    Term::small(bytes), Term::small(size)}));
    }
    return call.unify(call.arg(1), Term::small(span->before)) &&
           call.unify(call.arg(2), Term::small(span->length)) &&
           call.unify(call.arg(3),
                      Term::small(wanted.whole.size() - span->before - span->length)) &&
           rules.give(call, call.arg(4), wanted.whole.slice(span->before, span->length));
}

bool join_or_split(Call& call, const TextRules& rules) {
    const bool separated = call.goal().arity() == 3;
    const std::string separator = separated ? rules.read(call, call.arg(1)) : "";
    const Term whole = call.arg(separated ? 2 : 1);
    const auto [items, tail] = list_parts(call.arg(0));
    if (!tail.is_variable() && !tail.is_nil()) throw type_error("list", call.arg(0));
    if (tail.is_variable() || std::ranges::any_of(items, &Term::is_variable)) {
        if (!separated || whole.is_variable()) throw instantiation_error();
        if (separator.empty()) throw domain_error("non_empty_atom", call.arg(1));
        call.at_best(Standing::spelled);  // a part may have the separator in it
        return split(call, rules.read(call, whole), separator);
    }
    std::string text;
    for (const Term& item : items) {
        if (&item != items.data()) text += separator;
        text += rules.read(call, item);
        call.require_room(text.size());
    }
    return rules.give(call, whole, text);
}

bool change_case(Call& call, char32_t (*change)(char32_t), const TextRules& rules) {
    const std::string text = rules.read(call, call.arg(0));
    std::string changed;
    for (std::string_view rest = text; !rest.empty();)
        append_character(changed, change(take_character(rest)));
    return rules.give(call, call.arg(1), changed);
}

bool split_text(Call& call, TextReader read, Term (*make)(Call&, std::string_view)) {
    const std::string text = read(call, call.arg(0));
    const std::string separators = read(call, call.arg(1));
    const std::string pad = read(call, call.arg(2));
    call.require_room(text.size() * sizeof(Term));
    std::vector<Term> parts;
    for (std::string_view rest = stripped(text, pad);; take_character(rest)) {
        // Separators that are padding too count as one.
        while (const std::size_t size = leading(rest, pad)) rest.remove_prefix(size);
        const std::string_view start = rest;
        while (!rest.empty() && leading(rest, separators) == 0) take_character(rest);
        parts.push_back(make(call, stripped(start.substr(0, start.size() - rest.size()), pad)));
        if (rest.empty()) return call.unify(call.arg(3), call.heap().list(parts));
    }
}

}  // namespace semrun::prolog
