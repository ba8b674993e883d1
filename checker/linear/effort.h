#pragma once

#include <cstdint>

namespace semrun::linear {

/// What the refuter may still do. A rule costs it about what a step costs replay. But it also looks at
/// heads that turn out not to fit, for which a run has no steps, so those are counted too.
class Effort {
public:
    struct Spent {};
    static constexpr std::uint64_t looks_per_rule = 500;

    explicit Effort(std::uint64_t rules) : looks_(rules * looks_per_rule) {}

    void spend_rules(std::uint64_t count) { spend_looks(count * looks_per_rule); }
    void spend_looks(std::uint64_t count) {
        if (count > looks_) throw Spent{};
        looks_ -= count;
    }

private:
    std::uint64_t looks_;
};

}  // namespace semrun::linear
