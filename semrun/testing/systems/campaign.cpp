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

/// Looks for a failure with at least this evidence. Shrinking keeps to what is as plain.
Searched search(const Campaign& campaign, Usage& usage, Evidence least) {
    Searched searched;
    CampaignResult& result = searched.result;
    Usage unreported(usage.system);
    std::exception_ptr trouble;
    const auto are_over = [&] {
        if (trouble) return true;
        return !result.failure && usage.unfinished >= enough_unfinished &&
               (least > Evidence::step || mostly_gives_up(usage));
    };
    const auto passes = [&](const Problem& problem) {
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

CampaignResult run_campaign(const Campaign& campaign, Usage& usage) {
    auto [result, inconclusive] = search(campaign, usage, Evidence::step);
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
