#include "semantics/support/output_file.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "semantics/text/diagnostic.h"

namespace semrun {

namespace fs = std::filesystem;

OutputFile::OutputFile(std::string path) : path_(std::move(path)), target_(path_) {
    std::error_code unknown;
    const fs::file_status old = fs::status(path_, unknown);
    if (fs::exists(old) && (!fs::is_regular_file(old) || path_.starts_with("/dev/"))) {
        file_ = std::fopen(path_.c_str(), "a");
    } else {
        if (fs::exists(old)) target_ = fs::canonical(path_);
        temporary_ = fmt::format("{}.{}.part", target_, getpid());
        file_ = std::fopen(temporary_.c_str(), "wx");
        if (file_ != nullptr && fs::exists(old))
            fs::permissions(temporary_, old.permissions(), unknown);
    }
    if (file_ == nullptr) fail();
}

OutputFile::~OutputFile() {
    if (file_ != nullptr) std::fclose(file_);
    if (!temporary_.empty()) std::remove(temporary_.c_str());
}

void OutputFile::write(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), file_) != text.size()) fail();
}

void OutputFile::commit() {
    if (std::fclose(std::exchange(file_, nullptr)) != 0) fail();
    if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
    temporary_.clear();
}

void OutputFile::fail() const {
    throw InputError(fmt::format("cannot write {}: {}", path_, std::strerror(errno)));
}

void refuse_to_overwrite(const std::string& input, const std::string& output) {
    std::error_code absent;
    if (fs::is_regular_file(output, absent) && fs::equivalent(input, output, absent)) {
        throw InputError(fmt::format("{} is the program, and would be overwritten", output));
    }
}

}  // namespace semrun
