#pragma once

#include <limits>
#include <optional>
#include <unordered_set>

#include "checker/refutation/clause_finder.h"
#include "checker/refutation/functions.h"
#include "checker/refutation/scopes.h"
#include "checker/refutation/word.h"
#include "checker/verdict/settings.h"
#include "checker/verdict/warrant.h"
#include "semantics/derivation/step.h"

namespace semrun {

/// A goal of a clause, or the whole body of a query.
struct Question {
    const Clause* clause;
    Term goal = clause->body();
    Term values = {};  ///< a record with a term for each slot, if they are not all fresh variables
    Selection selection = Selection::left;
};

/// The kernel for "no". It holds every open branch of the search for a goal, with bindings of its own,
/// and knows no machine. Its caller can only make it take the next step, give it a machine's word where
/// logic has none, or give up branches. It counts all that is assumed or given up, and so its warrants
/// are right whatever the caller does.
///
/// To logic a cut is ⊤. It only *sets aside* the branches that it would drop. When the search comes
/// back to one, it is *explored*: what is found there is no answer of the run, and is a loss unless an
/// answer covers it.
class SearchKernel {
public:
    enum class Status : std::uint8_t { going, waiting, answered, finished };
    /// What a word is wanted about.
    enum class Need : std::uint8_t { clauses, output, order, result };
    using Index = std::uint32_t;

    /// A term of a clause with the values of that use, or with no values a plain term.
    struct Goal {
        Term term;
        const Term* values = nullptr;
        const Clause* clause = nullptr;
        Term entry = {};  ///< in the library: the user's call that led there
        /// How many branches its cuts leave. An Index, but as a whole word it is copied faster.
        std::size_t origin = 0;

        Goal arg(std::size_t index) const {
            const Term part = term.arg(index);
            if (!part.is_slot()) return {part, values, clause, entry, origin};
            return {values[part.slot_index()].deref(), nullptr, nullptr, entry, origin};
        }
    };

    SearchKernel(const ClauseIndex& text, const Question& question, const CheckSettings& settings);

    Status status() const { return status_; }
    /// While it is going: applies the one rule that the state admits.
    void step();
    /// While it is waiting. Throws Rejection if the word is not about this goal.
    void hear(const Word& word);
    Need need() const { return need_; }
    /// From now on, it waits for a word on each call of this predicate.
    void expect_changes(Functor predicate) { changing_.insert(predicate.bits()); }
    bool may_change(Functor predicate, const Procedure* procedure) const;

    /// Once it has answered: the query's head, as `with_constraints` has it.
    Term answer();
    bool assumes_something() const { return !assumed_.empty(); }
    /// Gives that answer out, and goes on. Throws Rejection if it is not the one that is claimed:
    /// see `is_claimed`.
    Warrant give(Term claimed);
    /// Goes on without giving it out.
    void pass();
    /// Counts an answer as given out by someone else. One that lacks some values stands for a single
    /// answer that is passed, and for nothing that an exploration finds.
    void presume(Term claimed);
    /// Once it is finished.
    Warrant conclude();

    /// The branch at which the present exploration began, if there is one.
    std::optional<Index> exploration() const {
        return exploration_.began == nowhere ? std::nullopt : std::optional(exploration_.began);
    }
    /// Drops what is left of it.
    void give_up();

    /// Now and then, frees the terms that no open branch needs, and moves the others.
    void tidy() {
        if (unifier_.has_garbage()) [[unlikely]]
            collect_garbage();
    }

    /// None while a branch is closed and the next is not yet taken up.
    const Goal& goal() const { return goal_; }
    /// A measure of the time spent so far.
    std::uint64_t work() const { return work_ + unifier_.work() / 16; }
    /// About how much memory the search holds.
    std::size_t bytes() const;

    static constexpr Index nowhere = std::numeric_limits<Index>::max();

    /// What stands between a finished search and `complete`. A sub-search is complete if it leaves
    /// both counts as they were.
    struct Doubts {
        std::size_t losses, assumptions;
        bool operator==(const Doubts&) const = default;
    };
    struct Exploration {
        Index began = nowhere;
        Index floor = 0;  ///< the set-aside branch that was last taken up on the way here
    };
    /// An entry of the goal stack. Any but the first kind marks the end of a sub-search.
    struct Frame {
        enum class Kind : std::uint8_t { goal, action, commit, refute, collect, handle };
        Goal goal;
        Kind kind;
        Index search;  ///< the branch that waits for that sub-search
        Index next;
        std::size_t losses;  ///< when the innermost sub-search began
    };
    struct Branch {
        enum class Kind : std::uint8_t {
            side,       ///< the right side of a disjunction
            clauses,    ///< an atom, by `clause` and the later ones
            solutions,  ///< a function, from `progress`
            again,      ///< a goal of which a machine has more to say
            otherwise,  ///< what follows a negation, or an else-branch, if the sub-search fails
            forgone,    ///< the same, after an answer that holds only of some instances
            gathered,   ///< what follows an all-solutions predicate
            spent,      ///< none: it keeps the state for a catch/3, or was closed
        };
        Kind kind;
        Scopes::Part part = Scopes::Part::whole;
        Goal goal;
        const Clause* clause = nullptr;
        Term progress = {};
        Index aside_from = nowhere;  ///< the branches from there up to this one are set aside
        // Where to come back to.
        Unifier::Mark bindings;
        Index stack;
        std::size_t frames, assumed, differences;
        Doubts doubts;
        Exploration exploration;
    };

