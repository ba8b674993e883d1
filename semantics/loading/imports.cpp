#include "semantics/loading/imports.h"

#include <algorithm>

#include "semantics/terms/inspect.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

constexpr auto covered_libraries =
    std::to_array<std::string_view>({"aggregate", "apply",      "apply_macros",
                                     "assoc",     "backcomp",   "basics",
                                     "between",   "dcg/basics", "dcgs",
                                     "error",     "format",     "gensym",
                                     "heaps",     "iso_ext",    "listing",
                                     "lists",     "ordsets",    "pairs",
                                     "random",    "readutil",   "solution_sequences",
                                     "sort",      "statistics", "strings",
                                     "write",     "yall"});

constexpr auto covered_under_swi = std::to_array<std::string_view>(
    {"date",       "dcg/high_order", "debug",      "dialect",   "dif",
     "occurs",     "option",         "pio",        "plunit",    "pure_input",
     "terms",      "ugraphs",        "varnumbers", "writef",    "charsio",
     "ctypes",     "main",           "codesio",    "edinburgh", "ansi_term",
     "prolog_code"});

constexpr auto libraries_with_syntax = std::to_array<std::string_view>(
    {"clpfd", "clp/clpfd", "clpz", "clpb", "clp/bounds", "bounds", "fd", "ic", "chr", "tabling"});

std::optional<std::string> spelled_part(Term part, const Symbols& symbols) {
    if (part.is_atom()) return std::string(symbols.name(part.atom()));
    if (part.is_string()) return std::string(part.text());
    const ListParts characters = list_parts(part);
    if (!characters.tail.is_nil()) return std::nullopt;
    std::string text;
    for (const Term character : characters.items) {
        if (character.is_atom()) {
            text += symbols.name(character.atom());
        } else if (character.is_small() && is_character_code(character.small_value())) {
            append_character(text, static_cast<char32_t>(character.small_value()));
        } else {
            return std::nullopt;
        }
    }
    return text;
}

}  // namespace

std::optional<std::string> spelled_path(Term name, const Symbols& symbols) {
    std::string path;
    for (const Term part : flatten(name, known("/", 2))) {
        const std::optional<std::string> text = spelled_part(part, symbols);
        if (!text) return std::nullopt;
        path += (path.empty() ? "" : "/") + *text;
    }
    return path;
}

std::optional<std::filesystem::path> find_file(const std::string& name, const Source& from,
                                               const SourceReader& files) {
    const std::filesystem::path folder = std::filesystem::path(from.name).parent_path();
    for (const char* const ending : {".pl", "", ".pro", ".prolog", ".plt"}) {
        std::filesystem::path path = folder / (name + ending);
        if (files.identify(path)) return path;
    }
    return std::nullopt;
}

Coverage library_coverage(std::string_view name, Dialect dialect) {
    if (dialect == Dialect::swi && std::ranges::count(covered_under_swi, name) > 0)
        return Coverage::covered;
    if (std::ranges::count(covered_libraries, name) > 0) return Coverage::covered;
    return std::ranges::count(libraries_with_syntax, name) > 0 ? Coverage::missing_syntax
                                                               : Coverage::missing;
}

}  // namespace semrun
