#include "semrun/why/stops.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "semantics/program/clause_text.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semrun/why/clashes.h"

namespace semrun::why {
namespace {

constexpr std::size_t most_lines = 13;
constexpr std::size_t few_clauses = 4;

class StopWriter {
public:
    StopWriter(const FailureLog& log, const World& world)
        : log_(log), world_(world), program_(world.program) {}

    std::vector<std::string> lines(bool has_several_goals) {
        const FailedCall& query = log_[BoxId::query];
        if (query.attempts.empty()) return {};
        const Attempt& attempt = query.attempts.front();
        if (has_several_goals) lines_.push_back("The query " + ending(attempt) + '.');
        std::vector<BoxId> pending(attempt.stops.rbegin(), attempt.stops.rend());
        for (std::set<const Procedure*> told; !pending.empty() && lines_.size() < most_lines;) {
            BoxId id = pending.back();
            pending.pop_back();
            if (!has_reasons(log_[id])) continue;
            if (!told.insert(log_[id].procedure).second) {
                if (!is_recursive(log_[id])) continue;
                id = end_of_recursion(id);
            }
            const std::vector<BoxId> inner = tell(log_[id]);
            pending.insert(pending.end(), inner.rbegin(), inner.rend());
        }
        return std::move(lines_);
    }

private:
    static bool is_recursive(const FailedCall& call) {
        return call.caller != nullptr && call.caller->head().is(call.procedure->functor);
    }

    bool has_reasons(const FailedCall& call) const {
        if (call.procedure == nullptr) return false;
        if (call.procedure->meaning != Meaning::clauses)
            return !call.attempts.empty() && call.procedure->meaning != Meaning::equality;
        return call.procedure->owner == Owner::user;
    }

    BoxId end_of_recursion(BoxId id) {
        std::size_t skipped = 0;
        for (bool goes_on = true; goes_on; skipped += goes_on ? 1 : 0) {
            goes_on = false;
            const FailedCall& call = log_[id];
            for (const Attempt& attempt : call.attempts) {
                if (goes_on || attempt.stops.empty()) continue;
                goes_on = log_[attempt.stops.front()].procedure == call.procedure;
                if (goes_on) id = attempt.stops.front();
            }
        }
        if (skipped > 0) lines_.push_back("And so on, for " + counted(skipped, "more call") + '.');
        return id;
    }

    std::string ending(const Attempt& attempt) const {
        std::vector<std::string> goals;
        goals.reserve(attempt.stops.size());
        for (const BoxId stop : attempt.stops) goals.push_back(log_[stop].text);
        if (goals.empty() && !attempt.violated.empty()) return "violates " + attempt.violated;
        if (goals.empty()) return "comes to no solution";
        return fmt::format("stops at {}{}", fmt::join(goals, ", and then at "),
                           attempt.count > goals.size() ? ", and so on" : "");
    }

    /// Gives the calls that are to be told of next.
    std::vector<BoxId> tell(const FailedCall& call) {
        std::vector<BoxId> inner;
        for (const Attempt& attempt : call.attempts) {
            if (!attempt.stops.empty()) inner.push_back(attempt.stops.front());
        }
        if (call.procedure->meaning == Meaning::negation) {
            if (!call.solution.empty())
                lines_.push_back(
                    fmt::format("{} fails, since {} holds.", call.text, call.solution));
            return {};
        }
        if (call.procedure->meaning != Meaning::clauses) {
            if (call.procedure->meaning == Meaning::findall && !call.solution.empty()) return {};
            lines_.push_back(fmt::format("{} {}.", call.text, ending(call.attempts.front())));
        } else if (world_.database.changed(call.procedure->functor)) {
            lines_.push_back(call.text + " fails by the clauses that the database had then.");
        } else if (call.procedure->clauses.empty()) {
            lines_.push_back(call.text + " fails, since it has no clauses.");
        } else {
            tell_clauses(call);
        }
        return inner;
    }

    void tell_clauses(const FailedCall& call) {
        const std::vector<const Clause*>& clauses = call.procedure->clauses;
        const bool is_short = clauses.size() <= few_clauses;
        if (call.attempts.empty() && !is_short) {
            return lines_.push_back(
                fmt::format("{} matches none of the {} clauses of {}.", call.text, clauses.size(),
                            write_indicator(call.procedure->functor, program_)));
        }
        lines_.push_back(call.text + " fails:");
        const Clause* cut = nullptr;
        std::size_t shown = 0, tried = 0, others = 0;
        for (const Clause* const clause : clauses) {
            std::string fate;
            if (tried < call.attempts.size() && call.attempts[tried].clause == clause) {
                const Attempt& attempt = call.attempts[tried++];
                fate = ending(attempt) + (attempt.is_cut ? ", after its cut" : "");
                if (attempt.is_cut) cut = clause;
            } else if (is_short || (cut != nullptr && shown < few_clauses)) {
                fate = untried(call, *clause, cut, is_short);
            }
            if (fate.empty() || ++shown > few_clauses) {
                ++others;
            } else {
                lines_.push_back(fmt::format("  {} {}", cite(*clause, program_), fate));
            }
        }
        if (others > 0) {
            lines_.push_back(fmt::format("  {} {}", counted(others, "other clause"),
                                         shown > few_clauses ? "are left out"
                                         : others == 1       ? "does not match"
                                                             : "do not match"));
        }
    }

    std::string untried(const FailedCall& call, const Clause& clause, const Clause* cut,
                        bool with_clash) const {
        if (!call.goal.term()) return cut != nullptr ? "is not tried" : "does not match";
        Match match(call.goal, clause, world_.syntax());
        if (!match.clashes.empty())
            return with_clash ? "does not match: " + match.text(match.clashes.front()) : "";
        return cut != nullptr
                   ? "matches, but the cut in " + program_.rule_name(*cut) + " has dropped it"
                   : "does not match";
    }

    const FailureLog& log_;
    const World& world_;
    const Program& program_;
    std::vector<std::string> lines_;
};

}  // namespace

std::vector<std::string> where_it_stops(const FailureLog& log, const World& world,
                                        bool has_several_goals) {
    return StopWriter(log, world).lines(has_several_goals);
}

std::vector<BoxId> stops_of(const FailureLog& log) {
    constexpr std::size_t most = 300;
    std::vector stops{BoxId::query};
    for (std::size_t next = 0; next < stops.size() && stops.size() < most; ++next) {
        const FailedCall& call = log[stops[next]];
        if (call.procedure != nullptr && call.procedure->meaning == Meaning::negation) continue;
        for (const Attempt& attempt : call.attempts)
            stops.insert(stops.end(), attempt.stops.begin(), attempt.stops.end());
    }
    stops.erase(stops.begin());
    return stops;
}

}  // namespace semrun::why
