// format/1,2,3, with the directives that Quintus Prolog began and SWI-Prolog has.
#include <fmt/core.h>

#include <algorithm>

#include "machines/builtins/families.h"
#include "machines/builtins/io/columns.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/io/term_output.h"
#include "machines/builtins/written.h"
#include "semantics/terms/numbers.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

PrologError format_error(std::string message) { return {"format", {std::move(message)}}; }

/// What stands between thousands.
enum class Grouping : char { none, commas = ',', underscores = '_' };

/// With a point before its last `decimals` digits.
std::string decimal(const big::Integer& value, std::size_t decimals, Grouping grouping) {
    std::string digits = big::to_text(abs(value));
    if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
    const std::size_t whole = digits.size() - decimals;
    std::string text = value < 0 ? "-" : "";
    for (std::size_t i = 0; i < digits.size(); ++i) {
        if (i == whole) text += '.';
        if (grouping != Grouping::none && i > 0 && i < whole && (whole - i) % 3 == 0)
            text += static_cast<char>(grouping);
        text += digits[i];
    }
    return text;
}

class Formatter {
public:
    Formatter(WorldCall& call, Term arguments, std::size_t column) : call_(call), out_(column) {
        ListParts parts = list_parts(arguments);
        arguments_ = parts.tail.is_nil() ? std::move(parts.items) : std::vector{arguments};
    }

    void run(std::string_view format) {
        for (rest_ = format; !rest_.empty();) {
            const std::string_view plain = rest_.substr(0, rest_.find('~'));
            append(plain);
            rest_.remove_prefix(plain.size());
            if (rest_.empty()) break;
            rest_.remove_prefix(1);
            const Count count = take_count();
            if (call_.swi() && rest_.starts_with(':')) rest_.remove_prefix(1);  // the locale is C
            directive(next_character(), count);
        }
        if (used_ < arguments_.size()) throw format_error("too many arguments");
    }

    const std::string& text() const { return out_.text(); }

private:
    using Count = std::optional<std::size_t>;

    char32_t next_character() {
        if (rest_.empty()) throw format_error("truncated format specification");
        return take_character(rest_);
    }

    Term next_argument() {
        if (used_ == arguments_.size()) throw format_error("not enough arguments");
        return arguments_[used_++];
    }

    /// Digits, `*` for an argument, or a backquote and a character.
    Count take_count() {
        if (rest_.starts_with('*') || rest_.starts_with('`')) {
            if (next_character() == '`') return next_character();
            return as_size(*optional_count(instantiated(next_argument())));
        }
        Count count;
        while (!rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9') {
            count = as_size(std::min<std::uint64_t>(
                std::uint64_t{count.value_or(0)} * 10 + (next_character() - '0'), Term::max_small));
        }
        return count;
    }

    void directive(char32_t letter, Count count) {
        if (letter != 't') call_.require_room(std::uint64_t{count.value_or(0)} * 4);
        switch (letter) {
            case 'w': return append(written(call_, next_argument(), unquoted()));
            case 'p':
            case 'q': return append(written(call_, next_argument()));
            case 'k': return append(canonical_text(call_, next_argument()));
            case 'W': {
                const Term term = next_argument();
                return append(text_with_options(call_, term, next_argument()));
            }
            case 'a': return append(atomic());
            case 's': return append(any_text(call_, next_argument()));
            case 'c':
                return repeat(
                    character_argument(call_, fitting(next_argument(), letter, &Term::is_integer),
                                       Spelling::codes),
                    count);
            case 'd': return append(decimal(integer(letter), count.value_or(0), Grouping::none));
            case 'D': return append(decimal(integer(letter), count.value_or(0), Grouping::commas));
            case 'I': return append(decimal(integer(letter), 0, Grouping::underscores));
            case 'r':
            case 'R': return in_radix(letter, count);
            case 'e':
            case 'f':
            case 'g': return real(letter, count.value_or(6));
            case 'i': next_argument(); return;
            case '~': return append("~");
            case 'n': return repeat('\n', count);
            case 'N': return append(out_.column() == 0 ? "" : "\n");
            case 't':
                return out_.allow_fill(
                    character_argument(call_, size_term(count.value_or(' ')), Spelling::codes));
            case '|': return out_.stop_at(count.value_or(out_.column()));
            case '+': return out_.stop_at(out_.last_stop() + count.value_or(8));
            default:
                throw existence_error("format_character",
                                      character_term(call_, letter, Spelling::chars));
        }
    }

