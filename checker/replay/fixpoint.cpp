#include "checker/replay/fixpoint.h"

#include <fmt/core.h>

#include <utility>

#include "checker/replay/complaints.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun {
namespace {

std::uint32_t number_in(Term term) {
    if (term.is_small() && std::in_range<std::uint32_t>(term.small_value()))
        return static_cast<std::uint32_t>(term.small_value());
    throw Rejection{"its term lacks a number where one is due"};
}

/// A premise is a number, or the solution of a function.
Reason reason_in(const Clause& clause, Term list, TermTable& terms) {
    const ListParts parts = list ? list_parts(list) : ListParts{};
    if (!parts.tail.is_nil() || !is_acyclic(list)) throw Rejection{"its premises are not a list"};
    Reason reason{&clause, {}};
    std::vector<Term> solutions;
    for (const Term item : parts.items) {
        if (item.is_compound()) {
            solutions.push_back(item);
        } else {
            reason.choices.push_back(number_in(item));
        }
    }
    Arena arena;
    if (!solutions.empty()) reason.solutions = terms.intern(arena.list(solutions));
    return reason;
}

}  // namespace

FixpointReplay::FixpointReplay(const Program& program, const Start& start,
                               const CheckSettings& settings)
    : Replay(*start.query),
      program_(program),
      query_(*start.query),
      unifier_(settings.memory),
      kernel_(program, unifier_.heap, settings),
      terms_(settings.memory) {}

void FixpointReplay::step(const Step& step) {
    if (due_) throw Rejection{"a step is claimed, but what comes next is an answer"};
    ++steps_;
    proof_.steps.clear();
    unifier_.undo(empty_);
    switch (step.rule) {
        case Rule::consequence: return consequence(step);
        case Rule::stage: return stage();
        case Rule::collect: return collect(step);
        case Rule::lookup: return;
        default: throw Rejection{"another machine's rule is claimed"};
    }
}

// I / J  to  I / J, P
void FixpointReplay::consequence(const Step& step) {
    const Term term = step.term ? step.term.deref() : Term(known("[]"));
    if (!term.is(known("-", 2))) throw Rejection{"its term is not Name/Arity-Premises"};
    Proof proof;
    Derived derived = derive(clause_named(term.arg(0), step.clause), term.arg(1), proof);
    const auto result = kernel_.check(proof);
    if (const Flaw* const flaw = std::get_if<Flaw>(&result))
        throw rejection_of(*flaw, proof, program_);
    const Proved& proved = std::get<Proved>(result);
    if (!kernel_.remember(proved)) {
        const Term doubted = proof[proved.assumptions().front().step].conclusion;
        throw Rejection{mention(doubted, program_) + " is no fact"};
    }
    if (set_.atoms.covers(derived.atom))
        throw Rejection{mention(derived.atom, program_) + " is not new"};
    derived.atom = set_.atoms.add(derived.atom);
    atoms_.push_back(std::move(derived));
    keep_to_budget();
}

// I / J  to  I, J / ε
void FixpointReplay::stage() {
    if (staged_ == atoms_.size()) throw Rejection{"the stage adds nothing"};
    staged_ = atoms_.size();
}

void FixpointReplay::collect(const Step& step) {
    answer_ = derive(query_, step.term, due_.emplace());
    answer_->atom = terms_.intern(answer_->atom);
    keep_to_budget();
}

const Clause& FixpointReplay::clause_named(Term indicator, ClauseNumber number) const {
    if (!indicator.is(known("/", 2)) || !indicator.arg(0).is_atom())
        throw Rejection{"its term names no predicate"};
    const std::uint32_t arity = number_in(indicator.arg(1));
    const Procedure* const procedure =
        arity <= Functor::max_arity ? program_.find({indicator.arg(0).atom(), arity}) : nullptr;
    const std::size_t index = static_cast<std::size_t>(number) - 1;
    if (procedure == nullptr || index >= procedure->clauses.size()) {
        throw Rejection{fmt::format("{} has no clause {}", mention(indicator, program_),
                                    static_cast<std::uint32_t>(number))};
    }
    return *procedure->clauses[index];
}

/// Proves the instance of the clause from the lemmas of I.
FixpointReplay::Derived FixpointReplay::derive(const Clause& clause, Term choices, Proof& proof) {
    Derived derived{{}, reason_in(clause, choices, terms_), {}};
    const auto lemma = [&](std::uint32_t number) -> Consequence {
        if (number == 0 || number > staged_)
            throw Rejection{fmt::format("no earlier stage has an atom {}", number)};
        derived.premises.insert(derived.premises.begin(), number);
        const Term atom = rename_apart(atoms_[number - 1].atom, unifier_.heap);
        return {atom, proof.add({ProofRule::lemma, LemmaId{number - 1}, atom})};
    };
    derived.atom = derive_consequence(derived.reason, lemma, proof, program_, unifier_).head;
    return derived;
}

void FixpointReplay::keep_to_budget() const {
    const std::size_t bytes =
        kernel_.bytes() + terms_.bytes() + set_.bytes() + atoms_.size() * 2 * sizeof(Derived);
    if (bytes > unifier_.heap.capacity_bytes()) throw OutOfMemory();
}

Warrant FixpointReplay::warrant_answer(Term claimed) {
    if (!due_) throw Rejection{"an answer is claimed, but the last step is not the rule collect"};
    const Proof proof = *std::exchange(due_, std::nullopt);
    const auto goal = [&] { return mention(proof[proof.root()].conclusion, program_); };
    if (!is_variant(claimed, answer_->atom))
        throw Rejection{"the answer is not the one that the steps derive, " + goal()};
    const auto result = kernel_.warrant(proof, query_, claimed);
    if (const Flaw* const flaw = std::get_if<Flaw>(&result))
        throw rejection_of(*flaw, proof, program_);
    if (!set_.add_answer(claimed)) throw Rejection{goal() + " is not new"};
    return std::get<Warrant>(result);
}

std::optional<Warrant> FixpointReplay::warrant_end() {
    if (due_) throw Rejection{"the end is claimed, but what comes next is an answer"};
    // In proportion to the run, so that a short forgery cannot ask for a long search.
    return set_.conclude(unifier_, 4'000'000 + 2'000 * steps_);
}

const Proof* FixpointReplay::proof() {
    if (!answer_) return nullptr;
    if (!proof_.steps.empty()) return &proof_;
    struct Open {
        const Derived* derived;
        std::size_t next = 0;  ///< of its premises
    };
    std::unordered_map<const Derived*, Consequence> ground;
    std::vector<Consequence> proved;
    // `derive_consequence` asks for the premises from right to left.
    const auto take = [&](std::uint32_t) {
        const Consequence last = proved.back();
        proved.pop_back();
        return last;
    };
    for (std::vector<Open> open{{&*answer_}}; !open.empty();) {
        const Derived& derived = *open.back().derived;
        if (const auto known = ground.find(&derived); known != ground.end()) {
            proved.push_back(known->second);
        } else if (open.back().next < derived.premises.size()) {
            open.push_back({&atoms_[derived.premises[open.back().next++] - 1]});
            continue;
        } else {
            proved.push_back(derive_consequence(derived.reason, take, proof_, program_, unifier_));
            if (derived.atom.known_ground()) ground.emplace(&derived, proved.back());
        }
        open.pop_back();
    }
    return &proof_;
}

}  // namespace semrun
