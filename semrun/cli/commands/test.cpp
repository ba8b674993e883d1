#include <fmt/core.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cstring>
#include <memory>

#include "semantics/support/quantities.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/options/rules_flag.h"
#include "semrun/cli/terminal/terminal_session.h"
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
};

/// As one word of a shell.
std::string shell_word(const std::string& text) {
    const auto is_plain = [](unsigned char c) {
        return std::isalnum(c) != 0 || c >= 0x80 || std::strchr("./_-+", c) != nullptr;
    };
    if (std::ranges::all_of(text, is_plain)) return text;
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + '\'';
}

/// No generated query has a single quote.
std::string command_that_shows(const Failure& failure, const TestOptions& options) {
    const std::string& fault = options.common.fault;
    const bool on_its_machine =
        !fault.empty() &&
        failure.options.find(fmt::format(
            "--machine={} ", machine_name(fault_named(fault).machine))) != std::string::npos;
    const std::string& rules = options.common.rules;
    return fmt::format("semrun {}{}{} {} '{}'",
                       rules.empty() ? "" : "--rules=" + shell_word(rules) + ' ', failure.options,
                       on_its_machine ? " --fault=" + fault : "", failure.file_name, failure.query);
}

Json last_record(const CampaignResult& result, const TestOptions& options) {
    Json last = Json::object()
                    .add("ok", !result.failure)
                    .add("cases", result.cases)
                    .add("seed", options.campaign.seed);
    if (const auto& failure = result.failure) {
        last.add("property", failure->property)
            .add("first_property", result.first_property)
            .add("explanation", failure->explanation);
        last.add("program", failure->program).add("query", failure->query);
        if (!failure->query.empty()) last.add("command", command_that_shows(*failure, options));
    }
    return last;
}

std::string continued_as_comment(std::string_view text) {
    std::string comment;
    for (const char byte : text) comment += byte == '\n' ? "\n%   " : std::string(1, byte);
    return comment;
}

/// A failure is printed as a Prolog file, so that it can be saved and run.
void report_failure(Terminal& terminal, const CampaignResult& result, const TestOptions& options,
                    const std::string& remarks = {}) {
    const Failure& failure = *result.failure;
    terminal.print(fmt::format(
        "% The property \"{}\" fails. The first failure came after {} with --seed={}.\n% {}{}",
        failure.property, counted(static_cast<std::uint64_t>(result.cases), "case"),
        options.campaign.seed, continued_as_comment(failure.explanation), remarks));
    if (failure.query.empty()) return;
    terminal.print(fmt::format("% Save this as {}, and run\n%   {}\n\n{}", failure.file_name,
                               continued_as_comment(command_that_shows(failure, options)),
                               failure.program));
}

std::string extent_of(const CampaignResult& result, const TestOptions& options) {
    return fmt::format("on {} with --seed={}",
                       counted(static_cast<std::uint64_t>(result.cases), "case"),
                       options.campaign.seed);
}

/// With its progress on a terminal.
CampaignResult watch(Terminal& terminal, Campaign campaign,
                     const std::function<CampaignResult(const Campaign&)>& run) {
    if (isatty(STDERR_FILENO) == 0) return run(campaign);
    campaign.progress = [&](int done) {
        if (done % 500 == 0)
            terminal.write(Channel::error, fmt::format("\r{} of {} cases", done, campaign.cases));
    };
    CampaignResult result = run(campaign);
    terminal.write(Channel::error, "\r\033[K");
    return result;
}

CampaignResult test_machines(Terminal& terminal, const TestOptions& options) {
    Spread spread;
    CampaignResult result = watch(terminal, options.campaign, [&](const Campaign& campaign) {
        const Lineup lineup(options.common.fault);
        std::optional<Engine> engine;
        if (options.engine) engine.emplace(*options.engine);
        Bench bench{lineup, spread, engine ? &*engine : nullptr};
        return run_campaign(campaign, bench);
    });
    if (options.common.style == Style::json) {
        terminal.print(spread.json());
        terminal.print(last_record(result, options));
    } else if (result.failure) {
        report_failure(terminal, result, options);
    } else {
        terminal.print(
            fmt::format("{}\nAll properties hold {}.", spread.text(), extent_of(result, options)));
    }
    return result;
}

CampaignResult test_rules(Terminal& terminal, const TestOptions& options) {
    admit_rules(options.common);
    if (options.engine) throw InputError("test either an engine or a system of rules, not both");
    const auto system = load_system(options.common.rules, nullptr, terminal);
    systems::Usage usage(*system);
    CampaignResult result = watch(terminal, options.campaign, [&](const Campaign& campaign) {
        return systems::run_campaign(campaign, usage);
    });
    if (options.common.style == Style::json) {
        Json last = last_record(result, options);
        usage.add_to(last);
        terminal.print(last);
    } else if (result.failure) {
        std::string remarks;
        for (const std::string& line : usage.lines())
            remarks += "\n% " + continued_as_comment(line);
        report_failure(terminal, result, options, remarks);
    } else {
        for (const std::string& line : usage.lines()) terminal.print(line);
        terminal.print(
            fmt::format("No false or missed answer was found {}.", extent_of(result, options)));
    }
    return result;
}

ExitStatus run_tests(const TestOptions& options, StandardStreams& streams) {
    // Each case frees its heaps. Giving them back to the system would take a quarter of the time.
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    Terminal terminal(streams, options.common.style);
    const auto test = options.common.rules.empty() ? test_machines : test_rules;
    return test(terminal, options).failure ? ExitStatus::no : ExitStatus::yes;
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
