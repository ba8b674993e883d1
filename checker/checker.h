#pragma once

#include "checker/replay/replay.h"

namespace semrun {

/// The variables of a query whose values a user is told. Of the others, `proved` says only that they
/// have values, so an answer takes no longer to check than to print.
enum class Shown : std::uint8_t { all, named, none };

/// Hears one run, and judges each answer and the end. After a wrong step, every verdict is `rejected`.
/// Past its memory budget it throws OutOfMemory, and gives no verdict from then on.
class Checker final : public Observer {
public:
    explicit Checker(const Program& program, const CheckSettings& settings = {},
                     Shown shown = Shown::all)
        : program_(program), settings_(settings), shown_(shown) {}

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End end) override;

    /// On the answer or the end that it heard last. Only a search that is exhausted has one on its end.
    const std::optional<Judgement>& judgement() const { return judgement_; }
    /// The first, if there was one.
    const std::optional<Judgement>& rejection() const { return rejection_; }
    /// Null once it has rejected something.
    Replay* replay() const { return replay_.get(); }

private:
    template <class Check>
    void attempt(std::string_view where, Check check);

    const Program& program_;
    CheckSettings settings_;
    Shown shown_;
    std::vector<std::size_t> unshown_;  ///< slots of the query
    std::unique_ptr<Replay> replay_;
    std::uint64_t steps_ = 0;
    std::optional<Judgement> judgement_;
    std::optional<Judgement> rejection_;
};

}  // namespace semrun
