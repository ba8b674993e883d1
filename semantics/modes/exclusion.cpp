#include <algorithm>
#include <unordered_map>

#include "semantics/modes/mode.h"
#include "semantics/modes/sizes.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/pair_walk.h"
#include "semantics/terms/term_table.h"

namespace semrun {
namespace {

/// With no occurs check, it may find an overlap where there is none, which is the safe side.
bool unify(Term left, Term right) {
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a == b || walk.open(a, b) || same_box(a, b)) continue;
        if (!a.is_variable() && !b.is_variable()) return false;
        *(a.is_variable() ? a : b).cell() = a.is_variable() ? b : a;
    }
    return true;
}

Term inputs_of(Term head, const Mode& mode, Arena& arena) {
    std::vector<Term> inputs;
    for (std::size_t i = 0; i < mode.arguments.size(); ++i) {
        if (mode.arguments[i] == Direction::in) inputs.push_back(head.arg(i));
    }
    return arena.list(inputs);
}

/// A test that holds if its left side is less than, equal to or greater than its right, a bit each.
struct Test {
    enum class Order : std::uint8_t { arithmetic, standard };
    static constexpr unsigned less = 1, equal = 2, greater = 4;

    Order order;
    unsigned outcomes;
    Term left, right;
};

std::optional<Test> test_of(Term goal, const Program& program) {
    using enum Test::Order;
    struct Row {
        std::string_view name;
        Test::Order order;
        unsigned outcomes;
    };
    constexpr unsigned less = Test::less, equal = Test::equal, greater = Test::greater;
    // clang-format off
    constexpr auto rows = std::to_array<Row>({
        {"<", arithmetic, less}, {"=<", arithmetic, less | equal}, {"=:=", arithmetic, equal},
        {">", arithmetic, greater}, {">=", arithmetic, greater | equal}, {"=\\=", arithmetic, less | greater},
        {"@<", standard, less}, {"@=<", standard, less | equal}, {"==", standard, equal}, {"=", standard, equal},
        {"@>", standard, greater}, {"@>=", standard, greater | equal},
        {"\\==", standard, less | greater}, {"\\=", standard, less | greater},
    });
    // clang-format on
    const Procedure* const procedure = program.find(goal.functor());
    if (procedure == nullptr || procedure->owner == Owner::user || goal.arity() != 2)
        return std::nullopt;
    const auto row = std::ranges::find(rows, program.symbols.name(procedure->own_name), &Row::name);
    if (row == rows.end()) return std::nullopt;
    return Test{row->order, row->outcomes, goal.arg(0), goal.arg(1)};
}

bool is_false(const Test& test) {
    if (identical(test.left, test.right)) return (test.outcomes & Test::equal) == 0;
    if (test.order != Test::Order::arithmetic || !test.left.is_small() || !test.right.is_small())
        return false;
    const bool is_less = test.left.small_value() < test.right.small_value();
    return (test.outcomes & (is_less ? Test::less : Test::greater)) == 0;
}

bool contradict(const Test& one, const Test& other) {
    if (one.order != other.order) return false;
    if (identical(one.left, other.left) && identical(one.right, other.right))
        return (one.outcomes & other.outcomes) == 0;
    const unsigned mirrored = (other.outcomes & Test::equal) | (other.outcomes & Test::less) << 2U |
                              (other.outcomes & Test::greater) >> 2U;
    return identical(one.left, other.right) && identical(one.right, other.left) &&
           (one.outcomes & mirrored) == 0;
}

bool exclude(const Clause& first, const Clause& second, const Mode& mode, const Program& program,
             SizeOrder& sizes) {
    Arena arena;
    const Term one = first.stored().instantiate(arena);
    const Term other = second.stored().instantiate(arena);
    const Term inputs = inputs_of(one.arg(0), mode, arena);
    if (!unify(inputs, inputs_of(other.arg(0), mode, arena))) return true;
    const std::vector<Term> known_variables = variables_of(inputs);
    const auto is_known = [&](Term variable) {
        return std::ranges::count(known_variables, variable) > 0;
    };
    std::vector<Test> tests;
    for (const Term goal :
         flatten(arena.compound(known(","), {one.arg(1), other.arg(1)}), known(",", 2))) {
        if (goal.is(mode.predicate) && program.flags.occurs_check == OccursCheck::on &&
            sizes.rules_out(goal))
            return true;
        const std::optional<Test> test = test_of(goal, program);
        if (!test || !std::ranges::all_of(variables_of(goal), is_known)) continue;
        const auto opposes = [&](const Test& earlier) { return contradict(earlier, *test); };
        if (is_false(*test) || std::ranges::any_of(tests, opposes)) return true;
        tests.push_back(*test);
    }
    return false;
}

bool commits(const Clause& clause) {
    return std::ranges::count(flatten(clause.body(), known(",", 2)), Term(known("!"))) > 0;
}

}  // namespace

bool are_exclusive(const std::vector<const Clause*>& clauses, const Mode& mode,
                   const Program& program) {
    if (clauses.size() < 2) return true;
    // Clauses with ground inputs are compared only if those are equal, so a table of facts is cheap.
    std::size_t bytes = 0;
    for (const Clause* clause : clauses)
        bytes += clause->stored().bytes() + 3 * sizeof(Term) * mode.arguments.size();
    TermTable table(2 * bytes);
    std::unordered_map<Term, std::vector<const Clause*>, TermHash> by_inputs;
    std::vector<const Clause*> general;
    std::vector<const Clause*> earlier;
    SizeOrder sizes(clauses);
    std::size_t pairs_left = 1'000'000;
    for (const Clause* clause : clauses) {
        Arena arena;
        const Term inputs = table.intern(inputs_of(clause->head(), mode, arena));
        const auto excluded = [&](const Clause* other) {
            return --pairs_left > 0 && exclude(*other, *clause, mode, program, sizes);
        };
        const bool ground = inputs.known_ground();
        if (!std::ranges::all_of(ground ? general : earlier, excluded)) return false;
        if (ground && !std::ranges::all_of(by_inputs[inputs], excluded)) return false;
        if (commits(*clause)) continue;
        (ground ? by_inputs[inputs] : general).push_back(clause);
        earlier.push_back(clause);
    }
    return true;
}

}  // namespace semrun
