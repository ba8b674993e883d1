#include "checker/kernel/leaves.h"

#include <limits>
#include <unordered_set>

#include "checker/guide/guide.h"
#include "semantics/builtins/differences.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {
namespace {

using Finding = Doubted::Finding;

bool are_distinct_variables(std::span<const Term> terms) {
    std::unordered_set<Term, TermHash> seen;
    return std::ranges::all_of(terms, [&](Term term) {
        return term.deref().is_variable() && seen.insert(term.deref()).second;
    });
}

}  // namespace

std::optional<std::vector<Term>> query_values(const Clause& query, Term instance) {
    if (!is_instance(instance, query.body())) return std::nullopt;
    std::vector<Term> values(query.slots());
    for (PairWalk walk(query.body(), instance); !walk.done();) {
        const auto [part, value] = walk.next();
        if (part.is_slot()) values[part.slot_index()] = value;
        if (!part.known_ground()) walk.open(part, value);
    }
    return values;
}

/// Goes from the claims up, and finds for each leaf the goal of a clause that it is an instance of.
class Leaves::Walk {
public:
    Walk(Leaves& leaves, const Proof& proof)
        : leaves_(leaves), program_(leaves.program_), proof_(proof), notes_(proof.steps.size()) {}

    void claim(const Claim& claim) {
        if (claim.query == nullptr) return reach_plainly(claim.step, {});
        const auto values = query_values(*claim.query, proof_[claim.step].conclusion);
        if (!values) throw Flaw{claim.step, "the conclusion is no instance of the query"};
        follow({claim.query->body(), claim.query, values->data()}, claim.step, {});
    }

    // A premise comes before its conclusion, so all ways to a step are known when its turn comes.
    std::vector<Doubted> finish() {
        std::vector<Doubted> doubts;
        for (auto index = static_cast<std::uint32_t>(notes_.size()); index-- > 0;) {
            const ProofId id{index};
            if (note(id).plain) take_plainly(id);
            if (note(id).reached && proof_[id].rule == ProofRule::clause) open_clause(id);
            if (note(id).finding) doubts.push_back({id, *note(id).finding, note(id).entry});
        }
        return doubts;
    }

private:
    struct Note {
        bool reached = false;  ///< its premises are needed
        bool plain = false;    ///< it is needed as a term that was made at run time
        Result finding;
        Term entry;
    };

    Note& note(ProofId id) { return notes_[static_cast<std::size_t>(id)]; }

    void reach_plainly(ProofId id, Term entry) {
        note(id).plain = true;
        note(id).entry = entry;
    }

    void take_plainly(ProofId id) {
        const ProofStep& step = proof_[id];
        if (take_leaf({step.conclusion.deref()}, id) || step.rule == ProofRule::clause) return;
        // What the library calls by a variable is its user's goal.
        const Term entry = step.rule == ProofRule::call ? Term() : note(id).entry;
        for (std::size_t i = 0; i < premise_count(step.rule); ++i)
            reach_plainly(step.premises[i], entry);
    }

    void open_clause(ProofId id) {
        const ProofStep& step = proof_[id];
        const Term goal = step.conclusion.deref();
        const Term outer = note(id).entry;
        const Term entry = program_.find(goal.functor())->owner == Owner::user ? Term()
                           : outer                                             ? outer
                                                                               : goal;
        follow({step.clause->body(), step.clause, step.instance}, step.premises[0], entry);
    }

    /// False if the step is no leaf.
    bool take_leaf(const Written& written, ProofId id) {
        const ProofStep& step = proof_[id];
        const Term goal = step.conclusion.deref();
        const Procedure* const procedure = program_.find(goal.functor());
        if (step.rule >= ProofRule::asserted) note(id).finding = Finding::unsettled;
        const bool is_leaf = step.rule >= ProofRule::fact && step.rule <= ProofRule::assumed;
        if (!is_leaf && !(step.rule == ProofRule::clause && leaves_.scopes_.is_forall(procedure))) {
            note(id).reached = true;
            return false;
        }
        note(id).finding = std::max(note(id).finding, settle(written, id, procedure->meaning));
        return true;
    }

