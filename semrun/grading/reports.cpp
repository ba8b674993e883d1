#include "semrun/grading/reports.h"

#include <fmt/format.h>

#include <algorithm>

#include "semantics/text/utf8.h"

namespace semrun::grading {
namespace {

double number(Points points) { return static_cast<double>(points) / 100; }
Points earned(const TaskMark& task) { return task.shortfall ? Points{} : task.points; }

double total(const Marks& marks, Points (*part)(const TaskMark&)) {
    std::int64_t sum = 0;
    for (const TaskMark& task : marks.tasks) sum += static_cast<std::int64_t>(part(task));
    return number(Points{sum});
}
double score(const Marks& marks) { return total(marks, earned); }
double max_score(const Marks& marks) {
    return total(marks, [](const TaskMark& task) { return task.points; });
}

/// With `newline` for each line end, and an escape for any other character that steers a terminal.
std::string printable(std::string_view text, std::string_view newline) {
    std::string shown;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        const bool reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        if (c == '\n') {
            shown += newline;
        } else if ((c < ' ' && c != '\t') || (c >= 0x7F && c < 0xA0) || reorders) {
            shown += fmt::format("\\x{:X}\\", static_cast<std::uint32_t>(c));
        } else {
            append_character(shown, c);
        }
    }
    return shown;
}

std::string explanation(const Shortfall& shortfall) {
    return shortfall.query.empty() ? shortfall.reason
                                   : "?- " + shortfall.query + ".\n" + shortfall.reason;
}

// A spreadsheet takes a cell that starts with one of these signs for a formula, even in quotes.
std::string cell(std::string_view text) {
    std::string plain = printable(text, " ");
    const std::size_t first = plain.find_first_not_of(" \t");
    if (first != std::string::npos &&
        std::string_view("=+-@").find(plain[first]) != std::string_view::npos)
        plain.insert(0, "'");
    std::string quoted = "\"";
    for (const char c : plain) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

}  // namespace

bool is_full(const Marks& marks) {
    return std::ranges::none_of(marks.tasks,
                                [](const TaskMark& task) { return task.shortfall.has_value(); });
}

std::string text_report(const Marks& marks) {
    std::string text = fmt::format("{}: {} of {}\n", printable(marks.submission, "\\n"),
                                   score(marks), max_score(marks));
    const Shortfall* last = nullptr;
    for (const TaskMark& task : marks.tasks) {
        if (!task.shortfall) continue;
        const bool repeats = last != nullptr && explanation(*last) == explanation(*task.shortfall);
        last = &*task.shortfall;
        text += fmt::format("  {}: 0 of {}", printable(task.task, "\\n"), number(task.points));
        text += repeats ? ", for the same reason\n"
                        : "\n    " + printable(explanation(*last), "\n    ") + '\n';
    }
    return text;
}

Json json_report(const Marks& marks) {
    std::vector<Json> tasks;
    for (const TaskMark& task : marks.tasks) {
        Json& record = tasks.emplace_back(Json::object());
        record.add("task", task.task)
            .add("score", number(earned(task)))
            .add("max_score", number(task.points));
        if (!task.shortfall) continue;
        record.add("reason", task.shortfall->reason);
        if (!task.shortfall->query.empty()) record.add("query", task.shortfall->query);
    }
    return Json::object()
        .add("submission", marks.submission)
        .add("score", score(marks))
        .add("max_score", max_score(marks))
        .add("tasks", tasks);
}

Json gradescope_report(const Marks& marks) {
    std::vector<Json> tests;
    for (const TaskMark& task : marks.tasks) {
        Json& test = tests.emplace_back(Json::object());
        test.add("name", task.task).add("name_format", "text");
        test.add("score", number(earned(task))).add("max_score", number(task.points));
        test.add("status", task.shortfall ? "failed" : "passed");
        if (task.shortfall)
            test.add("output", explanation(*task.shortfall)).add("output_format", "text");
    }
    return Json::object().add("score", score(marks)).add("tests", tests);
}

std::string csv_header(const Marks& marks) {
    std::string row = "submission,score,max_score";
    for (const TaskMark& task : marks.tasks) row += ',' + cell(task.task);
    return row + ",reasons\r\n";
}

std::string csv_row(const Marks& marks) {
    std::string row =
        fmt::format("{},{},{}", cell(marks.submission), score(marks), max_score(marks));
    std::vector<std::string> reasons;
    for (const TaskMark& task : marks.tasks) {
        row += fmt::format(",{}", number(earned(task)));
        if (task.shortfall) reasons.push_back(task.task + ": " + explanation(*task.shortfall));
    }
    return row + ',' + cell(fmt::format("{}", fmt::join(reasons, " | "))) + "\r\n";
}

}  // namespace semrun::grading
