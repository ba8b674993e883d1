#include "checker/outline/check.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "checker/kernel/kernel.h"
#include "checker/outline/cuts.h"
#include "checker/outline/elaborator.h"
#include "checker/outline/timing.h"
#include "semantics/library/library.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// For each step, whether it or one under it is an assumption.
std::vector<bool> resting_on_assumptions(const Proof& proof, const Proved& proved) {
    std::vector<bool> rests(proof.steps.size());
    for (const Doubted& doubted : proved.assumptions())
        rests[static_cast<std::size_t>(doubted.step)] = true;
    for (std::size_t index = 0; index < rests.size(); ++index) {
        const ProofStep& step = proof.steps[index];
        for (std::size_t i = 0; i < premise_count(step.rule); ++i) {
            if (rests[static_cast<std::size_t>(step.premises[i])]) rests[index] = true;
        }
    }
    return rests;
}

class OutlineCheck {
public:
    OutlineCheck(const Outline& outline, const Standard& standard)
        : outline_(outline),
          standard_(standard),
          elaborator_(outline, standard),
          kernel_(standard.program, elaborator_.arena(), standard.settings) {}

    std::vector<Finding> check() {
        for (const std::size_t root : outline_.roots) expect_query(outline_.lines[root]);
        for (const OutlineLine& line : outline_.lines) {
            if (first_ && first_->line < line.line) {
                elaborator_.pass_over(line);
            } else if (const auto reason = elaborator_.add(line)) {
                complain(line.line, *reason);
            }
        }
        if (first_) look_at_earlier_leaves();
        if (first_) throw Complaint(*first_);
        return outline_.roots.empty() ? std::vector<Finding>() : judge_roots();
    }

private:
    void complain(std::size_t line, const std::string& reason) {
        if (!first_ || line < first_->line) first_ = {Complaint::Kind::rejected, line, reason};
    }

    void expect_query(const OutlineLine& root) {
        if (standard_.query == nullptr || is_instance(root.conclusion, standard_.query->body()))
            return;
        complain(root.line, fmt::format("it proves {}, which is no instance of the query",
                                        elaborator_.spell(root.conclusion)));
    }

    /// There is no whole proof for the kernel, but a false leaf may be the first mistake.
    void look_at_earlier_leaves() {
        for (std::size_t index = 0; index < outline_.lines.size(); ++index) {
            const ProofStep& step = elaborator_.proof()[elaborator_.step_of(index)];
            const bool is_leaf = step.rule == ProofRule::fact || step.rule == ProofRule::refuted;
            if (!is_leaf || outline_.lines[index].line >= first_->line) continue;
            const auto result = kernel_.check({{step}});
            const Proved* const proved = std::get_if<Proved>(&result);
            if (proved != nullptr &&
                std::ranges::count(proved->assumptions(), Doubted::Finding::untrue,
                                   &Doubted::finding) > 0)
                complain(outline_.lines[index].line, does_not_hold(step.conclusion));
        }
    }

    /// With no query, a proof's conclusion is read as one: an `_` may be local to a negation.
    Claim claim_of(std::size_t root) {
        if (standard_.query != nullptr) return {elaborator_.step_of(root), standard_.query};
        std::vector<NamedVariable> names;
        for (const Term variable : variables_of(outline_.lines[root].conclusion)) {
            const auto found = outline_.variable_names.find(variable);
            const bool anonymous = found != outline_.variable_names.end() && found->second == "_";
            names.push_back({variable, anonymous ? "_" : "Named", {}});
        }
        return {elaborator_.step_of(root),
                &queries_.emplace_back(make_query(outline_.lines[root].conclusion, names))};
    }

