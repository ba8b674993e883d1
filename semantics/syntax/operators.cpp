#include "semantics/syntax/operators.h"

#include <algorithm>
#include <span>

namespace semrun {
namespace {

using enum OperatorType;

constexpr auto type_names =
    std::to_array<std::string_view>({"fy", "fx", "xfx", "xfy", "yfx", "xf", "yf"});

struct Row {
    int priority;
    OperatorType type;
    std::string_view names;  ///< with spaces between them
};

// ISO 6.3.4.4, table 7, with its corrigenda.
constexpr auto standard_rows = std::to_array<Row>({
    {1200, xfx, ":- -->"},
    {1200, fx, ":- ?-"},
    {1100, xfy, ";"},
    {1050, xfy, "->"},
    {1000, xfy, ","},
    {900, fy, "\\+"},
    {700, xfx, R"(= \= == \== @< @=< @> @>= =.. is =:= =\= < =< > >=)"},
    {500, yfx, R"(+ - /\ \/)"},
    {400, yfx, "* / // rem mod div << >>"},
    {200, xfx, "**"},
    {200, xfy, "^"},
    {200, fy, "- + \\"},
});

// SWI-Prolog's, as far as courses use them. Some are here only so that a file reads far enough for
// the loader to say what it lacks.
constexpr auto relaxed_rows = std::to_array<Row>({
    {1200, xfx, "=>"},
    {1150, fx, "dynamic discontiguous initialization multifile public meta_predicate table"},
    {1105, xfy, "|"},
    {1050, xfy, "*->"},
    {800, xfx, ":="},
    {700, xfx, "=@= \\=@= as"},
    {600, xfy, ":"},
    {400, yfx, "xor rdiv"},
});

constexpr auto swi_rows = std::to_array<Row>({
    {1150, fx, "module_transparent thread_initialization thread_local volatile"},
    {700, xfx, ":< >:<"},
    {1, fx, "$"},
});

void define_rows(std::span<const Row> rows, Symbols& symbols, Operators& operators) {
    for (auto [priority, type, names] : rows) {
        while (!names.empty()) {
            const std::string_view name = names.substr(0, names.find(' '));
            operators.define({symbols.intern(name), type, priority});
            names.remove_prefix(std::min(name.size() + 1, names.size()));
        }
    }
}

}  // namespace

Fixity fixity_of(OperatorType type) {
    if (type == fy || type == fx) return Fixity::prefix;
    return type == xf || type == yf ? Fixity::postfix : Fixity::infix;
}

std::string_view name_of(OperatorType type) { return type_names[static_cast<std::size_t>(type)]; }

std::optional<OperatorType> operator_type_named(std::string_view name) {
    const auto found = std::find(type_names.begin(), type_names.end(), name);
    if (found == type_names.end()) return std::nullopt;
    return static_cast<OperatorType>(found - type_names.begin());
}

int Operator::left_limit() const { return type == yfx || type == yf ? priority : priority - 1; }

int Operator::right_limit() const { return type == xfy || type == fy ? priority : priority - 1; }

Operators::Operators(Symbols& symbols, Dialect dialect) {
    define_rows(standard_rows, symbols, *this);
    if (dialect != Dialect::iso) define_rows(relaxed_rows, symbols, *this);
    if (dialect == Dialect::swi) define_rows(swi_rows, symbols, *this);
}

void Operators::define(const Operator& op) {
    const auto index = static_cast<std::size_t>(op.name);
    if (index >= table_.size()) table_.resize(index + 1);
    table_[index][static_cast<std::size_t>(fixity_of(op.type))] = {
        static_cast<std::uint16_t>(op.priority), op.type};
}

std::optional<Operator> Operators::find(Atom name, Fixity fixity) const {
    const auto index = static_cast<std::size_t>(name);
    if (index >= table_.size()) return std::nullopt;
    const Entry entry = table_[index][static_cast<std::size_t>(fixity)];
    if (entry.priority == 0) return std::nullopt;
    return Operator{name, entry.type, entry.priority};
}

bool Operators::is_operator(Atom name) const {
    return find(name, Fixity::infix) || find(name, Fixity::prefix) || find(name, Fixity::postfix);
}

std::vector<Operator> Operators::all() const {
    std::vector<Operator> operators;
    for (std::uint32_t index = 0; index < table_.size(); ++index) {
        for (const Entry entry : table_[index]) {
            if (entry.priority != 0) operators.push_back({Atom{index}, entry.type, entry.priority});
        }
    }
    return operators;
}

}  // namespace semrun
