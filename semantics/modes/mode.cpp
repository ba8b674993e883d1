#include "semantics/modes/mode.h"

#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

std::optional<Direction> direction_of(Term term, const Symbols& symbols) {
    if (term.is(known(":", 2))) term = term.arg(0);  // +N:nat
    if (!term.is_callable() || term.arity() > 1) return std::nullopt;
    const std::string_view sign = symbols.name(term.name());
    if (sign == "+" || sign == "++") return Direction::in;
    if (sign == "-" || sign == "--") return Direction::out;
    if (sign == "?" || sign == "@") return Direction::any;
    return std::nullopt;
}

struct Row {
    std::string_view name;
    /// Modes with spaces between them. One with `*` after it may have several answers.
    std::string_view modes;
};

// clang-format off
constexpr auto rows = std::to_array<Row>({
    {"is", "-+"}, {"atom", "-"}, {"number", "-"}, {"integer", "-"}, {"float", "-"}, {"atomic", "-"},
    {"ground", "-"}, {"==", "+- -+ ??"}, {"compare", "-??"}, {"functor", "?--"},
    {"arg", "++- -+-* -??*"}, {"=..", "+- -+ ??"}, {"copy_term", "+- ??"},
    {"unify_with_occurs_check", "+- -+ ??"}, {"sort", "+- ?? +++- ++??"}, {"msort", "+- ??"},
    {"keysort", "+- ??"}, {"length", "+- ?-*"}, {"between", "++-*"}, {"succ", "+- -+"},
    {"plus", "++- +-+ -++"}, {"atom_length", "+-"}, {"atom_chars", "+- -+"},
    {"atom_codes", "+- -+"}, {"char_code", "+- -+"}, {"number_chars", "+- -+"},
    {"number_codes", "+- -+"}, {"atom_number", "+- -+"}, {"name", "+- -+"},
    {"atom_concat", "++- +-+ -++ --+*"}, {"sub_atom", "+++-- +----*"}, {"upcase_atom", "+-"},
    {"downcase_atom", "+-"}, {"atomic_list_concat", "+- ++- -++"}, {"split_string", "+++-"},
    {"numbervars", "-+-"}, {"char_type", "??*"}, {"code_type", "??*"},
    {"random", "-*"}, {"random_between", "++-*"}, {"get_char", "-* +-*"}, {"get_code", "-* +-*"},
    {"memberchk", "-+ ??"}, {"nth0", "++- ++-- -+-* -+--* -??* -???*"},
    {"nth1", "++- ++-- -+-* -+--* -??* -???*"},
});
// clang-format on

}  // namespace

std::optional<Mode> mode_of(Term term, const Symbols& symbols) {
    if (!term.is_callable()) return std::nullopt;
    Mode mode{term.functor(), {}};
    for (const Term argument : term.args()) {
        const std::optional<Direction> direction = direction_of(argument.deref(), symbols);
        if (!direction) return std::nullopt;
        mode.arguments.push_back(*direction);
    }
    return mode;
}

std::string mode_text(const Mode& mode, const Syntax& syntax) {
    std::string text = write_term(mode.predicate.name(), syntax);
    for (std::size_t i = 0; i < mode.arguments.size(); ++i)
        (text += i == 0 ? '(' : ',') += static_cast<char>(mode.arguments[i]);
    return mode.arguments.empty() ? text : text + ')';
}

std::vector<BuiltinMode> builtin_modes(const Procedure& builtin, const Symbols& symbols) {
    const Functor functor = builtin.functor;
    if (builtin.meaning == Meaning::comparison)
        return {{{functor, {Direction::in, Direction::in}}, true}};
    std::vector<BuiltinMode> modes;
    for (const Row& row : rows) {
        if (row.name != symbols.name(builtin.own_name)) continue;
        BuiltinMode next{{functor, {}}, true};
        for (const char sign : std::string(row.modes) + ' ') {
            if (sign == '*') {
                next.unique = false;
            } else if (sign != ' ') {
                next.mode.arguments.push_back(static_cast<Direction>(sign));
            } else {
                if (next.mode.arguments.size() == functor.arity()) modes.push_back(next);
                next = {{functor, {}}, true};
            }
        }
    }
    if (!modes.empty()) return modes;
    const bool binds_once =
        builtin.meaning != Meaning::grammar && builtin.meaning != Meaning::builtin;
    return {{{functor, std::vector(functor.arity(), Direction::any)}, binds_once}};
}

}  // namespace semrun