    /// The kernel checks all steps at once, since the proofs of a file may share them.
    std::vector<Finding> judge_roots() {
        const Proof& proof = elaborator_.proof();
        std::vector<Claim> claims;
        claims.reserve(outline_.roots.size());
        for (const std::size_t root : outline_.roots) claims.push_back(claim_of(root));
        const auto result = kernel_.check(proof, claims);
        if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
            throw Complaint{
                Complaint::Kind::rejected, line_of(flaw->step),
                fmt::format("in {}, {}", elaborator_.spell(proof[flaw->step].conclusion),
                            flaw->reason)};
        }
        const Proved& proved = std::get<Proved>(result);
        reject_false_leaves(proved, claims);
        const Judgement of_all = judgement_of(proved.assumptions(), proof, standard_.program);
        const std::vector<bool> conditional = resting_on_assumptions(proof, proved);
        const CutNotes cuts(proof, standard_.program);
        std::vector<Finding> findings;
        findings.reserve(claims.size());
        for (const Claim& claim : claims) {
            findings.push_back({elaborator_.spell(proof[claim.step].conclusion),
                                conditional[static_cast<std::size_t>(claim.step)]
                                    ? of_all
                                    : Judgement{Verdict::proved},
                                cuts.note_on(claim.step)});
        }
        return findings;
    }

    // What an open dif/2 rules out may be the reason for any other leaf.
    void reject_false_leaves(const Proved& proved, const std::vector<Claim>& claims) {
        const Proof& proof = elaborator_.proof();
        const auto those = [&](Doubted::Finding finding) {
            std::vector<ProofId> steps;
            for (const Doubted& doubted : proved.assumptions()) {
                if (doubted.finding == finding) steps.push_back(doubted.step);
            }
            std::ranges::sort(steps);
            return steps;
        };
        const bool constrained = !those(Doubted::Finding::open_difference).empty();
        std::vector<ProofId> wrong = those(Doubted::Finding::untrue);
        const std::vector<ProofId> lapsed = those(Doubted::Finding::lapsed);
        for (const Claim& claim : claims) {
            const std::vector<ProofId> late =
                bound_in_time(proof, {claim.step, standard_.query}, lapsed, standard_.program,
                              standard_.settings.memory);
            wrong.insert(wrong.end(), late.begin(), late.end());
        }
        for (const ProofId id : wrong) {
            if (!constrained || is_ground(proof[id].conclusion))
                complain(line_of(id), does_not_hold(proof[id].conclusion));
        }
        if (first_) throw Complaint(*first_);
    }

    std::string does_not_hold(Term goal) const {
        return fmt::format("{} does not hold{}", elaborator_.spell(goal),
                           is_ground(goal) ? "" : " for all values of its variables");
    }

    /// Each line's step comes after those of the lines before it.
    std::size_t line_of(ProofId step) const {
        const auto line =
            std::ranges::partition_point(outline_.lines, [&](const OutlineLine& each) {
                return elaborator_.step_of(
                           static_cast<std::size_t>(&each - outline_.lines.data())) < step;
            });
        return line == outline_.lines.end() ? 0 : line->line;
    }

    const Outline& outline_;
    const Standard& standard_;
    std::deque<Clause> queries_;
    Elaborator elaborator_;
    Kernel kernel_;
    std::optional<Complaint> first_;
};

/// The first edition has red cuts, so its clauses prove more than its predicates give.
void reject_what_the_library_refutes(const Outline& outline, const Standard& standard) {
    const Program& first = standard.first_edition();
    Arena scratch;
    Kernel kernel(standard.program, scratch, standard.settings);
    for (const OutlineLine& line : outline.lines) {
        const Term goal = line.conclusion;
        const Procedure* const now = standard.program.find(goal.functor());
        if (now == nullptr || !is_of_first_edition(first.find(goal.functor()))) continue;
        if (now->meaning != Meaning::clauses && now->meaning != Meaning::function) continue;
        const auto result = kernel.check({{{.rule = ProofRule::fact, .conclusion = goal}}});
        const Proved* const proved = std::get_if<Proved>(&result);
        if (proved == nullptr || proved->assumptions().empty()) continue;
        if (proved->assumptions().front().finding >= Doubted::Finding::lapsed)
            throw Complaint{Complaint::Kind::rejected, line.line,
                            mention(goal, first) + " does not hold"};
    }
}

}  // namespace

// An outline does not say which edition of the library it goes through.
std::vector<Finding> check_outline(const Outline& outline, const Standard& standard) {
    if (standard.program.language == Language::linear) {
        throw Complaint{
            Complaint::Kind::rejected, 0,
            "an outline says nothing of resources; a linear program needs a certificate"};
    }
    try {
        return OutlineCheck(outline, standard).check();
    } catch (const Complaint& complaint) {
        if (!standard.first_edition) throw;
        std::vector<Finding> findings;
        try {
            findings =
                OutlineCheck(outline, {standard.first_edition(), standard.query, standard.settings})
                    .check();
        } catch (const Complaint&) {
            throw complaint;
        }
        reject_what_the_library_refutes(outline, standard);
        return findings;
    }
}

}  // namespace semrun
