#pragma once

#include <unordered_map>
#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// Which variables of a clause are quantified inside one of its goals.
///
/// A *binder* is a negation, `\=`, the `C -> T` of an if-then-else, forall/2, its second argument, or
/// an all-solutions predicate without its result. A variable that occurs only inside one is local to
/// it. So is a variable that several collectors (the last three kinds) each use for themselves. A
/// query's named variable is asked for, and is local only to a collector.
class Scopes {
public:
    /// forall/2 is two binders.
    enum class Part : std::uint8_t { whole, action };

    explicit Scopes(const Program& program);

    /// `binder` is a subterm of the clause's body.
    bool is_local(const Clause& clause, Term binder, std::uint32_t slot, Part part = Part::whole);

    /// Whether it is a free variable of a bagof/3 or setof/3, and so gets a value from it.
    bool groups_by(Term binder, Term slot) const;

    /// Before a clause that it has looked at is freed.
    void forget(const Clause& clause) { surveys_.erase(&clause); }

    bool is_forall(const Procedure* procedure) const {
        return procedure != nullptr && procedure == forall_;
    }

private:
    /// The occurrences of variables in a clause are numbered in the order of the text.
    struct Range {
        std::uint32_t begin = 0, end = 0;
        bool covers(const Range& other) const { return begin <= other.begin && other.end <= end; }
    };
    struct Binder {
        Range whole, action;
        bool collects = false;
        bool outermost = false;  ///< of the collectors
    };
    struct Variable {
        Range occurrences;
        bool reused = true;  ///< it occurs only as a collector's own
    };
    struct Survey {
        std::unordered_map<const Term*, Binder> binders;
        std::vector<Variable> variables;
    };
    class Surveyor;

    const Program& program_;
    const Procedure* forall_;
    std::unordered_map<const Clause*, Survey> surveys_;
};

}  // namespace semrun
