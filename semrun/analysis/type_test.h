#pragma once

#include "semantics/support/json.h"
#include "semrun/analysis/types.h"

namespace semrun {

/// What came of calling a predicate with inputs of the types in its mode.
struct TypeReport {
    enum class Result : std::uint8_t { passed, failed, untested };

    Result result = Result::untested;
    std::uint64_t calls = 0;
    std::uint64_t answers = 0;
    std::string query = {};  ///< the smallest that fails
    std::string reason = {};

    std::string text() const;
    Json json() const;
};

/// It fails on an output of another type, and on a type error. The calls leave no trace in the
/// program's world. Nothing if the mode gives no type.
std::optional<TypeReport> test_types(const TypedMode& mode, const World& real);

}  // namespace semrun
