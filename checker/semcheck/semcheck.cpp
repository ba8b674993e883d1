#include "checker/semcheck/semcheck.h"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>

#include "checker/semcheck/files.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semantics/support/quantities.h"
#include "semantics/systems/system.h"

namespace semrun {
namespace {

/// In proportion to the file, so that a small forgery cannot take much.
std::size_t memory_for(const std::string& file) {
    constexpr std::size_t least = std::size_t{128} << 20U;
    constexpr std::size_t most = std::size_t{2} << 30U;
    constexpr std::size_t per_byte = 64;
    std::error_code not_regular;
    const std::uintmax_t size = std::filesystem::file_size(file, not_regular);
    return not_regular || size > most / per_byte ? most : least + size * per_byte;
}

FileReport check_path(const std::string& file, const Standard& standard) {
    std::error_code unknown;
    if (std::filesystem::is_directory(file, unknown))
        return {file, Complaint{Complaint::Kind::unreadable, 0, "it is a folder"}};
    std::ifstream input(file == "-" ? "/dev/stdin" : file, std::ios::binary);
    if (!input) return {file, Complaint{Complaint::Kind::unreadable, 0, std::strerror(errno)}};
    return check_file(file, input, standard);
}

/// The program in one dialect, and the query that the files have to be about.
class Reference {
public:
    Reference(const Flags& flags, std::shared_ptr<const Source> source,
              const SemcheckOptions& options)
        : flags_(flags), source_(std::move(source)), program_(flags), database_(load(program_)) {
        if (options.query) query_ = read_query(program_, *options.query);
        if (options.rules) rules_.emplace(read_source(*options.rules), &program_);
    }

    Standard standard(std::size_t memory) {
        Standard standard{program_, query_ ? &*query_ : nullptr, {memory, database_}};
        if (rules_) standard.rules = &*rules_;
        if (flags_.dialect == Dialect::swi) return standard;
        standard.first_edition = [this]() -> Program& {
            if (!older_) load(older_.emplace(flags_, Edition::first, &program_));
            return *older_;
        };
        return standard;
    }

    /// The atoms that a file makes are never freed, and would add up over a class.
    bool is_cluttered() const {
        constexpr std::size_t most = std::size_t{8} << 20U;
        return program_.symbols.bytes() > bytes_of_names_ + most;
    }

private:
    /// No directive is run, since there is no machine. But one may have changed the database.
    DatabaseState load(Program& program) const {
        DatabaseState database = DatabaseState::as_written;
        load_library(program);
        load_source(program, source_, {[&](const Clause&) { database = DatabaseState::unknown; }});
        return database;
    }

    Flags flags_;
    std::shared_ptr<const Source> source_;
    Program program_;
    DatabaseState database_;
    std::size_t bytes_of_names_ = program_.symbols.bytes();
    std::optional<Program> older_;
    std::optional<Clause> query_;
    std::optional<systems::System> rules_;
};

/// Such a one was written before there were dialects, whatever its program expects.
bool is_first_edition_certificate(const std::string& file) {
    std::error_code unknown;
    if (!std::filesystem::is_regular_file(file, unknown)) return false;
    std::string header(256, '\0');
    std::ifstream(file, std::ios::binary).getline(header.data(), std::ssize(header));
    return header.find(R"("certificate")") != std::string::npos &&
           header.find(R"("edition")") == std::string::npos;
}

}  // namespace

ExitStatus semcheck(const SemcheckOptions& options, const ReportSink& print) {
    const Flags plain{.dialect = options.iso ? Dialect::iso : Dialect::relaxed};
    const auto source = read_source(options.program);
    const Flags flags = flags_for_source(plain, options.dialect, *source);
    std::map<Dialect, Reference> references;
    const auto reference_for = [&](const std::string& file) -> Reference& {
        const bool is_older = !options.dialect.asked && is_first_edition_certificate(file);
        const Flags& used = is_older ? plain : flags;
        std::erase_if(references, [](const auto& entry) { return entry.second.is_cluttered(); });
        return references.try_emplace(used.dialect, used, source, options).first->second;
    };
    const Strictness strictness = options.strict ? Strictness::strict : Strictness::lenient;
    ExitStatus status = ExitStatus::yes;
    std::map<ExitStatus, std::size_t> tally;
    for (const std::string& file : options.files) {
        const std::size_t memory =
            options.memory ? parse_memory(*options.memory) : memory_for(file);
        const FileReport report = check_path(file, reference_for(file).standard(memory));
        status = worst(status, report.status(strictness));
        ++tally[report.status(strictness)];
        if (!print(options.json ? report.json(strictness).line() : report.text(strictness)))
            return status;
    }
    if (!options.json && options.files.size() > 1) {
        const std::string doubtful =
            options.strict ? fmt::format("{} not established, ", tally[ExitStatus::no]) : "";
        print(fmt::format("{}: {} accepted, {}{} rejected, {} unreadable\n",
                          counted(options.files.size(), "file"), tally[ExitStatus::yes], doubtful,
                          tally[ExitStatus::rejected], tally[ExitStatus::bad_input]));
    }
    return status;
}

}  // namespace semrun
