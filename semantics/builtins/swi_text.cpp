// The text predicates of `swi`. Most take any text for any argument. For a result to be a fact, each
// result has to be of its own kind, so that string_concat(a, b, ab) holds, but as an assumption.
#include "semantics/builtins/pieces.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

enum class Kind : std::uint8_t { atom, string };

constexpr std::string_view name_of(Kind kind) { return kind == Kind::atom ? "atom" : "string"; }

bool is_proper_atom(Term term) { return term.is_atom() && !term.is_nil(); }
bool is_word(Term term) { return term.is_atomic() && !term.is_nil(); }
bool is_of(Kind kind, Term term) {
    return kind == Kind::string ? term.is_string() : is_proper_atom(term);
}

Term made_as(Kind kind, Call& call, std::string_view text) {
    return kind == Kind::string ? call.heap().string(text) : call.atom(text);
}

// Reading.

/// Of an atom, a string or a number. The error for a compound names `wanted`.
std::string word_text(Call& call, Term term, std::string_view wanted) {
    if (!is_word(instantiated(term))) throw type_error(wanted, term);
    return any_text(call, term);
}

/// What stands for the list of atom_codes/2 and its kin.
std::optional<std::string> listed_text(Call& call, Term term) {
    return term.is_string() ? std::string(term.text()) : items_text(call, term, "list");
}

std::string required(std::optional<std::string> text) {
    if (!text) throw instantiation_error();
    return std::move(*text);
}

std::string numberless_text(Call& call, Term term) {
    if (term.is_number()) throw type_error("text", term);
    return any_text(call, term);
}

void check_operand(Term term) {
    if (!term.is_variable() && !is_word(term))
        throw type_error(term.is_nil() ? "atom" : "atomic", term);
}

std::string operand_text(Call& call, Term term) {
    check_operand(term);
    return any_text(call, instantiated(term));
}

/// Whether it is a word, or a whole list of characters or of codes.
bool is_text(Call& call, Term term) {
    if (is_word(term)) return true;
    const auto [items, tail] = list_parts(term);
    const auto is_character = [&](Term item) { return character_of(call, item).has_value(); };
    const auto is_code = [](Term item) {
        return item.is_small() && is_character_code(item.small_value());
    };
    return tail.is_nil() &&
           (std::ranges::all_of(items, is_character) || std::ranges::all_of(items, is_code));
}

bool has_text(Call& call, Term term, std::string_view text) {
    return is_text(call, term) && any_text(call, term) == text;
}

/// Whatever is wrong with a list, the error is about all of it.
std::string whole_text(Call& call, Term term, Kind wanted) {
    if (!is_text(call, instantiated(term))) throw type_error(name_of(wanted), term);
    return any_text(call, term);
}

void check_number(Term term) {
    if (!term.is_variable() && !term.is_number()) throw type_error("number", term);
}

// Giving.

/// True. The success is no fact unless the term is of that kind, or is left to be made so.
bool as_kind(Call& call, Term term, Kind kind) {
    if (!term.is_variable() && !is_of(kind, term)) call.at_best(Standing::momentary);
    return true;
}

template <Kind kind>
bool give_result(Call& call, Term term, std::string_view text) {
    if (term.is_variable()) return call.unify(term, made_as(kind, call, text));
    return is_word(term) && any_text(call, term) == text && as_kind(call, term, kind);
}

template <Kind kind>
bool give_operand(Call& call, Term term, std::string_view text) {
    if (!term.is_variable()) return is_word(term) && any_text(call, term) == text;
    call.at_best(Standing::spelled);
    return call.unify(term, made_as(kind, call, text));
}

template <Kind kind>
constexpr TextRules rules_reading(TextReader read) {
    return {read, give_result<kind>, give_operand<kind>};
}

// The predicates.

bool length_of_text(Call& call) {
    const std::size_t length = count_characters(any_text(call, call.arg(0)));
    optional_integer(call.arg(1));
    return call.unify(call.arg(1), size_term(length));
}

template <Kind kind>
bool concat(Call& call) {
    for (std::size_t i = 0; i < 3; ++i) check_operand(call.arg(i));
    return concatenate(call, rules_reading<kind>(operand_text)) && as_kind(call, call.arg(2), kind);
}

template <Kind kind>
bool part_of_text(Call& call) {
    // The errors come in the order of the arguments.
    for (std::size_t i = 1; i <= 3 && is_word(call.arg(0)); ++i) optional_count(call.arg(i));
    return find_part(call, rules_reading<kind>([](Call& at, Term term) {
                         return word_text(at, term, name_of(kind));
                     }));
}

template <Kind kind, char32_t (*change)(char32_t)>
bool in_case(Call& call) {
    check_operand(instantiated(call.arg(0)));
    if (const Term result = call.arg(1); !result.is_variable() && !is_word(result))
        throw type_error(name_of(kind), result);
    return change_case(call, change, rules_reading<kind>(operand_text));
}

