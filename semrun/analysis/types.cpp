#include "semrun/analysis/types.h"

#include <algorithm>
#include <map>

#include "machines/start.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"

namespace semrun {
namespace {

constexpr std::size_t most_lists = 4;
constexpr std::int64_t largest_number = 12;
constexpr std::uint64_t most_values = 200;
constexpr std::uint64_t steps_for_a_type = 200'000;
constexpr std::size_t memory_for_a_type = std::size_t{64} << 20U;

/// What follows the sign in `+nat` or `+N:nat`, or none.
Term written_type(Term argument) {
    if (argument.is(known(":", 2))) return argument.arg(1);
    return argument.is_compound() && !argument.arg(0).is_variable() && !argument.arg(0).is_slot()
               ? argument.arg(0)
               : Term();
}

std::optional<Type> type_of(Term term, const Program& program) {
    std::size_t lists = 0;
    for (; term.is({program.symbols.intern("list"), 1}); term = term.arg(0)) ++lists;
    if (!term.is_atom() || lists > most_lists) return std::nullopt;
    const Procedure* const own = program.find({term.atom(), 1});
    if (own != nullptr && own->owner == Owner::user)
        return Type{Type::Base::predicate, term.atom(), lists};
    constexpr auto names = std::to_array<std::string_view>({"atom", "integer", "nat"});
    const auto found = std::ranges::find(names, program.symbols.name(term.atom()));
    if (found == names.end()) return std::nullopt;
    return Type{static_cast<Type::Base>(found - names.begin()), term.atom(), lists};
}

/// The zero of the numerals in a predicate's heads, if it has `s(N)` there.
Term peano_zero(Functor predicate, const Program& program) {
    const Procedure* const procedure = program.find(predicate);
    bool has_successor = false;
    Term zero = program.symbols.intern("z");
    for (const Clause* const clause :
         procedure != nullptr ? procedure->clauses : std::vector<const Clause*>()) {
        for (const Term argument : clause->head().args()) {
            has_successor = has_successor || argument.is({program.symbols.intern("s"), 1});
            if (argument == Term::small(0) || argument == program.symbols.intern("zero"))
                zero = argument;
        }
    }
    return has_successor ? zero : Term();
}

std::vector<StoredTerm> naturals(Term zero, Symbols& symbols) {
    Arena arena;
    std::vector<StoredTerm> values;
    for (std::int64_t n = 0; n <= largest_number; ++n) {
        values.emplace_back(zero ? zero : Term::small(n));
        if (zero) zero = arena.compound(symbols.intern("s"), {zero});
    }
    return values;
}

// Breadth first where that machine can, or a recursive type would grow on one side only.
std::vector<StoredTerm> solutions_of(Atom name, World& world) {
    Arena arena;
    Symbols& symbols = world.program.symbols;
    const Clause query = make_query(arena.compound(name, {arena.variable()}));
    const MachineKind machine =
        refusal(MachineKind::breadth, world, query) ? MachineKind::prolog : MachineKind::breadth;
    std::map<std::pair<std::size_t, std::string>, StoredTerm> by_length;
    run_query(
        world, query,
        {starter(machine), {steps_for_a_type, memory_for_a_type}, Selection::left, most_values},
        [&](const Found& found) {
            constexpr std::size_t longest = 1000;
            const StoredTerm open(found.values.arg(0));
            std::vector<Term> fillers;
            fillers.reserve(open.slots());
            for (std::uint32_t i = 0; i < open.slots(); ++i)
                fillers.emplace_back(symbols.ascii(static_cast<char>('a' + i % 5)));
            const Term value = open.instantiate(fillers, arena);
            std::string text = write_term(value, world.program, {.max_length = longest});
            if (text.size() < longest && is_acyclic(value) && found.values.arity() == 1)
                by_length.try_emplace({text.size(), text}, value);
            return true;
        });
    std::vector<StoredTerm> values;
    values.reserve(by_length.size());
    for (auto& [length, value] : by_length) values.push_back(std::move(value));
    return values;
}

bool is_natural(Term term, Symbols& symbols) {
    if (term.is_integer()) return integer_value(term) >= 0;
    while (term.is({symbols.intern("s"), 1})) term = term.arg(0);
    return term == Term::small(0) || term == symbols.intern("z") || term == symbols.intern("zero");
}

bool may_have_base(Term term, const Type& type, World& world) {
    switch (type.base) {
        case Type::Base::atom: return term.is_atom();
        case Type::Base::integer: return term.is_integer();
        case Type::Base::nat: return is_natural(term, world.program.symbols);
        case Type::Base::predicate: break;
    }
    Arena arena;
    const RunResult run =
        run_query(world, make_query(arena.compound(type.name, {term})),
                  {.budget = {steps_for_a_type, memory_for_a_type}, .answers = 1});
    return run.end != End::exhausted;
}

}  // namespace

bool TypedMode::has_typed_inputs() const {
    for (std::size_t i = 0; i < types.size(); ++i) {
        if (mode.arguments[i] == Direction::in && !types[i]) return false;
    }
    return true;
}

std::optional<TypedMode> typed_mode_of(Term term, const Program& program) {
    const std::optional<Mode> mode = mode_of(term, program.symbols);
    if (!mode) return std::nullopt;
    TypedMode typed{*mode, {}, {}};
    for (const Term argument : term.args()) {
        const Term written = written_type(argument.deref());
        typed.types.push_back(written ? type_of(written, program) : std::nullopt);
        if (written && !typed.types.back())
            typed.unknown.push_back(write_term(
                written, program, {.max_length = 80, .variable_name = [](Term) { return "_"; }}));
    }
    return typed;
}

std::string type_text(const Type& type, const Syntax& syntax) {
    std::string text;
    for (std::size_t i = 0; i < type.lists; ++i) text += "list(";
    return text + write_term(type.name, syntax) + std::string(type.lists, ')');
}

std::vector<StoredTerm> small_values(const Type& type, Functor predicate, World& world) {
    Symbols& symbols = world.program.symbols;
    std::vector<StoredTerm> values;
    switch (type.base) {
        case Type::Base::atom:
            for (const char letter : std::string_view("abcde"))
                values.emplace_back(symbols.ascii(letter));
            return values;
        case Type::Base::integer:
            for (std::int64_t n = 0; n <= largest_number; n = n > 0 ? -n : 1 - n)
                values.emplace_back(Term::small(n));
            return values;
        case Type::Base::nat: return naturals(peano_zero(predicate, world.program), symbols);
        case Type::Base::predicate: break;
    }
    return solutions_of(type.name, world);
}

bool may_have_type(Term term, const Type& type, World& world) {
    std::vector<Term> parts{term.deref()};
    for (std::size_t level = 0; level < type.lists; ++level) {
        std::vector<Term> items;
        for (const Term list : parts) {
            const ListParts its = list_parts(list);
            if (!its.tail.is_nil()) return false;
            items.insert(items.end(), its.items.begin(), its.items.end());
        }
        parts = std::move(items);
    }
    return std::ranges::all_of(parts, [&](Term part) { return may_have_base(part, type, world); });
}

}  // namespace semrun
