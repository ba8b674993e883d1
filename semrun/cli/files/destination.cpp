#include "semrun/cli/files/destination.h"

#include <sys/stat.h>
#include <unistd.h>

#include <climits>

#include "semantics/support/quantities.h"

namespace semrun {
namespace {

namespace fs = std::filesystem;

bool is_descriptor_folder(const fs::path& folder) {
    std::error_code absent;
    return fs::equivalent(folder, "/proc/self/fd", absent);
}

/// A device does not count: any number of outputs may go to /dev/null.
bool is_redirected_to(int descriptor, const std::string& name) {
    struct stat open = {};
    struct stat named = {};
    return fstat(descriptor, &open) == 0 && stat(name.c_str(), &named) == 0 &&
           !S_ISCHR(named.st_mode) && open.st_dev == named.st_dev && open.st_ino == named.st_ino;
}

}  // namespace

fs::path final_path(const std::string& name) {
    constexpr int most_links = 40;
    std::error_code unusable;
    fs::path path = fs::absolute(name, unusable);
    for (int links = 0; links < most_links; ++links) {
        const fs::path folder = fs::canonical(path.parent_path(), unusable);
        if (unusable) break;
        path = folder / path.filename();
        if (is_descriptor_folder(folder) || !fs::is_symlink(path, unusable)) break;
        path = folder / fs::read_symlink(path, unusable);
    }
    return path;
}

std::optional<int> descriptor_named(const std::string& name) {
    if (name == "-") return STDOUT_FILENO;
    if (const fs::path path = final_path(name); is_descriptor_folder(path.parent_path())) {
        const auto number = parse_count(path.filename().string());
        if (number && *number <= INT_MAX) return static_cast<int>(*number);
    }
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
        if (is_redirected_to(descriptor, name)) return descriptor;
    }
    return std::nullopt;
}

bool is_standard_output(const std::string& name) { return descriptor_named(name) == STDOUT_FILENO; }

bool same_destination(const std::string& one, const std::string& other) {
    const std::optional<int> first = descriptor_named(one);
    const std::optional<int> second = descriptor_named(other);
    if (first && second) return first == second;
    if (one == "-" || other == "-") return false;
    std::error_code absent;
    if (fs::is_character_file(one, absent)) return false;
    return final_path(one) == final_path(other) || fs::equivalent(one, other, absent);
}

}  // namespace semrun
