// The properties that hold the checker itself to something else: a model, the other kernel, instances.

#include <fmt/core.h>
#include <map>

#include "checker/kernel/kernel.h"
#include "checker/refutation/functions.h"
#include "checker/replay/search.h"
#include "semantics/builtins/differences.h"
#include "semantics/terms/errors.h"
#include "semrun/core/answers.h"
#include "semrun/testing/properties/examination.h"
#include "semrun/testing/properties/model.h"

namespace semrun {
namespace {

using Valuation = BruteForceModel::Valuation;

/// Reads the answers to a stratified query as sets of valuations.
class Valuations {
public:
    explicit Valuations(const Instance& instance) : instance_(instance) {
        for (const NamedVariable& variable : instance.query.variables()) {
            indexes_.push_back(std::string_view("XYZ").find(variable.name));
            asked |= 1U << indexes_.back();
        }
    }

    /// Whether the valuation is an instance of the answer that meets its constraints.
    bool in_answer(const Valuation& valuation, Term answer) const {
        std::map<std::uint32_t, int> values;
        const auto value_of = [&](Term term) {
            if (!term.is_slot()) return instance_.program.symbols.name(term.atom()).front() - 'a';
            // A variable that is only in a constraint can have a value of its own.
            return values.try_emplace(term.slot_index(), -1 - static_cast<int>(term.slot_index()))
                .first->second;
        };
        for (std::size_t slot = 0; slot < indexes_.size(); ++slot) {
            const int wanted = valuation.at(indexes_[slot]);
            if (answer.arg(slot).is_slot())
                values.try_emplace(answer.arg(slot).slot_index(), wanted);
            if (value_of(answer.arg(slot)) != wanted) return false;
        }
        return std::ranges::all_of(constraints_of(answer, instance_.query), [&](Term dif) {
            return value_of(dif.arg(0)) != value_of(dif.arg(1));
        });
    }

    std::string text(const Valuation& valuation) const {
        std::string text;
        for (const std::size_t i : indexes_)
            text += fmt::format("{} {} = {}", text.empty() ? " for" : ",", "XYZ"[i],
                                "abcdef"[valuation.at(i)]);
        return text;
    }

