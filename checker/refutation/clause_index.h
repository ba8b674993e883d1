#pragma once

#include <memory>
#include <unordered_map>

#include "semantics/program/program.h"

namespace semrun {

/// Rules out clauses of the program's text by what stands at the top of their arguments. Its copies
/// share their tables, so that many short searches do not each go over a long predicate.
class ClauseIndex {
public:
    /// What stands at the top of a term. Two terms with different ones, neither `any`, do not unify.
    enum class Root : std::uint64_t { any };

    /// The clauses of one predicate.
    class Table {
    public:
        Table() = default;
        explicit Table(const Procedure& procedure);

        /// The first clause after `after` that is not ruled out for the goal, or null.
        const Clause* next(Term goal, ClauseNumber after) const;

    private:
        struct Demand {
            std::size_t argument;
            Root root;
        };
        /// A clause, with what its head asks of a goal's roots.
        struct Head {
            const Clause* clause;
            std::vector<Demand> demands;
        };

        const Clause* next_by_first(Root root, ClauseNumber after) const;

        std::vector<Head> heads_;
        /// So that checking a look-up among many facts is not a scan.
        std::unordered_map<Root, std::vector<const Clause*>> by_first_;
    };

    /// Implicit, for a search that shares it with no other.
    ClauseIndex(const Program& program) : program_(&program) {}

    const Program& program() const { return *program_; }
    const Table& table_for(Term goal) { return table_of(program_->find(goal.functor())); }
    /// An undefined predicate has none, and an empty table.
    const Table& table_of(const Procedure* procedure);

private:
    struct Tables {
        std::vector<std::unique_ptr<Table>> by_procedure;  ///< once it is called
        Table none;
    };

    static Root root_of(Term term) {
        if (term.is_compound()) return Root{term.functor().bits()};
        return term.is_atom() || term.is_small() ? Root{term.word()} : Root::any;
    }
    const Table& add_table(const Procedure& procedure);

    const Program* program_;
    std::shared_ptr<Tables> tables_ = std::make_shared<Tables>();
};

inline const ClauseIndex::Table& ClauseIndex::table_of(const Procedure* procedure) {
    if (procedure == nullptr) return tables_->none;
    const auto id = static_cast<std::size_t>(procedure->id);
    const auto& tables = tables_->by_procedure;
    return id < tables.size() && tables[id] ? *tables[id] : add_table(*procedure);
}

[[gnu::always_inline]] inline const Clause* ClauseIndex::Table::next(Term goal,
                                                                     ClauseNumber after) const {
    if (static_cast<std::size_t>(after) >= heads_.size()) return nullptr;
    if (!by_first_.empty() && root_of(goal.arg(0)) != Root::any)
        return next_by_first(root_of(goal.arg(0)), after);
    const auto is_met = [&](const Head& head) {
        for (const Demand& demand : head.demands) {
            const Root given = root_of(goal.arg(demand.argument));
            if (given != demand.root && given != Root::any) return false;
        }
        return true;
    };
    for (const Head& head : std::span(heads_).subspan(static_cast<std::size_t>(after))) {
        if (is_met(head)) return head.clause;
    }
    return nullptr;
}

}  // namespace semrun
