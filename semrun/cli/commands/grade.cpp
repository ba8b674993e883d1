#include <fmt/core.h>
#include <unistd.h>

#include "semantics/loading/confinement.h"
#include "semantics/support/quantities.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/processes/isolated.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/grading/assignment.h"
#include "semrun/grading/reports.h"

namespace semrun {
namespace {

constexpr const char* grade_examples = R"(  semrun grade assignment.pl submissions/*
  semrun grade --format=csv assignment.pl submissions/* > marks.csv
  semrun grade --format=gradescope assignment.pl /autograder/submission > results.json

The assignment is the solution, with a directive for each task:
  :- task(reverse, 4, like_solution(rev(+list(atom), -))).

Exit status:
  0 all have full marks, 1 not all, 2 the assignment is at fault)";

enum class GradeFormat : std::uint8_t { text, csv, gradescope };

struct GradeOptions : Options {
    std::vector<std::string> submissions;
    grading::Settings settings;
    GradeFormat format = GradeFormat::text;
    std::size_t jobs = processor_count();
};

class Grader {
public:
    Grader(const GradeOptions& options, Terminal& terminal)
        : options_(options), terminal_(terminal), assignment_(load_request(), options.settings) {}

    ExitStatus grade() {
        const std::size_t tasks = assignment_.tasks().size();
        run_isolated(
            options_.submissions.size() * tasks, options_.jobs,
            [&](std::size_t n) {
                return job(assignment_.tasks()[n % tasks], options_.submissions[n / tasks]);
            },
            [&](std::size_t n, const JobResult& result) {
                const grading::Task& task = assignment_.tasks()[n % tasks];
                marks_.tasks.push_back({task.name, task.points, mark_of(result, task)});
                if (marks_.tasks.size() == tasks) report(n / tasks);
                return !terminal_.broken();
            });
        show_progress("");
        return full_ == options_.submissions.size() ? ExitStatus::yes : ExitStatus::no;
    }

private:
    LoadRequest load_request() {
        const SourceReader read = [this](const std::string& path) {
            auto source = read_source(path);
            solution_files_.push_back(source->name);
            return source;
        };
        return {.source = read(options_.program),
                .flags = options_.flags,
                .dialect = with_environment(options_.dialect),
                .read = read,
                .warn = [this](const Diagnostic& warning) { terminal_.warn(render(warning)); }};
    }

    /// Steps decide a mark. This only stops a run whose steps are each very slow.
    std::chrono::seconds time_for(const grading::Task& task) const {
        constexpr std::uint64_t steps_a_second = 1'000'000;
        constexpr std::uint64_t a_day = 86'400;
        return std::chrono::seconds(std::min(
            10 + options_.settings.for_submission(task.check.steps).steps / steps_a_second, a_day));
    }

    bool is_link_to_solution(const std::string& submission) const {
        std::error_code unknown;
        return std::filesystem::is_symlink(submission, unknown) &&
               std::ranges::any_of(solution_files_, [&](const std::string& file) {
                   return std::filesystem::equivalent(file, submission, unknown) ||
                          lies_within(file, submission);
               });
    }

    // A pass is no text, and a shortfall its reason and its query.
    Job job(const grading::Task& task, const std::string& submission) const {
        const auto work = [&] {
            const grading::Mark mark =
                is_link_to_solution(submission)
                    ? grading::Shortfall{"The submission is a link to the solution."}
                    : assignment_.mark(task, submission);
            return mark ? fmt::format("{}\n{}{}", mark->query.size(), mark->query, mark->reason)
                        : "";
        };
        constexpr std::size_t beside_the_heaps = std::size_t{512} << 20U;
        return {work, time_for(task), 4 * options_.settings.memory + beside_the_heaps};
    }

    grading::Mark mark_of(const JobResult& result, const grading::Task& task) const {
        if (result.end == JobResult::End::out_of_time)
            return grading::Shortfall{
                fmt::format("The submission was stopped after {} s of processor time.",
                            time_for(task).count())};
        if (result.end == JobResult::End::crashed)
            return grading::Shortfall{
                "The process of the submission ended early, most likely for lack of memory."};
        if (result.text.empty()) return std::nullopt;
        const std::size_t start = result.text.find('\n') + 1;
        const std::size_t length = std::stoul(result.text);
        return grading::Shortfall{result.text.substr(start + length),
                                  result.text.substr(start, length)};
    }

    void report(std::size_t index) {
        marks_.submission = options_.submissions[index];
        if (is_full(marks_)) ++full_;
        show_progress("");
        if (options_.style == Style::json) {
            terminal_.print(json_report(marks_));
        } else if (options_.format == GradeFormat::gradescope) {
            terminal_.print(gradescope_report(marks_));
        } else if (options_.format == GradeFormat::csv) {
            terminal_.print((index == 0 ? csv_header(marks_) : "") + csv_row(marks_));
        } else {
            terminal_.print(text_report(marks_));
            if (index > 0 && index + 1 == options_.submissions.size())
                terminal_.print(
                    fmt::format("{}, {} with full marks", counted(index + 1, "submission"), full_));
        }
        terminal_.flush();
        marks_.tasks.clear();
        show_progress(fmt::format("{} of {} graded", index + 1, options_.submissions.size()));
    }

    void show_progress(const std::string& text) {
        if (isatty(STDERR_FILENO) != 0) terminal_.write(Channel::error, "\r\033[K" + text);
    }

    const GradeOptions& options_;
    Terminal& terminal_;
    std::vector<std::string> solution_files_;
    grading::Assignment assignment_;
    grading::Marks marks_;
    std::size_t full_ = 0;
};

ExitStatus grade(const GradeOptions& options, StandardStreams& streams) {
    if (options.style == Style::json && options.format != GradeFormat::text)
        throw InputError("give either --json or --format");
    if (options.format == GradeFormat::gradescope && options.submissions.size() > 1)
        throw InputError("Gradescope's results.json is for one submission");
    Terminal terminal(streams, options.style);
    return Grader(options, terminal).grade();
}

}  // namespace

Command grade_command() {
    using Text = const std::string&;
    const auto options = std::make_shared<GradeOptions>();
    grading::Settings& settings = options->settings;
    static constexpr std::uint64_t most_cases = 100'000;
    std::vector<Flag> flags{
        choice<GradeFormat, GradeFormat>("--format", "How the marks are printed (text)",
                                         options->format,
                                         {{"text", GradeFormat::text},
                                          {"csv", GradeFormat::csv},
                                          {"gradescope", GradeFormat::gradescope}}),
        {"--seed", "N", "Which inputs are generated (1)",
         [&](Text text) { settings.seed = parse_limit("--seed", text, 0); }},
        {"--cases", "N", "How many for a task, up to 100000 (300)",
         [&](Text text) {
             settings.cases = std::min(parse_limit("--cases", text, 1), most_cases);
         }},
        {"--steps", "N",
         "The step budget of a query, beside 20 times the solution's steps (1000000)",
         [&](Text text) { settings.steps = parse_limit("--steps", text, 1); }},
        {"--memory", "SIZE", "The memory budget of a query (256M)",
         [&](Text text) { settings.memory = parse_memory(text); }},
        {"--jobs", "N", "How many processes at a time (all cores)",
         [options](Text text) {
             options->jobs = std::min(parse_limit("--jobs", text, 1), most_jobs);
         }},
    };
    for (Flag& flag :
         flags_for(*options, {Option::json, Option::occurs_check, Option::unknown, Option::iso}))
        flags.push_back(std::move(flag));
    return {"grade",
            "Marks a class's programs, proofs, trees and traces",
            {{"ASSIGNMENT", Argument::Count::one, "The solution, with its tasks",
              store(options->program)},
             {"SUBMISSION", Argument::Count::some, "A Prolog file, or a folder",
              [options](Text path) { options->submissions.push_back(path); }}},
            flags,
            grade_examples,
            [options](StandardStreams& streams) { return grade(*options, streams); }};
}

}  // namespace semrun
