#include "machines/prolog/builtins/spelling.h"

#include "machines/shared/environment.h"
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
    if (!is_character_code(code)) throw representation_error("character_code");
    return static_cast<char32_t>(code);
}

Term character_term(Call& call, char32_t character, Spelling spelling) {
    if (spelling == Spelling::codes) return Term::small(character);
    std::array<Term, 128>& known_atoms = call.environment().ascii_atoms;
    const bool is_ascii = character < known_atoms.size();
    if (is_ascii && known_atoms[character]) return known_atoms[character];
    std::string name;
    append_character(name, character);
    return is_ascii ? known_atoms[character] = call.atom(name) : call.atom(name);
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
    return joined(call, list, call.iso() ? spelling : apparent_spelling(call, list, spelling));
}

std::string any_text(Call& call, Term term) {
    if (term.is_number()) return number_text(call, term);
    if (term.is_atom() && !term.is_nil()) return std::string(call.name(term));
    if (!instantiated(list_shape(term).tail).is_nil()) throw type_error("text", term);
    auto text = joined(call, term, apparent_spelling(call, term, Spelling::chars));
    if (!text) throw instantiation_error();
    return std::move(*text);
}

bool unify_text(Call& call, Term term, std::string_view text) {
    if (term.is_number() && !call.iso()) return number_text(call, term) == text;
    return term.is_atom() ? call.name(term) == text : call.unify(term, call.atom(text));
}

std::string variable_name(Call& call, Term variable) {
    if (variable.is_slot()) return "_G" + std::to_string(variable.slot_index());
    return '_' + std::to_string(variable.cell() - call.heap().base());
}

std::string written(Call& call, Term term, WriteOptions options) {
    if (term.is_number()) return number_text(call, term);
    if (term.is_atom() && !options.quoted) return std::string(call.name(term));
    if (!options.variable_name) {
        options.variable_name = [&](Term variable) { return variable_name(call, variable); };
    }
    // With sharing, a term that is small in memory can be endless as text.
    options.max_length = call.room() / 8 + 4096;
    std::string text = write_term(term, call.syntax(), options);
    if (text.size() >= options.max_length) throw OutOfMemory();
    return text;
}

PrologError syntax_error(std::string message) { return {"syntax_error", {std::move(message)}}; }

}  // namespace semrun::prolog
