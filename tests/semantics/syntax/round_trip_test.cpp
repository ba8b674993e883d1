#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>
#include <cmath>

#include "semantics/syntax/reader.h"
#include "semantics/syntax/settings.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"

namespace semrun {
namespace {

/// Few enough that the operators of a table meet in a term, and each awkward in its own way.
constexpr auto names = std::to_array<std::string_view>(
    {"a",  "e",  "x1", "-", "+",   "*",   "^",  "=",     ":-", "\\+", ",",    "|",   ";", "!",
     "[]", "{}", ".",  "",  "mod", "A b", "/*", "\n'\\", "é",  "⊗",   "$VAR", "Inf", "_"});

int pick(int below) { return *rc::gen::resize(100, rc::gen::inRange(0, below)); }

Atom any_name(Symbols& symbols) {
    // Half of the time, one of the first few.
    return symbols.intern(names.at(pick(pick(2) == 0 ? 5 : names.size())));
}

/// Declarations that op/3 refuses are left out.
void declare_some_operators(Syntax& syntax) {
    constexpr std::array priorities{0, 1, 199, 200, 200, 200, 201, 700, 999, 1000, 1100, 1200};
    for (int count = pick(16); count > 0; --count) {
        const Term priority = Term::small(priorities.at(pick(priorities.size())));
        const Atom type = syntax.symbols.intern(name_of(static_cast<OperatorType>(pick(7))));
        const Atom name = any_name(syntax.symbols);
        try {
            declare_operators(priority, type, name, syntax);
            RC_LOG() << "op " << priority.small_value() << ' ' << syntax.symbols.name(type) << ' '
                     << syntax.symbols.name(name) << '\n';
        } catch (const PrologError&) {
            continue;
        }
    }
}

Term any_number(Arena& arena) {
    switch (pick(4)) {
        case 0: return make_integer(big::Integer(pick(7) - 3) << 70U, arena);
        case 1: {
            const auto real =
                std::bit_cast<double>(*rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()));
            return arena.real(std::isfinite(real) ? real : 0.5);
        }
        default: return Term::small(pick(5) - 2);
    }
}

/// Built on a stack, so that shrinking, which makes `pick` smaller, drops parts.
Term any_term(Symbols& symbols, Arena& arena) {
    const std::span<const Term> variables = arena.variables(2);
    std::vector<Term> stack{any_name(symbols)};
    for (int steps = pick(24); steps > 0; --steps) {
        const int choice = pick(10);
        if (choice < 2) {
            stack.emplace_back(any_name(symbols));
        } else if (choice < 4) {
            stack.push_back(pick(4) == 0 ? variables[pick(2)] : any_number(arena));
        } else {
            const std::size_t arity =
                std::min<std::size_t>(stack.size(), (choice + 1) / 4 + choice / 9);
            const Term compound = arena.compound(any_name(symbols), std::span(stack).last(arity));
            stack.resize(stack.size() - arity);
            stack.push_back(compound);
        }
    }
    return stack.size() == 1 ? stack.front() : arena.list(stack);
}

RC_GTEST_PROP(RoundTrip, AnyTermReadsBackUnderAnyOperators, ()) {
    Syntax syntax({.dialect = pick(2) == 0 ? Dialect::relaxed : Dialect::iso});
    Arena arena;
    declare_some_operators(syntax);
    for (int count = 1 + pick(20); count > 0; --count) {
        const Term term = any_term(syntax.symbols, arena);
        const std::string text =
            write_term(term, syntax,
                       {.ignore_ops = pick(8) == 7, .numbervars = false, .spacing = pick(2) == 1});
        RC_LOG() << write_term(term, syntax, {.ignore_ops = true}) << " is written " << text
                 << '\n';
        const ReadResult result = read_whole_term(text, syntax, arena);
        RC_ASSERT(std::holds_alternative<ReadTerm>(result));
        RC_ASSERT(is_variant(std::get<ReadTerm>(result).term, term));
    }
}

}  // namespace
}  // namespace semrun
