#include "semrun/cli/files/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#include "semantics/command/outlet.h"
#include "semantics/command/signals.h"
#include "semantics/text/diagnostic.h"
#include "semrun/cli/files/destination.h"

namespace semrun {
namespace {

constexpr mode_t for_everyone = 0666;

std::optional<struct stat> status_of(const std::filesystem::path& path) {
    struct stat status = {};
    return stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool may_write(const std::filesystem::path& path) {
    return faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
}

/// The room is taken first, so that a full disk leaves the old content. Gives 0 or an `errno`.
int copy_over(int from, int to) {
    const off_t size = lseek(from, 0, SEEK_END);
    const off_t old_size = lseek(to, 0, SEEK_END);
    if (const int failure = size > 0 ? posix_fallocate(to, 0, size) : 0)
        return ftruncate(to, old_size) == 0 ? failure : errno;
    lseek(from, 0, SEEK_SET);
    lseek(to, 0, SEEK_SET);
    std::array<char, 1U << 16U> block{};
    while (const ssize_t count = read(from, block.data(), block.size())) {
        if (count < 0) return errno;
        if (const int failure = write_whole(to, {block.data(), static_cast<std::size_t>(count)}))
            return failure;
    }
    return ftruncate(to, size) == 0 ? 0 : errno;
}

}  // namespace

OutputFile::OutputFile(std::string name, const Inputs& inputs)
    : name_(std::move(name)), inputs_(inputs), file_(open_destination()) {
    if (!file_) fail(errno);
}

Descriptor OutputFile::open_destination() {
    inputs_.protect_from(name_);
    if (const std::optional<int> given = descriptor_named(name_)) {
        // One that is closed on exec is no gift of the caller's, but another output of ours.
        if (fcntl(*given, F_GETFD) != 0) fail(EBADF);
        return Descriptor(fcntl(*given, F_DUPFD_CLOEXEC, 0));
    }
    const auto old = status_of(name_);
    if (!old && errno != ENOENT) fail(errno);
    if (old && !S_ISREG(old->st_mode))
        return Descriptor(open(name_.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
    target_ = final_path(name_);
    check_target();
    return open_spool();
}

/// Beside the target if it can be, since then it need not be copied.
Descriptor OutputFile::open_spool() const {
    Descriptor beside(
        open(target_->parent_path().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, for_everyone));
    if (beside) return beside;
    std::string path = std::filesystem::temp_directory_path() / "semrun-XXXXXX";
    const PostponedSignals postponed;
    Descriptor elsewhere(mkostemp(path.data(), O_CLOEXEC));
    if (elsewhere) unlink(path.c_str());
    return elsewhere;
}

// A rename would pass over the file's own protection, and root passes over any.
void OutputFile::check_target() const {
    const auto old = status_of(*target_);
    if (old && (old->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) fail(EACCES);
    if (!may_write(old ? *target_ : target_->parent_path())) fail(errno);
}

void OutputFile::write(std::string_view text) {
    if (const int failure = write_whole(file_.number(), text)) fail(failure);
}

void OutputFile::commit() {
    if (target_) {
        // The run may have read the file since it was first looked at.
        inputs_.protect_from(name_);
        check_target();
        const PostponedSignals postponed;
        if (!rename_into_place()) copy_into_place();
    }
    if (!file_.close()) fail(errno);
}

/// Not where that would part the old file from its other names or its owner.
bool OutputFile::rename_into_place() const {
    const int spool = file_.number();
    if (const auto old = status_of(*target_)) {
        if (old->st_nlink > 1 || fchown(spool, old->st_uid, old->st_gid) != 0 ||
            fchmod(spool, old->st_mode & ALLPERMS) != 0)
            return false;
    }
    // A link cannot take the place of another, so the file gets a name of its own first.
    const auto part = target_->parent_path() / fmt::format(".semrun-{}.part", getpid());
    if (linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", spool).c_str(), AT_FDCWD, part.c_str(),
               AT_SYMLINK_FOLLOW) != 0)
        return false;
    if (std::rename(part.c_str(), target_->c_str()) == 0) return true;
    unlink(part.c_str());
    return false;
}

void OutputFile::copy_into_place() const {
    const bool is_new = !status_of(*target_);
    // Where the file system cannot reserve room, the C library does so by reading and writing.
    Descriptor target(open(target_->c_str(), O_RDWR | O_CREAT | O_CLOEXEC, for_everyone));
    if (!target) fail(errno);
    int failure = copy_over(file_.number(), target.number());
    if (failure == 0 && !target.close()) failure = errno;
    if (failure == 0) return;
    if (is_new) unlink(target_->c_str());
    fail(failure);
}

void OutputFile::fail(int error) const {
    throw InputError(fmt::format("cannot write {}: {}", name_ == "-" ? "to standard output" : name_,
                                 std::strerror(error)));
}

}  // namespace semrun
