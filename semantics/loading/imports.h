#pragma once

#include <filesystem>
#include <optional>

#include "semantics/loading/source_file.h"
#include "semantics/syntax/syntax.h"
#include "semantics/terms/term.h"
#include "semantics/text/diagnostic.h"

// What `consult(Name)` and its kin refer to.
namespace semrun {

/// The path that an atom, a string or a term such as `dir/name` spells.
std::optional<std::string> spelled_path(Term name, const Symbols& symbols);

/// The file of that name, or with `.pl` added, relative to the folder of `from`.
std::optional<std::filesystem::path> find_file(const std::string& name, const Source& from,
                                               const SourceReader& files);

enum class Coverage : std::uint8_t {
    covered,
    missing,         ///< a call to one of its predicates is an error then
    missing_syntax,  ///< it has operators too, so that the rest of the file cannot be read
};

/// Of `library(Name)`.
Coverage library_coverage(std::string_view name, Dialect dialect);

}  // namespace semrun
