#include "semrun/grading/behaviour.h"

#include <fmt/format.h>

#include <set>

#include "semantics/builtins/differences.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/messages.h"

namespace semrun::grading {
namespace {

/// A solution with more different answers is taken not to end.
constexpr std::size_t most_finite = 5000;
/// Of one that does not end, so many are compared.
constexpr std::size_t sample = 20;

std::string key_of(Term answer, const Clause& query, const Syntax& syntax) {
    constexpr std::size_t longest = std::size_t{1} << 20U;
    const WriteOptions options{.ignore_ops = true,
                               .numbervars = false,
                               .max_length = longest,
                               .variable_name = variable_numbering()};
    std::string key;
    for (std::size_t slot = 0; slot < query.slots(); ++slot)
        key += write_term(answer.arg(slot), syntax, options) + '\n';
    std::set<std::pair<std::string, std::string>> differences;
    for (const Term goal : constraints_of(answer, query)) {
        const std::string left = write_term(goal.arg(0), syntax, options);
        const std::string right = write_term(goal.arg(1), syntax, options);
        differences.emplace(std::min(left, right), std::max(left, right));
    }
    for (const auto& [left, right] : differences)
        key.append(left).append(" dif ").append(right) += '\n';
    return key;
}

/// The first of `some` that `all` has neither as it is nor as an instance of a more general one.
const StoredTerm* first_beyond(const Behaviour& some, const Behaviour& all) {
    const StoredTerm* first = nullptr;
    for (const auto& [key, place] : some.places) {
        const StoredTerm& answer = some.answers[place];
        const auto covers = [&](const StoredTerm& general) {
            return general.slots() > 0 && is_instance(answer.term(), general.term());
        };
        if (all.places.contains(key) || std::ranges::any_of(all.answers, covers)) continue;
        if (first == nullptr || &answer < first) first = &answer;
    }
    return first;
}

/// The query for just that answer.
Clause instance_of(const Clause& query, const StoredTerm& answer) {
    Arena arena;
    const Term values = answer.instantiate(arena);
    return make_query(substitute(query.body(), values.args().data(), arena));
}

std::string shown(const StoredTerm& answer, const Clause& query, const Syntax& syntax) {
    const WriteOptions options{
        .priority = 699, .max_length = 200, .variable_name = variable_numbering()};
    std::vector<std::string> parts;
    for (std::size_t slot = 0; slot < query.slots(); ++slot)
        parts.push_back(query.variables()[slot].name + " = " +
                        write_term(answer.term().arg(slot), syntax, options));
    for (const Term goal : constraints_of(answer.term(), query))
        parts.push_back(write_term(goal, syntax, options));
    return parts.empty() ? "true" : fmt::format("{}", fmt::join(parts, ", "));
}

/// How a run ends, if not by finding all answers or by being stopped after enough.
std::string mishap(const RunResult& run, const Session& session) {
    switch (run.end) {
        case End::step_limit: return "does not end within " + counted(run.steps, "step");
        case End::memory_limit: return "runs out of memory";
        case End::halt: return "calls halt";
        case End::error: {
            const std::string text = explain(run.finish(), run.steps, session.world);
            return "raises an error: " +
                   text.substr(0, std::min<std::size_t>(text.find(" With --unknown"), 400));
        }
        default: return "";
    }
}

/// Where the solution does not end, each one's first answers are put to the other, as queries of their own.
std::string difference_in_endless(const Clause& query, const Behaviour& wanted,
                                  const Behaviour& got, Solution& solution, Candidate& candidate,
                                  const Settings& settings) {
    if (got.answers.size() < std::min(sample, wanted.answers.size()))
        return "It has too few answers.";
    for (const auto& [key, place] : wanted.places) {
        if (place >= sample || got.places.contains(key)) continue;
        const Clause one = candidate.adapted(instance_of(query, wanted.answers[place]));
        if (observe(candidate.session, one, settings.for_submission(0), 1).answers.empty())
            return "It lacks " + shown(wanted.answers[place], query, solution.session.program) +
                   '.';
    }
    for (const auto& [key, place] : got.places) {
        if (place >= sample || wanted.places.contains(key)) continue;
        const Behaviour asked = observe(solution.session, instance_of(query, got.answers[place]),
                                        settings.for_submission(0), 1);
        const bool is_too_general =
            !asked.answers.empty() && asked.answers.front().slots() < got.answers[place].slots();
        if (asked.ends() || is_too_general || wanted.answers.size() < sample)
            return "It should not give " +
                   shown(got.answers[place], query, solution.session.program) + '.';
    }
    return "";
}

}  // namespace

Behaviour observe(Session& session, const Clause& query, const Budget& budget,
                  std::size_t most_answers) {
    Behaviour behaviour;
    std::size_t bytes = 0;
    behaviour.run = run_query(session.world, query, {.budget = budget}, [&](const Found& found) {
        const auto [place, is_new] = behaviour.places.emplace(
            key_of(found.values, query, session.program), behaviour.answers.size());
        if (is_new) bytes += behaviour.answers.emplace_back(found.values).bytes();
        bytes += place->first.size() / (is_new ? 1 : 16);
        return behaviour.answers.size() < most_answers && bytes < budget.memory / 4;
    });
    return behaviour;
}

Behaviour observe_solution(Solution& solution, const Clause& query, const Budget& budget) {
    return observe(solution.session, query, budget, most_finite);
}

std::string describe(const Behaviour& behaviour, const Clause& query, const Session& session) {
    constexpr std::size_t most_shown = 4;
    std::vector<std::string> answers;
    for (const StoredTerm& answer :
         std::span(behaviour.answers).first(std::min(most_shown, behaviour.answers.size())))
        answers.push_back(shown(answer, query, session.program));
    if (behaviour.answers.size() > most_shown || behaviour.run.end == End::answer_limit)
        answers.emplace_back("…");
    const std::string end = mishap(behaviour.run, session);
    if (answers.empty()) return end.empty() ? "fails" : end;
    return fmt::format("gives {}{}{}", fmt::join(answers, " ; "), end.empty() ? "" : ", and then ",
                       end);
}

Mark compare(const Clause& query, const Behaviour& wanted, Solution& solution, Candidate& candidate,
             const Settings& settings) {
    const Program& program = solution.session.program;
    const std::size_t enough = wanted.ends() ? 2 * wanted.answers.size() + sample : sample;
    const Behaviour got =
        observe(candidate.session, candidate.adapted(query),
                settings.for_submission(wanted.ends() ? wanted.run.steps : 0), enough);
    std::string difference;
    if (!wanted.ends()) {
        if (got.is_a_standard())
            difference = difference_in_endless(query, wanted, got, solution, candidate, settings);
        if (got.is_a_standard() && difference.empty()) return std::nullopt;
    } else if (const StoredTerm* const extra = first_beyond(got, wanted)) {
        difference = "It should not give " + shown(*extra, query, program) + '.';
    } else if (const StoredTerm* const missing = first_beyond(wanted, got);
               missing != nullptr && got.ends()) {
        difference = "It lacks " + shown(*missing, query, program) + '.';
    } else if (got.ends()) {
        return std::nullopt;
    }
    const bool is_plain = wanted.answers.size() <= 1 && got.answers.size() <= 1;
    return Shortfall{
        fmt::format("The solution {}.\nThe submission {}.{}{}",
                    describe(wanted, query, solution.session),
                    describe(got, query, candidate.session),
                    is_plain || difference.empty() ? "" : "\n", is_plain ? "" : difference),
        query_text(query, program)};
}

}  // namespace semrun::grading
