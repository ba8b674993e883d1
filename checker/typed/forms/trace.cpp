// Traces of A / S / F. In each state one rule applies, so each line is held to the state that it gives.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checker/homework/rule_spelling.h"
#include "checker/refutation/unifier.h"
#include "checker/typed/forms/substitution.h"
#include "checker/typed/search/referee.h"
#include "checker/typed/search/states.h"
#include "checker/typed/text/judgments.h"
#include "semantics/terms/join.h"

namespace semrun::typed {
namespace {

struct TypedState {
    Term goal, stack, alternatives;
};

TypedState read_state(const Line& line, TermReader& reader) {
    const std::optional<StateWords> words = state_words(line.judgment);
    if (!words) {
        line.unreadable(
            "a state is written A / S / F, with brackets around any goal that has a / of its own");
    }
    return {reader.formula(words->goal, Signs::trace, line),
            reader.formula(words->stack, Signs::trace, line),
            reader.formula(words->alternatives, Signs::alternatives, line)};
}

class TraceCheck {
public:
    TraceCheck(Sheet& sheet, MachineKind machine, const Clause& query)
        : sheet_(sheet),
          walk_(sheet.program(), machine, query, sheet.memory(), sheet.effort),
          referee_(sheet.standard, query, sheet.effort) {}

    std::vector<Finding> check() {
        for (const Line& line : sheet_.lines) {
            sheet_.effort.line = line.number;
            if (line.breaks_off()) return break_off(line);
            if (is_over_)
                line.reject(fmt::format("the search is over on line {}", previous_->number));
            expect_state(line);
            take_step(line);
            previous_ = &line;
        }
        if (findings_.empty()) {
            previous_->reject(
                fmt::format("the trace stops here, but {} gives {}", rule_, phrase_state()));
        }
        return std::move(findings_);
    }

private:
    std::vector<Finding> break_off(const Line& line) {
        if (&line != &sheet_.lines.back()) line.unreadable("nothing can be checked after `...`");
        if (findings_.empty() && sheet_.standard.form)
            line.reject("the trace has to go on to an answer or to failure");
        return std::move(findings_);
    }

    void expect_state(const Line& line) {
        const TypedState typed = read_state(line, sheet_.reader);
        if (const char* const part = first_difference(typed)) {
            if (previous_ == nullptr) {
                line.reject(fmt::format("the trace has to start at {}, but {} stands here",
                                        phrase_state(), line.quoted()));
            }
            line.reject(
                fmt::format("from line {}, {} gives {}, but {} stands here, with another {}",
                            previous_->number, rule_, phrase_state(), line.quoted(), part));
        }
        if (previous_ == nullptr) asked_ = present_;
    }

    // Each alternative has the bindings that it was saved with, and so is compared by itself.
    const char* first_difference(const TypedState& typed) {
        scratch_ = {};
        TermMap present, newest;
        {
            const Rewind then(walk_.search().unifier, walk_.standing());
            const Continuation given = present_of(walk_, scratch_, sheet_.effort);
            if (const char* const part = difference(given, typed.goal, typed.stack, present))
                return part;
        }
        Term rest = typed.alternatives;
        for (const std::size_t branch : shown_branches(walk_, sheet_.effort)) {
            if (!rest.is(known(";", 2)) || !rest.arg(0).is(known(",", 2))) return "F";
            const Rewind then = rewind_to(branch);
            TermMap renaming;
            if (difference(alternative_of(walk_, branch, scratch_, sheet_.effort),
                           rest.arg(0).arg(0), rest.arg(0).arg(1), renaming) != nullptr)
                return "F";
            if (rest == typed.alternatives) newest = std::move(renaming);
            rest = rest.arg(1);
        }
        if (rest != known("fail") && rest != known("false")) return "F";
        present_ = std::move(present);
        newest_ = std::move(newest);
        return nullptr;
    }

    const char* difference(const Continuation& given, Term goal, Term stack, TermMap& renaming) {
        for (const Term& disjunct : given.disjuncts) {
            const bool is_last = &disjunct == &given.disjuncts.back();
            if (!is_last && !goal.is(known(";", 2))) return "A";
            Matcher matcher(sheet_, Matcher::Variables::renamed);
            if (!matcher.match(disjunct, is_last ? goal : goal.arg(0))) return "A";
            if (!matcher.match(given.stack, stack)) return "S";
            if (!is_last) goal = goal.arg(1);
            renaming = matcher.renaming();
        }
        // The variables of a case are made anew when it is entered.
        const Arena& heap = walk_.search().unifier.heap;
        std::erase_if(renaming, [&](const auto& pair) {
            return pair.first.cell() < heap.base() || pair.first.cell() >= heap.top();
        });
        return nullptr;
    }

    Rewind rewind_to(std::size_t branch) {
        Search& search = walk_.search();
        const auto& call = walk_.context_of(branch).call;
        const Unifier::Mark mark = call ? call->before : search.branches[branch].place.bindings;
        sheet_.effort.spend(search.unifier.trail().size() -
                            std::min(mark.trail, search.unifier.trail().size()));
        return {search.unifier, mark};
    }

    void take_step(const Line& line) {
        Search& search = walk_.search();
        if (walk_.is_undefined(search.goal) && says_error(line))
            return end_with(referee_.error("existence_error"));
        const Walk::Move move = walk_.step();
        expect_rule(move, line);
        if (move.resumed) present_ = newest_;
        if (move.rule == Rule::exhausted) return end_with(referee_.exhausted());
        if (!move.error.empty()) return end_with(referee_.error(move.error));
        if (move.rule == Rule::answer) {
            check_substitution(line.unifier.empty() ? line.answer : line.unifier,
                               bindings_of(asked_), "the answer", line, sheet_);
            findings_.push_back(referee_.answer(search.answer()));
        } else if (move.rule == Rule::throwing || move.rule == Rule::negation_fails) {
            present_.clear();
        } else {
            const Rewind then(search.unifier, walk_.standing());
            check_substitution(line.unifier, bindings_of(unifiable(move)), "the unifier", line,
                               sheet_);
        }
    }

