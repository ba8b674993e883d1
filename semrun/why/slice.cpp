#include "semrun/why/slice.h"

#include <set>
#include <utility>

#include "semantics/library/library.h"
#include "semantics/program/reach.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"
#include "semrun/analysis/outcome.h"
#include "semrun/analysis/rehearsal.h"
#include "semrun/why/parts.h"
#include "semrun/why/smallest.h"

namespace semrun::why {
namespace {

using Procedures = std::set<const Procedure*>;

bool can_be_sliced(const ReachedGoal& reached, const World& world) {
    if (!reached.goal.is_callable() || world.database.changed(reached.goal.functor())) return false;
    const Procedure* const procedure = reached.procedure;
    if (procedure == nullptr) return true;
    return dependence_of(*procedure, world.program.symbols) != Dependence::world &&
           procedure->meaning != Meaning::throwing &&
           (procedure->meaning != Meaning::call || reached.goal.arity() == 1);
}

void add_reached(Procedures& procedures, Term goal, const Program& program) {
    Arena translations;
    const Clause query = make_query(goal);
    for (const ReachedGoal& reached : reachable_goals(program, query, &translations))
        procedures.insert(reached.procedure);
}

bool has_cut(Term goal) {
    return has_part(goal, [](Term part) { return part == known("!"); });
}

/// How many goals it takes to come past the last cut.
std::size_t past_cuts(const SlicedClause& sliced) {
    std::size_t count = sliced.goals.size();
    while (count > 0 && !has_cut(sliced.goals[count - 1])) --count;
    return count;
}

/// Adds those whose solutions decide more than whether the search goes on after them.
void add_decisive(Procedures& decisive, const SlicedClause& sliced, const Program& program) {
    const std::size_t committed = past_cuts(sliced);
    for (std::size_t i = 0; i < committed; ++i) add_reached(decisive, sliced.goals[i], program);
    for (std::vector pending = sliced.goals; !pending.empty();) {
        const Term goal = pending.back();
        pending.pop_back();
        const Meaning meaning = program.meaning_of(goal);
        if (meaning == Meaning::conjunction || meaning == Meaning::disjunction) {
            pending.insert(pending.end(), {goal.arg(0), goal.arg(1)});
        } else if (meaning == Meaning::if_then || meaning == Meaning::soft_if_then) {
            add_reached(decisive, goal.arg(0), program);
            pending.push_back(goal.arg(1));
        } else if (meaning == Meaning::grammar) {
            const Procedure* const rule =
                goal.arg(0).is_callable()
                    ? program.find({goal.arg(0).name(), goal.arg(0).arity() + 2})
                    : nullptr;
            if (rule == nullptr || rule->owner != Owner::user) add_reached(decisive, goal, program);
        } else if (meaning != Meaning::clauses) {
            add_reached(decisive, goal, program);
        }
    }
}

/// A later file may have replaced it.
bool is_in_use(const Clause& clause, const Procedure& procedure) {
    const auto number = static_cast<std::size_t>(clause.number);
    return number <= procedure.clauses.size() && procedure.clauses[number - 1] == &clause;
}

SlicedClause whole(const Clause& clause) {
    std::vector<Term> goals = flatten(clause.body(), known(",", 2));
    const std::size_t count = goals.size();
    return {&clause, std::move(goals), count};
}

Term body_of(const SlicedClause& sliced, Arena& arena) {
    std::vector<Term> goals = sliced.goals;
    goals.resize(sliced.kept);
    if (sliced.kept < sliced.goals.size()) goals.emplace_back(known("fail"));
    return conjunction_of(goals, arena);
}

class Slicer {
public:
    Slicer(Slice all, const World& world, Allowance& allowance)
        : slice_(std::move(all)), world_(world), program_(world.program), allowance_(allowance) {
        add_decisive(decisive_, slice_.query, program_);
        for (const SlicedClause& sliced : slice_.clauses) add_decisive(decisive_, sliced, program_);
    }

    std::optional<Slice> run() {
        if (!loops(slice_)) return std::nullopt;
        for (std::size_t before = 0; std::exchange(before, size()) != size();) {
            shorten(slice_.query);
            strike_clauses();
            for (SlicedClause& sliced : slice_.clauses) {
                if (!is_decisive(sliced)) shorten(sliced);
            }
            strike_unreached();
        }
        slice_.witness = std::move(witness_);
        slice_.repeats_a_call = repeats_a_call_;
        return std::move(slice_);
    }

private:
    const Procedure* procedure_of(const SlicedClause& sliced) const {
        return program_.find(sliced.clause->head().functor());
    }
    bool is_decisive(const SlicedClause& sliced) const {
        return decisive_.contains(procedure_of(sliced));
    }
    std::size_t size() const {
        std::size_t goals = slice_.query.kept;
        for (const SlicedClause& sliced : slice_.clauses) goals += sliced.kept;
        return goals;
    }

