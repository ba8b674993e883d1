#include "checker/typed/search/prolog_tree.h"

#include <limits>
#include <set>
#include <utility>

#include "checker/refutation/unifier.h"
#include "checker/typed/search/states.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {
namespace {

using Fate = PrologTree::Fate;
using Names = std::vector<std::string>;

class Grower {
public:
    Grower(const Program& program, const Clause& query, std::size_t most_nodes, std::size_t memory,
           Effort& effort)
        : walk_(program, MachineKind::prolog, query, memory, effort),
          search_(walk_.search()),
          effort_(effort),
          most_nodes_(most_nodes),
          memory_(memory) {}

    PrologTree grow() {
        add(0, search_.goal, search_.stack, {});
        try {
            while (!is_over_ && growths_.front().size <= most_nodes_) hear(walk_.step());
        } catch (const Complaint& complaint) {
            tree_.obstacle = complaint;
        }
        if (!is_over_) tree_.nodes[tree_.last].fate = Fate::unfinished;
        return std::move(tree_);
    }

private:
    /// For what is inside a box, past the limit.
    static constexpr std::size_t out_of_sight = std::numeric_limits<std::size_t>::max();

    /// What it takes to go on from a node.
    struct Growth {
        std::vector<Term> variables = {};  ///< of its goals, by slot
        StepNumber step = StepNumber::none;
        std::size_t root = 0;     ///< of its box, or of the tree
        std::size_t size = 0;     ///< of that, if it is the root
        std::size_t visited = 0;  ///< among its children
    };

    std::size_t& current() { return walk_.context.node; }

    void hear(const Walk::Move& move) {
        const std::size_t left = tree_.last;
        if (move.rule == Rule::throwing && (was_in_sight_ || !move.error.empty())) {
            tree_.nodes[left].fate = Fate::error;
            tree_.nodes[left].error = move.error;
        }
        tree_.is_exhausted = move.rule == Rule::exhausted;
        is_over_ = tree_.is_exhausted || !move.error.empty();
        if (!is_over_ && current() != out_of_sight) follow(move);
        was_in_sight_ = current() != out_of_sight;
        if (was_in_sight_) tree_.last = current();
    }

    void follow(const Walk::Move& move) {
        const std::size_t node = current();
        const Rule rule = move.rule;
        if (rule == Rule::answer) tree_.nodes[node].answer = StoredTerm(search_.answer());
        if (rule == Rule::answer || rule == Rule::collect || rule == Rule::negation_fails)
            tree_.nodes[node].fate = Fate::success;
        if (rule == Rule::cut) note_origin(node);
        if (static_cast<std::uint64_t>(search_.origin) > static_cast<std::uint64_t>(search_.now))
            local_origins_.insert(search_.origin);
        const bool boxed = rule == Rule::negation || rule == Rule::findall;
        Names rules = names_of(move);
        if (rules.empty() && !boxed) return;
        if (growths_[growths_[node].root].size > most_nodes_) {
            current() = out_of_sight;
            return;
        }
        if (rule == Rule::throwing) growths_[node].visited = tree_.nodes[node].children.size();
        visit_child(node, std::move(rules), boxed);
        if (rule == Rule::atom || rule == Rule::disjunction || rule == Rule::condition)
            foresee(node);
    }

    /// None for a step after which the query reads as it did, or has failed.
    Names names_of(const Walk::Move& move) const {
        const auto own_name = [&](Term goal) {
            const Procedure& procedure = *search_.program.find(goal.functor());
            return std::string(search_.program.symbols.name(procedure.own_name));
        };
        if (move.gathered)
            return move.rule == Rule::equal ? Names{own_name(move.gathered), "built-in"} : Names{};
        switch (move.rule) {
            using enum Rule;
            case atom:
            case redo: return {search_.program.rule_name(*move.clause)};
            case equal: return {"≐I", "≐", "built-in"};
            case arithmetic: return {"arith", own_name(move.subject), "built-in"};
            case apart: return {"refuted", "\\=", "built-in"};
            case builtin: return {"built-in", own_name(move.subject), "output", "waits"};
            case disjunction: return {"∨I₁", "∨"};
            case existential: return {"∃I", "∃"};
            case cut: return {"cut", "!"};
            case throwing: return {"caught"};
            case condition: return move.subject.is(known(";", 2)) ? Names{"then"} : Names{};
            case call:
                if (move.subject.is(known("call", 1))) return {};
                return {own_name(move.subject), "call", "phrase"};
            case falsehood: return names_of(*move.resumed);
            default: return {};
        }
    }

