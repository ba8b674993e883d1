#include "semrun/testing/systems/examination.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "semantics/systems/spelling.h"
#include "semrun/core/answers.h"
#include "semrun/core/systems/blame.h"
#include "semrun/core/systems/judge.h"

namespace semrun::systems {
namespace {

constexpr std::size_t memory = std::size_t{8} << 20U;
/// Of `backtrack`. A longer search is taken for an endless one.
constexpr std::uint64_t longest_search = 400;
constexpr std::uint64_t most_answers = 2'000;

/// Counts the uses of rules, and ends a derivation that has become too tall, or a state that has had
/// too many rules. That tells a loop from a search that merely has many ways to the same end.
class Tally final : public Witness {
public:
    Tally(Usage& usage, const Program& program, std::uint64_t bound)
        : usage_(usage), program_(program), bound_(bound) {}

    void note(Entry entry) override {
        if (entry.kind() != EntryKind::rule) return;
        const RuleId rule = entry.rule();
        ++usage_.fired[static_cast<std::size_t>(rule)];
        const Entry state = *entry.conclusion();
        Uses& uses = uses_[state.serial()];
        if (std::ranges::count(uses.rules, rule) == 0) {
            for (const RuleId other : uses.rules) {
                const auto [overlap, is_new] = usage_.overlaps.try_emplace({other, rule});
                if (is_new) overlap->second = spell_briefly(state.term(), usage_.system, program_);
            }
            uses.rules.push_back(rule);
        }
        diverges = ++uses.count > bound_ || entry.depth() > bound_;
        if (diverges) throw Stop{End::step_limit};
    }

    bool diverges = false;

private:
    struct Uses {
        std::vector<RuleId> rules;
        std::uint64_t count = 0;
    };

    Usage& usage_;
    const Program& program_;
    std::uint64_t bound_;
    std::unordered_map<Serial, Uses> uses_;
};

class Examination {
public:
    Examination(const Problem& problem, Usage& usage)
        : problem_(problem),
          usage_(usage),
          system_(usage.system),
          instance_(problem.source, &system_.program) {}

    Finding run() {
        const std::optional<std::uint64_t> length = length_of_search();
        const std::uint64_t bound = length ? 500 + 30 * *length : 200;
        Tally tally(usage_, instance_.program, bound);
        std::optional<std::string> falsehood;
        const Result result = run_query(system_, world_, instance_.query,
                                        {.budget = {4 * bound, memory},
                                         .answers = length ? most_answers : 3,
                                         .witness = &tally},
                                        [&](const Found& found) {
                                            const Judgement verdict = judge_.answer(found.values);
                                            if (verdict.verdict == Verdict::rejected)
                                                falsehood = derives(found, verdict);
                                            return !falsehood;
                                        });
        if (falsehood) return {fail("sound", Evidence::falsehood, *falsehood)};
        const End end = result.run.end;
        if (end == End::error || end == End::halt)
            return {fail("complete", Evidence::step, cause(result))};
        if (!length) {
            ++usage_.endless;
            return {};
        }
        return end == End::exhausted ? finished(result) : unfinished(result, tally.diverges);
    }

private:
    /// The longer of those from the left and from the right, if both are short.
    std::optional<std::uint64_t> length_of_search() {
        if (problem_.may_loop) return std::nullopt;
        std::uint64_t length = 0;
        for (const Selection selection : {Selection::left, Selection::right}) {
            const RunResult result = semrun::run_query(
                world_, instance_.query,
                {starter(MachineKind::backtrack), {longest_search, memory}, selection});
            if (result.end != End::exhausted) return std::nullopt;
            length = std::max(length, result.steps);
        }
        return length;
    }

    Finding finished(const Result& result) {
        ++(result.run.answers > 0 ? usage_.derived : usage_.underived);
        const std::optional<Judgement> verdict = judge_.end();
        if (!verdict || verdict->verdict != Verdict::pruned) return {};
        return {fail("complete", Evidence::answers, verdict->reason)};
    }

    Finding unfinished(const Result& result, bool diverges) {
        ++usage_.unfinished;
        const bool loops = diverges || is_stalled(result.activity);
        const std::string words = loops
                                      ? "the search is finite, but the rules do not come to an end"
                                      : "the search is short, but the rules run out of budget";
        Failure failure = fail("complete", Evidence::step, words + '\n' + cause(result));
        failure.options +=
            " --steps=" + std::to_string(std::max<std::uint64_t>(result.run.steps, 100));
        return {std::move(failure), !loops};
    }

    std::string derives(const Found& found, const Judgement& verdict) const {
        if (instance_.query.slots() == 0)
            return "the rules derive the query, which does not follow from the program";
        return fmt::format("the rules answer {}, but {}",
                           answer_text(instance_.query, found.values, instance_.program),
                           verdict.reason);
    }

    std::string cause(const Result& result) const {
        const std::optional<Diagnostic> rule = blame(system_, result, world_);
        return rule ? file_and_line(rule->location) + ": " + rule->message
                    : "they have too many answers";
    }

    Failure fail(const char* property, Evidence evidence, std::string explanation) const {
        return {property,
                evidence,
                std::move(explanation),
                "--check --show=derivation",
                instance_.program_text(),
                instance_.query_text()};
    }

    const Problem& problem_;
    Usage& usage_;
    const System& system_;
    Instance instance_;
    Console silent_;
    World world_{instance_.program, silent_};
    Judge judge_{instance_.program, instance_.query, {2'000, memory}};
};

}  // namespace

Finding examine(const Problem& problem, Usage& usage) {
    try {
        return Examination(problem, usage).run();
    } catch (const InputError&) {
        return {};  // Shrinking has made a problem that is not ground.
    }
}

}  // namespace semrun::systems
