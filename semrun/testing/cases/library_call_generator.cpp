// The text and list predicates that are called, and what they are given.
#include <array>
#include <optional>

#include "semrun/testing/cases/library_call.h"

namespace semrun {
namespace {

/// What a parameter is meant to take.
enum class Takes : std::uint8_t {
    words,      ///< as an atom, a string or a list
    snippet,    ///< the same, but short enough to occur in another
    spelling,   ///< codes or characters
    numeral,    ///< text that is a number, or nearly
    source,     ///< text that is a term, or nearly
    character,  ///< or its code
    character_class,
    quantity,
    index,
    item,
    items,
    item_lists,
    atomics,
    quantities,
    pairs,
    sort_key,
    sort_order,
};
constexpr int sorts_of_argument = static_cast<int>(Takes::sort_order) + 1;

struct Parameter {
    Takes takes;
    bool is_result = false;
};

struct Signature {
    std::string_view name;
    std::array<std::optional<Parameter>, 5> parameters;
};

constexpr Parameter given(Takes takes) { return {takes, false}; }
constexpr Parameter found(Takes takes) { return {takes, true}; }

// clang-format off
constexpr auto library_signatures = [] {
    using enum Takes;
    return std::to_array<Signature>({
        {"atom_length", {given(words), found(index)}},
        {"string_length", {given(words), found(index)}},
        {"atom_chars", {given(words), found(spelling)}},
        {"atom_codes", {given(words), found(spelling)}},
        {"string_chars", {given(words), found(spelling)}},
        {"string_codes", {given(words), found(spelling)}},
        {"name", {given(numeral), found(spelling)}},
        {"char_code", {given(character), found(character)}},
        {"string_code", {given(index), given(words), found(character)}},
        {"atom_string", {given(words), found(words)}},
        {"string_to_atom", {given(words), found(words)}},
        {"text_to_string", {given(words), found(words)}},
        {"upcase_atom", {given(words), found(words)}},
        {"downcase_atom", {given(words), found(words)}},
        {"string_upper", {given(words), found(words)}},
        {"string_lower", {given(words), found(words)}},
        {"atom_number", {given(numeral), found(quantity)}},
        {"number_codes", {found(quantity), given(numeral)}},
        {"number_chars", {found(quantity), given(numeral)}},
        {"number_string", {found(quantity), given(numeral)}},
        {"term_to_atom", {found(item), given(source)}},
        {"term_string", {found(item), given(source)}},
        {"atom_concat", {given(snippet), given(snippet), found(words)}},
        {"string_concat", {given(snippet), given(snippet), found(words)}},
        {"sub_atom", {given(words), found(index), found(index), found(index), found(snippet)}},
        {"sub_string", {given(words), found(index), found(index), found(index), found(snippet)}},
        {"atomic_list_concat", {given(atomics), found(words)}},
        {"atomic_list_concat", {given(atomics), given(snippet), found(words)}},
        {"atomic_list_concat", {found(atomics), given(snippet), given(words)}},
        {"split_string", {given(words), given(snippet), given(snippet), found(atomics)}},
        {"char_type", {given(character), given(character_class)}},
        {"code_type", {given(character), given(character_class)}},

        {"length", {given(items), found(index)}},
        {"proper_length", {given(items), found(index)}},
        {"append", {given(items), given(items), found(items)}},
        {"append", {given(item_lists), found(items)}},
        {"member", {found(item), given(items)}},
        {"memberchk", {given(item), given(items)}},
        {"nth0", {given(index), given(items), found(item)}},
        {"nth1", {given(index), given(items), found(item)}},
        {"nth0", {given(index), given(items), found(item), found(items)}},
        {"nth1", {given(index), given(items), found(item), found(items)}},
        {"last", {given(items), found(item)}},
        {"nextto", {found(item), found(item), given(items)}},
        {"reverse", {given(items), found(items)}},
        {"permutation", {given(items), found(items)}},
        {"flatten", {given(item_lists), found(items)}},
        {"clumped", {given(items), found(pairs)}},
        {"select", {found(item), given(items), found(items)}},
        {"select", {found(item), given(items), given(item), found(items)}},
        {"selectchk", {given(item), given(items), found(items)}},
        {"delete", {given(items), given(item), found(items)}},
        {"subtract", {given(items), given(items), found(items)}},
        {"intersection", {given(items), given(items), found(items)}},
        {"union", {given(items), given(items), found(items)}},
        {"subset", {given(items), given(items)}},
        {"is_set", {given(items)}},
        {"list_to_set", {given(items), found(items)}},
        {"sum_list", {given(quantities), found(quantity)}},
        {"max_list", {given(quantities), found(quantity)}},
        {"min_list", {given(quantities), found(quantity)}},
        {"max_member", {found(item), given(items)}},
        {"min_member", {found(item), given(items)}},
        {"numlist", {given(index), given(index), found(quantities)}},
        {"sort", {given(items), found(items)}},
        {"msort", {given(items), found(items)}},
        {"keysort", {given(pairs), found(pairs)}},
        {"sort", {given(sort_key), given(sort_order), given(pairs), found(pairs)}},
        {"pairs_keys_values", {given(pairs), found(items), found(items)}},
        {"transpose_pairs", {given(pairs), found(pairs)}},
    });
}();
// clang-format on

class ArgumentMaker {
public:
    using Argument = LibraryCall::Argument;

