#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "semantics/terms/flags.h"
#include "semantics/terms/symbols.h"

namespace semrun {

enum class OperatorType : std::uint8_t { fy, fx, xfx, xfy, yfx, xf, yf };
enum class Fixity : std::uint8_t { prefix, infix, postfix };

Fixity fixity_of(OperatorType type);
/// `xfy`
std::string_view name_of(OperatorType type);
std::optional<OperatorType> operator_type_named(std::string_view name);

struct Operator {
    Atom name;
    OperatorType type;
    int priority;

    /// The highest priority that an operand may have on that side.
    int left_limit() const;
    int right_limit() const;
};

class Operators {
public:
    /// The standard table, and in the relaxed dialect the usual additions such as `dynamic`.
    Operators(Symbols& symbols, Dialect dialect);

    /// Priority 0 removes it. Nothing is validated here.
    void define(const Operator& op);
    std::optional<Operator> find(Atom name, Fixity fixity) const;
    bool is_operator(Atom name) const;
    std::vector<Operator> all() const;

private:
    struct Entry {
        std::uint16_t priority = 0;
        OperatorType type = OperatorType::fy;
    };
    /// By atom, then by fixity.
    std::vector<std::array<Entry, 3>> table_;
};

}  // namespace semrun
