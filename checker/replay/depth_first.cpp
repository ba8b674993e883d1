#include "checker/replay/depth_first.h"

#include <fmt/core.h>

#include <limits>

#include "checker/guide/leaf_budget.h"
#include "checker/kernel/kernel.h"
#include "checker/replay/complaints.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

bool uses_clause(Rule rule) {
    return rule == Rule::flc || rule == Rule::flcl || rule == Rule::atom || rule == Rule::redo;
}

/// After a failure, a term may be left that is no longer on the heap. Every loop has one of these.
bool leaves_all_in_order(Rule rule) {
    return rule == Rule::truth || rule == Rule::atom || rule == Rule::redo ||
           rule == Rule::lookup || rule == Rule::equal || rule == Rule::call || rule == Rule::id ||
           rule == Rule::implies_left;
}

}  // namespace

DepthFirstReplay::DepthFirstReplay(const Program& program, const Start& start,
                                   const CheckSettings& settings)
    : Replay(*start.query),
      search_(program, start, settings),
      settings_(settings),
      machine_(start.machine) {
    if (settings.scrutiny == Scrutiny::rules) return;
    // Only `prolog` has a database to change, and can catch an error of its output.
    guide_.emplace(
        program, Question{.clause = start.query, .selection = start.selection}, settings,
        machine_ == MachineKind::prolog ? std::nullopt : std::optional(Guide::Need::output));
}

void DepthFirstReplay::step(const Step& step) {
    if (step.rule <= Rule::exhausted) throw Rejection{"a final state is not a step"};
    search_.now = StepNumber{static_cast<std::uint64_t>(search_.now) + 1};
    at_answer_ = false;
    expect(step);
    if (uses_clause(step.rule)) expect_clause(step);
    constexpr std::uint64_t stride = 1024;
    if (!words_.empty() || static_cast<std::uint64_t>(search_.now) % stride == 0) lead_kernel();
    if (search_.recall == Recall::derivation) return;
    if (has_strayed_) throw NeedsDerivation{};
    tidy_after(step.rule);
}

void DepthFirstReplay::tidy_after(Rule rule) {
    if (search_.unifier.has_garbage() && leaves_all_in_order(rule)) [[unlikely]]
        search_.collect_garbage([this](Compactor& compactor) { keep(compactor); });
}

// The kernel lags behind, and catches up where the machine has something to say.
void DepthFirstReplay::lead_kernel() {
    if (has_strayed_) return words_.clear();
    if (guide_)
        guide_->run(static_cast<std::uint64_t>(search_.now) /
                    (machine_ <= MachineKind::goalstack ? 3 : 2));
    for (const Word& word : words_) {
        if (!guide_) break;
        bring_kernel_to(Guide::Status::waiting);
        guide_->kernel.hear(word);
    }
    words_.clear();
    heard();
}

