#pragma once

#include <optional>
#include <vector>

#include "machines/shared/bindings.h"

namespace semrun {

/// A clause's head, laid out as what unifying it has to do at each subterm, from left to right. It
/// finds the value of a variable at its first occurrence, where no occurs check is needed, and builds
/// only what the goal lacks.
class HeadCode {
public:
    /// Nothing, if the head is nested too deeply in other arguments than last ones.
    static std::optional<HeadCode> of(Term head, std::uint32_t slots);

    /// Unifies the arguments of a goal with those of the head, and gives each slot its value.
    bool match(const Term* arguments, Term* values, Bindings& bindings) const;

private:
    static constexpr std::size_t deepest = 32;

    enum class Kind : std::uint8_t {
        first,      ///< occurrence of a variable
        again,      ///< a later one
        constant,   ///< an atom or a small integer
        ground,     ///< any other term with no variables
        open,       ///< a compound: its arguments follow, and then `close`
        open_last,  ///< one that is a last argument, and so needs no `close` of its own
        close,
        done,  ///< the slots from this one on are the body's alone
    };
    struct Instruction {
        Kind kind;
        std::uint32_t slot = 0;
        Term term = {};  ///< or the header of a compound
    };

    static const Instruction* build(const Instruction* open, Term variable, Term* place,
                                    Term* values, Bindings& bindings);

    std::vector<Instruction> code_;
    std::uint32_t slots_ = 0;
};

}  // namespace semrun