/// Raises what SWI-Prolog does, which goes along the list until it meets a variable and then tries
/// to split instead. False if the list is none, but that is not found out so.
bool check_atomics(Call& call) {
    Term rest = call.arg(0);
    const Term tail = list_shape(rest).tail;
    for (; rest.is_cons() && !rest.arg(0).is_variable(); rest = rest.arg(1)) {
        if (!is_word(rest.arg(0))) throw type_error("text", rest.arg(0));
    }
    if (rest.is_nil()) return true;
    if (!rest.is_cons() && !rest.is_variable()) throw type_error("list", rest);
    if (call.goal().arity() == 2) throw instantiation_error();
    if (any_text(call, call.arg(1)).empty()) throw domain_error("non_empty_atom", call.arg(1));
    check_operand(instantiated(call.arg(2)));
    return tail.is_nil() || tail.is_variable();
}

bool join_atomics(Call& call) {
    if (call.goal().arity() == 3) word_text(call, call.arg(1), "text");
    if (!check_atomics(call)) return false;
    const auto give = [](Call& at, Term term, std::string_view text) {
        return at.unify(term, at.atom(text));
    };
    const Term whole = call.arg(call.goal().arity() - 1);
    return join_or_split(call, {[](Call& at, Term term) { return word_text(at, term, "text"); },
                                give, give}) &&
           as_kind(call, whole, Kind::atom);
}

bool split_into_strings(Call& call) {
    if (split_text(call, numberless_text, string_term)) return true;
    if (const Term parts = call.arg(3); !parts.is_cons() && !parts.is_nil() && !parts.is_variable())
        throw type_error("list", parts);
    return false;
}

/// Unifies with the list in that spelling. Failing that, it holds if `fits_otherwise`, as no fact.
template <class Test>
bool give_list(Call& call, Term list, std::string_view text, Spelling spelling,
               Test fits_otherwise) {
    const Term wanted = spelled_list(call, text, spelling);
    if (list.is_variable() || call.unifiable(list, wanted)) return call.unify(list, wanted);
    if (!fits_otherwise()) return false;
    call.at_best(Standing::momentary);
    return true;
}

/// For a list that the text was read from.
bool keep_list(Call& call, Term list, std::string_view text, Spelling spelling) {
    return give_list(call, list, text, spelling, [] { return true; });
}

/// Binds a variable to a text that a number may have too.
bool give_spelled(Call& call, Term variable, std::string_view text, Kind kind) {
    if (may_be_number(text)) call.at_best(Standing::spelled);
    return call.unify(variable, made_as(kind, call, text));
}

/// atom_chars/2, atom_codes/2, string_chars/2 and string_codes/2
template <Kind kind, Spelling spelling>
bool characters(Call& call) {
    const Term whole = call.arg(0);
    if (whole.is_variable()) {
        const std::string text = required(listed_text(call, call.arg(1)));
        return keep_list(call, call.arg(1), text, spelling) &&
               give_spelled(call, whole, text, kind);
    }
    const std::string text =
        kind == Kind::atom ? word_text(call, whole, "atom") : any_text(call, whole);
    const auto fits_otherwise = [&] {
        if (kind == Kind::string) return has_text(call, call.arg(1), text);
        return listed_text(call, call.arg(1)) == text && whole.is_atom();
    };
    return give_list(call, call.arg(1), text, spelling, fits_otherwise) &&
           (whole.is_number() || as_kind(call, whole, kind));
}

template <Spelling spelling>
bool digits(Call& call) {
    const Term number = call.arg(0);
    check_number(number);
    if (const auto text = listed_text(call, call.arg(1))) {
        const auto value = read_number(*text, Dialect::swi, call.heap());
        if (!value) throw syntax_error("illegal_number");
        return call.unify(number, *value);
    }
    call.at_best(Standing::spelled);
    return call.unify(call.arg(1), spelled_list(call, any_text(call, number), spelling));
}

/// Between a number, and the text that `read` finds in the other argument.
bool number_and_text(Call& call, Term number, Term text, Kind kind, TextReader read) {
    if (!text.is_variable()) {
        const std::optional<Term> value = number_named(call, read(call, text));
        return value && call.unify(number, *value);
    }
    if (!instantiated(number).is_number()) throw type_error("number", number);
    return give_spelled(call, text, any_text(call, number), kind);
}

bool atom_and_number(Call& call) {
    const Term atom = call.arg(0);
    if (atom.is_variable() || atom.is_string() || is_proper_atom(atom))
        return number_and_text(call, call.arg(1), atom, Kind::atom, any_text);
    if (call.arg(1).is_variable()) throw type_error("atom", atom);
    check_number(call.arg(1));
    return false;
}

bool number_and_string(Call& call) {
    check_number(call.arg(0));
    return number_and_text(call, call.arg(0), call.arg(1), Kind::string,
                           [](Call& at, Term term) { return required(listed_text(at, term)); });
}

