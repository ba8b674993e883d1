#include "semrun/core/systems/run.h"

#include <algorithm>
#include <new>

#include "semrun/core/systems/judge.h"

namespace semrun::systems {
namespace {

/// Passes on what it hears, and keeps what each derivation makes of the variables of `start`.
class Results final : public Witness {
public:
    Results(const System& system, const World& world, Witness* next)
        : system_(system), world_(world), next_(next) {}

    void note(Entry entry) override {
        if (next_ != nullptr) next_->note(entry);
    }

    void derived(Entry last) override {
        if (next_ != nullptr) next_->derived(last);
        values.clear();
        const std::vector<NamedVariable>& variables = system_.start.clause->variables();
        for (std::size_t slot = 1; slot < variables.size(); ++slot) {
            if (variables[slot].name.starts_with('_')) continue;
            while (last.conclusion()) last = *last.conclusion();
            values.emplace_back(variables[slot].name,
                                mention(last.values()[slot], world_.syntax()));
        }
    }

    std::vector<std::pair<std::string, std::string>> values;

private:
    const System& system_;
    const World& world_;
    Witness* next_;
};

Budget effort_for(const Budget& run) {
    constexpr std::uint64_t steps = 8'000'000;
    return {steps, std::min(run.memory, std::size_t{256} << 20U), run.poll};
}

}  // namespace

Result run_query(const System& system, World& world, const Clause& query, const Request& request,
                 const AnswerListener& listener) {
    if (const auto reason = refusal(system, world, query)) throw InputError(*reason);
    Result result;
    Results results(system, world, request.witness);
    std::optional<Judge> judge;
    if (request.check) judge.emplace(world.program, query, effort_for(request.budget));
    const Starter machine = [&](World&, const Clause&, const RunSettings& settings) {
        return start(system, world, query, settings.budget, result.activity, results);
    };
    std::uint64_t answers = 0;
    const auto hear = [&](Found found) {
        if (judge) found.judgement = judge->answer(found.values);
        found.results = results.values;
        ++answers;
        return !listener || listener(found);
    };
    try {
        result.run = semrun::run_query(
            world, query,
            {.machine = machine, .budget = request.budget, .answers = request.answers}, hear);
        if (judge && result.run.end == End::exhausted) result.run.judgement = judge->end();
    } catch (const std::bad_alloc&) {  // The judge keeps every answer.
        result.run = {.end = End::memory_limit, .answers = answers, .steps = result.activity.steps};
    }
    if (judge) result.run.rejection = judge->rejection();
    return result;
}

}  // namespace semrun::systems
