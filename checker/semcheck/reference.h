#pragma once

#include "checker/verdict/findings.h"
#include "semantics/loading/source_file.h"
#include "semantics/systems/system.h"

namespace semrun {

/// The program in one dialect, with any query that files have to be about and any rules that they
/// have to keep.
class Reference {
public:
    /// Throws InputError.
    Reference(const Flags& flags, std::shared_ptr<const Source> source,
              const std::optional<std::string>& query, const std::shared_ptr<const Source>& rules,
              SourceReader read = read_source);

    Standard standard(std::size_t memory);
    /// The atoms that a file makes are never freed, and would add up over a class.
    bool is_cluttered() const;

private:
    DatabaseState load(Program& program) const;

    Flags flags_;
    std::shared_ptr<const Source> source_;
    SourceReader read_;
    Program program_;
    DatabaseState database_;
    std::size_t bytes_of_names_ = program_.symbols.bytes();
    std::optional<Program> older_;
    std::optional<Clause> query_;
    std::optional<systems::System> rules_;
};

}  // namespace semrun
