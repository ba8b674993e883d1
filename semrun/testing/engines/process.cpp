#include "semrun/testing/engines/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <utility>

#include "semantics/support/output_file.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::seconds time_limit(5);
constexpr std::size_t longest_line = std::size_t{1} << 24U;

void insist(bool succeeded, const char* what) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

}  // namespace

Process::Process(std::vector<std::string> command)
    : name_(command.at(0)), deadline_(Clock::now() + time_limit) {
    // A socket pair, unlike a pipe, can be written to without a signal when the child has gone.
    std::array<int, 2> in{};
    std::array<int, 2> out{};
    insist(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, in.data()) == 0 &&
               pipe2(out.data(), O_CLOEXEC) == 0,
           "cannot start the engine");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, in[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) words.push_back(word.data());
    words.push_back(nullptr);
    const int error = posix_spawnp(&id_, words[0], &actions, &attributes, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    close(in[0]);
    close(out[1]);
    input_ = in[1];
    output_ = out[0];
    if (error == 0) return;
    close(input_);
    close(output_);
    throw InputError(fmt::format("the engine {} is missing, or cannot be started: {}", name_,
                                 std::strerror(error)));
}

Process::~Process() {
    close_input();
    close(output_);
    kill(-id_, SIGKILL);
    waitpid(id_, nullptr, 0);
}

// If the child has gone, the next read says so.
void Process::send(std::string_view text) {
    deadline_ = Clock::now() + time_limit;
    ::send(input_, text.data(), text.size(), MSG_NOSIGNAL);
}

void Process::close_input() {
    if (input_ >= 0) close(std::exchange(input_, -1));
}

std::string Process::read_line() {
    std::size_t end = 0;
    while ((end = buffer_.find('\n')) == std::string::npos) {
        const auto left =
            std::chrono::duration_cast<std::chrono::milliseconds>(deadline_ - Clock::now()).count();
        pollfd readable{output_, POLLIN, 0};
        if (left <= 0 || buffer_.size() > longest_line ||
            poll(&readable, 1, static_cast<int>(left)) == 0) {
            throw EngineTrouble(fmt::format("the engine {} hangs: it gave no end within {} s",
                                            name_, time_limit.count()));
        }
        std::array<char, 1U << 16U> block;
        const ssize_t count = read(output_, block.data(), block.size());
        if (count <= 0 && buffer_.empty())
            throw EngineTrouble(fmt::format("the engine {} {}", name_, cause_of_end()));
        buffer_ +=
            count > 0 ? std::string_view(block.data(), static_cast<std::size_t>(count)) : "\n";
    }
    std::string line = buffer_.substr(0, end);
    buffer_.erase(0, end + 1);
    return line;
}

// It is left unreaped, so that its id stays its own until the destructor has used it.
std::string Process::cause_of_end() {
    siginfo_t info = {};
    while (waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOWAIT | WNOHANG) == 0 &&
           info.si_pid == 0) {
        if (Clock::now() > deadline_) return "hangs with its output closed";
        poll(nullptr, 0, 1);
    }
    if (info.si_code != CLD_EXITED) return fmt::format("crashed: {}", strsignal(info.si_status));
    return fmt::format("crashed or stopped early: it exited with status {} and no \"end\" line",
                       info.si_status);
}

ScratchFolder::ScratchFolder() : path_(std::filesystem::temp_directory_path() / "semrun-XXXXXX") {
    insist(mkdtemp(path_.data()) != nullptr, "cannot make a temporary folder");
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view text) const {
    std::string path = fmt::format("{}/{}", path_, name);
    OutputFile file(path);
    file.write(text);
    file.commit();
    return path;
}

}  // namespace semrun
