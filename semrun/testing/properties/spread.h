#pragma once

#include <array>
#include <map>

#include "semantics/derivation/step.h"
#include "semantics/support/json.h"

namespace semrun {

/// What a campaign has covered. As an observer, it counts the rules that fire.
class Spread final : public Observer {
public:
    void start(const Start& start) override { counts_ = &fired_[start.machine]; }
    void step(const Step& step) override { ++(*counts_)[static_cast<std::size_t>(step.rule)]; }
    void answer(Term /*answer*/) override { ++(*counts_)[static_cast<std::size_t>(Rule::answer)]; }
    void end(End /*end*/) override {}

    /// Once a case, for the run that the others are compared with.
    void count_case(std::size_t answers, End end);
    /// That a property had something to say of a case.
    void count_property(std::string_view property);

    void add(const Spread& other);

    /// Such as `prolog: redo`, for each rule of each machine that never fired.
    std::vector<std::string> unfired() const;
    std::string text() const;
    Json json() const;

private:
    using Counts = std::array<std::uint64_t, std::size_t{1} << 8 * sizeof(Rule)>;

    std::uint64_t fired(MachineKind machine, Rule rule) const;

    std::map<MachineKind, Counts> fired_;
    Counts* counts_ = nullptr;
    std::array<std::uint64_t, 5> outcomes_ = {};
    std::map<std::string, std::uint64_t, std::less<>> properties_;
};

}  // namespace semrun
