#include "semrun/why/slice_text.h"

#include <fmt/format.h>

#include <algorithm>

#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/variable_names.h"
#include "semrun/views/figure/characters.h"
#include "semrun/why/near_misses.h"

namespace semrun::why {
namespace {

/// The variables that a grammar rule has gained are S0, S1 and so on.
std::string goal_text(Term goal, const Clause& clause, const Syntax& syntax) {
    const auto name = [&](Term slot) {
        std::string own = slot_name(clause, slot.slot_index());
        if (own == clause.variables()[slot.slot_index()].name) return own;
        std::size_t earlier = 0;
        for (std::uint32_t other = 0; other < slot.slot_index(); ++other)
            earlier += slot_name(clause, other) != clause.variables()[other].name ? 1 : 0;
        return own + std::to_string(earlier);
    };
    return write_term(goal, syntax,
                      {.numbervars = false,
                       .spacing = true,
                       .priority = 999,
                       .max_length = 200,
                       .variable_name = name});
}

std::string goals_text(std::span<const Term> goals, const Clause& clause, const Syntax& syntax) {
    std::vector<std::string> texts;
    texts.reserve(goals.size());
    for (const Term goal : goals) texts.push_back(goal_text(goal, clause, syntax));
    return fmt::format("{}", fmt::join(texts, ", "));
}

std::string body_text(const SlicedClause& sliced, const Syntax& syntax) {
    const std::span<const Term> goals = sliced.goals;
    if (sliced.kept == goals.size()) return goals_text(goals, *sliced.clause, syntax) + '.';
    std::string struck =
        shorten(goals_text(goals.subspan(sliced.kept), *sliced.clause, syntax) + '.', 50);
    if (sliced.kept == 0) return struck;
    return goals_text(goals.first(sliced.kept), *sliced.clause, syntax) + ", false.   % " + struck;
}

std::string sliced_text(const SlicedClause& sliced, const Syntax& syntax) {
    const Clause& clause = *sliced.clause;
    return (sliced.kept == 0 ? "% " : "") + goal_text(clause.head(), clause, syntax) +
           (clause.is_fact() ? "." : " :- " + body_text(sliced, syntax));
}

bool is_grammar_rule(const Clause& clause) {
    const Term last = clause.head().is_compound() ? clause.head().args().back() : Term();
    return last.is_slot() &&
           slot_name(clause, last.slot_index()) != clause.variables()[last.slot_index()].name;
}

/// Whether the slice goes round a cycle of facts.
bool walks_in_a_circle(const Slice& slice) {
    const auto is_edge = [](const SlicedClause& sliced) {
        const Clause& clause = *sliced.clause;
        return sliced.kept > 0 && clause.is_fact() && clause.slots() == 0 &&
               clause.head().arity() > 1;
    };
    return slice.repeats_a_call && std::ranges::any_of(slice.clauses, is_edge);
}

std::string advice_on(const SlicedClause& sliced, const Program& program, const Syntax& syntax) {
    const Clause& clause = *sliced.clause;
    const std::span<const Term> goals = sliced.goals;
    const auto kept = goals.first(sliced.kept);
    const auto recurs = [&](Term goal) { return goal.is(clause.head().functor()); };
    const auto call = std::ranges::find_if(kept, recurs);
    if (call == kept.end()) return {};
    const auto comes_before = [&](Meaning meaning) {
        return std::any_of(kept.begin(), call,
                           [&](Term goal) { return program.meaning_of(goal) == meaning; });
    };
    const std::string name = program.rule_name(clause);
    for (std::size_t i = 0; i < call->args().size(); ++i) {
        // Where the head takes such a term apart, it is a pair.
        if (!looks_like_arithmetic(call->arg(i)) || !clause.head().arg(i).is_slot()) continue;
        return fmt::format(
            "{} passes {} on as a term, which no number matches; work it out first, with is/2.",
            name, goal_text(call->arg(i), clause, syntax));
    }
    if (comes_before(Meaning::evaluation) && !comes_before(Meaning::comparison)) {
        return name +
               " counts on for ever, past any base case. Give it a test, such as N > 0, "
               "before it calls itself.";
    }
    if (call != kept.begin()) return {};
    if (is_grammar_rule(clause))
        return name + " starts with itself, and so reads nothing first. Start it with a terminal.";
    if (sliced.kept < goals.size() && !recurs(goals[sliced.kept])) {
        if (program.meaning_of(goals[sliced.kept]) != Meaning::clauses)
            return name + " calls itself first, so the goals after that come too late to stop it.";
        return fmt::format("{} calls itself before it does anything else. Try {} first.", name,
                           goal_text(goals[sliced.kept], clause, syntax));
    }
    if (!is_variant(*call, clause.head())) return {};
    return name +
           " calls itself with arguments that are no smaller. Give the facts a name of their "
           "own, or give the call only a part of what the head has.";
}

}  // namespace

std::vector<std::string> slice_lines(const Slice& slice, const Syntax& syntax) {
    constexpr std::size_t few = 2;
    std::vector<std::string> lines{"?- " + body_text(slice.query, syntax)};
    std::size_t unseen = 0;
    for (auto first = slice.clauses.begin(); first != slice.clauses.end();) {
        const Functor functor = first->clause->head().functor();
        const auto last = std::find_if(first, slice.clauses.end(), [&](const SlicedClause& sliced) {
            return !sliced.clause->head().is(functor);
        });
        const auto struck = static_cast<std::size_t>(std::count_if(
            first, last, [](const SlicedClause& sliced) { return sliced.kept == 0; }));
        const bool shows_struck = struck <= few && struck < static_cast<std::size_t>(last - first);
        for (; first != last; ++first) {
            if (first->kept > 0 || shows_struck) lines.push_back(sliced_text(*first, syntax));
        }
        unseen += shows_struck ? 0 : struck;
    }
    if (unseen > 0) lines.push_back("% " + counted(unseen, "other clause"));
    return lines;
}

std::string advice_on(const Slice& slice, const Program& program, const Syntax& syntax) {
    const SlicedClause& query = slice.query;
    if (query.kept < query.goals.size() && query.goals[query.kept] != known("fail")) {
        return fmt::format(
            "{} comes too late to end the search; a goal that bounds it has to come first.",
            goal_text(query.goals[query.kept], *query.clause, syntax));
    }
    for (const SlicedClause& sliced : slice.clauses) {
        if (std::string advice = advice_on(sliced, program, syntax); !advice.empty()) return advice;
    }
    if (walks_in_a_circle(slice))
        return "These facts form a cycle. Keep a list of the places visited, and go to none twice.";
    return {};
}

}  // namespace semrun::why
