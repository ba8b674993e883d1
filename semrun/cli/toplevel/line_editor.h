#pragma once

#include <csignal>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace semrun {

/// Ctrl-C
struct Cancelled {};
/// Ctrl-D
struct EndOfInput {};
using Typed = std::variant<std::string, Cancelled, EndOfInput>;

/// The terminal's keyboard, with line editing, history and completion from libedit. While it lives,
/// Ctrl-C does not end the process.
class LineEditor {
public:
    /// Gives the words that Tab may complete to.
    using Vocabulary = std::function<std::vector<std::string>()>;

    explicit LineEditor(Vocabulary vocabulary);
    ~LineEditor();

    /// A line with its line end.
    Typed read_line(std::string prompt);
    /// Adds to the history, which is kept in `~/.semrun_history`.
    void remember(std::string entry);
    /// One key, without waiting for Enter. The prompt is erased again.
    std::optional<char> read_key(std::string_view prompt);
    /// Makes a key the start of the next line.
    void put_back(char key);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace semrun
