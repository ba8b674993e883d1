#include <algorithm>

#include "semrun/testing/cases/generator.h"

namespace semrun {
namespace {

/// The kinds of the arguments: atom, character, integer, list, spelling, pairs, order, type of
/// character, and S for string. Any argument that is not listed is any term.
// clang-format off
constexpr auto signatures = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"compare", "o"}, {"functor", "-ai"}, {"arg", "i"}, {"=..", "-l"}, {"term_variables", "-l"},
    {"sort", "ll"}, {"msort", "ll"}, {"keysort", "pp"}, {"atom_length", "ai"}, {"atom_concat", "aaa"},
    {"sub_atom", "aiiia"}, {"atom_chars", "as"}, {"atom_codes", "as"}, {"char_code", "ci"},
    {"number_chars", "is"}, {"number_codes", "is"}, {"$text_atom", "aa"}, {"is_list", "l"},
    {"numbervars", "-ii"}, {"length", "li"}, {"between", "iii"}, {"succ", "ii"}, {"plus", "iii"},
    {"atom_number", "ai"}, {"name", "as"}, {"atomic_list_concat", "laa"}, {"upcase_atom", "aa"},
    {"downcase_atom", "aa"}, {"split_string", "aaal"}, {"char_type", "ct"}, {"code_type", "ct"},
    {"memberchk", "-l"}, {"nth0", "il-l"}, {"nth1", "il-l"},
    {"string_length", "Si"}, {"string_concat", "SSS"}, {"sub_string", "SiiiS"}, {"string_chars", "Ss"},
    {"string_codes", "Ss"}, {"string_code", "iSc"}, {"string_upper", "SS"}, {"string_lower", "SS"},
    {"atom_string", "aS"}, {"string_to_atom", "Sa"}, {"number_string", "iS"}, {"text_to_string", "SS"},
});
// clang-format on

class FactGenerator {
public:
    FactGenerator(Dice& dice, Dialect dialect)
        : dice_(dice), has_strings_(dialect == Dialect::swi) {}

    Node argument(char kind) {
        if (dice_.percent(30)) return Node::variable(dice_.below(3));
        return value(dice_.percent(8) ? dice_.pick({'a', 'i', 'l', 's', '-'}) : kind);
    }

    Node value(char kind) {
        if (has_strings_ && (kind == 'a' || kind == 's' || kind == 'S') &&
            dice_.percent(kind == 'S' ? 70 : 20))
            return Node::string(dice_.pick({"a", "b", "ab", "", "1", "a1", "A"}));
        switch (kind) {
            case 'S': return value(dice_.pick({'a', 'a', 's'}));
            case 'a':
                return dice_.percent(10)
                           ? value('i')
                           : Node::of(dice_.pick({"a", "b", "ab", "", "1", "a1", "A", "[]"}));
            case 'c':
                return dice_.percent(30) ? Node::integer(dice_.pick({49, 65, 97}))
                                         : Node::of(dice_.pick({"a", "A", "1"}));
            case 'i': return Node::integer(dice_.pick({0, 1, 1, 2, 2, 3, 97}));
            case 'o': return Node::of(dice_.pick({"<", "=", ">"}));
            case 'r': return Node::of(dice_.pick({"@<", "@>="}));
            case 'l': return list('-');
            case 's': return list('c');
            case 'p': return list('k');
            case 'k': return Node::of("-", {argument('a'), argument('a')});
            case 't':
                if (dice_.percent(40)) return Node::of(dice_.pick({"alpha", "digit", "upper"}));
                return Node::of(
                    dice_.pick({"digit", "upper", "lower", "to_lower", "to_upper", "code"}),
                    {argument('c')});
            default: return dice_.percent(75) ? value('a') : Node::of("f", {argument('a')});
        }
    }

private:
    Node list(char kind) {
        Node made = dice_.percent(10) ? Node::variable(dice_.below(3)) : Node::of("[]");
        for (int n = dice_.below(4); n > 0; --n)
            made = Node::of(".", {dice_.percent(70) ? value(kind) : argument(kind), made});
        return made;
    }

    Dice& dice_;
    bool has_strings_;
};

Node without_variables(Node term) {
    if (term.kind == Node::Kind::variable) return Node::of("b");
    for (Node& arg : term.args) arg = without_variables(arg);
    return term;
}

}  // namespace

Case generate_fact(Dice& dice) {
    const Dialect dialect = dice.percent(50) ? Dialect::swi : Dialect::relaxed;
    const std::span<const Builtin> table =
        dialect == Dialect::swi && dice.percent(70) ? swi_builtin_table() : builtin_table();
    const Builtin* function = nullptr;
    while (function == nullptr || function->meaning != Meaning::function)
        function = &table[static_cast<std::size_t>(dice.below(static_cast<int>(table.size())))];
    const auto* const row =
        std::ranges::find(signatures, function->name, [](const auto& each) { return each.first; });
    std::string_view kinds = row != signatures.end() ? row->second : "";
    if (function->name == "sort" && function->arity == 4) kinds = "irpp";
    FactGenerator generator(dice, dialect);
    Case made{.fragment = Fragment::fact, .query = Node::of(function->name), .dialect = dialect};
    std::array<char, variables_in_a_clause> kind_of{};
    for (std::size_t i = 0; i < function->arity; ++i) {
        const char kind = i < kinds.size() ? kinds[i] : '-';
        const Node& argument = made.query.args.emplace_back(generator.argument(kind));
        if (argument.kind == Node::Kind::variable)
            kind_of.at(static_cast<std::size_t>(argument.number)) = kind;
    }
    for (int i = 0; i < variables_in_a_clause; ++i) {
        const char kind = kind_of.at(static_cast<std::size_t>(i));
        const Node value = dice.percent(25)
                               ? Node::variable(dice.below(3))
                               : without_variables(generator.value(
                                     kind != 0 ? kind : dice.pick({'a', 'a', 'i', 'l'})));
        made.unifier.push_back(value);
    }
    return made;
}

}  // namespace semrun
