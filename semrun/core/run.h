#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "checker/checker.h"
#include "machines/faults/fault.h"
#include "semantics/terms/stored_term.h"

// Running a query. All who want a machine's answers get them from here.
namespace semrun {

using Starter =
    std::function<std::unique_ptr<Machine>(World&, const Clause& query, const RunSettings&)>;
Starter starter(MachineKind machine, Lineup lineup = {});

struct RunRequest {
    Starter machine = starter(MachineKind::prolog);
    Budget budget = {};
    Selection selection = Selection::left;
    std::uint64_t answers = Budget::unlimited;
    bool check = false;
    /// They hear the run in this order, after the checker. Null ones are passed over.
    std::vector<Observer*> observers = {};
    Shown shown = Shown::all;
    /// `derivation`, if the listener wants proofs.
    Recall recall = Recall::state;
};

/// An answer as it is found. What it refers to is good until the run goes on.
struct Found {
    Term values;  ///< an instance of the query's head
    bool last;    ///< set if the machine can tell that no alternative is left
    std::uint64_t steps;
    /// If the run is checked.
    std::optional<Judgement> judgement;
    /// The checker's, unless it has rejected something.
    Replay* replay;
    /// What a system of rules has made of the other variables of its `start`, by name.
    std::vector<std::pair<std::string, std::string>> results = {};
};

/// Says whether to look for another answer.
using AnswerListener = std::function<bool(const Found&)>;

struct RunResult {
    End end = End::answer_limit;
    StoredTerm ball = {};  ///< of End::error
    int status = 0;        ///< of End::halt
    std::uint64_t answers = 0;
    std::uint64_t steps = 0;
    /// On the end of a checked search that is exhausted.
    std::optional<Judgement> judgement = {};
    /// The checker's first, if there was one.
    std::optional<Judgement> rejection = {};
    std::shared_ptr<const Scene> scene = {};  ///< of End::error, on `prolog`
    DatabaseState began_with = DatabaseState::unknown;

    /// It refers to `ball`.
    Finish finish() const { return {end, ball.term(), status}; }
};

/// The machine is one that does not refuse the query.
RunResult run_query(World& world, const Clause& query, const RunRequest& request,
                    const AnswerListener& listener = {});

/// The checker for a run that is about to start in this world.
std::unique_ptr<Checker> checker_for(const World& world, std::size_t memory,
                                     Recall recall = Recall::derivation, Shown shown = Shown::all);

}  // namespace semrun
