#include "semantics/loading/confinement.h"

#include <algorithm>

namespace semrun {

bool lies_within(const std::filesystem::path& path, const std::filesystem::path& place) {
    std::error_code no_file;
    std::error_code no_place;
    const std::filesystem::path file = std::filesystem::canonical(path, no_file);
    const std::filesystem::path top = std::filesystem::canonical(place, no_place);
    return !no_file && !no_place && std::filesystem::is_regular_file(file, no_file) &&
           std::ranges::mismatch(top, file).in1 == top.end();
}

SourceReader confined_to(std::filesystem::path place, SourceReader read) {
    return [place = std::move(place), read = std::move(read)](const std::string& path) {
        if (!lies_within(path, place)) throw NotHandedIn(path);
        return read(path);
    };
}

}  // namespace semrun
