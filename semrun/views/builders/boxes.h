#pragma once

#include "semrun/views/builders/narrator.h"

// Lawrence Byrd's model of a run. Each call is a box. The search enters it by Call, and leaves it by
// Exit with a solution or by Fail; to get another solution, it comes back in by Redo.
namespace semrun {

enum class Port : std::uint8_t { call, exit, redo, fail, exception };

/// Calls are numbered from 1.
enum class BoxId : std::size_t { query };

struct Box {
    BoxId id;
    BoxId parent;
    std::size_t depth;
    Term goal;  ///< good only at Call and Exit
    Unifier::Mark before;
    const Clause* clause = nullptr;  ///< the one in use
    bool is_cut = false;             ///< that clause has come to a cut
};

class BoxListener {
public:
    virtual ~BoxListener() = default;
    /// `goal` reads at Fail as it did at Call, and at Redo as it did at Exit.
    virtual void pass(Port port, const Box& box, const std::string& goal) = 0;
    /// The box has gone on to another clause, or that has come to a cut.
    virtual void use(const Box& /*box*/) {}
    /// The last move in the box has made the two sides of this dif/2 the same.
    virtual void violate(const Box& /*box*/, const std::string& /*difference*/) {}
};

/// Tells the steps of a depth-first machine as ports. The connectives and the cut have no box.
class Boxes {
public:
    Boxes(Narrator& narrator, BoxListener& listener);

    /// After the replay has taken a step by this rule.
    void hear(Rule rule);
    void end(End end);

private:
    /// What is left to do, as a list that branches share.
    struct Task {
        enum class Kind : std::uint8_t { goal, exit, commit };
        Kind kind;
        Term goal;
        BoxId box;           ///< that it is in, or for `exit` the one that is left
        std::size_t next;    ///< 0 for none
        std::size_t passes;  ///< of a commit: how many it keeps
    };
    /// A Call or an Exit of the present branch, which going back makes a Fail or a Redo.
    struct Pass {
        Port port;
        BoxId box;
        std::string goal;
    };
    /// Where the branch stands after so many moves.
    struct Stand {
        std::size_t task;
        std::size_t passes;
        std::optional<BoxId> called;  ///< whose goal is the next to move
    };

    Box& box(BoxId id) { return boxes_[static_cast<std::size_t>(id)]; }
    std::size_t add_task(Task::Kind kind, BoxId in, std::size_t next);
    std::size_t add_goals(std::vector<Term> goals, BoxId in, std::size_t next);
    bool has_box(Term goal) const;
    void pass(Port port, BoxId id);
    void go_back(std::size_t passes);
    void unwind(std::size_t passes);
    void make(const Move& move, Rule rule);
    void cut(const Move& move, BoxId in);
    void stand_at(std::size_t task);

    Narrator& narrator_;
    BoxListener& listener_;
    std::vector<Box> boxes_;
    std::vector<Task> tasks_{Task{}};
    std::vector<Pass> passes_;
    std::vector<Stand> stands_;
    std::optional<StepNumber> cleanup_;  ///< that is being run, and is no goal of any clause
};

}  // namespace semrun