    Result settle(const Written& written, ProofId id, Meaning meaning) {
        const Term goal = proof_[id].conclusion.deref();
        switch (meaning) {
            case Meaning::function: return leaves_.function(goal);
            case Meaning::difference: return leaves_.difference(goal);
            case Meaning::disequality: {
                Arena arena;
                if (written.clause != nullptr) leaves_.general_values(written, id, arena);
                return leaves_.difference(goal) ? Result(Finding::untrue) : std::nullopt;
            }
            case Meaning::clauses:
            case Meaning::grammar:
            case Meaning::negation:
            case Meaning::findall: break;
            default: return Finding::unsettled;
        }
        if (written.clause != nullptr) return leaves_.search(written, id, proof_[id].rule);
        // With the goal for its head, a clause has no local variable.
        const Clause alone(goal, goal);
        const std::vector<Term> values = variables_of(goal);
        const Result result =
            leaves_.search({alone.body(), &alone, values.data()}, id, proof_[id].rule);
        leaves_.scopes_.forget(alone);
        return result;
    }

    void follow(const Written& body, ProofId first, Term entry) {
        for (pending_.assign({{body.goal, first}}); !pending_.empty();) {
            const auto [goal, id] = pending_.back();
            pending_.pop_back();
            const ProofStep& step = proof_[id];
            const Term conclusion = step.conclusion.deref();
            note(id).entry = entry;
            if (!goal.is_callable()) {
                reach_plainly(id, {});
            } else if (conclusion.is(known("call", 1)) && !goal.is(known("call", 1))) {
                pending_.emplace_back(goal, step.premises[0]);  // catch/3 has put it there
            } else if (!take_leaf({goal, body.clause, body.values}, id)) {
                follow_premises({goal, body.clause, body.values}, step, entry);
            }
        }
    }

    void follow_premises(const Written& written, const ProofStep& step, Term entry) {
        const Term goal = written.goal;
        const auto premise = [&](std::size_t index, Term part) {
            pending_.emplace_back(part, step.premises[index]);
        };
        const Term if_then =
            goal.arity() == 2 && goal.name() != known("->") && goal.name() != known("*->")
                ? goal.arg(0)
                : goal;
        const bool is_written_out = if_then.is_compound();
        switch (step.rule) {
            using enum ProofRule;
            case conjunction: premise(0, goal.arg(0)); return premise(1, goal.arg(1));
            case left: return premise(0, goal.arg(0));
            case right:
            case existential: return premise(0, goal.arg(1));
            case caught: return premise(0, goal.arg(2));
            case then_branch:
                if (!is_written_out) break;
                premise(0, if_then.arg(0));
                return premise(1, if_then.arg(1));
            case else_branch:
                note(step.premises[0]).entry = entry;
                if (!is_written_out || !take_leaf(written, step.premises[0]))
                    reach_plainly(step.premises[0], entry);
                return premise(1, goal.arg(1));
            case call: {
                const Meaning meaning = program_.meaning_of(goal);
                if (meaning == Meaning::grammar || (meaning == Meaning::call && goal.arity() > 1))
                    break;
                return premise(0, goal.arg(0));
            }
            case clause: return;
            default: break;
        }
        for (std::size_t i = 0; i < premise_count(step.rule); ++i)
            reach_plainly(step.premises[i], {});
    }

    Leaves& leaves_;
    const Program& program_;
    const Proof& proof_;
    std::vector<Note> notes_;
    std::vector<std::pair<Term, ProofId>> pending_;
};

std::vector<Doubted> Leaves::settle(const Proof& proof, std::span<const Claim> claims) {
    Walk walk(*this, proof);
    for (const Claim& claim : claims) walk.claim(claim);
    return walk.finish();
}

Unifier& Leaves::unifier() { return unifier_ ? *unifier_ : unifier_.emplace(settings_.memory); }

// The variables of a proof are arbitrary, so a solution that binds one is not the leaf's.
Leaves::Result Leaves::function(Term goal) {
    if (!budget_.begin_leaf()) return Finding::unsettled;
    const std::vector<Term> variables = variables_of(goal);
    const Unifier::Mark before = unifier().mark();
    Result result = Finding::unsettled;
    try {
        const WorkedOut first = attempt(goal, {}, program_, unifier(), Differences(unifier()));
        if (!first.holds || !are_distinct_variables(variables)) {
            const bool may_lapse =
                success_may_lapse(*program_.find(goal.functor()), program_.symbols);
            result = may_lapse ? Finding::lapsed : Finding::untrue;
        } else if (first.standing <= Standing::partial) {
            result.reset();
        }
    } catch (const PrologError&) {
        result = Finding::unsettled;
    }
    // A result that holds stands in the proof, and so is no larger than that.
    if (result) budget_.spend_on_heap(unifier().bytes());
    unifier().undo(before);
    return result;
}

