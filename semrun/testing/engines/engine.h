#pragma once

#include "semrun/testing/cases/case.h"
#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/engines/call_server.h"
#include "semrun/testing/engines/process.h"

namespace semrun {

/// Another Prolog system, to be tested against the machines. While it lives, Ctrl-C and its kin wait
/// for `heed_signals`, so that no process and no folder is left behind.
class Engine {
public:
    struct GivenUp {
        std::string program, query;
        End end;
    };
    /// How it has fared so far.
    struct Record {
        std::uint64_t asked = 0;
        std::uint64_t given_up = 0;
        std::optional<GivenUp> first_given_up;
    };

    /// `swipl`, `gprolog`, or a command that is given PROGRAM and QUERY and prints JSON Lines.
    explicit Engine(std::string command);

    const std::string& name() const { return command_; }

    /// The engine's run, as far as `ours` went. Nothing for a case that it cannot fairly be asked.
    /// Throws EngineTrouble, and InputError if it is missing.
    std::optional<Transcript> run(Instance& instance, const Transcript& ours);
    bool is_swipl() const { return kind_ == Kind::swipl; }
    /// As `CallServer::run`. Only for SWI-Prolog.
    Transcript run_call(std::string_view goal, const Clause& query, const Syntax& syntax,
                        std::uint64_t most_answers);
    /// Whether it stopped at a budget of its own. Only the two known systems are told where to stop.
    bool gave_up(const Transcript& theirs) const {
        return kind_ == Kind::command && !theirs.finished();
    }
    const Record& record() const { return record_; }
    void heed_signals() const { give_way_to(signals_); }

private:
    enum class Kind : std::uint8_t { swipl, gprolog, command };

    std::optional<Transcript> run_command(Instance& instance, const Transcript& ours);
    std::optional<Transcript> run_served(Instance& instance, const Transcript& ours);
    std::vector<std::string> server_command();

    PostponedSignals signals_;  ///< first, so that it goes last
    std::string command_;
    Kind kind_;
    Record record_;
    ScratchFolder folder_;
    /// The two known systems take longer to start than to run a hundred cases, so one process serves all.
    std::optional<Process> server_;
    std::optional<CallServer> call_server_;
};

}  // namespace semrun