bool name_of_atomic(Call& call) {
    const auto named = [&](std::string_view text) {
        const auto number = number_named(call, text);
        return number ? *number : Term(call.atom(text));
    };
    if (const Term term = call.arg(0); !term.is_variable()) {
        const auto fits_otherwise = [&] {
            const auto text = listed_text(call, call.arg(1));
            return text && identical(term, named(*text));
        };
        return give_list(call, call.arg(1), word_text(call, term, "atomic"), Spelling::codes,
                         fits_otherwise) &&
               (term.is_number() || as_kind(call, term, Kind::atom));
    }
    const std::string text = required(listed_text(call, call.arg(1)));
    if (may_be_number(text)) call.at_best(Standing::momentary);
    return keep_list(call, call.arg(1), text, Spelling::codes) &&
           call.unify(call.arg(0), named(text));
}

/// atom_string/2, and string_to_atom/2 with its arguments the other way round.
template <std::size_t AtomAt>
bool atom_and_string(Call& call) {
    const Term atom = call.arg(AtomAt);
    const Term string = call.arg(1 - AtomAt);
    if (atom.is_variable()) {
        return give_spelled(call, atom, whole_text(call, string, Kind::string), Kind::atom) &&
               as_kind(call, string, Kind::string);
    }
    if (!string.is_variable() && !is_text(call, atom))
        return has_text(call, atom, whole_text(call, string, Kind::string));
    const std::string text = whole_text(call, atom, Kind::atom);
    const bool holds = string.is_variable() ? call.unify(string, call.heap().string(text))
                                            : has_text(call, string, text);
    return holds && as_kind(call, string, Kind::string) &&
           (atom.is_number() || as_kind(call, atom, Kind::atom));
}

bool text_to_string(Call& call) {
    const std::string text = numberless_text(call, call.arg(0));
    const Term string = call.arg(1);
    if (string.is_variable() || call.arg(0).is_string())
        return call.unify(string, call.heap().string(text));
    return has_text(call, string, text) && as_kind(call, string, Kind::string);
}

/// Progress is the next index.
bool string_code(Call& call) {
    const std::string text = numberless_text(call, call.arg(1));
    const auto given = optional_count(call.arg(0));
    const std::int64_t index = given.value_or(call.progress() ? call.progress().small_value() : 1);
    std::string_view rest = text;
    for (std::int64_t before = 1; before < index && !rest.empty(); ++before) take_character(rest);
    if (index == 0 || rest.empty()) return false;
    const char32_t code = take_character(rest);
    if (!given && !rest.empty()) call.retry(Term::small(index + 1));
    return call.unify(call.arg(0), Term::small(index)) &&
           call.unify(call.arg(2), Term::small(code));
}

template <bool (*holds)(Term)>
bool root_test(Call& call) {
    if (call.arg(0).is_variable()) call.at_best(Standing::momentary);
    return holds(call.arg(0));
}

bool is_a_string(Term term) { return term.is_string(); }
bool is_a_goal(Term term) { return term.is_callable() && !term.is_nil(); }

constexpr auto swi_text_table = std::to_array<Definition<Call>>({
    {"atom", 1, root_test<is_proper_atom>},
    {"callable", 1, root_test<is_a_goal>},
    {"string", 1, root_test<is_a_string>},
    {"atom_length", 2, length_of_text},
    {"string_length", 2, length_of_text},
    {"atom_concat", 3, concat<Kind::atom>},
    {"string_concat", 3, concat<Kind::string>},
    {"sub_atom", 5, part_of_text<Kind::atom>},
    {"sub_string", 5, part_of_text<Kind::string>},
    {"atom_chars", 2, characters<Kind::atom, Spelling::chars>},
    {"atom_codes", 2, characters<Kind::atom, Spelling::codes>},
    {"string_chars", 2, characters<Kind::string, Spelling::chars>},
    {"string_codes", 2, characters<Kind::string, Spelling::codes>},
    {"number_chars", 2, digits<Spelling::chars>},
    {"number_codes", 2, digits<Spelling::codes>},
    {"atom_number", 2, atom_and_number},
    {"number_string", 2, number_and_string},
    {"name", 2, name_of_atomic},
    {"atomic_list_concat", 2, join_atomics},
    {"atomic_list_concat", 3, join_atomics},
    {"split_string", 4, split_into_strings},
    {"upcase_atom", 2, in_case<Kind::atom, upper_case>},
    {"downcase_atom", 2, in_case<Kind::atom, lower_case>},
    {"string_upper", 2, in_case<Kind::string, upper_case>},
    {"string_lower", 2, in_case<Kind::string, lower_case>},
    {"atom_string", 2, atom_and_string<0>},
    {"string_to_atom", 2, atom_and_string<1>},
    {"text_to_string", 2, text_to_string},
    {"string_code", 3, string_code},
});

}  // namespace

Functions swi_text_functions() { return swi_text_table; }

}  // namespace semrun::prolog
