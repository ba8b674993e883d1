#include "semantics/loading/source_file.h"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "semantics/text/decoding.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

InputError unreadable(const std::string& name, std::string_view why) {
    return InputError(fmt::format("cannot read {}: {}", name, why));
}

std::string read_bytes(std::FILE* file, const std::string& name) {
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        // No text has this, and a device may never end.
        if (bytes.ends_with(std::string(8, '\0'))) break;
    }
    if (std::ferror(file) != 0) throw unreadable(name, std::strerror(errno));
    return bytes;
}

std::string with_ending(const std::string& path) {
    std::error_code unusable;
    const bool left_out =
        !std::filesystem::exists(path, unusable) && std::filesystem::exists(path + ".pl", unusable);
    return left_out ? path + ".pl" : path;
}

std::string read_file(const std::string& path) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"));
    if (!file) throw unreadable(path, std::strerror(errno));
    return read_bytes(file.get(), path);
}

}  // namespace

std::shared_ptr<const Source> read_source(const std::string& path) {
    const std::string name = path == "-" ? "<stdin>" : with_ending(path);
    std::optional<std::string> text =
        decode_text(path == "-" ? read_bytes(stdin, name) : read_file(name));
    if (!text) throw unreadable(name, "it is a binary file, not plain text");
    return std::make_shared<const Source>(Source{name, std::move(*text)});
}

std::optional<std::string> identify_source(const std::string& path) {
    std::error_code unusable;
    if (!std::filesystem::is_regular_file(path, unusable)) return std::nullopt;
    const std::filesystem::path canonical = std::filesystem::canonical(path, unusable);
    return unusable ? path : canonical.string();
}

}  // namespace semrun
