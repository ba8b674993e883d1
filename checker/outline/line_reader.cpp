#include "checker/outline/line_reader.h"

#include <algorithm>
#include <utility>
#include <variant>

#include "checker/homework/rule_spelling.h"
#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

constexpr std::size_t not_found = std::string_view::npos;

std::string_view without_leading(std::string_view characters, std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

bool starts_with_by(std::string_view text) {
    return text.size() > 2 && (text[0] == 'b' || text[0] == 'B') &&
           (text[1] == 'y' || text[1] == 'Y') && (text[2] == ' ' || text[2] == ':');
}

bool starts_with_comment(std::string_view text) {
    return text.starts_with('%') || text.starts_with("//") || text.starts_with("# ") ||
           text.starts_with("-- ");
}

/// Of what follows a conclusion: the rule's name, empty if there is none. Nothing if it is other text.
std::optional<std::string_view> rule_in(std::string_view rest) {
    rest = without_leading(" .,;:", rest);
    if (rest.empty() || starts_with_comment(rest)) return "";
    for (const std::string_view dash : {"-", "–", "—"}) {
        if (rest.starts_with(dash)) rest = without_leading(" ", rest.substr(dash.size()));
    }
    if ((rest.starts_with('(') && rest.ends_with(')')) ||
        (rest.starts_with('[') && rest.ends_with(']')))
        rest = rest.substr(1, rest.size() - 2);
    if (!starts_with_by(rest)) return std::nullopt;
    const std::string_view name = without_leading(" ", rest.substr(3));
    return name.empty() ? std::nullopt : std::optional(name);
}

/// With the conclusion in the first `length` bytes.
Statement read_within(std::string_view text, std::size_t length, const Program& program,
                      Arena& arena) {
    Reader reader(text.substr(0, length), program, {.ending = Ending::anything});
    ReadResult result = reader.next(arena);
    if (auto* const error = std::get_if<SyntaxError>(&result))
        return {.problem = std::move(error->message)};
    auto* const term = std::get_if<ReadTerm>(&result);
    if (term == nullptr) return {.problem = "a conclusion is missing"};
    const auto rule = rule_in(text.substr(term->end));
    if (!rule) return {.problem = "after the conclusion, only `by RULE` or a comment may follow"};
    return {term->term.deref(), std::string(*rule), std::move(term->variables)};
}

/// Where the conclusion may end although a term could go on: before `, by`, `- by` or `// why`.
std::vector<std::size_t> early_ends(std::string_view text) {
    std::size_t comment = not_found;
    std::size_t by = not_found;
    for (std::size_t space = text.find(' '); space != not_found;
         space = text.find(' ', space + 1)) {
        const std::string_view rest = text.substr(space + 1);
        if (starts_with_comment(rest)) comment = std::min(comment, space);
        if (starts_with_by(rest) && comment == not_found) by = space;
    }
    std::vector<std::size_t> ends;
    if (by != not_found) ends.push_back(text.find_last_not_of(" ,;:-", by) + 1);
    if (comment != not_found) ends.push_back(comment);
    return ends;
}

}  // namespace

Statement read_statement(std::string_view text, const Program& program, Arena& arena) {
    Statement whole = read_within(text, text.size(), program, arena);
    if (is_goal(whole, program)) return whole;
    for (const std::size_t end : early_ends(text)) {
        Statement shorter = read_within(text, end, program, arena);
        if (is_goal(shorter, program)) return shorter;
    }
    return whole;
}

bool is_goal(const Statement& statement, const Program& program) {
    const Term goal = statement.conclusion;
    return goal && goal.is_callable() &&
           (program.find(goal.functor()) != nullptr || is_spelling_of(statement.rule, "asserted"));
}

}  // namespace semrun
