#pragma once

#include "checker/verdict/verdict.h"
#include "semrun/cli/terminal/session.h"

namespace semrun {

/// Prints the answers to one query and the end of its search, as text or JSON Lines.
class Report {
public:
    Report(Session& session, const Clause& query, const Options& options)
        : session_(session), query_(query), options_(options) {}

    void answer(Term values, const std::optional<Judgement>& judgement);
    void end(const Finish& finish, std::uint64_t steps, const std::optional<Judgement>& judgement);
    std::uint64_t answers() const { return answers_; }

private:
    void print(std::string line, const std::optional<Judgement>& judgement);
    void end_in_json(const Finish& finish, std::uint64_t steps,
                     const std::optional<Judgement>& judgement);
    void end_of_count(const Finish& finish);

    Session& session_;
    const Clause& query_;
    const Options& options_;
    std::uint64_t answers_ = 0;
};

}  // namespace semrun
