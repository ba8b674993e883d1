#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace semrun {

/// An engine hangs, crashes or says what cannot be read.
struct EngineTrouble : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A child process, started without a shell. It and its children are killed when this goes.
class Process {
public:
    /// Throws InputError if there is no such command.
    explicit Process(std::vector<std::string> command);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// To its standard input. The time limit starts anew.
    void send(std::string_view text);
    void close_input();
    /// From its standard output. Throws EngineTrouble when that ends or the time is up.
    std::string read_line();

private:
    std::string cause_of_end();

    std::string name_;
    pid_t id_ = 0;
    int input_ = -1;
    int output_ = -1;
    std::string buffer_;
    std::chrono::steady_clock::time_point deadline_;
};

/// A folder for the files of an engine, which is removed when this goes.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    /// Gives the file's path.
    std::string write(std::string_view name, std::string_view text) const;

private:
    std::string path_;
};

}  // namespace semrun
