#pragma once

#include <functional>

#include "semrun/analysis/types.h"

namespace semrun {

/// A value: a list of such, or the so-manieth of a type's small values. For a call, the list of its inputs.
struct Input {
    std::size_t rank = 0;
    std::vector<Input> items = {};
};

/// Makes calls in a mode whose inputs have types. The same seed gives the same calls everywhere.
class CallMaker {
public:
    /// Throws InputError if a type has no value.
    CallMaker(const TypedMode& mode, World& world);

    /// The very smallest, and then random ones, up to so many in all. They come smallest first.
    std::vector<Input> inputs(std::size_t count, std::uint64_t seed) const;
    /// Its other arguments are variables.
    Clause call(const Input& input) const;
    /// Makes an input smaller for as long as `fails` holds of it, or it has been asked too often.
    Input shrink(Input input, const std::function<bool(const Input&)>& fails) const;

private:
    struct Source {
        std::size_t lists;
        std::vector<StoredTerm> values;
    };

    enum class Way : std::uint8_t { smaller, larger };
    std::vector<Input> neighbours(const Input& input, Way way) const;

    Mode mode_;
    std::vector<Source> sources_;
};

}  // namespace semrun
