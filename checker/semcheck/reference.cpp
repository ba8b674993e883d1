#include "checker/semcheck/reference.h"

#include "semantics/languages/languages.h"
#include "semantics/library/library.h"

namespace semrun {

Reference::Reference(const Flags& flags, std::shared_ptr<const Source> source,
                     const std::optional<std::string>& query,
                     const std::shared_ptr<const Source>& rules, SourceReader read)
    : flags_(flags),
      source_(std::move(source)),
      read_(std::move(read)),
      program_(flags),
      database_(load(program_)) {
    if (query) query_ = read_query(program_, *query);
    if (rules) rules_.emplace(rules, &program_, LoadHooks{.read = read_});
}

Standard Reference::standard(std::size_t memory) {
    Standard standard{program_, query_ ? &*query_ : nullptr, {memory, database_}};
    if (rules_) standard.rules = &*rules_;
    if (flags_.dialect == Dialect::swi) return standard;
    standard.first_edition = [this]() -> Program& {
        if (!older_) load(older_.emplace(flags_, Edition::first, &program_));
        return *older_;
    };
    return standard;
}

bool Reference::is_cluttered() const {
    constexpr std::size_t most = std::size_t{8} << 20U;
    return program_.symbols.bytes() > bytes_of_names_ + most;
}

// No directive is run, since there is no machine. But one may have changed the database.
DatabaseState Reference::load(Program& program) const {
    DatabaseState database = DatabaseState::as_written;
    load_library(program);
    load_source(program, source_,
                {.run = [&](const Clause&) { database = DatabaseState::unknown; }, .read = read_});
    return database;
}

}  // namespace semrun