    unsigned asked = 0;

private:
    const Instance& instance_;
    std::vector<std::size_t> indexes_;  ///< by slot
};

/// What a function gives, as far as its first few solutions.
struct Results {
    std::vector<StoredTerm> solutions;
    Standing standing = Standing::fact;
    bool all = false;
};

/// Nothing, if it raises an error or needs much memory.
std::optional<Results> results_of(Term goal, const Program& program) try {
    constexpr std::size_t enough = 12;
    Unifier unifier(std::size_t{1} << 20U);
    goal = copy_term(goal, unifier.heap);
    Results results;
    for (Term progress; results.solutions.size() < enough && !results.all;) {
        const WorkedOut next = work_out(goal, progress, program, unifier, Differences(unifier));
        results.standing = std::max(results.standing, next.standing);
        if (next.holds) results.solutions.emplace_back(goal);
        results.all = !(progress = next.progress);
        if (progress) unifier.undo(next.before);
    }
    return results;
} catch (const PrologError&) {
    return std::nullopt;
} catch (const OutOfMemory&) {
    return std::nullopt;
}

bool has_instance(const Results& results, Term goal) {
    return std::ranges::any_of(
        results.solutions, [&](const StoredTerm& each) { return is_instance(goal, each.term()); });
}

/// The solution, with a string for one of its atoms or the other way round, in each way.
std::vector<Term> respelled(Term solution, const Program& program, Arena& arena) {
    std::vector<Term> goals;
    for (std::size_t i = 0; i < solution.args().size(); ++i) {
        const Term text = solution.arg(i);
        if (!text.is_string() && !text.is_atom()) continue;
        std::vector<Term> args(solution.args().begin(), solution.args().end());
        args[i] = text.is_string() ? Term(program.symbols.intern(text.text()))
                                   : arena.string(program.symbols.name(text.atom()));
        goals.push_back(arena.compound(solution.name(), args));
    }
    return goals;
}

}  // namespace

void Examination::model() {
    const Transcript& run = reference();
    const std::optional<BruteForceModel> model =
        run.rejection ? std::nullopt : BruteForceModel::of(case_);
    if (!model) return;
    const Valuations valuations(instance_);
    const auto wrongly = [&](std::string what) {
        fail("model", Evidence::falsehood, run.machine, std::move(what));
    };
    for (const StoredTerm& answer : proved_answers_) {
        bench_.spread.count_property("model: proved");
        BruteForceModel::any_valuation({}, valuations.asked, [&](const Valuation& each) {
            if (!valuations.in_answer(each, answer.term()) || model->query_holds(each))
                return false;
            wrongly(fmt::format("{} is proved, but the query is false{}",
                                answer_text(instance_.query, answer.term(), instance_.program),
                                valuations.text(each)));
            return true;
        });
    }
    if (run.end_verdict != Verdict::complete) return;
    bench_.spread.count_property("model: complete");
    BruteForceModel::any_valuation({}, valuations.asked, [&](const Valuation& each) {
        const auto covers = [&](const StoredTerm& answer) {
            return valuations.in_answer(each, answer.term());
        };
        if (!model->query_holds(each) || std::ranges::any_of(run.answers, covers)) return false;
        wrongly("the end is complete, but the query is also true" + valuations.text(each));
        return true;
    });
}

// The kernel of natural deduction checks the proof of each answer. It may know more than the kernel for
// "no", since it sees each goal as it was in the end, but it may not contradict it.
void Examination::kernels_agree(Replay& replay, Verdict verdict, MachineKind machine,
                                Selection selection) {
    const auto complain = [&](const std::string& why) {
        fail("kernels", Evidence::step, machine, "the proof of an answer " + why, selection);
    };
    try {
        const Proof* const proof = replay.proof();
        if (proof == nullptr || verdict != Verdict::proved) return;
        bench_.spread.count_property("kernels");
        const auto is_assumed = [](const ProofStep& step) {
            return step.rule >= ProofRule::assumed;
        };
        if (std::ranges::none_of(proof->steps, is_assumed)) return;
        Arena scratch;
        const Claim claim{proof->root(), &replay.search()->query};
        const auto result =
            Kernel(instance_.program, scratch, {.memory = 1U << 20U, .curiosity = 1'000}, 10'000)
                .check(*proof, {&claim, 1});
        // A leaf may rest on an open dif/2, and its search on the final instance may meet an error.
        for (const Doubted& doubted : std::get<Proved>(result).assumptions()) {
            const bool is_false = doubted.finding >= Doubted::Finding::lapsed &&
                                  replay.search()->differences.size() == 0;
            if (is_false || case_.fragment == Fragment::pure)
                complain("that is proved rests on " +
                         mention((*proof)[doubted.step].conclusion, instance_.program));
        }
    } catch (const Rejection& rejection) {
        complain("is rejected: " + rejection.reason);
    }
}

void Examination::facts() {
    const Program& program = instance_.program;
    if (case_.query.kind != Node::Kind::callable ||
        program.meaning_of(instance_.query.body()) != Meaning::function)
        return;
    Arena arena;
    const std::span<const Term> variables = arena.variables(variables_in_a_clause);
    std::vector<Term> values;
    values.reserve(case_.unifier.size());
    for (const Node& value : case_.unifier)
        values.push_back(build(value, variables, program.symbols, arena));
    const Term goal = build(case_.query, variables, program.symbols, arena);
    const std::optional<Results> general = results_of(goal, program);
    if (!general || general->standing > Standing::partial) return;
    bench_.spread.count_property("facts");
    const auto wrongly = [&](std::string_view how, Term instance) {
        fail("facts", Evidence::falsehood, MachineKind::prolog,
             fmt::format("its result is a fact, but {} {}", mention(instance, program), how));
    };
    for (const StoredTerm& solution : general->solutions) {
        std::vector<Term> slots(solution.slots());
        for (std::size_t i = 0; i < slots.size(); ++i) slots[i] = values[i % values.size()];
        const Term instance = solution.instantiate(slots, arena);
        const std::optional<Results> special = results_of(instance, program);
        if (special && !has_instance(*special, instance)) wrongly("does not hold", instance);
    }
    if (!general->all || general->standing != Standing::fact) return;
    const bool swi = case_.dialect == Dialect::swi;
    std::vector<Term> instances{build(case_.query, values, program.symbols, arena)};
    if (swi && !general->solutions.empty()) {
        for (const Term other :
             respelled(general->solutions.front().instantiate(arena), program, arena)) {
            if (is_instance(other, StoredTerm(goal).term())) instances.push_back(other);
        }
    }
    for (const Term instance : instances) {
        const std::optional<Results> special = results_of(instance, program);
        // Under `swi`, string_concat(a, b, ab) holds too, but only as an assumption.
        if (!special || (swi && special->standing > Standing::partial)) continue;
        for (const StoredTerm& solution : special->solutions) {
            if (!has_instance(*general, solution.term())) wrongly("holds too", solution.term());
        }
    }
}

}  // namespace semrun
