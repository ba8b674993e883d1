#include "semrun/testing/properties/campaign.h"

#include <fmt/format.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <utility>

#include "semrun/testing/engines/engine.h"

namespace semrun {
namespace {

/// Too few cases may miss a rare rule by chance.
constexpr int enough_for_every_rule = 10'000;
/// How long to look for a plainer failure, once there is one.
constexpr int second_look = 1'200;

Specimen::Pointer generate(Dice& dice, const Bench& bench) {
    if (bench.engine != nullptr && bench.engine->is_swipl() && dice.percent(50))
        return generate_call_specimen(dice);
    // Another engine has nothing to say of linear logic, or of verdicts.
    if (bench.engine != nullptr) return generate_prolog_specimen(dice);
    const int roll = dice.below(100);
    if (roll < 20) return generate_linear_specimen(dice);
    if (roll == 99) return generate_cleanup_specimen(dice);
    return roll < 55 ? generate_everyday_specimen(dice) : generate_prolog_specimen(dice);
}

rc::Gen<Specimen::Pointer> specimens(const Bench& bench) {
    return [&bench](rc::Random random, int /*size*/) {
        Dice dice(random.next());
        return rc::shrinkable::shrinkRecur(generate(dice, bench),
                                           [](const Specimen::Pointer& specimen) {
                                               return rc::seq::fromContainer(specimen->smaller());
                                           });
    };
}

template <class Property>
void check_property(const Campaign& campaign, const Property& property) {
    rc::detail::TestParams parameters;
    parameters.seed = campaign.seed;
    parameters.maxSuccess = campaign.cases;
    rc::detail::TestListenerAdapter quiet;
    // With all five arguments, RC_PARAMS is not read, and cannot change what a seed means.
    rc::detail::checkProperty(rc::detail::toProperty(property), {}, parameters, quiet, {});
}

/// Has the jobs examine the cases before the first that fails, and gives how many those are.
int pass_in_batches(const Campaign& campaign, Bench& bench) {
    const rc::Gen<std::uint64_t> seeds = [](rc::Random random, int /*size*/) {
        return rc::shrinkable::just(random.next());
    };
    int passed = 0;
    std::vector<std::uint64_t> batch;
    check_property(campaign, [&] {
        batch.push_back(*seeds);
        if (batch.size() < Campaign::batch && passed + std::ssize(batch) < campaign.cases)
            return true;
        std::vector<Spread> spreads(batch.size());
        spreads.resize(campaign.jobs(batch.size(), [&](std::size_t /*job*/, std::size_t index) {
            Dice dice(batch[index]);
            Bench own{bench.lineup, spreads[index]};
            return !generate(dice, own)->examine(own);
        }));
        for (const Spread& spread : spreads) bench.spread.add(spread);
        passed += static_cast<int>(spreads.size());
        if (campaign.progress) campaign.progress(passed);
        return std::exchange(batch, {}).size() == spreads.size();
    });
    return passed;
}

/// Looks for a failure with at least this evidence. Shrinking keeps to what is as plain.
CampaignResult search(const Campaign& campaign, Bench& bench, Evidence least) {
    const int passed =
        campaign.jobs && bench.engine == nullptr ? pass_in_batches(campaign, bench) : 0;
    if (passed == campaign.cases) return {passed};
    CampaignResult result;
    Spread unreported;
    Bench shrinking{bench.lineup, unreported, bench.engine};
    std::exception_ptr trouble;
    const auto property = [&] {
        if (result.cases < passed) {
            ++result.cases;
            return;
        }
        const Specimen::Pointer specimen = *specimens(bench);
        if (trouble || (result.failure && !result.failure->shrinks)) return;
        if (!result.failure) ++result.cases;
        std::optional<Failure> failure;
        try {
            if (bench.engine != nullptr) bench.engine->heed_signals();
            failure = specimen->examine(result.failure ? shrinking : bench);
        } catch (...) {
            trouble = std::current_exception();  // RapidCheck would take it for a failure.
        }
        if (!result.failure && campaign.progress) campaign.progress(result.cases);
        const bool holds = !failure || failure->evidence < least;
        if (!holds) {
            if (!result.failure) result.first_property = failure->property;
            least = failure->evidence;
            result.failure = std::move(failure);
        }
        RC_ASSERT(holds && !trouble);
    };
    check_property(campaign, property);
    if (trouble) std::rethrow_exception(trouble);
    return result;
}

/// Up to where it gives up, an engine agrees with anything. So it has to finish most of its cases.
std::optional<Failure> lack_of_evidence(const Engine& engine) {
    const auto& [asked, given_up, first] = engine.record();
    if (2 * given_up < asked) return std::nullopt;
    if (!first) {
        return Failure{"engine", Evidence::step,
                       "no case could be put to the engine, so it is untested; raise --cases", ""};
    }
    return Failure{
        "engine",
        Evidence::answers,
        fmt::format("{} gave up on {} of its {} cases, which all have a short search; on "
                    "this one it ended with \"{}\"",
                    engine.name(), given_up, asked, end_name(first->end)),
        "--machine=prolog --check",
        first->program,
        first->query};
}

}  // namespace

CampaignResult run_campaign(const Campaign& campaign, Bench& bench) {
    CampaignResult result = search(campaign, bench, Evidence::step);
    if (!result.failure && bench.engine != nullptr) {
        result.failure = lack_of_evidence(*bench.engine);
        if (result.failure) result.first_property = result.failure->property;
        return result;
    }
    if (!result.failure) {
        const std::vector<std::string> unfired = bench.spread.unfired();
        if (campaign.cases < enough_for_every_rule || unfired.empty()) return result;
        result.first_property = "coverage";
        result.failure = {"coverage", Evidence::step,
                          fmt::format("these rules never fired: {}", fmt::join(unfired, ", ")), ""};
        return result;
    }
    Spread unreported;
    Bench again{bench.lineup, unreported};
    for (std::uint64_t seed = ~campaign.seed;
         result.failure->evidence < Evidence::falsehood && result.failure->property != "engine" &&
         result.failure->property != "calls";
         --seed) {
        const auto plainer = static_cast<Evidence>(static_cast<int>(result.failure->evidence) + 1);
        CampaignResult found = search({seed, second_look}, again, plainer);
        if (!found.failure) break;
        result.failure = std::move(found.failure);
    }
    return result;
}

}  // namespace semrun