    void append(std::string_view text) {
        call_.require_room(out_.text().size() + text.size());
        out_.append(text);
    }

    void repeat(char32_t character, Count count) {
        std::string text;
        for (std::size_t i = 0; i < count.value_or(1); ++i) append_character(text, character);
        append(text);
    }

    /// Under `swi`, a term that does not fit has an error of its own.
    Term fitting(Term term, char32_t letter, bool (Term::*fits)() const) {
        if (!call_.swi() || (instantiated(term).*fits)()) return term;
        throw PrologError("format_argument_type",
                          {character_term(call_, letter, Spelling::chars), term});
    }

    std::string atomic() {
        const Term text = fitting(next_argument(), 'a', &Term::is_atomic);
        return text.is_nil() ? "[]" : any_text(call_, text);
    }

    big::Integer integer(char32_t letter) {
        const Term value = fitting(call_.value_of(next_argument()), letter, &Term::is_integer);
        integer_argument(value);
        if (value.is_boxed()) call_.require_room(value.cell()->box_words() * 128);
        return integer_value(value);
    }

    void in_radix(char32_t letter, Count radix) {
        if (!radix) throw format_error("no default radix");
        if (*radix < 2 || *radix > 36) throw domain_error("radix", size_term(*radix));
        std::string digits = big::to_text(integer(letter), static_cast<int>(*radix));
        for (char& digit : digits) {
            if (letter == 'R' && digit >= 'a') digit = static_cast<char>(digit - 'a' + 'A');
        }
        append(digits);
    }

    void real(char32_t letter, std::size_t digits) {
        if (digits > std::numeric_limits<int>::max() / 2) throw OutOfMemory();
        const Term number = call_.value_of(next_argument());
        if (letter == 'f' && number.is_integer()) {
            return append(any_text(call_, number) + (digits > 0 ? "." : "") +
                          std::string(digits, '0'));
        }
        const double value = float_value(call_.value_of(call_.compound("float", {number})));
        if (letter == 'e') return append(fmt::format("{:.{}e}", value, digits));
        append(letter == 'f' ? fmt::format("{:.{}f}", value, digits)
                             : fmt::format("{:.{}g}", value, digits));
    }

    WorldCall& call_;
    Columns out_;
    std::vector<Term> arguments_;
    std::size_t used_ = 0;
    std::string_view rest_;
};

bool format(WorldCall& call) {
    const std::size_t arity = call.goal().arity();
    const std::string text = any_text(call, call.arg(arity == 3 ? 1 : 0));
    const Term arguments = arity == 1 ? known("[]") : last_argument(call);
    if (arity == 3 && is_sink(call, call.arg(0))) {
        Formatter formatter(call, arguments, 0);
        formatter.run(text);
        return unify_sink(call, call.arg(0), formatter.text());
    }
    Stream& stream = text_output(call, 2);
    Formatter formatter(call, arguments, stream.column());
    try {
        formatter.run(text);
    } catch (const PrologError&) {
        put(call, stream, formatter.text());
        throw;
    }
    put(call, stream, formatter.text());
    return true;
}

constexpr auto format_table = std::to_array<Definition<WorldCall>>({
    {"format", 1, format},
    {"format", 2, format},
    {"format", 3, format},
});

}  // namespace

Family format_builtins() { return format_table; }

}  // namespace semrun::prolog
