#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "semantics/loading/loader.h"
#include "semantics/systems/notation.h"

/// Systems of rules that users write. As in §5.7 of Frank Pfenning's "Backtracking", each is a Horn
/// program about a judgment.
namespace semrun::systems {

/// A place in `System::rules`, or the directive `start`.
enum class RuleId : std::uint32_t { start = ~0U };

/// What stands over a rule's bar, or beside it.
struct Requirement {
    enum class Kind : std::uint8_t {
        premise,
        condition,
        denial,  ///< the condition of an if-then-else, on the way through its else-branch
    };

    Kind kind;
    Term goal;  ///< with the slots of its clause
};

struct UserRule {
    std::string name;
    const Clause* clause = nullptr;
    /// One for each way through the body. There are several where `;` has premises under it.
    std::vector<std::vector<Requirement>> readings = {};
};

/// The two predicates through which rules see the program that they are run on.
struct Inquiries {
    Functor definition;
    Functor program_clause;

    bool has(Term goal) const { return goal.is(definition) || goal.is(program_clause); }
};

/// A `.rules` file, loaded.
class System {
public:
    /// It has the symbols of `kin`, and can be run on any program that has them too. Throws InputError.
    System(const std::shared_ptr<const Source>& source, const Syntax* kin,
           const LoadHooks& hooks = {});
    System(const System&) = delete;
    System& operator=(const System&) = delete;

    const UserRule& rule(RuleId id) const {
        return id == RuleId::start ? start : rules[static_cast<std::size_t>(id)];
    }
    /// Whether rules conclude such goals. Any other goal of a body is a side condition.
    bool is_judgment(Term goal) const {
        return goal.is_callable() && judgments_.contains(goal.functor().bits());
    }
    /// Whether some clause has a term of that form in an argument.
    bool mentions(Functor functor) const { return mentioned_.contains(functor.bits()); }
    const DeclaredNotation* notation_of(Functor functor) const;
    /// `the rule and`, or `start`.
    std::string called(const UserRule& rule) const;

    const std::string file;
    /// The clauses as they were written, and again in their logged form.
    Program program;
    const Inquiries inquiries;
    std::vector<UserRule> rules;
    /// Its head has the query for its one argument.
    UserRule start;
    bool logic_variables = false;
    /// Whether the file spells some connective as a sign, and so is drawn with signs.
    bool has_signs = false;

private:
    class Reader;

    std::optional<Clause> start_clause_;
    // By `Functor::bits`.
    std::unordered_set<std::uint64_t> judgments_, mentioned_;
    std::unordered_map<std::uint64_t, DeclaredNotation> notations_;
};

}  // namespace semrun::systems
