#include "checker/outline/writer.h"

#include <fmt/format.h>

#include "checker/homework/cleaning.h"
#include "checker/homework/rule_spelling.h"
#include "checker/outline/rule_names.h"
#include "checker/verdict/findings.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/text/characters.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

constexpr std::size_t longest_outline = std::size_t{1} << 28U;

/// The rules that a reader cannot tell from the conclusion.
bool needs_name(const ProofStep& step, const Program& program) {
    if (step.rule == ProofRule::assumed)
        return program.meaning_of(step.conclusion.deref()) == Meaning::negation;
    return step.rule == ProofRule::clause || step.rule == ProofRule::asserted ||
           step.rule == ProofRule::caught;
}

/// The calls of the library that go through its helpers and assume nothing. semcheck proves such a
/// line by itself, so it needs no premises, and the helpers stay out of sight.
std::vector<bool> standing_alone(const Proof& proof, const Program& program) {
    std::vector<bool> helped(proof.steps.size()), assumes(helped), alone(helped);
    for (std::size_t index = 0; index < proof.steps.size(); ++index) {
        const ProofStep& step = proof.steps[index];
        const Procedure* const procedure = program.find(step.conclusion.deref().functor());
        const bool is_users = procedure == nullptr || procedure->owner == Owner::user;
        helped[index] = !is_users && is_helper(*procedure, program.symbols);
        assumes[index] = step.rule >= ProofRule::assumed;
        for (std::size_t i = 0; i < premise_count(step.rule); ++i) {
            const auto premise = static_cast<std::size_t>(step.premises.at(i));
            helped[index] = helped[index] || helped[premise];
            assumes[index] = assumes[index] || assumes[premise];
        }
        if (step.rule != ProofRule::clause) continue;
        alone[index] = !is_users && helped[index] && !assumes[index];
        helped[index] = helped[index] && !is_users && is_helper(*procedure, program.symbols);
    }
    return alone;
}

bool by_is_an_operator(const Program& program) {
    const std::vector<Operator> operators = program.operators.all();
    return std::any_of(operators.begin(), operators.end(),
                       [&](const Operator& op) { return program.symbols.name(op.name) == "by"; });
}

/// Whether the cleaning of homework leaves the line as it is.
bool survives_cleaning(const std::string& line) {
    try {
        const std::vector<CleanLine> cleaned = clean_lines(line);
        return cleaned.size() == 1 && cleaned.front().text == line && decode_text(line) == line;
    } catch (const Complaint&) {
        return false;
    }
}

/// In brackets if it could be taken for a bullet, a fence or JSON, or could take `by` for an operand.
std::string conclusion_text(Term conclusion, const Program& program, const WriteOptions& options) {
    const std::string text = write_term(conclusion, program, options);
    const bool is_operator =
        conclusion.is_atom() && program.operators.is_operator(conclusion.atom());
    const bool starts_plainly = classify(text.front()) == CharacterClass::small &&
                                conclusion.is_compound() && text.find(' ') > text.find('(');
    const bool is_safe = !is_operator && !text.starts_with('{') &&
                         (starts_plainly || survives_cleaning(text + " by r"));
    return is_safe ? text : fmt::format("({})", text);
}

/// Empty if it has none that reads back, as a name is optional.
std::string name_text(const ProofStep& step, const Program& program) {
    if (!needs_name(step, program)) return {};
    std::string name = rule_name(step, program);
    if (step.rule != ProofRule::clause) return name;
    const auto reads_back = [](const std::string& text) {
        return !text.starts_with(' ') && survives_cleaning("p by " + text) &&
               !is_spelling_of(text, "asserted") && !is_spelling_of(text, "built-in");
    };
    if (!reads_back(name)) name = numbered_name(*step.clause, program);
    return reads_back(name) ? name : "";
}

}  // namespace

std::string write_outline(const Proof& proof, const Program& program) {
    constexpr std::size_t widest_column = 60;
    const WriteOptions options{.numbervars = false,
                               .spacing = true,
                               .max_length = longest_outline,
                               .variable_name = variable_numbering()};
    const std::vector<bool> alone = standing_alone(proof, program);
    // With a capital it is a variable, and so cannot continue a term.
    const std::string_view by = by_is_an_operator(program) ? "By" : "by";
    std::vector<std::pair<std::string, std::string>> lines;
    std::size_t column = 0;
    std::size_t bytes = 0;
    for (std::vector<std::pair<ProofId, std::size_t>> pending{{proof.root(), 0}};
         !pending.empty();) {
        const auto [id, depth] = pending.back();
        pending.pop_back();
        const Term conclusion = proof[id].conclusion.deref();
        std::string text = conclusion_text(conclusion, program, options);
        text.insert(0, 2 * depth, ' ');
        if (text.size() <= widest_column) column = std::max(column, text.size());
        bytes += text.size();
        if (bytes > longest_outline) throw OutOfMemory();
        if (alone[static_cast<std::size_t>(id)]) {
            lines.emplace_back(std::move(text), "");
            continue;
        }
        lines.emplace_back(std::move(text), name_text(proof[id], program));
        // A conjunction stands alone only at the root, where it is the query.
        const std::vector<ProofId> premises = flat_premises(proof, id);
        for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise)
            pending.emplace_back(*premise, depth + 1);
    }
    std::string outline;
    for (const auto& [text, rule] : lines)
        outline +=
            rule.empty() ? text + '\n' : fmt::format("{:<{}}   {} {}\n", text, column, by, rule);
    return outline;
}

}  // namespace semrun
