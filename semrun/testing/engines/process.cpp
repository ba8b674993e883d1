#include "semrun/testing/engines/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

#include "semantics/text/decoding.h"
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

void give_way_to(const PostponedSignals& signals) {
    if (signals.any_waiting()) throw std::runtime_error("interrupted");
}

Process::Process(std::vector<std::string> command, const PostponedSignals& signals)
    : name_(command.at(0)), signals_(signals), deadline_(Clock::now() + time_limit) {
    // A socket pair, unlike a pipe, can be written to without a signal when the child has gone.
    std::array<int, 2> in{};
    std::array<int, 2> out{};
    std::array<int, 2> err{};
    insist(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, in.data()) == 0 &&
               pipe2(out.data(), O_CLOEXEC) == 0 && pipe2(err.data(), O_CLOEXEC) == 0,
           "cannot start the engine");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, in[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, err[1], STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) words.push_back(word.data());
    words.push_back(nullptr);
    const int error = posix_spawnp(&id_, words[0], &actions, &attributes, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    for (const int theirs : {in[0], out[1], err[1]}) close(theirs);
    input_ = in[1];
    output_ = out[0];
    errors_ = err[0];
    if (error == 0) return;
    for (const int ours : {input_, output_, errors_}) close(ours);
    throw InputError(fmt::format("the engine {} is missing, or cannot be started: {}", name_,
                                 std::strerror(error)));
}

Process::~Process() {
    close_input();
    close(output_);
    if (errors_ >= 0) close(errors_);
    kill(-id_, SIGKILL);
    waitpid(id_, nullptr, 0);
}

// If the child has gone, the next read says so.
void Process::send(std::string_view text) {
    deadline_ = Clock::now() + time_limit;
    last_words_.clear();
    ::send(input_, text.data(), text.size(), MSG_NOSIGNAL);
}

void Process::close_input() {
    if (input_ >= 0) close(std::exchange(input_, -1));
}

std::string Process::read_line() {
    std::size_t end = 0;
    while ((end = buffer_.find('\n')) == std::string::npos) {
        if (buffer_.size() > longest_line || !await_output())
            fail(fmt::format("hangs: it gave no end within {} s", time_limit.count()));
        std::array<char, 1U << 16U> block;
        const ssize_t count = read(output_, block.data(), block.size());
        if (count <= 0 && buffer_.empty()) fail(cause_of_end());
        buffer_ +=
            count > 0 ? std::string_view(block.data(), static_cast<std::size_t>(count)) : "\n";
    }
    std::string line = buffer_.substr(0, end);
    buffer_.erase(0, end + 1);
    return line;
}

void Process::note(std::string_view words) {
    constexpr std::size_t most = 2000;
    last_words_ += words;
    last_words_.erase(0, last_words_.size() - std::min(most, last_words_.size()));
}

/// False if the time is up.
bool Process::await_output() {
    // A signal that is postponed does not end the wait, so it has to be looked for.
    constexpr int look_every_ms = 20;
    while (Clock::now() < deadline_) {
        give_way_to(signals_);
        std::array<pollfd, 2> readable{{{output_, POLLIN, 0}, {errors_, POLLIN, 0}}};
        poll(readable.data(), readable.size(), look_every_ms);
        if (readable[1].revents != 0) read_errors();
        if (readable[0].revents != 0) return true;
    }
    return false;
}

/// Takes as much as a pipe holds, without waiting. False if there was nothing.
bool Process::read_errors() {
    pollfd readable{errors_, POLLIN, 0};
    if (poll(&readable, 1, 0) <= 0) return false;
    std::array<char, 1U << 16U> block;
    const ssize_t count = read(errors_, block.data(), block.size());
    if (count > 0) {
        note({block.data(), static_cast<std::size_t>(count)});
    } else {
        close(std::exchange(errors_, -1));
    }
    return count > 0;
}

void Process::fail(std::string_view cause) {
    read_errors();
    // Its control characters must not reach a terminal.
    const auto is_control = [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; };
    std::erase_if(last_words_, is_control);
    std::string words = decode_text(last_words_).value_or("");
    words.erase(words.find_last_not_of(" \t\n") + 1);
    throw EngineTrouble(fmt::format("the engine {} {}{}{}", name_, cause,
                                    words.empty() ? "" : ". It said:\n", words));
}

// It is left unreaped, so that its id stays its own until the destructor has used it.
std::string Process::cause_of_end() {
    siginfo_t info = {};
    while (waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOWAIT | WNOHANG) == 0 &&
           info.si_pid == 0) {
        if (Clock::now() > deadline_) return "hangs with its output closed";
        give_way_to(signals_);
        if (!read_errors()) poll(nullptr, 0, 1);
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
    std::ofstream file(path, std::ios::binary);
    file << text;
    file.close();
    insist(file.good(), "cannot write a temporary file");
    return path;
}

}  // namespace semrun
