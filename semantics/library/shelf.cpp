#include "semantics/library/shelf.h"

#include <algorithm>
#include <array>

namespace semrun {
namespace {

// clang-format off
constexpr auto common_files = std::to_array<Shelf::File>({
#include "semantics/library/common.inc"
});
constexpr auto first_edition_files = std::to_array<Shelf::File>({
#include "semantics/library/first_edition.inc"
});
constexpr auto swi_files = std::to_array<Shelf::File>({
#include "semantics/library/swi.inc"
});
// clang-format on

std::string_view leading_name(std::string_view line) {
    if (line.starts_with('\'')) return line.substr(1, line.find('\'', 1) - 1);
    return line.substr(0, line.find_first_of("( .,"));
}

}  // namespace

Shelf::Shelf(std::span<const File> files, Dialect written_in) : dialect(written_in) {
    for (const File& file : files) {
        std::uint32_t number = 1;
        for (std::size_t start = 0; start < file.text.size(); ++number) {
            const std::size_t end = std::min(file.text.find('\n', start), file.text.size());
            const std::string_view line = file.text.substr(start, end - start);
            if (!line.empty() && line.front() != ' ' && line.front() != '%')
                clauses[leading_name(line)].push_back({&file, start, number});
            start = end + 1;
        }
    }
}

const Shelf& common_shelf() {
    static const Shelf shelf(common_files, Dialect::relaxed);
    return shelf;
}

const Shelf& first_edition_shelf() {
    static const Shelf shelf(first_edition_files, Dialect::relaxed);
    return shelf;
}

const Shelf& swi_shelf() {
    static const Shelf shelf(swi_files, Dialect::swi);
    return shelf;
}

}  // namespace semrun
