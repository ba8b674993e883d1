#include "semrun/why/near_misses.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "semantics/program/clause_text.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/suggestions.h"
#include "semrun/why/clashes.h"
#include "semrun/why/parts.h"
#include "semrun/why/stops.h"

namespace semrun::why {
namespace {

class Guesser {
public:
    explicit Guesser(const World& world) : world_(world), program_(world.program) {
        for (const Clause& clause : program_.clauses()) {
            for_each_part(clause.stored().term(), [&](Term part) {
                if (part.is_callable()) ++uses_[part.functor().bits()];
            });
        }
    }

    std::string guess(const FailedCall& call) {
        if (call.procedure == nullptr || !call.goal.term()) return {};
        if (call.procedure->meaning != Meaning::clauses || call.procedure->owner != Owner::user)
            return builtin_miss(call, world_);
        if (world_.database.changed(call.procedure->functor)) return {};
        for (const Clause* const clause : call.procedure->clauses) {
            if (++matches_ > 20'000) return {};
            Match match(call.goal, *clause, world_.syntax());
            if (match.clashes.empty()) continue;
            if (std::string miss = head_miss(match, *clause); !miss.empty()) return miss;
        }
        if (!call.attempts.empty()) return {};
        for (const auto other :
             {&Guesser::stray_clause, &Guesser::no_base_case, &Guesser::swapped}) {
            if (std::string miss = (this->*other)(call); !miss.empty()) return miss;
        }
        return {};
    }

private:
    std::string_view name(Term term) const { return program_.symbols.name(term.name()); }
    std::size_t uses(Functor functor) const {
        const auto found = uses_.find(functor.bits());
        return found == uses_.end() ? 0 : found->second;
    }
    bool is_letter(Term term) const {
        return term.is_atom() && name(term).size() == 1 && name(term)[0] >= 'a' &&
               name(term)[0] <= 'z';
    }
    std::string plain(Term term) const { return write_term(term, program_, {.quoted = false}); }

    std::string head_miss(Match& match, const Clause& clause) const {
        const std::string where = cite(clause, program_);
        const auto [given, own, slot] = match.clashes.front();
        for (const Clash& clash : match.clashes) {
            const Term atom = clash.in_head;
            if (!clash.slot && is_letter(atom) && !clause.is_fact() && uses(atom.functor()) <= 3 &&
                has_part(clause.body(), [&](Term part) { return part == atom; })) {
                return fmt::format("{} in {} is an atom; a variable starts with a capital letter.",
                                   name(atom), where);
            }
        }
        if (is_pair_for_list(clause) && given.is_cons() != own.is_cons()) {
            return fmt::format(
                "A list such as [H, T] in {} has just two elements; for a first "
                "element and the rest, write [H|T].",
                where);
        }
        if (match.clashes.size() > 1) return {};
        if ((given.is_number() && looks_like_arithmetic(own)) ||
            (own.is_number() && looks_like_arithmetic(given))) {
            return fmt::format("{} is a term, and matching {} does not work it out; is/2 does.",
                               match.text(given.is_number() ? own : given), where);
        }
        if (given.is_atomic() && own.is_atomic() && plain(given) == plain(own)) {
            return fmt::format("{} has {}, which reads like {} but is another term.", where,
                               match.text(own), match.text(given));
        }
        if (slot || !given.is_callable() || !own.is_callable()) return {};
        const bool is_unknown = uses(given.functor()) == 0;
        if (given.arity() == own.arity() && is_slip_for(name(given), name(own)) &&
            name(own).size() > 1 && (uses(given.functor()) <= 1 || uses(own.functor()) == 1)) {
            return is_unknown
                       ? fmt::format("{} is nowhere in the program; did you mean {}, as in {}?",
                                     write_term(given.name(), program_),
                                     write_term(own.name(), program_), where)
                       : fmt::format("{} has {} where the call has {}; is one misspelt?", where,
                                     write_term(own.name(), program_),
                                     write_term(given.name(), program_));
        }
        if (is_unknown && is_letter(given) && clause.is_fact() && own.is_atom() &&
            !is_letter(own) && !own.is_nil())
            return fmt::format("{} is an atom; a variable starts with a capital letter.",
                               name(given));
        return {};
    }

    /// `p([H, T]) :- …, p(T)`
    static bool is_pair_for_list(const Clause& clause) {
        return std::ranges::any_of(clause.head().args(), [&](const Term& list) {
            if (!list.is_cons() || !list.arg(1).is_cons() || !list.arg(1).arg(1).is_nil())
                return false;
            const auto index = static_cast<std::size_t>(&list - clause.head().args().data());
            return has_part(clause.body(), [&](Term goal) {
                return goal.is(clause.head().functor()) && goal.arg(index) == list.arg(1).arg(0);
            });
        });
    }

    /// A clause that nothing calls, under a name or an arity close to the one that is missing a case.
    std::string stray_clause(const FailedCall& call) const {
        const Term goal = call.goal.term();
        for (const Clause& clause : program_.clauses()) {
            const Term head = clause.head();
            if (uses(head.functor()) > 1 || head.is(goal.functor())) continue;
            if (head.name() == goal.name() ||
                (head.arity() == goal.arity() && is_slip_for(name(head), name(goal)) &&
                 Match(call.goal, clause, program_).clashes.empty())) {
                return fmt::format("Nothing calls {} ({}); is it meant as a clause of {}?",
                                   write_indicator(head.functor(), program_),
                                   file_and_line(clause.location),
                                   write_indicator(goal.functor(), program_));
            }
        }
        return {};
    }

    std::string no_base_case(const FailedCall& call) const {
        const Functor functor = call.procedure->functor;
        const auto recurs = [&](const Clause* clause) {
            return std::ranges::any_of(flatten(clause->body(), known(",", 2)),
                                       [&](Term goal) { return goal.is(functor); });
        };
        if (call.procedure->clauses.empty() ||
            !std::ranges::all_of(call.procedure->clauses, recurs))
            return {};
        return fmt::format(
            "Each clause of {} calls it again; a base case is missing, such as one for {}.",
            write_indicator(functor, program_), call.text);
    }

    /// Only in the query: in a clause, such a call is as likely a dead end of a right search.
    std::string swapped(const FailedCall& call) const {
        const Term goal = call.goal.term();
        if (goal.arity() != 2 || call.caller != nullptr || call.place > 0 || !is_ground(goal))
            return {};
        Arena arena;
        const Term other = arena.compound(goal.name(), {goal.arg(1), goal.arg(0)});
        const auto is_other = [&](const Clause* clause) {
            return clause->is_fact() && identical(clause->head(), other);
        };
        if (std::ranges::none_of(call.procedure->clauses, is_other)) return {};
        return fmt::format("{} is a fact; are the arguments the wrong way round?",
                           write_term(other, world_.syntax(), {.max_length = 80}));
    }

    const World& world_;
    const Program& program_;
    std::map<std::uint64_t, std::size_t> uses_;  ///< of each functor in the text
    std::size_t matches_ = 0;
};

}  // namespace

std::vector<std::string> near_misses(const FailureLog& log, const World& world) {
    constexpr std::size_t most = 2;
    Guesser guesser(world);
    std::vector<std::string> misses;
    std::vector<const Procedure*> guessed;
    for (const BoxId stop : stops_of(log)) {
        if (std::ranges::count(guessed, log[stop].procedure) > 0) continue;
        std::string miss = guesser.guess(log[stop]);
        if (miss.empty()) continue;
        guessed.push_back(log[stop].procedure);
        misses.push_back(std::move(miss));
        if (misses.size() == most) break;
    }
    return misses;
}

}  // namespace semrun::why
