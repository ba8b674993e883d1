#pragma once

#include <memory>
#include "semantics/syntax/operators.h"
#include "semantics/terms/flags.h"
#include "semantics/terms/symbols.h"

namespace semrun {

/// Which kind of program the text is.
enum class Language : std::uint8_t { prolog, linear };

/// What reading and writing terms depend on. A copy has settings of its own, and the same symbols.
class Syntax {
    std::shared_ptr<Symbols> table_;

public:
    /// With `kin`, the two have one table of symbols, and so the same terms.
    explicit Syntax(const Flags& initial = {}, const Syntax* kin = nullptr)
        : table_(kin != nullptr ? kin->table_ : std::make_shared<Symbols>(initial.dialect)),
          flags(initial),
          operators(symbols, flags.dialect) {}

    /// What directives change.
    struct Settings {
        Flags flags;
        Operators operators;
    };
    Settings settings() const { return {flags, operators}; }
    void restore(const Settings& saved) {
        flags = saved.flags;
        operators = saved.operators;
    }

    Language language = Language::prolog;
    /// It only grows, which changes the meaning of no term.
    Symbols& symbols = *table_;
    Flags flags;
    Operators operators;
    /// Names of letters and signs together, such as `-o`, that are one token before layout.
    std::vector<std::string> mixed_names;
};

}  // namespace semrun