    /// The variables of a case are not among those of its goal.
    TermMap unifiable(const Walk::Move& move) const {
        TermMap variables = present_;
        if (move.rule == Rule::equal && move.clause != nullptr)
            std::erase_if(variables, [&](const auto& pair) {
                return pair.first.cell() >= walk_.case_start();
            });
        return variables;
    }

    static std::vector<Binding> bindings_of(const TermMap& renaming) {
        std::vector<Binding> bindings;
        bindings.reserve(renaming.size());
        for (const auto& [given, typed] : renaming) bindings.push_back({typed, given.deref()});
        return bindings;
    }

    static bool says_error(const Line& line) {
        return line.mark == Mark::error || (!line.rule.empty() && line.allows("error"));
    }

    void end_with(Finding finding) {
        findings_.push_back(std::move(finding));
        is_over_ = true;
    }

    /// The usual name first.
    std::vector<std::string> names_of(const Walk::Move& move) const {
        if (move.rule == Rule::exhausted) return {"no rule applies", "no rule", "failure", "none"};
        if (!move.error.empty()) return {"error", "throw"};
        const RuleFigure& figure = *find_rule(walk_.machine(), move.rule);
        std::vector<std::string> names{std::string(figure.name), std::string(figure.id)};
        if (move.rule == Rule::answer) names.insert(names.end(), {"⊤", "success"});
        if (move.resumed) names.emplace_back("⊥");
        if (move.clause == nullptr) return names;
        const std::string clause = sheet_.program().rule_name(*move.clause);
        names.insert(names.begin(), {names[0] + ' ' + clause, names[1] + ' ' + clause});
        names.push_back(clause);
        return names;
    }

    void expect_rule(const Walk::Move& move, const Line& line) {
        const std::vector<std::string> names = names_of(move);
        rule_ = "rule " + names.front();
        const bool is_final = move.rule == Rule::exhausted || !move.error.empty();
        const Mark mark = move.rule == Rule::answer ? Mark::success
                          : !is_final               ? Mark::none
                          : move.error.empty()      ? Mark::failure
                                                    : Mark::error;
        // The views add the goal that is violated.
        const bool is_named =
            std::ranges::any_of(names,
                                [&](const std::string& name) { return line.allows(name); }) ||
            (move.rule == Rule::dif_fails &&
             is_spelling_of(line.rule.substr(0, line.rule.find(' ')), names.front()));
        if (is_named && (line.mark == Mark::none || line.mark == mark)) return;
        const std::string right = move.rule == Rule::exhausted ? "no rule applies"
                                  : is_final ? fmt::format("an error is raised ({})", move.error)
                                             : rule_ + " applies";
        line.reject(fmt::format(
            "at {}, {}, but {}", line.quoted(), right,
            is_named ? "the line is marked otherwise" : fmt::format("{} is named", line.rule)));
    }

    std::string phrase_state() {
        using enum Phrasing::Style;
        Phrasing phrasing(sheet_, present_);
        Search& search = walk_.search();
        for (std::uint32_t slot = 0; previous_ == nullptr && slot < search.query.slots(); ++slot)
            phrasing.suggest(search.variables[slot], search.query.variables()[slot].name);
        std::string text;
        {
            const Rewind then(search.unifier, walk_.standing());
            const Continuation given = present_of(walk_, scratch_, sheet_.effort);
            text = phrasing.formula(disjunction_of(given.disjuncts, scratch_), logic) + " / ";
            text += phrasing.formula(given.stack, logic) + " / ";
        }
        constexpr std::size_t longest = 600;
        for (const std::size_t branch : shown_branches(walk_, sheet_.effort)) {
            if (text.size() > longest) return text + "…";
            const Rewind then = rewind_to(branch);
            for (const TermMap* const renaming : {&present_, &newest_, &asked_}) {
                for (const auto& [given, typed] : *renaming) {
                    if (given.cell() < search.branches[branch].place.bindings.heap)
                        phrasing.suggest(given, sheet_.reader.name_of(typed));
                }
            }
            const Continuation given = alternative_of(walk_, branch, scratch_, sheet_.effort);
            text += '(' + phrasing.formula(disjunction_of(given.disjuncts, scratch_), logic, 999);
            if (given.disjuncts.front() == search.branches[branch].goal) text += "′";
            text += " ∧ " + phrasing.formula(given.stack, logic, 1000) + ") ∨ ";
        }
        return text + "⊥";
    }

    Sheet& sheet_;
    Walk walk_;
    Referee referee_;
    Arena scratch_;
    std::vector<Finding> findings_;
    const Line* previous_ = nullptr;
    std::string rule_;  ///< that was applied to it
    // The student's variables: in A / S, in the first alternative, and in the query.
    TermMap present_, newest_, asked_;
    bool is_over_ = false;
};

}  // namespace

std::vector<Finding> check_trace(Sheet& sheet, MachineKind machine) {
    const Line& first = sheet.lines.front();
    const Term goal = read_state(first, sheet.reader).goal;
    if (sheet.standard.query != nullptr)
        return TraceCheck(sheet, machine, *sheet.standard.query).check();
    const Clause query = sheet.reader.query(goal, first);
    return TraceCheck(sheet, machine, query).check();
}

}  // namespace semrun::typed
