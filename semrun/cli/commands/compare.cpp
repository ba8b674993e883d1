#include <fmt/core.h>

#include <memory>

#include "machines/start.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"
#include "semrun/testing/comparison/agreement.h"

namespace semrun {
namespace {

constexpr const char* compare_examples = R"(  semrun compare lists.pl 'perm([1,2,3], P)'
  semrun compare --fault=or-forgets-stack peano.pl '(true ; true), fail'

Without --steps, each machine has one second.
Exit status: 0 they agree, 1 they do not, 3 none got to an answer or an end, and with --check 4 rejected)";

std::string_view name_or_dash(const std::optional<Verdict>& verdict) {
    return verdict ? verdict_name(*verdict) : "-";
}

class Comparison {
public:
    Comparison(const Options& options, StandardStreams& streams)
        : options_(options),
          terminal_(streams, options.style),
          session_(options, terminal_),
          query_(session_.read(*options.query)) {}

    ExitStatus run() {
        const ExitStatus status = compare();
        return worst(status, session_.settle_files());
    }

private:
    ExitStatus compare() {
        for (const MachineKind machine : all_machines()) try_machine(machine);
        if (runs_.empty()) session_.admit(query_, choices_of(options_, MachineKind::prolog));
        const std::optional<std::string> difference = find_difference();
        const auto count = [&](auto test) {
            return std::count_if(runs_.begin(), runs_.end(), test);
        };
        const bool all_finished =
            count([](const Transcript& run) { return run.end != End::exhausted; }) == 0;
        if (options_.style == Style::json) {
            print_json(difference, all_finished);
        } else {
            print_text(difference, all_finished);
        }
        if (options_.check &&
            count([](const Transcript& run) { return run.rejection.has_value(); }) > 0)
            return ExitStatus::rejected;
        if (difference) return ExitStatus::no;
        const bool got_somewhere =
            count([](const Transcript& run) { return run.finished() || !run.answers.empty(); }) > 0;
        return got_somewhere ? ExitStatus::yes : ExitStatus::out_of_budget;
    }

    void try_machine(MachineKind machine) {
        if (options_.selection == Selection::right && !selects_subgoals(machine)) return;
        if (refusal(machine, session_.world, query_)) return;
        // To `linear`, an atom with no clause is no error.
        if (machine == MachineKind::linear && !runs_.empty() && runs_.front().end == End::error)
            return;
        Watchdog watchdog(options_, terminal_, std::chrono::seconds(1));
        runs_.push_back(transcribe(Lineup(options_.fault), machine, session_.world, query_,
                                   {{watchdog.budget(), options_.selection}, options_.answers}));
    }

    std::optional<std::string> find_difference() const {
        for (auto other = runs_.begin(); other != runs_.end(); ++other) {
            for (auto one = runs_.begin(); one != other; ++one) {
                const auto difference = first_difference(
                    *one, *other, std::max(likeness_of(one->machine), likeness_of(other->machine)));
                if (!difference) continue;
                return describe(*difference, {machine_name(one->machine), *one},
                                {machine_name(other->machine), *other}, query_, session_.syntax());
            }
        }
        return std::nullopt;
    }

    void print_json(const std::optional<std::string>& difference, bool all_finished) {
        for (const Transcript& run : runs_) {
            std::vector<Json> answers;
            answers.reserve(run.answers.size());

            for (const StoredTerm& answer : run.answers)
                answers.push_back(answer_json(query_, answer.term(), session_.syntax()));
            Json record =
                Json::object().add("machine", machine_name(run.machine)).add("answers", answers);
            record.add("end", end_name(run.end)).add("steps", run.steps);
            if (run.end == End::error)
                record.add("error", error_text(run.error.term(), session_.syntax()));
            if (run.answer_verdict) record.add("answer_verdict", verdict_name(*run.answer_verdict));
            if (run.end_verdict) record.add("verdict", verdict_name(*run.end_verdict));
            if (run.rejection) record.add("reason", run.rejection->reason);
            terminal_.print(record);
        }
        Json last = Json::object().add("agree", !difference).add("exhausted", all_finished);
        if (difference) last.add("difference", *difference);
        terminal_.print(last);
    }

    void print_text(const std::optional<std::string>& difference, bool all_finished) {
        constexpr std::string_view row = "{:<10}{:>8}  {:<12}{:>10}  {:<13}{}";
        terminal_.print(
            fmt::format(row, "machine", "answers", "verdict", "steps", "end", "verdict"));
        for (const Transcript& run : runs_) {
            terminal_.print(fmt::format(row, machine_name(run.machine), run.answers.size(),
                                        name_or_dash(run.answer_verdict), run.steps,
                                        end_name(run.end), name_or_dash(run.end_verdict)));
        }
        terminal_.print("");
        const auto fewer = [](const Transcript& one, const Transcript& other) {
            return one.answers.size() < other.answers.size();
        };
        const Transcript& fullest = *std::max_element(runs_.begin(), runs_.end(), fewer);
        if (!fullest.answers.empty())
            terminal_.print(fmt::format("the answers of {}:", machine_name(fullest.machine)));
        for (const StoredTerm& answer : fullest.answers)
            terminal_.print("  " + answer_text(query_, answer.term(), session_.syntax()));
        for (const Transcript& run : runs_) {
            const std::string_view name = machine_name(run.machine);
            if (run.end == End::error)
                terminal_.print(fmt::format("{} raises {}", name,
                                            mention(run.error.term(), session_.syntax())));
            if (run.rejection)
                terminal_.print(fmt::format("{} is {}", name, describe(*run.rejection)));
        }
        terminal_.print(difference          ? "the machines differ: " + *difference
                        : runs_.size() == 1 ? "only one machine can take this query"
                        : all_finished      ? "the machines agree"
                                            : "the machines agree as far as each went");
    }

    const Options& options_;
    Terminal terminal_;
    TerminalSession session_;
    Clause query_;
    std::vector<Transcript> runs_;
};

}  // namespace

Command compare_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {"compare",
            "Runs a query on every machine that can take it, side by side",
            {program_argument(*options), query_argument(*options)},
            flags_for(*options, {answers, steps, memory, check, json, occurs_check, unknown,
                                 Option::select, fault, sandbox, iso}),
            compare_examples,
            [options](StandardStreams& streams) { return Comparison(*options, streams).run(); }};
}

}  // namespace semrun
