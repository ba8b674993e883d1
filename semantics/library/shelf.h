#pragma once

#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/terms/flags.h"

namespace semrun {

/// Some files of the library, and where each name has its clauses in them. That is found without
/// parsing: only a clause or a comment starts in the first column, and a clause starts with its name.
struct Shelf {
    struct File {
        const char* name;
        std::string_view text;
    };
    struct Place {
        const File* file;
        std::size_t offset;
        std::uint32_t line;
    };

    Shelf(std::span<const File> files, Dialect written_in);

    Dialect dialect;
    std::unordered_map<std::string_view, std::vector<Place>> clauses;
};

const Shelf& common_shelf();
/// These two come before it.
const Shelf& first_edition_shelf();
const Shelf& swi_shelf();

}  // namespace semrun
