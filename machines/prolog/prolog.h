#pragma once

#include "machines/prolog/short_cuts.h"
#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"
#include "semantics/arithmetic/evaluate.h"

/// Prolog: A / S / F with unification, the cut as in Hannes Strass's "Pure Prolog", meta-calls and
/// exceptions. A goal is not copied out of its clause: it is the clause's own term with the values
/// of that use.
namespace semrun::prolog {

/// How many alternatives F had at the origin of a cut. The cut leaves just those.
enum class Origin : std::size_t {};

struct Goal {
    Closure closure;
    Origin origin = {};  ///< of the cuts in it

    Term term() const { return closure.term; }
    Goal arg(std::size_t index) const { return {closure.arg(index), origin}; }
};

inline constexpr Goal top{{known("true")}};
inline constexpr Goal bottom{{known("fail")}};

/// What S may hold beside goals. Each acts when ⊤ comes to it.
enum class Marker : std::uint8_t { commit, soft_commit, refute, handle, collect };

/// S: a list of records on the heap, which alternatives share. A marker stands in place of a goal's
/// term, with its operand for the values.
class Stack {
public:
    bool empty() const { return frame_ == empty_stack; }
    Goal first() const {
        const Term* const cells = frame_.cell();
        return {{cells[1], cells[2]}, Origin{static_cast<std::size_t>(cells[3].small_value())}};
    }
    Stack rest() const { return Stack(frame_.cell()[4]); }

    void push(Goal goal, Arena& heap) {
        Term* const cells = heap.allocate(5);
        cells[0] = Term::header(known("$record", 4));
        cells[1] = goal.closure.term;
        cells[2] = goal.closure.values;
        cells[3] = Term::small(static_cast<std::int64_t>(goal.origin));
        cells[4] = frame_;
        frame_ = Term::compound(cells);
    }
    void push(Marker marker, Origin origin, Arena& heap, Term operand = {}) {
        push({{Term::small(static_cast<std::int64_t>(marker)), operand}, origin}, heap);
    }
    static std::optional<Marker> marker(const Goal& entry) {
        if (!entry.term().is_small()) return std::nullopt;
        return static_cast<Marker>(entry.term().small_value());
    }

    void keep(Collector& collector) { collector.keep(frame_); }

    Stack() = default;

private:
    explicit Stack(Term frame) : frame_(frame) {}
    Term frame_ = empty_stack;
};

/// A disjunct of F.
struct Alternative {
    enum class Kind : std::uint8_t {
        goal,       ///< B ∧ S
        clauses,    ///< an atom, with the clauses that are left
        retry,      ///< a built-in or an atom of the changed database, with where it had got to
        collected,  ///< what follows the search of a findall/3
        spent,      ///< nothing: it keeps the bindings for a catch/3, or was an else-branch
    };

    Kind kind;
    StepNumber saved_at;
    Goal goal;
    Stack stack;
    Cursor clauses = {};
    Term progress = {};

    void keep(Collector& collector);
};

/// The solutions of a findall/3 so far.
struct Bag {
    Origin origin;  ///< the place of its alternative in F
    std::vector<StoredTerm> solutions = {};
    std::size_t bytes = 0;
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::prolog;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const;
    std::size_t bytes_beside_heap() const override { return bytes(); }
    std::size_t alternatives() override;
    /// Makes A throw a resource error.
    void out_of_memory();

    bool needs_cleanup() const {
        return !guards.empty() && guards.back().alternatives > failure.size();
    }
    Origin here() const { return Origin{failure.size()}; }
    StepNumber this_step() const { return StepNumber{steps + 1}; }
    [[gnu::always_inline]] void save(Alternative::Kind what, Goal alternative) {
        failure.save({what, this_step(), alternative, stack});
    }

    Goal goal;                                    // A
    Stack stack;                                  // S
    Alternatives<Alternative> failure{bindings};  // F
    Progress resumed;                             ///< set while A is being tried again
    std::vector<Bag> bags;
    std::vector<Term> arguments;  ///< of the atom that is being resolved
    StoredTerm ball;              ///< the last one thrown
    StoredTerm memory_error;      ///< the goal of `out_of_memory`, for which the heap has no room
    Chance& chance;
    std::span<const ShortCut> short_cuts = prolog::short_cuts();
};

Rule step(State& state);
/// The same step, but each call stays on S until it is solved, so that a Scene shows them all. It can
/// select the right subgoal, as the machines without cut can.
Rule step_keeping_calls(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::prolog
