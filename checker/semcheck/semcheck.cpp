#include "checker/semcheck/semcheck.h"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>

#include "checker/semcheck/files.h"
#include "checker/semcheck/reference.h"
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
    const auto rules = options.rules ? read_source(*options.rules) : nullptr;
    std::map<Dialect, Reference> references;
    const auto reference_for = [&](const std::string& file) -> Reference& {
        const bool is_older = !options.dialect.asked && is_first_edition_certificate(file);
        const Flags& used = is_older ? plain : flags;
        std::erase_if(references, [](const auto& entry) { return entry.second.is_cluttered(); });
        return references.try_emplace(used.dialect, used, source, options.query, rules)
            .first->second;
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
