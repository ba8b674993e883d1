#include "checker/semcheck/semcheck.h"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>

#include "checker/semcheck/files.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semantics/support/quantities.h"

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

/// No directive is run, since there is no machine. But one may have changed the database.
DatabaseState load(Program& program, const std::shared_ptr<const Source>& source) {
    DatabaseState database = DatabaseState::as_written;
    load_library(program);
    load_source(program, source, {[&](const Clause&) { database = DatabaseState::unknown; }});
    return database;
}

}  // namespace

ExitStatus semcheck(const SemcheckOptions& options, const ReportSink& print) {
    const Flags flags{.dialect = options.iso ? Dialect::iso : Dialect::relaxed};
    const auto source = read_source(options.program);
    Program program(flags);
    const DatabaseState database = load(program, source);
    std::optional<Program> older;
    const auto first_edition = [&]() -> Program& {
        if (!older) load(older.emplace(flags, Edition::first, &program), source);
        return *older;
    };
    const auto query =
        options.query ? std::optional(read_query(program, *options.query)) : std::nullopt;
    ExitStatus status = ExitStatus::yes;
    std::map<ExitStatus, std::size_t> tally;
    for (const std::string& file : options.files) {
        const std::size_t memory =
            options.memory ? parse_memory(*options.memory) : memory_for(file);
        const FileReport report = check_path(
            file, {program, query ? &*query : nullptr, {memory, database}, first_edition});
        status = worst(status, report.status());
        ++tally[report.status()];
        if (!print(options.json ? report.json().line() : report.text())) return status;
    }
    if (!options.json && options.files.size() > 1) {
        print(fmt::format("{}: {} accepted, {} rejected, {} unreadable\n",
                          counted(options.files.size(), "file"), tally[ExitStatus::yes],
                          tally[ExitStatus::rejected], tally[ExitStatus::bad_input]));
    }
    return status;
}

}  // namespace semrun
