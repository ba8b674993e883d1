#pragma once

#include <deque>

#include "semantics/program/program.h"
#include "semrun/core/variable_names.h"
#include "semrun/views/builders/existentials.h"

// The machines run X^G with X as one more variable of the clause, so in their terms the witness has
// taken its place. A picture wants ∃x. G(x).
namespace semrun {

/// What a picture says of a term.
enum class Stance : std::uint8_t {
    claimed,  ///< a goal, to be proved
    tested,   ///< a goal whose failure counts too, as under `\+` or findall/3
    data,
};

/// Copies of goals in which each ∃ has variables of its own. These are new slots.
class Binders {
public:
    struct Sources {
        const Program& program;
        const Existentials& existentials;
        VariableNames& names;
    };

    /// For goals of the run, or for patterns whose slots have these names and these values.
    explicit Binders(const Sources& sources, std::span<const std::string> slots = {},
                     std::span<const Term> values = {});

    /// Lives as long as this does. Of what no text spells out, it looks at no more than `cells`.
    Term restore(Term goal, Stance stance, std::size_t cells);
    /// The same, with no limit.
    Term restore_pattern(Term pattern);

    /// The names of the slots, old and new.
    std::span<const std::string> slots() const { return slots_; }
    /// The values that were given, and then each new slot for itself.
    std::span<const Term> values() const { return values_; }

private:
    /// A part of the text, in the copy that one term of the run was made as.
    struct Origin {
        Existentials::Written written = {};
        const Term* copy = nullptr;
    };
    struct Binder {
        Term variable;     ///< a slot of the text, or else a variable of the run
        const Term* copy;  ///< as in Origin; null for a variable of the run
        std::string name;
        bool local = true;  ///< the text has it nowhere outside this ∃
        bool binds = true;  ///< it takes the place of its value in the body too
        Term value = {};    ///< what the run has in its place
        Term scope = {};    ///< the restored ∃
        Term slot = {};
        Binder* outer = nullptr;
    };
    struct Task {
        Term* place;
        Stance stance;
        Origin origin = {};
        Binder* innermost = nullptr;
    };

    void visit(Task task);
    bool replace(const Task& task);
    void open(Task task, Term goal);
    std::vector<Binder> binders_of(const Task& task, Term goal) const;
    void plan(Task task, std::size_t argument, Stance stance);
    bool is_existential(Term term) const;
    Stance stance_of_argument(Term goal, std::size_t index, Stance stance) const;
    std::string name_of(const Binder& binder) const;
    std::set<std::string> names_free_in(const Binder& binder) const;
    Term value_of(Term term) const;

    Sources sources_;
    std::vector<std::string> slots_;
    std::vector<Term> values_;
    Arena arena_;
    std::deque<Binder> binders_;
    std::deque<Task> tasks_;
    std::size_t cells_ = 0;
};

/// For each slot of the clause, whether ∀ binds it: whether it occurs where no ∃ does.
std::vector<bool> universal_slots(const Clause& clause, const Program& program);

}  // namespace semrun
