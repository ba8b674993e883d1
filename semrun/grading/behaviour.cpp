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

/// A solution with more different answers, or more text in them, is taken not to end.
constexpr std::size_t most_finite = 5000;
constexpr std::size_t solutions_text = std::size_t{1} << 20U;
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

/// It stops at so many different answers, or when they have come to so much text.
Behaviour observe(Session& session, const Clause& query, const Budget& budget,
                  std::size_t most_answers, std::size_t most_text = 16 * solutions_text) {
    Behaviour behaviour;
    std::size_t text = 0;
    behaviour.run = run_query(session.world, query, {.budget = budget}, [&](const Found& found) {
        const auto [key, is_new] =
            behaviour.keys.insert(key_of(found.values, query, session.program));
        if (is_new) behaviour.answers.push_back({StoredTerm(found.values), *key});
        text += key->size() / (is_new ? 1 : 16);
        return behaviour.answers.size() < most_answers && text < most_text;
    });
    return behaviour;
}

std::span<const Behaviour::Answer> first_of(const Behaviour& behaviour, std::size_t count) {
    return std::span(behaviour.answers).first(std::min(count, behaviour.answers.size()));
}

/// The first of `some` that `all` has neither as it is nor as an instance of a more general one.
const StoredTerm* first_beyond(const Behaviour& some, const Behaviour& all) {
    for (const Behaviour::Answer& answer : some.answers) {
        const auto covers = [&](const Behaviour::Answer& general) {
            return general.values.slots() > 0 &&
                   is_instance(answer.values.term(), general.values.term());
        };
        if (!all.keys.contains(answer.key) && std::ranges::none_of(all.answers, covers))
            return &answer.values;
    }
    return nullptr;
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
    parts.reserve(query.slots());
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
    const Program& program = solution.session.program;
    const Budget budget = settings.for_submission(0);
    for (const auto& [values, key] : first_of(wanted, sample)) {
        if (got.keys.contains(key)) continue;
        const Clause one = candidate.adapted(instance_of(query, values));
        if (observe(candidate.session, one, budget, 1).answers.empty())
            return "It lacks " + shown(values, query, program) + '.';
    }
    for (const auto& [values, key] : got.answers) {
        if (wanted.keys.contains(key)) continue;
        const Behaviour asked = observe(solution.session, instance_of(query, values), budget, 1);
        // A search that is still finding answers might yet come to this one.
        const bool is_wrong = asked.answers.empty()
                                  ? asked.ends() || wanted.answers.size() < sample
                                  : asked.answers.front().values.slots() < values.slots();
        if (is_wrong) return "It should not give " + shown(values, query, program) + '.';
    }
    return "";
}

}  // namespace

Behaviour observe_solution(Solution& solution, const Clause& query, const Budget& budget) {
    return observe(solution.session, query, budget, most_finite, solutions_text);
}

std::string describe(const Behaviour& behaviour, const Clause& query, const Session& session) {
    constexpr std::size_t most_shown = 4;
    std::vector<std::string> answers;
    for (const Behaviour::Answer& answer : first_of(behaviour, most_shown))
        answers.push_back(shown(answer.values, query, session.program));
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