    // For a watcher to read.
    const Unifier& unifier() const { return unifier_; }
    const Differences& differences() const { return differences_; }
    Index stack() const { return stack_; }
    const Frame& frame(Index index) const { return frames_[index]; }
    std::span<const Branch> branches() const { return branches_; }
    bool is_forall(const Procedure* procedure) const { return scopes_.is_forall(procedure); }
    Doubts doubts() const { return {losses_, assumptions_.count()}; }

private:
    /// The solutions of the whole search, or of an all-solutions predicate.
    struct Bag {
        Index search = nowhere;
        Term pattern = {};
        Term instance = {};  ///< what tells two solutions apart
        std::vector<Term> free = {};
        std::vector<StoredTerm> patterns = {};
        std::vector<StoredTerm> given = {}, extra = {};  ///< instances
        std::vector<bool> bound = {};                    ///< which of `free` have values
        std::size_t bytes = 0;
        std::size_t bytes_outside = 0;  ///< of the bags before it
        bool stable = true;             ///< no binding outside the goal could change a solution
    };

    // rules.cpp
    void apply();
    void by_meaning(const Procedure* procedure);
    void atom(const Procedure* procedure, const ClauseUse& use, Term call);
    void conjunction();
    void truth();
    void disjunction();
    void function(Term call, Term progress);
    void call(const Goal& argument);
    void cut(Index origin);
    void negation(const Goal& argument, Scopes::Part part);
    void forall();
    void apart();
    void condition(const Goal& if_then);
    void commit(const Frame& marker);
    void refute(const Frame& marker);
    void otherwise(const Branch& branch);
    void gather(const Procedure& procedure);
    void collect(const Frame& marker);
    void gathered(const Branch& branch);
    void catching();
    bool is_own(const Branch& search, const Term* cell);
    bool binds_only_own(const Branch& search, std::span<const Term> others = {});

    // search_kernel.cpp
    void resume();
    void collect_garbage();
    void as_written(bool doubted);
    void holds(const Holds& word);
    void by_clause(const ByClause& word);
    void throws(Term ball);
    void wait(Need need);
    void assume(const Goal& goal, std::string_view remark = {});
    void doubt(const Goal& goal, std::string_view remark);
    void proceed_if(bool holds);
    void lose();
    std::size_t earlier_losses() const { return stack_ == nowhere ? 0 : frames_[stack_].losses; }
    bool is_extra(Index search) const { return exploration_.floor > search; }
    bool is_covered(const Bag& bag, std::size_t arity);
    void keep(Bag& bag, std::vector<StoredTerm>& solutions, Term solution);
    Term build(const Goal& goal);
    Index height() const { return static_cast<Index>(branches_.size()); }
    void push(Goal goal, Frame::Kind kind = Frame::Kind::goal, Index search = nowhere);
    Frame pop();
    Branch& save(Branch::Kind kind, const Unifier::Mark& bindings);
    Branch take_newest();
    void restore(const Branch& branch);
    std::size_t drop_from(Index first);

    const Program& program_;
    const Clause& query_;
    const Selection selection_;
    const bool library_may_change_;
    const bool is_watched_;  ///< perhaps by one who would show all that a cut sets aside
    std::unordered_set<std::uint64_t> changing_;
    Unifier unifier_;
    ClauseFinder clauses_;
    Scopes scopes_{program_};

    Status status_ = Status::going;
    Need need_ = Need::result;
    Term record_;       ///< the query's variables
    Term assignments_;  ///< of b_setval/2
    // The present branch.
    Goal goal_;
    Index stack_ = nowhere;
    std::vector<std::pair<Term, std::string_view>> assumed_;
    Differences differences_{unifier_};
    Exploration exploration_;
    // The whole search.
    std::vector<Frame> frames_;
    std::vector<Branch> branches_;  ///< oldest first
    std::vector<Bag> bags_;         ///< the first has the answers
    std::size_t losses_ = 0;
    Assumptions assumptions_{program_};
    Tally answers_;
    Bag partial_;  ///< the presumed answers that lack values, and those that they stand for
    std::uint64_t work_ = 0;
};

[[gnu::always_inline]] inline void SearchKernel::push(Goal goal, Frame::Kind kind, Index search) {
    if (frames_.size() * sizeof(Frame) > unifier_.heap.capacity_bytes()) throw OutOfMemory();
    const bool begins_search = kind != Frame::Kind::goal && kind != Frame::Kind::handle;
    const std::size_t losses = begins_search ? losses_ : earlier_losses();
    // Filled in place: with arguments, the goal would go through memory twice.
    frames_.emplace_back() = {goal, kind, search, stack_, losses};
    stack_ = static_cast<Index>(frames_.size() - 1);
}

}  // namespace semrun
