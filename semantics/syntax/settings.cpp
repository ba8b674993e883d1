#include "semantics/syntax/settings.h"

#include <algorithm>
#include <span>

#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

std::vector<Term> operator_names(Term names) {
    if (names.is_atom() && !names.is_nil()) return {names};
    const ListParts parts = list_parts(names);
    if (parts.tail.is_variable() || std::ranges::any_of(parts.items, &Term::is_variable)) {
        throw instantiation_error();
    }
    if (!parts.tail.is_nil()) throw type_error("list", names);
    return parts.items;
}

// ISO 6.3.4.3 and 8.14.3.3, with the second corrigendum.
void check_permission(const Operator& op, const Syntax& syntax) {
    const Fixity fixity = fixity_of(op.type);
    if (op.name == known(",")) throw permission_error("modify", "operator", Term(op.name));
    const bool bad_bar = op.name == known("|") &&
                         (fixity != Fixity::infix || (op.priority > 0 && op.priority <= 1000));
    const Fixity rival = fixity == Fixity::infix ? Fixity::postfix : Fixity::infix;
    // SWI-Prolog lets a name be infix and postfix at once, as `*` in regular expressions.
    const bool ambiguous = syntax.flags.dialect == Dialect::iso && op.priority > 0 &&
                           fixity != Fixity::prefix && syntax.operators.find(op.name, rival);
    if (bad_bar || ambiguous || op.name == known("[]") || op.name == known("{}")) {
        throw permission_error("create", "operator", Term(op.name));
    }
}

// Each in the order of its enum.
constexpr auto double_quotes_values =
    std::to_array<std::string_view>({"codes", "chars", "atom", "string"});
constexpr auto unknown_values = std::to_array<std::string_view>({"error", "fail", "warning"});
constexpr auto occurs_check_values = std::to_array<std::string_view>({"true", "false"});

}  // namespace

void declare_operators(Term priority, Term type, Term names, Syntax& syntax) {
    priority = priority.deref();
    type = type.deref();
    if (priority.is_variable() || type.is_variable()) throw instantiation_error();
    const std::vector<Term> atoms = operator_names(names.deref());
    if (!priority.is_integer()) throw type_error("integer", priority);
    if (!type.is_atom()) throw type_error("atom", type);
    for (const Term atom : atoms) {
        if (!atom.is_atom()) throw type_error("atom", atom);
    }
    if (!priority.is_small() || priority.small_value() < 0 || priority.small_value() > 1200) {
        throw domain_error("operator_priority", priority);
    }
    const std::optional<OperatorType> kind = operator_type_named(syntax.symbols.name(type.atom()));
    if (!kind) throw domain_error("operator_specifier", type);
    const auto named = [&](Term atom) {
        return Operator{atom.atom(), *kind, static_cast<int>(priority.small_value())};
    };
    for (const Term atom : atoms) check_permission(named(atom), syntax);
    for (const Term atom : atoms) syntax.operators.define(named(atom));
}

bool set_flag(Term flag, Term value, Syntax& syntax, Arena& arena) {
    flag = flag.deref();
    value = value.deref();
    if (flag.is_variable() || value.is_variable()) throw instantiation_error();
    if (!flag.is_atom()) throw type_error("atom", flag);
    const auto assign = [&]<class Flag>(Flag& target, std::span<const std::string_view> values) {
        const auto found =
            std::ranges::find(values, value.is_atom() ? syntax.symbols.name(value.atom()) : "");
        if (found == values.end()) {
            throw domain_error("flag_value", arena.compound(known("+"), {flag, value}));
        }
        target = static_cast<Flag>(found - values.begin());
        return true;
    };
    const std::string_view name = syntax.symbols.name(flag.atom());
    if (name == "double_quotes") {
        const std::size_t lacking = syntax.flags.dialect == Dialect::swi ? 0 : 1;
        return assign(syntax.flags.double_quotes,
                      std::span(double_quotes_values).first(double_quotes_values.size() - lacking));
    }
    if (name == "unknown") return assign(syntax.flags.unknown, unknown_values);
    if (name == "occurs_check") return assign(syntax.flags.occurs_check, occurs_check_values);
    return false;
}

std::vector<std::pair<std::string_view, std::string_view>> flag_values(const Flags& flags) {
    return {{"double_quotes", double_quotes_values[static_cast<std::size_t>(flags.double_quotes)]},
            {"unknown", unknown_values[static_cast<std::size_t>(flags.unknown)]},
            {"occurs_check", occurs_check_values[static_cast<std::size_t>(flags.occurs_check)]}};
}

}  // namespace semrun
