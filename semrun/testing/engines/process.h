#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "semantics/command/signals.h"

namespace semrun {

/// An engine hangs, crashes or says what cannot be read.
struct EngineTrouble : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Unwinds the stack for a signal that waits to end this process, so that nothing is left behind.
void give_way_to(const PostponedSignals& signals);

/// A child process, started without a shell. It and its children are killed when this goes.
class Process {
public:
    /// Throws InputError if there is no such command.
    Process(std::vector<std::string> command, const PostponedSignals& signals);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// To its standard input. The time limit starts anew.
    void send(std::string_view text);
    void close_input();
    /// From its standard output. Throws EngineTrouble, with its last words, when that ends or the
    /// time is up.
    std::string read_line();
    /// Adds to its last words, which otherwise are the end of its standard error.
    void note(std::string_view words);

private:
    bool await_output();
    bool read_errors();
    std::string cause_of_end();
    [[noreturn]] void fail(std::string_view cause);

    std::string name_;
    const PostponedSignals& signals_;
    pid_t id_ = 0;
    int input_ = -1;
    int output_ = -1;
    int errors_ = -1;
    std::string buffer_;
    std::string last_words_;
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