    explicit ArgumentMaker(Dice& dice) : dice_(dice) {}

    Argument for_parameter(const Parameter& parameter) {
        if (dice_.percent(parameter.is_result ? 75 : 8)) return {};
        // Of two wrong arguments, a system may blame either.
        const bool is_wrong = !has_wrong_one_ && dice_.percent(12);
        has_wrong_one_ = has_wrong_one_ || is_wrong;
        return of(is_wrong ? static_cast<Takes>(dice_.below(sorts_of_argument)) : parameter.takes);
    }

private:
    using Form = Argument::Form;
    using Choices = std::initializer_list<const char*>;

    Argument of(Takes takes) {
        const Choices letters{"a", "a", "a", "b", "b", "B", " ", " ", ",", "1", "é", "\\n", "'"};
        switch (takes) {
            case Takes::words: return dice_.percent(10) ? term(quantity()) : text(letters, 5);
            case Takes::snippet: return dice_.percent(5) ? term(quantity()) : text(letters, 2);
            case Takes::spelling: return {dice_.pick({Form::codes, Form::chars}), some(letters, 3)};
            case Takes::numeral:
                return text({"1", "1", "2", "0", "0", "7", ".", "-", "+", " ", "e", "x", "'"}, 4);
            case Takes::source:
                return text({"a", "f", "X", "1", "(", ")", "[", "]", "-", "+", ",", " ", "\""}, 4);
            case Takes::character: return term(character());
            case Takes::character_class: return term(character_class());
            case Takes::quantity: return term(quantity());
            case Takes::index: return term(std::to_string(dice_.below(6) - 1));
            case Takes::item: return term(item());
            case Takes::items: return list([&] { return item(); });
            case Takes::item_lists: return list([&] { return of(Takes::items).text("Inner"); });
            case Takes::atomics: return list([&] { return atomic(); });
            case Takes::quantities: return list([&] { return quantity(); });
            case Takes::pairs: return list([&] { return pair(); });
            case Takes::sort_key: return term(std::to_string(dice_.below(4)));
            case Takes::sort_order: break;
        }
        return term(dice_.pick({"@<", "@=<", "@>", "@>="}));
    }

    static Argument term(std::string text) { return {Form::term, {std::move(text)}}; }

    std::vector<std::string> some(Choices choices, int most) {
        std::vector<std::string> parts(static_cast<std::size_t>(dice_.below(most + 1)));
        for (std::string& part : parts) part = dice_.pick(choices);
        return parts;
    }

    Argument text(Choices characters, int most) {
        const Form form = dice_.pick({Form::atom, Form::atom, Form::atom, Form::string,
                                      Form::string, Form::string, Form::codes, Form::chars});
        return {form, some(characters, most)};
    }

    /// Systems order variables as they please, so the items of a call have only one, X.
    template <class MakeItem>
    Argument list(MakeItem make_item) {
        Argument list{Form::list};
        list.parts.resize(static_cast<std::size_t>(dice_.below(5)));
        for (std::string& part : list.parts)
            part = dice_.percent(94) ? make_item() : dice_.pick({"X", "X", "f(a)", "a"});
        if (!list.parts.empty() && dice_.percent(8)) list.tail = dice_.pick({"_", "_", "b"});
        return list;
    }

    std::string quantity() {
        return dice_.pick(
            {"0", "1", "1", "2", "12", "-1", "1.0", "-2.5", "1.0e10", "100000000000000000000"});
    }
    std::string atomic() {
        return dice_.percent(20) ? quantity()
                                 : dice_.pick({"a", "b", "ab", "''", "'a b'", "\"a\"", "\"\""});
    }
    std::string item() {
        return dice_.pick({"a", "a", "a", "b", "b", "c", "1", "1", "1.0", "2", "\"a\"", "[]",
                           "'[]'", "[a]", "f(a)", "f(X)", "a-1"});
    }
    std::string pair() {
        const std::string key = dice_.pick({"a", "a", "b", "1", "1.0", "\"a\""});
        return key + '-' + dice_.pick({"a", "b", "1", "2"});
    }
    std::string character() {
        return dice_.pick({"a", "'B'", "'1'", "' '", "'\\n'", "'_'", "'('", "'.'", "é", "'É'", "97",
                           "66", "49", "32", "\"a\""});
    }
    std::string character_class() {
        return dice_.pick({"alpha",    "alnum",       "digit",       "digit(Y)", "xdigit(Y)",
                           "space",    "white",       "upper",       "lower",    "upper(Y)",
                           "lower(Y)", "to_lower(Y)", "to_upper(Y)", "punct",    "graph",
                           "csym",     "csymf",       "end_of_line", "period",   "paren(Y)"});
    }

    Dice& dice_;
    bool has_wrong_one_ = false;
};

}  // namespace

LibraryCall generate_library_call(Dice& dice) {
    const Signature& signature = library_signatures.at(
        static_cast<std::size_t>(dice.below(static_cast<int>(library_signatures.size()))));
    const bool asks_back = dice.percent(30);
    ArgumentMaker maker(dice);
    LibraryCall call{signature.name, {}};
    for (const std::optional<Parameter>& parameter : signature.parameters) {
        if (!parameter) break;
        call.arguments.push_back(maker.for_parameter(*parameter));
        call.arguments.back().asked_back =
            asks_back && dice.percent(parameter->is_result ? 20 : 60);
    }
    return call;
}

}  // namespace semrun
