#include "semrun/testing/accounts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstring>

#include "semantics/support/quantities.h"

namespace semrun {
namespace {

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
std::string command_that_shows(const Failure& failure, const Tested& tested) {
    const std::string& fault = tested.fault;
    const bool on_its_machine =
        !fault.empty() &&
        failure.options.find(fmt::format(
            "--machine={} ", machine_name(fault_named(fault).machine))) != std::string::npos;
    const std::string& rules = tested.rules;
    return fmt::format("semrun {}{}{} {} '{}'",
                       rules.empty() ? "" : "--rules=" + shell_word(rules) + ' ', failure.options,
                       on_its_machine ? " --fault=" + fault : "", failure.file_name, failure.query);
}

Json last_record(const CampaignResult& result, const Tested& tested) {
    Json last = Json::object()
                    .add("ok", !result.failure)
                    .add("cases", result.cases)
                    .add("seed", tested.seed);
    if (const auto& failure = result.failure) {
        last.add("property", failure->property)
            .add("first_property", result.first_property)
            .add("explanation", failure->explanation);
        last.add("program", failure->program).add("query", failure->query);
        if (!failure->query.empty()) last.add("command", command_that_shows(*failure, tested));
    }
    return last;
}

std::string continued_as_comment(std::string_view text) {
    std::string comment;
    for (const char byte : text) comment += byte == '\n' ? "\n%   " : std::string(1, byte);
    return comment;
}

/// A failure is told as a Prolog file, so that it can be saved and run.
std::vector<std::string> failure_lines(const CampaignResult& result, const Tested& tested,
                                       const std::string& remarks = {}) {
    const Failure& failure = *result.failure;
    std::vector lines{fmt::format(
        "% The property \"{}\" fails. The first failure came after {} with --seed={}.\n% {}{}",
        failure.property, counted(static_cast<std::uint64_t>(result.cases), "case"), tested.seed,
        continued_as_comment(failure.explanation), remarks)};
    if (failure.query.empty()) return lines;
    lines.push_back(fmt::format("% Save this as {}, and run\n%   {}\n\n{}", failure.file_name,
                                continued_as_comment(command_that_shows(failure, tested)),
                                failure.program));
    return lines;
}

std::string extent_of(const CampaignResult& result, const Tested& tested) {
    return fmt::format("on {} with --seed={}",
                       counted(static_cast<std::uint64_t>(result.cases), "case"), tested.seed);
}

}  // namespace

Account account_of(const CampaignResult& result, const Tested& tested, const Spread& spread) {
    const std::vector records{spread.json(), last_record(result, tested)};
    if (result.failure) return {failure_lines(result, tested), records, ExitStatus::no};
    return {{fmt::format("{}\nAll properties hold {}.", spread.text(), extent_of(result, tested))},
            records};
}

Account account_of(const CampaignResult& result, const Tested& tested,
                   const systems::Usage& usage) {
    Json last = last_record(result, tested);
    usage.add_to(last);
    std::vector<std::string> lines = usage.lines();
    if (result.failure) {
        std::string remarks;
        for (const std::string& line : lines) remarks += "\n% " + continued_as_comment(line);
        return {failure_lines(result, tested, remarks), {last}, ExitStatus::no};
    }
    lines.push_back(
        fmt::format("No false or missed answer was found {}.", extent_of(result, tested)));
    return {lines, {last}};
}

}  // namespace semrun
