#include "checker/outline/check.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "checker/kernel/kernel.h"
#include "checker/outline/elaborator.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// The steps that the root rests on, in their order, as a proof of its own.
Proof extract(const Proof& all, ProofId root) {
    std::map<ProofId, ProofId> places{{root, {}}};
    for (std::vector<ProofId> pending{root}; !pending.empty();) {
        const ProofStep& step = all[pending.back()];
        pending.pop_back();
        for (std::size_t i = 0; i < premise_count(step.rule); ++i) {
            if (places.try_emplace(step.premises[i]).second) pending.push_back(step.premises[i]);
        }
    }
    Proof proof;
    for (auto& [id, place] : places) {
        ProofStep step = all[id];
        for (std::size_t i = 0; i < premise_count(step.rule); ++i)
            step.premises[i] = places[step.premises[i]];
        place = proof.add(step);
    }
    return proof;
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

    std::vector<Finding> findings;
    std::map<std::size_t, Judgement> judged;
    for (const std::size_t root : outline.roots) {
        const OutlineLine& line = outline.lines[root];
        if (!judged.contains(root)) {
            const Proof proof = extract(elaborator.proof(), elaborator.step_of(root));
            const auto result = Kernel(standard.program, elaborator.arena()).check(proof);
            if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
                throw Complaint{Complaint::Kind::rejected, line.line, std::string(flaw->reason)};
            }
            // The elaborator makes a negation `refuted` only when replay has refuted it.
            judged.emplace(root, judgement_of(std::get<Proved>(result), proof, standard.program));
        }
        findings.push_back({elaborator.spell(line.conclusion), judged.at(root)});
    }
    return findings;
}

}  // namespace semrun