    static Names names_of(Branch::Kind resumed) {
        switch (resumed) {
            case Branch::Kind::disjunct: return {"∨I₂", "∨"};
            case Branch::Kind::otherwise: return {"else"};
            case Branch::Kind::negation: return {"refuted", "¬"};
            default: return {};
        }
    }

    void visit_child(std::size_t parent, Names rules, bool boxed) {
        const std::size_t place = growths_[parent].visited++;
        const bool is_foreseen = place < tree_.nodes[parent].children.size();
        const std::size_t child = add(parent, search_.goal, search_.stack, std::move(rules));
        std::vector<std::size_t>& children = tree_.nodes[parent].children;
        if (is_foreseen) {
            children[place] = child;
        } else {
            children.push_back(child);
        }
        tree_.nodes[child].boxed = boxed;
        growths_[child].root = boxed ? child : growths_[parent].root;
        ++growths_[growths_[child].root].size;
        current() = child;
    }

    /// The operation `expand` adds all the resolvents at once, though a cut may remove some.
    void foresee(std::size_t parent) {
        if (search_.branches.empty() || search_.branches.back().saved_at != search_.now) return;
        const Branch branch = search_.branches.back();
        const Rewind then(search_.unifier, branch.place.bindings);
        const auto add_unvisited = [&](Term goal, Names rules) {
            const std::size_t child = add(parent, goal, branch.place.stack, std::move(rules));
            tree_.nodes[child].fate = Fate::unvisited;
            tree_.nodes[parent].children.push_back(child);
        };
        if (branch.kind != Branch::Kind::clauses)
            return add_unvisited(branch.goal.arg(1), names_of(branch.kind));
        for (const Clause* clause = branch.clause; clause != nullptr;) {
            const ClauseUse use = search_.clauses.use(branch.goal, *clause);
            add_unvisited(substitute(clause->body(), use.instance, search_.unifier.heap),
                          {search_.program.rule_name(*clause)});
            search_.unifier.undo(use.before);
            clause = use.next;
        }
    }

    std::size_t add(std::size_t parent, Term goal, FrameId stack, Names rules) {
        Arena scratch;
        Growth growth{.step = search_.now};
        PrologTree::Node node{.parent = parent, .rules = std::move(rules)};
        const Term goals = resolvent_of(search_, goal, stack, scratch, effort_);
        const Term values =
            growths_.empty() ? known("[]") : scratch.list(growths_[parent].variables);
        node.resolvent =
            StoredTerm(scratch.compound(known("-"), {goals, values}), &growth.variables);
        node.slots = variables_of(goals).size();
        growth.variables.resize(node.slots);
        const std::size_t bytes = sizeof(node) + node.resolvent.bytes();
        effort_.spend(bytes / sizeof(Term));
        bytes_ += bytes;
        if (bytes_ > memory_) throw OutOfMemory();
        tree_.nodes.push_back(std::move(node));
        growths_.push_back(std::move(growth));
        return tree_.nodes.size() - 1;
    }

    /// The node whose selected atom introduced the cut.
    void note_origin(std::size_t cut) {
        if (local_origins_.contains(search_.origin)) return;
        std::size_t origin = cut;
        for (; origin > 0 && growths_[origin].step >= search_.origin; effort_.spend())
            origin = tree_.nodes[origin].parent;
        tree_.nodes[cut].origin = origin;
    }

    Walk walk_;
    Search& search_;
    Effort& effort_;
    std::size_t most_nodes_, memory_;
    PrologTree tree_;
    std::vector<Growth> growths_;         ///< by node
    std::set<StepNumber> local_origins_;  ///< of the cuts under call/1, a condition and their kin
    std::size_t bytes_ = 0;
    bool was_in_sight_ = true;
    bool is_over_ = false;
};

}  // namespace

PrologTree grow_tree(const Program& program, const Clause& query, std::size_t most_nodes,
                     std::size_t memory, Effort effort) {
    return Grower(program, query, most_nodes, memory, effort).grow();
}

}  // namespace semrun::typed
