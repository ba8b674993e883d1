#include "semantics/builtins/spelling.h"

#include "semantics/syntax/reader.h"
#include "semantics/syntax/spelling.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

/// GMP needs room for the digits, and aborts without it.
std::string number_text(Call& call, Term number) {
    constexpr std::size_t bytes_a_word = 64;
    if (number.is_boxed()) call.require_room(number.cell()->box_words() * bytes_a_word);
    return spell_number(number);
}

/// Of a list or a partial list.
std::optional<std::string> joined(Call& call, Term list, Spelling spelling) {
    std::string text;
    bool complete = true;
    for (; list.is_cons(); list = list.arg(1)) {
        const Term item = list.arg(0);
        if (item.is_variable()) {
            complete = false;
        } else if (spelling == Spelling::codes && !item.is_integer()) {
            throw representation_error("character_code");
        } else {
            append_character(text, character_argument(call, item, spelling));
        }
    }
    return complete && list.is_nil() ? std::optional(std::move(text)) : std::nullopt;
}

/// That of the first item, if it is a character.
Spelling apparent_spelling(Call& call, Term list, Spelling otherwise) {
    if (!list.is_cons()) return otherwise;
    if (list.arg(0).is_integer()) return Spelling::codes;
    return character_of(call, list.arg(0)) ? Spelling::chars : otherwise;
}

}  // namespace

std::optional<char32_t> character_of(Call& call, Term term) {
    std::string_view name = call.name(term);
    if (!term.is_atom() || name.empty()) return std::nullopt;
    const char32_t character = take_character(name);
    return name.empty() ? std::optional(character) : std::nullopt;
}

char32_t character_argument(Call& call, Term term, Spelling spelling) {
    if (spelling == Spelling::chars) {
        if (const auto character = character_of(call, instantiated(term))) return *character;
        throw type_error("character", term);
    }
    const std::int64_t code = integer_argument(term);
    if (!is_character_code(code))
        throw call.swi() && term.is_small() ? type_error("character_code", term)
                                            : representation_error("character_code");
    return static_cast<char32_t>(code);
}

Term character_term(Call& call, char32_t character, Spelling spelling) {
    if (spelling == Spelling::codes) return Term::small(character);
    if (character < 128) return call.program().symbols.ascii(static_cast<char>(character));
    std::string name;
    append_character(name, character);
    return call.atom(name);
}

Term spelled_list(Call& call, std::string_view text, Spelling spelling) {
    Term list = known("[]");
    for (Term* end = &list; !text.empty();) {
        const Term item = character_term(call, take_character(text), spelling);
        // The cons is marked as ground, and stays so.
        *end = call.heap().compound(known("."), {item, known("[]")});
        end = &end->args()[1];
    }
    return list;
}

std::string atom_text(Call& call, Term term) {
    if (term.is_number() && !call.iso()) return number_text(call, term);
    const std::string_view name = call.name(atom_argument(term));
    // For this copy, and for what is made of it.
    call.require_room(4 * name.size());
    return std::string(name);
}

std::optional<std::string> list_text(Call& call, Term list, Spelling spelling) {
    partial_list_argument(list);
    const Spelling given = call.iso() ? spelling : apparent_spelling(call, list, spelling);
    // The other direction would not give this list.
    if (given != spelling) call.at_best(Standing::momentary);
    return joined(call, list, given);
}

std::optional<std::string> items_text(Call& call, Term whole, std::string_view wanted) {
    const auto [length, tail] = list_shape(whole);
    const bool chars = length > 0 && character_of(call, whole.arg(0));
    std::string text;
    for (Term list = whole; list.is_cons(); list = list.arg(1)) {
        const Term item = list.arg(0);
        if (item.is_variable()) return std::nullopt;
        if (!chars && !(item.is_small() && is_character_code(item.small_value())))
            throw type_error("character_code", item);
        append_character(text,
                         character_argument(call, item, chars ? Spelling::chars : Spelling::codes));
    }
    if (tail.is_variable()) return std::nullopt;
    if (!tail.is_nil()) throw type_error(wanted, whole);
    return text;
}

std::string any_text(Call& call, Term term) {
    if (term.is_number()) return number_text(call, term);
    if (term.is_string()) return std::string(term.text());
    if (term.is_atom() && !term.is_nil()) return std::string(call.name(term));
    if (!call.swi() && !instantiated(list_shape(term).tail).is_nil())
        throw type_error("text", term);
    auto text = call.swi() ? items_text(call, term, "text")
                           : joined(call, term, apparent_spelling(call, term, Spelling::chars));
    if (!text) throw instantiation_error();
    return std::move(*text);
}

Term string_term(Call& call, std::string_view text) {
    return call.swi() ? call.heap().string(text) : call.atom(text);
}

bool unify_text(Call& call, Term term, std::string_view text) {
    if (term.is_number() && !call.iso()) return number_text(call, term) == text;
    if (term.is_atom()) return call.name(term) == text;
    if (term.is_variable() && may_be_number(text) && !call.iso()) call.at_best(Standing::spelled);
    return call.unify(term, call.atom(text));
}

std::optional<Term> number_named(Call& call, std::string_view text) {
    if (text.empty() || std::string_view("+-0123456789").find(text.front()) == std::string::npos) {
        return std::nullopt;
    }
    return read_number(text, call.swi() ? Dialect::swi : Dialect::relaxed, call.heap());
}

bool may_be_number(std::string_view text) {
    if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
    return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

PrologError syntax_error(std::string message) { return {"syntax_error", {std::move(message)}}; }

}  // namespace semrun::prolog