void DepthFirstReplay::bring_kernel_to(Guide::Status status) {
    // A built-in of the other machines may be a few steps of the kernel's.
    if (guide_->run(32 * static_cast<std::uint64_t>(search_.now) + 1'000) != status)
        throw Rejection{"the kernel's search does not come to this"};
}

BuiltinStep DepthFirstReplay::take_builtin(Rule rule, const Step& claimed) {
    BuiltinStep step = search_.solve_builtin(claimed);
    if (step.word) tell(*step.word);
    const Support support =
        step.standing > Standing::partial ? Support::assumption : Support::logic;
    if (step.next)
        search_.note(
            {.rule = rule, .support = support, .goal = search_.goal, .sequel = step.sequel});
    return step;
}

void DepthFirstReplay::expect_clause(const Step& step) const {
    const Inference& used = search_.derivation.back();
    if (step.clause == used.clause->number) return;
    throw Rejection{fmt::format("it uses clause {}, but the next clause that unifies with {} is {}",
                                static_cast<std::uint32_t>(step.clause),
                                mention(used.goal, search_.program),
                                search_.program.rule_name(*used.clause))};
}

Rule DepthFirstReplay::walk_on(const Step& reported) {
    search_.now = StepNumber{static_cast<std::uint64_t>(search_.now) + 1};
    search_.subject = search_.goal;
    words_.clear();
    return advance(reported);
}

void DepthFirstReplay::expect_answer(Term claimed) {
    expect({.rule = Rule::answer});
    if (!is_claimed(search_.answer(), claimed)) {
        const Term goal =
            substitute(search_.query.body(), search_.variables.data(), search_.unifier.heap);
        throw Rejection{"the answer is not the one that the steps derive, " +
                        mention(goal, search_.program)};
    }
    at_answer_ = true;
    proof_ = {};
}

Warrant DepthFirstReplay::warrant_answer(Term claimed) {
    if (has_strayed_) {
        Warrant warrant = warrant_by_proof(claimed);
        if (guide_) guide_->kernel.presume(claimed);
        return warrant;
    }
    expect_answer(claimed);
    if (!guide_) return Warrant::assuming(claim_of(claimed), unfollowed_);
    bring_kernel_to(Guide::Status::answered);
    return guide_->kernel.give(claimed);
}

std::optional<Warrant> DepthFirstReplay::warrant_end() {
    if (has_strayed_ && guide_) {
        // In proportion to the run, so that a short forgery cannot ask for a long search.
        LeafBudget budget(search_.program, settings_.memory,
                          guide_->kernel.work() + 32 * static_cast<std::uint64_t>(search_.now) +
                              settings_.curiosity);
        guide_->watch = [&](const SearchKernel& kernel) { budget.before_step(kernel); };
        std::optional<Warrant> warrant;
        try {
            warrant = guide_->conclude_alone(std::numeric_limits<std::uint64_t>::max());
        } catch (const LeafBudget::Spent&) {
            warrant.reset();
        }
        guide_.reset();
        return warrant;
    }
    expect({.rule = Rule::exhausted});
    if (!guide_) return Warrant::assuming(claim_of_end(), unfollowed_);
    bring_kernel_to(Guide::Status::finished);
    return guide_->kernel.conclude();
}

Warrant DepthFirstReplay::warrant_by_proof(Term claimed) {
    expect_answer(claimed);
    const Proof proof = soundness();
    const auto result = Kernel(search_.program, search_.unifier.heap, settings_)
                            .warrant(proof, search_.query, claimed);
    if (const Flaw* const flaw = std::get_if<Flaw>(&result))
        throw rejection_of(*flaw, proof, search_.program);
    return std::get<Warrant>(result);
}

const Proof* DepthFirstReplay::proof() {
    if (search_.recall == Recall::state) return nullptr;
    if (!at_answer_ || !proof_.steps.empty()) return &proof_;
    proof_ = soundness();
    const Claim claim{proof_.root(), &search_.query};
    const std::uint64_t effort = 4 * static_cast<std::uint64_t>(search_.now) + settings_.curiosity;
    const auto result =
        Kernel(search_.program, search_.unifier.heap, settings_, effort).check(proof_, {&claim, 1});
    if (const Flaw* const flaw = std::get_if<Flaw>(&result))
        throw rejection_of(*flaw, proof_, search_.program);
    for (const Doubted& doubted : std::get<Proved>(result).assumptions()) {
        ProofRule& rule = proof_.steps[static_cast<std::size_t>(doubted.step)].rule;
        const bool is_leaf = rule == ProofRule::fact || rule == ProofRule::refuted;
        if (is_leaf && doubted.finding != Doubted::Finding::open_difference)
            rule = ProofRule::assumed;
    }
    return &proof_;
}

void DepthFirstReplay::expect(const Step& claimed) {
    search_.subject = search_.goal;
    try {
        const Rule right = advance(claimed);
        if (right != claimed.rule) reject_rule(claimed.rule, right);
    } catch (const PrologError& error) {
        reject_goal(fmt::format("raises an error ({})", error.what()));
    } catch (const NeedsChance&) {
        reject_goal("is a matter of chance");
    }
}

void DepthFirstReplay::reject_goal(std::string_view complaint) const {
    throw Rejection{fmt::format("{} {}", mention(search_.goal, search_.program), complaint)};
}

void DepthFirstReplay::reject_rule(Rule claimed, Rule right) const {
    std::string reason = fmt::format("{} is claimed, but what comes next is {}",
                                     describe(claimed, machine_), describe(right, machine_));
    if (uses_clause(right)) {
        reason += " with " + search_.program.rule_name(*search_.derivation.back().clause);
    }
    if (right > Rule::exhausted) reason += ", at " + mention(search_.subject, search_.program);
    const bool claims_unifier =
        claimed == Rule::equal || claimed == Rule::equal_right || uses_clause(claimed);
    if (claims_unifier && search_.program.flags.occurs_check == OccursCheck::off) {
        reason += " (the checker's unification has the occurs check, and makes no cyclic terms)";
    }
    throw Rejection{reason};
}

}  // namespace semrun
