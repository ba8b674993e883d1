#include <fmt/core.h>
#include <malloc.h>
#include <unistd.h>

#include <memory>

#include "semantics/support/quantities.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/testing/engines/engine.h"
#include "semrun/testing/properties/campaign.h"

namespace semrun {
namespace {

constexpr const char* test_examples = R"(  semrun test
  semrun test --fault=or-forgets-stack > counterexample.pl
  semrun test --engine=swipl --cases=1000 --seed=7
  semrun test --engine='./my-engine --json'       it is given PROGRAM and QUERY after these words

Exit status: 0 all properties hold, 1 one does not)";

struct TestOptions {
    Options common;
    Campaign campaign;
    std::optional<std::string> engine;
};

/// No generated query has a single quote.
std::string command_that_shows(const Failure& failure, const TestOptions& options) {
    const std::string& fault = options.common.fault;
    const bool on_its_machine =
        !fault.empty() &&
        failure.options.find(fmt::format(
            "--machine={} ", machine_name(fault_named(fault).machine))) != std::string::npos;
    return fmt::format("semrun {}{} {} '{}'", failure.options,
                       on_its_machine ? " --fault=" + fault : "", failure.file_name, failure.query);
}

void report_in_json(Terminal& terminal, const CampaignResult& result, const Spread& spread,
                    const TestOptions& options) {
    terminal.print(spread.json());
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
    terminal.print(last);
}

std::string continued_as_comment(std::string_view text) {
    std::string comment;
    for (const char byte : text) comment += byte == '\n' ? "\n%   " : std::string(1, byte);
    return comment;
}

/// A failure is printed as a Prolog file, so that it can be saved and run.
void report_in_text(Terminal& terminal, const CampaignResult& result, const Spread& spread,
                    const TestOptions& options) {
    const std::string cases = counted(static_cast<std::uint64_t>(result.cases), "case");
    if (!result.failure) {
        terminal.print(fmt::format("{}\nAll properties hold on {} with --seed={}.", spread.text(),
                                   cases, options.campaign.seed));
        return;
    }
    const Failure& failure = *result.failure;
    terminal.print(fmt::format(
        "% The property \"{}\" fails. The first failure came after {} with --seed={}.\n% {}",
        failure.property, cases, options.campaign.seed, continued_as_comment(failure.explanation)));
    if (failure.query.empty()) return;
    terminal.print(fmt::format("% Save this as {}, and run\n%   {}\n\n{}", failure.file_name,
                               command_that_shows(failure, options), failure.program));
}

CampaignResult run_on_bench(const TestOptions& options, Spread& spread) {
    const Lineup lineup(options.common.fault);
    std::optional<Engine> engine;
    if (options.engine) engine.emplace(*options.engine);
    Bench bench{lineup, spread, engine ? &*engine : nullptr};
    return run_campaign(options.campaign, bench);
}

ExitStatus run_tests(TestOptions& options, StandardStreams& streams) {
    // Each case frees its heaps. Giving them back to the system would take a quarter of the time.
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    Terminal terminal(streams, options.common.style);
    const bool watched = isatty(STDERR_FILENO) != 0;
    if (watched) {
        options.campaign.progress = [&](int done) {
            if (done % 500 == 0)
                terminal.write(Channel::error,
                               fmt::format("\r{} of {} cases", done, options.campaign.cases));
        };
    }
    Spread spread;
    const CampaignResult result = run_on_bench(options, spread);
    if (watched) terminal.write(Channel::error, "\r\033[K");
    (options.common.style == Style::json ? report_in_json : report_in_text)(terminal, result,
                                                                            spread, options);
    return result.failure ? ExitStatus::no : ExitStatus::yes;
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
