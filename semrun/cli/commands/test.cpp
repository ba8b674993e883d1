#include <fmt/core.h>
#include <malloc.h>
#include <unistd.h>

#include <memory>

#include "semrun/cli/commands/commands.h"
#include "semrun/cli/options/rules_flag.h"
#include "semrun/cli/processes/isolated.h"
#include "semrun/cli/processes/threads.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/testing/accounts.h"
#include "semrun/testing/engines/engine.h"
#include "semrun/testing/properties/campaign.h"
#include "semrun/testing/systems/campaign.h"

namespace semrun {
namespace {

constexpr const char* test_examples = R"(  semrun test
  semrun test --fault=or-forgets-stack > counterexample.pl
  semrun test --rules=mine.rules
  semrun test --engine=swipl --cases=1000 --seed=7
  semrun test --engine='./my-engine --json'       it is given PROGRAM and QUERY after these words

Exit status: 0 all properties hold, 1 one does not)";

struct TestOptions {
    Options common;
    Campaign campaign;
    std::optional<std::string> engine;
    std::size_t jobs = std::min<std::size_t>(processor_count(), most_jobs);
};

/// On as many threads as are asked for, and with its progress on a terminal.
CampaignResult watch(Terminal& terminal, const TestOptions& options,
                     const std::function<CampaignResult(const Campaign&)>& run) {
    Campaign campaign = options.campaign;
    if (options.jobs > 1) {
        campaign.jobs = [&](std::size_t count, const auto& passes) {
            return count_passing(count, options.jobs, passes);
        };
    }
    if (isatty(STDERR_FILENO) == 0) return run(campaign);
    campaign.progress = [&](int done) {
        if (done % 500 == 0)
            terminal.write(Channel::error, fmt::format("\r{} of {} cases", done, campaign.cases));
    };
    CampaignResult result = run(campaign);
    terminal.write(Channel::error, "\r\033[K");
    return result;
}

Account test_machines(Terminal& terminal, const TestOptions& options) {
    Spread spread;
    const CampaignResult result = watch(terminal, options, [&](const Campaign& campaign) {
        const Lineup lineup(options.common.fault);
        std::optional<Engine> engine;
        if (options.engine) engine.emplace(*options.engine);
        Bench bench{lineup, spread, engine ? &*engine : nullptr};
        return run_campaign(campaign, bench);
    });
    return account_of(result, {options.campaign.seed, "", options.common.fault}, spread);
}

Account test_rules(Terminal& terminal, const TestOptions& options) {
    admit_rules(options.common);
    if (options.engine) throw InputError("test either an engine or a system of rules, not both");
    const auto copies = load_copies_of_system(options.common.rules, options.jobs, terminal);
    systems::Usage usage(*copies.front());
    const CampaignResult result = watch(terminal, options, [&](const Campaign& campaign) {
        return systems::run_campaign(campaign, usage, copies);
    });
    return account_of(result, {options.campaign.seed, options.common.rules}, usage);
}

ExitStatus run_tests(const TestOptions& options, StandardStreams& streams) {
    // Each case frees its heaps. Giving them back to the system would take a quarter of the time.
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    Terminal terminal(streams, options.common.style);
    const auto test = options.common.rules.empty() ? test_machines : test_rules;
    const Account account = test(terminal, options);
    terminal.print(account);
    return account.status;
}

int parse_cases(const std::string& text) {
    constexpr std::uint64_t most = 1'000'000'000;
    const std::uint64_t cases = parse_limit("--cases", text, 1);
    if (cases > most)
        throw InputError("--cases takes at most 1000000000; split a longer campaign by --seed");
    return static_cast<int>(cases);
}

}  // namespace

Command test_command() {
    using Text = const std::string&;
    const auto options = std::make_shared<TestOptions>();
    std::vector<Flag> flags{
        {"--seed", "N", "Which cases are generated (1)",
         [options](Text text) { options->campaign.seed = parse_limit("--seed", text, 0); }},
        {"--cases", "N", "How many (10000)",
         [options](Text text) { options->campaign.cases = parse_cases(text); }},
        {"--jobs", "N", "How many cases at a time (all cores)",
         [options](Text text) {
             options->jobs = std::min(parse_limit("--jobs", text, 1), most_jobs);
         }},
        {"--engine", "swipl|gprolog|COMMAND", "Also test this engine against the machines",
         [options](Text text) { options->engine = text; }},
        rules_flag(options->common, "Test this system of rules in place of the machines"),
    };
    for (Flag& flag : flags_for(options->common, {Option::fault, Option::json}))
        flags.push_back(std::move(flag));
    return {"test",
            "Tests on random programs that the machines are sound and agree",
            {},
            flags,
            test_examples,
            [options](StandardStreams& streams) { return run_tests(*options, streams); }};
}

}  // namespace semrun
