#include "semrun/views/builders/resolvent.h"

#include <fmt/core.h>

#include <algorithm>

#include "checker/refutation/unifier.h"

namespace semrun {
namespace {

constexpr Notation::Style as_prolog = Notation::Style::prolog;
constexpr std::size_t most_foreseen = 12;

/// Gathers goals in the order in which they will be selected. A marker on the stack puts those before
/// it back into the construct that the user wrote.
class Goals {
public:
    Goals(Notation& notation, Selection selection) : notation_(notation), selection_(selection) {}

    void add(Term conjunction) {
        std::vector<Term> goals = subgoals_of(conjunction);
        if (selection_ == Selection::right) std::ranges::reverse(goals);
        for (const Term goal : goals) {
            if (items_.size() < notation_.limits().goals) {
                items_.push_back(notation_.goal(goal, as_prolog, Notation::Place::conjunct));
                if (items_.size() == 1) selected_.size = items_.front().size();
            } else {
                ++more_;
            }
        }
    }
    void enclose(const std::string& before, const std::string& after) {
        const Label inner = label();
        selected_.start = before.size() + inner.highlight->start;
        items_ = {before + inner.text + after};
        more_ = 0;
    }
    bool empty() const { return items_.empty(); }

    Label label() const {
        if (selection_ == Selection::left) return {notation_.list(items_, ", ", more_), selected_};
        const std::string near = notation_.list({items_.rbegin(), items_.rend()}, ", ");
        Label whole(more_ == 0 ? near : fmt::format("{} more …, {}", more_, near), selected_);
        whole.highlight->start += whole.text.size() - items_.front().size();
        return whole;
    }

private:
    Notation& notation_;
    Selection selection_;
    std::vector<std::string> items_;
    std::size_t more_ = 0;
    Highlight selected_{Highlight::Kind::selected, 0, 0};  ///< within the first item
};

std::vector<Tree::Node> foresee_clauses(Narrator& narrator, const Branch& branch) {
    Search& search = narrator.search;
    Notation notation = narrator.notation;
    notation.forget_from(branch.place.bindings.heap);
    std::vector<Tree::Node> nodes;
    const Clause* clause = branch.clause;
    while (clause != nullptr && nodes.size() < most_foreseen) {
        const ClauseUse use = search.clauses.use(branch.goal, *clause);
        const Term body = substitute(clause->body(), use.instance, search.unifier.heap);
        notation.meet(*clause, use.instance, body);
        nodes.push_back({resolvent(search, notation, body, branch.place.stack), Tree::Kind::goal,
                         search.program.rule_name(*clause),
                         notation.unifier(search.unifier, use.before)});
        search.unifier.undo(use.before);
        notation.forget_from(use.before.heap);
        clause = use.next;
    }
    if (clause != nullptr)
        nodes.push_back({"…", Tree::Kind::goal, search.program.rule_name(*clause) + " and later"});
    return nodes;
}

}  // namespace

Label resolvent(const Search& search, Notation& notation, Term goal, FrameId stack) {
    std::vector<Frame> frames;
    for (; stack != FrameId::none; stack = search.frame(stack).next) {
        const Frame& frame = search.frame(stack);
        if (frame.kind == Frame::Kind::refute || frame.kind == Frame::Kind::collect) break;
        frames.push_back(frame);
    }
    return resolvent(notation, search.selection, goal, frames);
}

Label resolvent(Notation& notation, Selection selection, Term goal, std::span<const Frame> stack) {
    Goals goals(notation, selection);
    goals.add(goal);
    for (std::size_t next = 0; next < stack.size();) {
        const Frame& frame = stack[next++];
        if (frame.kind == Frame::Kind::goal) {
            goals.add(frame.goal);
        } else if (goals.empty()) {
            continue;
        } else if (frame.kind == Frame::Kind::handle) {
            goals.enclose("catch(", fmt::format(", {}, {})", notation.term(frame.goal.arg(1)),
                                                notation.term(frame.goal.arg(2))));
        } else if (frame.goal.arity() == 1) {
            goals.enclose("once(", ")");
        } else {
            const Frame& then = stack[next++];
            goals.enclose(
                "(", fmt::format(" {} {})", frame.kind == Frame::Kind::commit ? "->" : "*->",
                                 notation.goal(then.goal, as_prolog, Notation::Place::disjunct)));
        }
    }
    return goals.empty() ? Label("□") : goals.label();
}

std::vector<Tree::Node> foresee(Narrator& narrator, const Choice& choice) {
    const Branch& branch = choice.branch;
    if (branch.kind == Branch::Kind::spent) return {};
    if (choice.inside || branch.kind == Branch::Kind::retry)
        return {{"…", Tree::Kind::goal, "built-in"}};
    if (choice.groups)
        return {{"…", Tree::Kind::goal,
                 builtin_step(choice.groups->use.goal, narrator.search.program)}};
    const Rewind then(narrator.search.unifier, branch.place.bindings);
    switch (branch.kind) {
        case Branch::Kind::clauses: return foresee_clauses(narrator, branch);
        case Branch::Kind::disjunct:
        case Branch::Kind::otherwise:
            return {{resolvent(narrator.search, narrator.notation, branch.goal.arg(1),
                               branch.place.stack),
                     Tree::Kind::goal, branch.kind == Branch::Kind::otherwise ? "else" : "∨I₂"}};
        default: return {};
    }
}

}  // namespace semrun
