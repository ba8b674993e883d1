#pragma once

#include "checker/checker.h"
#include "machines/shared/world.h"
#include "semrun/views/builders/boxes.h"

namespace semrun::why {

/// How far one clause came for a call that had no solution.
struct Attempt {
    const Clause* clause;   ///< null for the query and for a goal such as `\+ G`
    std::size_t reach = 0;  ///< how many goals were solved before those
    /// The first few calls that failed there, and how many there were.
    std::vector<BoxId> stops = {};
    std::size_t count = 0;
    std::string violated = {};  ///< a dif/2 that it ran into
    bool is_cut = false;
};

struct FailedCall {
    std::string text;
    StoredTerm goal;  ///< none if it is large
    const Procedure* procedure = nullptr;
    const Clause* caller = nullptr;
    std::vector<Attempt> attempts = {};
    std::string solution = {};  ///< the last of a goal in it
    // While it is open.
    std::size_t place = 0, solved = 0;
    bool has_solution = false;
};

/// Has a checker follow a run, and notes where its calls fail. It leaves a long run alone: first it
/// stops taking notes, and later checking.
class FailureLog final : public Observer, private BoxListener {
public:
    FailureLog(const World& world, std::size_t memory) : world_(world), memory_(memory) {}

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End end) override;

    /// On the first answer, or else on the end.
    const std::optional<Judgement>& verdict() const { return verdict_; }
    /// Whether it has heard the whole of a search with no answer.
    bool is_whole() const { return is_whole_; }
    const FailedCall& operator[](BoxId id) const { return calls_[static_cast<std::size_t>(id)]; }

private:
    void pass(Port port, const Box& box, const std::string& goal) override;
    void use(const Box& box) override;
    void violate(const Box& box, const std::string& difference) override;
    FailedCall& call(BoxId id) { return calls_[static_cast<std::size_t>(id)]; }
    Attempt& attempt(BoxId id);
    void stop_notes();

    const World& world_;
    std::size_t memory_;
    std::uint64_t steps_ = 0;
    std::unique_ptr<Checker> checker_;
    std::optional<Narrator> narrator_;
    std::optional<Boxes> boxes_;
    std::vector<FailedCall> calls_ = std::vector<FailedCall>(1);
    std::optional<Judgement> verdict_;
    bool is_whole_ = false;
};

}  // namespace semrun::why
