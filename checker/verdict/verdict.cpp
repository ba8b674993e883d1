#include "checker/verdict/verdict.h"

#include <fmt/format.h>

#include <algorithm>

#include "semantics/support/quantities.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

// So that a list fits a screen.
constexpr std::size_t listed_in_full = 8;
constexpr std::size_t predicates_named = 8;
constexpr std::size_t longest_goal = 100;

}  // namespace

std::string_view verdict_name(Verdict verdict) {
    constexpr auto names = std::to_array<std::string_view>(
        {"proved", "complete", "pruned", "conditional", "rejected"});
    return names.at(static_cast<std::size_t>(verdict));
}

std::string describe(const Judgement& judgement) {
    const std::string_view name = verdict_name(judgement.verdict);
    if (!judgement.reason.empty()) return fmt::format("{}: {}", name, judgement.reason);
    if (judgement.assumptions.empty()) return std::string(name);
    return fmt::format("{}, given {}", name, fmt::join(judgement.assumptions, "; "));
}

void add_to(Json& object, const Judgement& judgement) {
    object.add("verdict", verdict_name(judgement.verdict));
    if (!judgement.assumptions.empty()) object.add("assumptions", judgement.assumptions);
    if (!judgement.reason.empty()) object.add("reason", judgement.reason);
}

std::string mention(Term term, const Syntax& syntax) {
    return write_term(term, syntax, {.max_length = 200, .variable_name = variable_numbering()});
}

void Assumptions::add(Term goal, std::string_view remark) {
    if (++count_ > listed_in_full) {
        later_.emplace(goal.name(), goal.arity());
        return;
    }
    std::string text = write_term(
        goal, syntax_, {.max_length = longest_goal, .variable_name = variable_numbering()});
    text += remark;
    if (std::find(first_.begin(), first_.end(), text) == first_.end())
        first_.push_back(std::move(text));
}

std::vector<std::string> Assumptions::list() const {
    std::vector<std::string> list = first_;
    if (later_.empty()) return list;
    std::vector<std::string> predicates;
    predicates.reserve(later_.size());
    for (const auto& [name, arity] : later_)
        predicates.push_back(write_indicator({name, arity}, syntax_));
    if (predicates.size() > predicates_named) {
        const std::string others = counted(predicates.size() - predicates_named, "other predicate");
        predicates.resize(predicates_named);
        predicates.push_back(others);
    }
    list.push_back(
        fmt::format("{} more results of {}", count_ - listed_in_full, fmt::join(predicates, ", ")));
    return list;
}

}  // namespace semrun