    void shorten(SlicedClause& sliced) {
        const std::size_t before = sliced.kept;
        for (sliced.kept = std::max<std::size_t>(past_cuts(sliced), 1); sliced.kept < before;
             ++sliced.kept) {
            if (loops(slice_)) return;
        }
        sliced.kept = before;
    }

    /// A clause with a cut stays as long as a later one does, which it may keep from being tried.
    Slice keeping(const std::vector<std::size_t>& free, const Subset& subset) const {
        Slice fewer = slice_;
        for (std::size_t i = 0; i < free.size(); ++i) {
            if (!subset[i]) fewer.clauses[free[i]].kept = 0;
        }
        Procedures go_on;
        for (std::size_t i = fewer.clauses.size(); i-- > 0;) {
            SlicedClause& sliced = fewer.clauses[i];
            if (go_on.contains(procedure_of(sliced)))
                sliced.kept = std::max(sliced.kept, past_cuts(sliced));
            if (sliced.kept > 0) go_on.insert(procedure_of(sliced));
        }
        return fewer;
    }

    void strike_clauses() {
        std::vector<std::size_t> free;
        for (std::size_t i = 0; i < slice_.clauses.size(); ++i) {
            if (slice_.clauses[i].kept > 0 && !is_decisive(slice_.clauses[i])) free.push_back(i);
        }
        slice_ = keeping(free, smallest_subset(free.size(), [&](const Subset& subset) {
                             return !allowance_.is_spent() && loops(keeping(free, subset));
                         }));
    }

    void strike_unreached() {
        Arena arena;
        const auto program = program_of(slice_);
        Procedures reached;
        add_reached(reached, body_of(slice_.query, arena), *program);
        for (SlicedClause& sliced : slice_.clauses) {
            if (!reached.contains(program->find(sliced.clause->head().functor()))) sliced.kept = 0;
        }
    }

    std::unique_ptr<Program> program_of(const Slice& slice) const {
        auto program = std::make_unique<Program>(program_.flags, program_.edition, &program_);
        load_library(*program);
        program->restore(world_.syntax().settings());
        program->modules = program_.modules;
        for (std::uint32_t id = 0; id < program_.procedure_count(); ++id) {
            const Procedure& procedure = program_.procedure(ProcedureId{id});
            if (procedure.owner == Owner::user) program->define(procedure.functor);
        }
        Arena arena;
        for (const SlicedClause& sliced : slice.clauses) {
            if (sliced.kept == 0) continue;
            Clause clause(sliced.clause->head(), body_of(sliced, arena),
                          sliced.clause->variables());
            clause.label = program_.rule_name(*sliced.clause);
            clause.location = sliced.clause->location;
            program->add(std::move(clause));
        }
        return program;
    }

    /// The witness is that of the last slice that did, which is the one that is kept.
    bool loops(const Slice& slice) {
        if (allowance_.is_spent()) return false;
        const auto program = program_of(slice);
        Console silence;
        silence.sandboxed = true;
        World world(*program, silence);
        Arena arena;
        // Without its `false`, the query has the same tree, with answers for some of its failures.
        const Term goal =
            conjunction_of(std::span(slice.query.goals).first(slice.query.kept), arena);
        const Classification run =
            classify(world, make_query(goal, slice.query.clause->variables()), allowance_.budget());
        allowance_.charge(run.steps + 4 * slice.clauses.size());
        if (run.outcome <= Outcome::terminates || run.outcome == Outcome::unknown) return false;
        witness_ = describe(*run.loop, *program);
        repeats_a_call_ = run.loop->kind == Loop::Kind::variant;
        return true;
    }

    Slice slice_;
    const World& world_;
    const Program& program_;
    Allowance& allowance_;
    Procedures decisive_;
    std::string witness_;
    bool repeats_a_call_ = false;
};

}  // namespace

std::optional<Slice> failure_slice(const Clause& query, const World& world, Allowance& allowance) {
    Arena translations;
    Procedures reached;
    for (const ReachedGoal& goal : reachable_goals(world.program, query, &translations)) {
        if (!can_be_sliced(goal, world)) return std::nullopt;
        reached.insert(goal.procedure);
    }
    Slice all{whole(query), {}, {}};
    for (const Clause& clause : world.program.clauses()) {
        const Procedure* const procedure = world.program.find(clause.head().functor());
        if (procedure->owner == Owner::user && reached.contains(procedure) &&
            is_in_use(clause, *procedure))
            all.clauses.push_back(whole(clause));
    }
    return Slicer(std::move(all), world, allowance).run();
}

}  // namespace semrun::why
