#pragma once

#include <functional>
#include <optional>

#include "checker/verdict/settings.h"
#include "checker/verdict/verdict.h"
#include "semantics/derivation/rule.h"
#include "semantics/program/program.h"

namespace semrun {

namespace systems {
class System;
}

/// Something that a file establishes.
struct Finding {
    std::string claim;
    Judgement judgement;
    std::string note = {};  ///< what a reader might wrongly take the verdict to say
};

/// The first thing wrong with a file.
struct Complaint {
    enum class Kind : std::uint8_t { rejected, unreadable };

    Kind kind;
    std::size_t line;  ///< 0 for the file as a whole
    std::string reason;
};

/// What kind of file was asked for.
struct Form {
    enum class Kind : std::uint8_t { proof, tree, trace };

    Kind kind;
    /// Of a trace. That of `backchain` or `goalstack` is its derivation.
    MachineKind machine = MachineKind::prolog;
};

inline Complaint too_much_work(std::size_t line) {
    return {Complaint::Kind::unreadable, line,
            "checking it takes more work than its size suggests; --memory=SIZE allows more"};
}

/// What a certificate or an outline is judged against.
struct Standard {
    /// Reading adds to its symbols, and to nothing else.
    Program& program;
    /// If given, the file has to be about it.
    const Clause* query = nullptr;
    CheckSettings settings = {};
    /// The same program with the first edition of the library, and the same symbols.
    std::function<Program&()> first_edition = {};
    /// If given, a file of any other form is refused.
    std::optional<Form> form = {};
    /// If given, a file is a derivation by these rules. They have the program's symbols.
    const systems::System* rules = nullptr;
};

}  // namespace semrun
