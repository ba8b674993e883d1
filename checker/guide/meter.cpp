#include "checker/guide/meter.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/numbers.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {
namespace {

constexpr auto looking_at_the_root =
    std::to_array<std::string_view>({"var", "nonvar", "atom", "number", "integer", "float",
                                     "atomic", "compound", "callable", "string", "arg", "functor"});
constexpr auto comparing =
    std::to_array<std::string_view>({"==", "\\==", "@<", "@>", "@=<", "@>=", "compare"});

/// To multiply, divide or print a long number takes more than a visit a word.
std::uint64_t visits_for_number(std::size_t words) {
    return words + words * static_cast<std::uint64_t>(std::sqrt(static_cast<double>(words))) / 4;
}

}  // namespace

void Meter::count(Term goal, const Term* values, std::uint64_t most) {
    const Procedure* const procedure = goal.is_callable() ? program_.find(goal.functor()) : nullptr;
    if (procedure == nullptr || procedure->meaning == Meaning::clauses) return;
    most_visits_ = (most + 1) * visits_a_unit;
    const auto instance = [&] {
        // An evaluation cannot be stopped, so it is tried where a number has less room.
        constexpr std::size_t least_room = std::size_t{1} << 20U;
        if (!scratch_) scratch_.emplace(std::max(least_room, memory_ / 16));
        scratch_->release(scratch_->base());
        return values != nullptr ? substitute(goal, values, *scratch_) : goal;
    };
    switch (procedure->meaning) {
        using enum Meaning;
        case function: return count_function(instance(), *procedure);
        case evaluation: return count_arithmetic(instance().arg(1));
        case comparison: {
            const Term both = instance();
            count_arithmetic(both.arg(0));
            return count_arithmetic(both.arg(1));
        }
        case findall: count_cells(instance(), Depth::variables); [[fallthrough]];
        case call:
        case once:
        case negation:
        case existential:
        case grammar:
        case catching:
            for (const Term argument : instance().args()) count_cells(argument, Depth::connectives);
            return;
        default: return;
    }
}

void Meter::count_function(Term goal, const Procedure& function) {
    const std::string_view name = program_.symbols.name(function.own_name);
    if (std::ranges::count(looking_at_the_root, name) > 0) return;
    if (std::ranges::count(comparing, name) > 0)
        return count_comparison(goal.arg(goal.arity() - 2), goal.arg(goal.arity() - 1));
    count_cells(goal, Depth::all);
}

void Meter::count_comparison(Term left, Term right) {
    for (PairWalk walk(left, right); !walk.done();) {
        visits_ += 2;
        const auto [one, other] = walk.next();
        if (one == other || walk.open(one, other)) continue;
        count_leaf(one);
        if (!same_box(one, other)) return;
    }
}

void Meter::count_arithmetic(Term expression) {
    // To look a function up and apply it takes several visits' time.
    constexpr std::uint64_t weight = 16;
    constexpr std::uint64_t within_a_step = 32;
    const std::uint64_t cells = count_cells(expression, Depth::all);
    visits_ += (std::max(cells, within_a_step) - within_a_step) * (weight - 1);
    if (visits_ >= most_visits_) return;
    const auto count_results = [&] {
        visits_ += visits_for_number(scratch_->used_bytes() / sizeof(Term));
    };
    try {
        evaluate(expression, program_, *scratch_);
        count_results();
    } catch (const PrologError&) {
        count_results();
    } catch (const NeedsChance&) {
        count_results();
    } catch (const OutOfMemory&) {
        count_results();
        throw;
    }
}

// A shared subterm counts each time, as it does for whoever writes it or takes a goal apart.
std::uint64_t Meter::count_cells(Term term, Depth depth) {
    std::uint64_t cells = 0;
    for (pending_.assign({term}); !pending_.empty() && visits_ < most_visits_; ++visits_, ++cells) {
        const Term part = pending_.back().deref();
        pending_.pop_back();
        if (!part.is_compound()) {
            if (depth == Depth::all) count_leaf(part);
        } else if (depth == Depth::all || (depth == Depth::variables && !part.known_ground()) ||
                   is_connective(part) || part.is(known("|", 2)) || part.is(known("\\+", 1))) {
            pending_.insert(pending_.end(), part.args().rbegin(), part.args().rend());
        }
    }
    return cells;
}

void Meter::count_leaf(Term leaf) {
    if (leaf.is_variable()) {
        visits_ += 8;  // it may be looked up in a table
    } else if (leaf.is_atom()) {
        visits_ += program_.symbols.name(leaf.atom()).size() / 4;
    } else if (leaf.is_string()) {
        visits_ += leaf.text().size() / 4;
    } else if (leaf.is_number() && !leaf.is_small() && !leaf.is_float()) {
        visits_ += visits_for_number(leaf.cell()->box_words());
    }
}

}  // namespace semrun
