#pragma once

#include <filesystem>

#include "semrun/cli/terminal/terminal_session.h"

namespace semrun {

/// The texts that a top level has consulted, and the session that they make. A loaded program does not
/// change, so each further text makes a new session. The earlier ones are read as they were, without their
/// directives: what those did is handed over, with all that queries have done.
///
/// Each function that loads throws InputError, and then leaves all as it was.
class Workspace {
public:
    /// The session is that of `options.program`, which from here on names the first text.
    Workspace(std::unique_ptr<TerminalSession> session, Options& options);

    TerminalSession& session() const { return *state_.session; }

    /// The file that `consult(Name)` means, relative to the current folder.
    std::shared_ptr<const Source> read(const std::string& name) const;
    bool has(const Source& source) const;
    /// In place of an earlier text of the same file.
    void consult(const std::shared_ptr<const Source>& source);
    /// A name for a text that is typed.
    std::string name_for_typed() { return "<user " + std::to_string(++typed_) + '>'; }
    /// Consults all again from the start, in the order in which they first were, the files as they now are.
    void reload();
    /// In place of all.
    void load(const std::string& path);

private:
    struct Text {
        EarlierText own;
        std::vector<std::shared_ptr<const Source>>
            named;             ///< the files that it was the first to load
        std::size_t rank = 0;  ///< how many were there when its file was first consulted
    };
    struct State {
        std::vector<Text> texts;
        std::unique_ptr<TerminalSession> session;
    };

    static State state_of(std::unique_ptr<TerminalSession> session);
    State with(const State& old, const std::shared_ptr<const Source>& source) const;
    void adopt(State state);

    Options& options_;
    Terminal& terminal_;
    std::filesystem::path folder_;  ///< of the sandbox
    State state_;
    int typed_ = 0;
};

}  // namespace semrun
