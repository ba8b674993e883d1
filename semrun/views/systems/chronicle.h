#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "semrun/views/systems/scribe.h"

namespace semrun::systems {

/// One thing that happened in a search, as it looked then.
struct Moment {
    enum class Kind : std::uint8_t {
        open,     ///< a judgment; the run has not said yet what becomes of it
        applied,  ///< a judgment and a rule for it
        stuck,    ///< a judgment to which no rule applies
        holds,    ///< a side condition after a premise
        fails,    ///< the same
        answer,
    };

    Kind kind;
    Label state;
    std::string rule = {};
    std::vector<std::string> conditions = {};
    std::string bindings = {};
    /// The moment of the rule that this is a premise or a condition of.
    std::optional<std::size_t> below = {};
    /// The one before it on its branch.
    std::optional<std::size_t> after = {};
    /// The earlier moment with the same state, if the search has gone back to it.
    std::optional<std::size_t> again = {};
};

/// Keeps the first moments of a search. Prolog tries many a rule whose side conditions fail, and comes
/// back to many a state for which no other rule is left. Neither is a moment.
class Chronicle final : public Witness {
public:
    Chronicle(const System& system, const Program& program, const Clause& query,
              const ViewLimits& limits)
        : system_(system), limit_(limits.nodes), scribe_(system, program, query, limits) {}

    void note(Entry entry) override;
    void derived(Entry last) override;
    void end(End end);

    const std::vector<Moment>& moments() const { return moments_; }
    /// Whether moments were left out.
    bool is_full() const { return full_; }

private:
    /// An entry of the present branch.
    struct Link {
        Serial serial;
        const Term* address;
        std::optional<std::size_t> moment;  ///< its own, or else the latest before it
        bool is_own = false;
        std::vector<Term> variables = {};  ///< that it had unbound
    };

    void come_to(std::optional<Entry> previous);
    void keep_to_limit();
    void give_up();
    std::size_t add(Moment moment);
    Link& link_of(Entry entry);
    bool follows_a_premise(Entry condition) const;
    void open(Entry entry, Link& link);
    void apply(Entry rule, Link& link);
    void close_condition(Entry condition);
    std::size_t reopen(const Link& link);

    const System& system_;
    std::size_t limit_;
    Scribe scribe_;
    std::vector<Link> branch_;
    std::vector<Moment> moments_;
    bool awaits_condition_ = false;  ///< the last moment is open, and is one of a condition
    bool full_ = false;
};

}  // namespace semrun::systems
