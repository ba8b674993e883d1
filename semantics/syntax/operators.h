#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "semantics/program/flags.h"
#include "semantics/terms/symbols.h"

namespace semrun {

enum class OperatorType : std::uint8_t { fy, fx, xfx, xfy, yfx, xf, yf };
enum class Fixity : std::uint8_t { prefix, infix, postfix };

struct Operator {
    Atom name;
    OperatorType type;
    int priority;
};

class Operators {
public:
    /// The standard table, and in the relaxed dialect the usual additions such as `dynamic`.
    Operators(Symbols& symbols, Dialect dialect);

    /// Priority 0 removes it. Nothing is validated here.
    void define(const Operator& op);
    std::optional<Operator> find(Atom name, Fixity fixity) const;
    std::vector<Operator> all() const;

private:
    std::map<Atom, std::array<std::optional<Operator>, 3>> table_;
};

}  // namespace semrun