Leaves::Result Leaves::difference(Term goal) {
    if (!unifier().unifiable(goal.arg(0), goal.arg(1))) return std::nullopt;
    return is_violated(goal) ? Finding::untrue : Finding::open_difference;
}

/// The values for the binder's variables, with a fresh variable for each local one. A proof may not have
/// chosen a value for that, unless bagof/3 groups by it.
Term Leaves::general_values(const Written& binder, ProofId leaf, Arena& arena) {
    const bool is_conditional = binder.goal.is(known(";", 2)) || binder.goal.is(known("|", 2));
    const std::span<Term> values = arena.variables(binder.clause->slots());
    std::vector<Term> locals, others;
    for (const Term slot : variables_of(is_conditional ? binder.goal.arg(0).arg(0) : binder.goal)) {
        const Term value = binder.values[slot.slot_index()];
        const bool is_local = scopes_.is_local(*binder.clause, binder.goal, slot.slot_index());
        (is_local && !scopes_.groups_by(binder.goal, slot) ? locals : others).push_back(value);
        if (!is_local) values[slot.slot_index()] = value;
    }
    if (!locals.empty()) {
        for (const Term variable : variables_of(arena.list(others))) locals.push_back(variable);
        if (!are_distinct_variables(locals))
            throw Flaw{leaf,
                       "a variable that occurs only there stands for all its values, and none may "
                       "be chosen for it"};
    }
    return arena.compound(known("$record"), values);
}

Leaves::Result Leaves::search(const Written& binder, ProofId leaf, ProofRule rule) {
    Arena arena;
    const Term values = general_values(binder, leaf, arena);
    const Term goal = binder.goal;
    const bool is_conditional = goal.is(known(";", 2)) || goal.is(known("|", 2));
    const bool refute = is_conditional || program_.meaning_of(goal) == Meaning::negation;
    const Term sought = !refute ? goal : is_conditional ? goal.arg(0).arg(0) : goal.arg(0);
    if (!budget_.begin_leaf()) return Finding::unsettled;
    Guide guide(index_, {binder.clause, sought, values}, settings_, Guide::Need::output);
    bool may_lapse = false;
    guide.watch = [&](const SearchKernel& kernel) {
        budget_.before_step(kernel);
        may_lapse = may_lapse || is_timely(kernel.goal().term, rule);
    };
    const auto outer_part = [&](const Term* record) {
        std::vector<Term> terms;
        for (const Term slot : variables_of(goal)) {
            if (!scopes_.is_local(*binder.clause, goal, slot.slot_index()) ||
                scopes_.groups_by(goal, slot))
                terms.push_back(record[slot.slot_index()]);
        }
        return arena.list(terms);
    };
    const auto found = [&](Result result) {
        budget_.spend_on(guide.kernel);
        return result == Finding::untrue && may_lapse ? Finding::lapsed : result;
    };
    try {
        while (guide.run(std::numeric_limits<std::uint64_t>::max()) == Guide::Status::answered) {
            const Term answer = guide.kernel.answer();
            const bool fits =
                answer.arity() == values.arity() &&
                is_variant(outer_part(answer.args().data()), outer_part(binder.values));
            if (guide.kernel.give(answer).judgement().verdict != Verdict::proved)
                return found(Finding::unsettled);
            if (refute || fits) return found(refute ? Result(Finding::untrue) : std::nullopt);
        }
        if (guide.kernel.status() != Guide::Status::finished ||
            guide.kernel.conclude().judgement().verdict != Verdict::complete)
            return found(Finding::unsettled);
        return found(refute ? Result() : Finding::untrue);
    } catch (const LeafBudget::Spent&) {
        return found(Finding::unsettled);
    } catch (const std::bad_alloc&) {
        budget_.spend_on_heap(settings_.memory);
        return found(Finding::unsettled);
    }
}

/// Whether a goal's result may depend on how far its arguments were bound, or on when it was called.
/// That of a cut or a negation does too, but this is allowed for only under a leaf that says `assumed`.
bool Leaves::is_timely(Term goal, ProofRule leaf) const {
    if (!goal) return false;
    const Procedure* const procedure = program_.find(goal.functor());
    if (procedure == nullptr || procedure->dynamic) return true;
    switch (procedure->meaning) {
        using enum Meaning;
        case function: return result_may_lapse(*procedure, program_.symbols);
        case disjunction: return leaf == ProofRule::assumed && is_if_then_else(goal);
        case cut:
        case once:
        case if_then:
        case negation:
        case disequality: return leaf == ProofRule::assumed;
        case findall: return true;
        default: return scopes_.is_forall(procedure);
    }
}

}  // namespace semrun
