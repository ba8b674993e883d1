#include "checker/outline/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <unordered_map>
#include <utility>

#include "checker/outline/line_reader.h"
#include "checker/outline/prose.h"

namespace semrun {
namespace {

[[noreturn]] void unreadable(std::size_t line, std::string reason) {
    throw Complaint{Complaint::Kind::unreadable, line, std::move(reason)};
}

bool is_capitalised_goal(std::string_view text, const Program& program) {
    Arena arena;
    const auto lower = uncapitalised(text);
    return lower && is_goal(read_statement(*lower, program, arena), program);
}

/// Why a line has no conclusion.
std::string problem_with(const std::string& text, const Statement& statement,
                         const Program& program) {
    if (is_capitalised_goal(text, program)) {
        return "the line starts with a capital letter, as word processors make; that marks a "
               "variable, and a predicate's name starts with a small one";
    }
    if (statement.conclusion) return "this is no proposition; put % before a remark";
    return statement.problem;
}

/// Gives a marker back to its line if the line needs it to be a goal.
void settle_marker(CleanLine& line, DoubtfulMarkers markers, const Program& program,
                   ProofLines& proof) {
    Arena arena;
    CleanLine restored = line;
    restored.restore_marker();
    const Statement with_marker = read_statement(restored.text, program, arena);
    if (!is_goal(with_marker, program)) return;
    const bool is_doubtful = is_goal(read_statement(line.text, program, arena), program);
    proof.has_doubtful_marker = proof.has_doubtful_marker || is_doubtful;
    if (!is_doubtful || markers == DoubtfulMarkers::kept) line = std::move(restored);
}

/// The sign in `-even(z)` is a bullet unless the program gives it a meaning.
void take_tight_bullet(CleanLine& line, const Program& program) {
    if (line.text.size() < 2 || line.text.find_first_of("-*+") != 0) return;
    Arena arena;
    if (is_goal(read_statement(line.text, program, arena), program) ||
        !is_goal(read_statement(line.text.substr(1), program, arena), program))
        return;
    line.marker += line.text.front();
    line.text.erase(0, 1);
}

/// A term such as `even(z) - base` is a remark or a slip, and no claim about a predicate.
bool is_proposition(const Statement& statement, const Program& program) {
    if (is_goal(statement, program)) return true;
    if (!statement.conclusion || !statement.conclusion.is_callable()) return false;
    if (statement.conclusion.is_cons()) return false;
    const Atom name = statement.conclusion.name();
    return !is_ornament(program.symbols.name(name)) || !program.operators.is_operator(name);
}

class OutlineBuilder {
public:
    explicit OutlineBuilder(const Program& program) : program_(program) {}

    void add(const CleanLine& line, std::size_t column, std::size_t prose_before) {
        close_from(column);
        if (prose_before > 0 && !open_.empty()) {
            unreadable(
                prose_before,
                "this line stands inside a proof, and is no conclusion; put % before a remark");
        }
        if (open_.empty()) variables_.clear();
        Statement statement = read_statement(line.text, program_, outline_.arena);
        share_variables(statement.variables);
        open_.push_back({column, {line.number, statement.conclusion, std::move(statement.rule)}});
    }

    Outline finish() {
        close_from(0);
        if (outline_.roots.empty()) unreadable(0, "it holds no proof");
        outline_.is_flat = outline_.roots.size() == outline_.lines.size();
        if (outline_.roots.size() > 1) doubt_lone_words();
        return std::move(outline_);
    }

private:
    struct Open {
        std::size_t indentation;
        OutlineLine line;
    };

    /// Lines indented this deep or deeper have all their premises.
    void close_from(std::size_t indentation) {
        while (!open_.empty() && open_.back().indentation >= indentation) {
            outline_.lines.push_back(std::move(open_.back().line));
            open_.pop_back();
            (open_.empty() ? outline_.roots : open_.back().line.premises)
                .push_back(outline_.lines.size() - 1);
        }
    }

    /// Within one proof, a name is one variable.
    void share_variables(const std::vector<NamedVariable>& variables) {
        for (const NamedVariable& named : variables) {
            outline_.variable_names[named.variable] = named.name;
            if (named.name != "_")
                *named.variable.cell() =
                    variables_.try_emplace(named.name, named.variable).first->second;
        }
    }

    /// A word in small letters may be a student's name or a false claim.
    void doubt_lone_words() const {
        for (const std::size_t root : outline_.roots) {
            const OutlineLine& line = outline_.lines[root];
            if (!line.conclusion.is_atom() || !line.premises.empty() ||
                is_goal({line.conclusion, line.rule}, program_))
                continue;
            unreadable(
                line.line,
                fmt::format("the program has no predicate {}; put % before a name or a title",
                            mention(line.conclusion, program_)));
        }
    }

    const Program& program_;
    Outline outline_;
    std::vector<Open> open_;
    std::unordered_map<std::string, Term> variables_;
};

}  // namespace

ProofLines proof_lines(std::span<const CleanLine> lines, DoubtfulMarkers markers,
                       const Program& program) {
    const auto margin = [](const CleanLine& line) { return line.lead.size() + line.marker.size(); };
    ProofLines proof;
    std::size_t prose = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        CleanLine line = lines[i];
        if (!line.marker.empty()) settle_marker(line, markers, program, proof);
        if (line.is_heading()) continue;
        take_tight_bullet(line, program);
        Arena arena;
        const Statement statement = read_statement(line.text, program, arena);
        if (is_ornament(line.text) && !is_goal(statement, program)) continue;
        const bool has_deeper = i + 1 < lines.size() && margin(lines[i + 1]) > margin(line);
        const bool is_inside =
            !proof.lines.empty() && line.lead.size() > proof.lines[0].lead.size();
        const bool is_around_code = line.outside_fences && !is_goal(statement, program) &&
                                    !is_capitalised_goal(line.text, program);
        if (is_around_code ||
            (!is_inside &&
             is_prose(line.text, statement, has_deeper ? Beneath::deeper_line : Beneath::nothing,
                      program))) {
            prose = is_around_code ? prose : line.number;
        } else if (!is_proposition(statement, program)) {
            unreadable(line.number, problem_with(line.text, statement, program));
        } else {
            proof.lines.push_back(std::move(line));
            proof.after_prose.push_back(std::exchange(prose, 0));
        }
    }
    return proof;
}

Outline read_outline(const ProofLines& proof, const Indentation& columns, const Program& program) {
    OutlineBuilder builder(program);
    for (std::size_t i = 0; i < proof.lines.size(); ++i)
        builder.add(proof.lines[i], columns[i], proof.after_prose[i]);
    return builder.finish();
}

}  // namespace semrun
