#include "checker/outline/check.h"

#include <fmt/core.h>

#include "checker/kernel/kernel.h"
#include "checker/outline/elaborator.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// For each step, whether it or one under it is an assumption.
std::vector<bool> resting_on_assumptions(const Proof& proof, const Proved& proved) {
    std::vector<bool> rests(proof.steps.size());
    for (const ProofId id : proved.assumptions()) rests[static_cast<std::size_t>(id)] = true;
    for (std::size_t index = 0; index < rests.size(); ++index) {
        const ProofStep& step = proof.steps[index];
        for (std::size_t i = 0; i < premise_count(step.rule); ++i) {
            if (rests[static_cast<std::size_t>(step.premises[i])]) rests[index] = true;
        }
    }
    return rests;
}

/// The kernel checks all steps at once, since the proofs of a file may share them.
std::vector<Finding> judge_roots(const Outline& outline, Elaborator& elaborator,
                                 const Program& program) {
    const Proof& proof = elaborator.proof();
    const auto result = Kernel(program, elaborator.arena()).check(proof);
    if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
        throw Complaint{Complaint::Kind::rejected, 0, std::string(flaw->reason)};
    }
    // The elaborator makes a negation `refuted` only when replay has refuted it.
    const Judgement of_all = judgement_of(std::get<Proved>(result), proof, program);
    const std::vector<bool> conditional = resting_on_assumptions(proof, std::get<Proved>(result));
    std::vector<Finding> findings;
    for (const std::size_t root : outline.roots) {
        const ProofId step = elaborator.step_of(root);
        findings.push_back(
            {elaborator.spell(proof[step].conclusion),
             conditional[static_cast<std::size_t>(step)] ? of_all : Judgement{Verdict::proved}});
    }
    return findings;
}

}  // namespace

std::vector<Finding> check_outline(const Outline& outline, const Standard& standard) {
    if (standard.program.language == Language::linear) {
        throw Complaint{
            Complaint::Kind::rejected, 0,
            "an outline says nothing of resources; a linear program needs a certificate"};
    }
    Elaborator elaborator(outline, standard);
    std::optional<Complaint> first;
    const auto complain = [&](const OutlineLine& line, const std::string& reason) {
        if (!first || line.line < first->line)
            first = {Complaint::Kind::rejected, line.line, reason};
    };
    for (const std::size_t root : outline.roots) {
        const OutlineLine& line = outline.lines[root];
        if (standard.query == nullptr || is_instance(line.conclusion, standard.query->body()))
            continue;
        complain(line, fmt::format("it proves {}, which is no instance of the query",
                                   elaborator.spell(line.conclusion)));
    }
    for (const OutlineLine& line : outline.lines) {
        if (const auto reason = elaborator.add(line)) complain(line, *reason);
    }
    if (first) throw Complaint(*first);
    return outline.roots.empty() ? std::vector<Finding>()
                                 : judge_roots(outline, elaborator, standard.program);
}

}  // namespace semrun
