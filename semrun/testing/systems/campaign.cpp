#include "semrun/testing/systems/campaign.h"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "semrun/testing/systems/examination.h"
#include "semrun/testing/systems/trials.h"

namespace semrun::systems {
namespace {

/// How long to look at most for a plainer failure, once there is one.
constexpr int second_look = 3'000;
/// So many runs that are out of budget end a second look, and are enough to tell that most are.
constexpr std::uint64_t enough_unfinished = 100;

Goals goals_for(const System& system) {
    if (!system.logic_variables) return Goals::ground;
    return system.mentions(known("^", 2)) ? Goals::quantified : Goals::open;
}

bool mostly_gives_up(const Usage& usage) {
    return usage.unfinished > usage.derived + usage.underived;
}

struct Searched {
    CampaignResult result;
    std::optional<Failure> first_inconclusive;
};

bool has_seen_enough(const Usage& usage, Evidence least) {
    return usage.unfinished >= enough_unfinished &&
           (least > Evidence::step || mostly_gives_up(usage));
}

/// Has the jobs examine the cases before the first that fails.
Searched pass_in_batches(const Campaign& campaign, Usage& usage, Copies copies) {
    struct Examined {
        std::optional<Usage> usage;
        Finding finding;
    };
    Searched searched;
    int& passed = searched.result.cases;
    bool stopped = false;
    std::vector<Problem> batch;
    const auto passes = [&](const Problem& problem) {
        batch.push_back(problem);
        // The first batches are small, since a wrong rule often fails at once.
        const std::size_t size = std::min(Campaign::batch, static_cast<std::size_t>(passed) + 25);
        if (batch.size() < size && passed + std::ssize(batch) < campaign.cases) return true;
        std::vector<Examined> all(batch.size());
        const auto count = campaign.jobs(batch.size(), [&](std::size_t job, std::size_t index) {
            auto& [own, finding] = all[index];
            finding = examine(batch[index], own.emplace(*copies[job]));
            return !finding.failure || finding.is_inconclusive;
        });
        std::size_t taken = 0;
        for (; taken < count && !has_seen_enough(usage, Evidence::step); ++taken) {
            usage.add(*all[taken].usage);
            if (!searched.first_inconclusive)
                searched.first_inconclusive = std::move(all[taken].finding.failure);
            ++passed;
            if (campaign.progress) campaign.progress(passed);
        }
        stopped = taken < std::exchange(batch, {}).size();
        return !stopped;
    };
    run_trials(
        {goals_for(usage.system), campaign.seed, campaign.cases, passes, [&] { return stopped; }});
    return searched;
}

/// Looks for a failure with at least this evidence, after the cases that `searched` has passed.
/// Shrinking keeps to what is as plain.
Searched search(const Campaign& campaign, Usage& usage, Evidence least, Searched searched = {}) {
    CampaignResult& result = searched.result;
    if (result.cases == campaign.cases) return searched;
    int to_skip = result.cases;
    Usage unreported(usage.system);
    std::exception_ptr trouble;
    const auto are_over = [&] {
        return trouble || (!result.failure && has_seen_enough(usage, least));
    };
    const auto passes = [&](const Problem& problem) {
        if (to_skip > 0) {
            --to_skip;
            return true;
        }
        if (!result.failure) ++result.cases;
        Finding finding;
        try {
            finding = examine(problem, result.failure ? unreported : usage);
        } catch (...) {
            trouble = std::current_exception();  // RapidCheck would take it for a failure.
        }
        if (!result.failure && campaign.progress) campaign.progress(result.cases);
        if (finding.is_inconclusive && !searched.first_inconclusive)
            searched.first_inconclusive = finding.failure;
        if (!finding.failure || finding.is_inconclusive || finding.failure->evidence < least)
            return true;
        if (!result.failure) result.first_property = finding.failure->property;
        least = finding.failure->evidence;
        result.failure = std::move(finding.failure);
        return false;
    };
    run_trials({goals_for(usage.system), campaign.seed, campaign.cases, passes, are_over});
    if (trouble) std::rethrow_exception(trouble);
    return searched;
}

/// A system that finishes no search, or derives nothing, is never caught out.
std::optional<Failure> lack_of_evidence(const Usage& usage, std::optional<Failure> inconclusive) {
    if (mostly_gives_up(usage) && inconclusive) {
        inconclusive->explanation = "most cases are like this one: " + inconclusive->explanation;
        return inconclusive;
    }
    if (usage.derived > 0) return std::nullopt;
    return Failure{"complete", Evidence::step,
                   "the rules derived nothing, so they are untested; raise --cases", ""};
}

}  // namespace

CampaignResult run_campaign(const Campaign& campaign, Usage& usage, Copies copies) {
    auto [result, inconclusive] =
        search(campaign, usage, Evidence::step,
               campaign.jobs ? pass_in_batches(campaign, usage, copies) : Searched());
    if (!result.failure) {
        result.failure = lack_of_evidence(usage, std::move(inconclusive));
        if (result.failure) result.first_property = result.failure->property;
        return std::move(result);
    }
    const int further = std::min(second_look, 2 * campaign.cases);
    for (std::uint64_t seed = ~campaign.seed; result.failure->evidence < Evidence::falsehood;
         --seed) {
        const auto plainer = static_cast<Evidence>(static_cast<int>(result.failure->evidence) + 1);
        Searched again = search({seed, further}, usage, plainer);
        if (!again.result.failure) break;
        result.failure = std::move(again.result.failure);
    }
    return std::move(result);
}

}  // namespace semrun::systems
