// repeat/0, halt/0,1, the clocks, and what the library needs of the loader.
#include <ctime>
#include <utility>

#include "machines/prolog/builtins/arguments.h"
#include "machines/shared/environment.h"
#include "semantics/loading/grammar.h"
#include "semantics/loading/imports.h"

namespace semrun::prolog {
namespace {

bool repeat(Call& call) {
    call.retry(known("true"));
    return true;
}

bool halt(Call& call) {
    throw Halt{call.goal().is_atom() ? 0 : static_cast<int>(integer_argument(call.arg(0)) & 0xFF)};
}

using Seconds = std::chrono::duration<double>;

bool get_time(Call& call) {
    const Seconds now = std::chrono::system_clock::now().time_since_epoch();
    return call.unify(call.arg(0), call.heap().real(now.count()));
}

/// `[Total, SinceLastAsked]`
Term reading(Call& call, Atom clock, double total) {
    const auto now = static_cast<std::int64_t>(total);
    const std::int64_t before = std::exchange(call.environment().last_readings[clock], now);
    return call.heap().list(std::array{Term::small(now), Term::small(now - before)});
}

Term statistic(Call& call, Atom key) {
    const std::string_view name = call.name(key);
    const double cpu = static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
    const Seconds wall = std::chrono::steady_clock::now() - call.environment().started;
    if (name == "cputime" || name == "process_cputime") return call.heap().real(cpu);
    if (name == "runtime" || name == "user_time" || name == "cpu_time")
        return reading(call, key, cpu * 1000);
    if (name == "walltime") return reading(call, key, wall.count() * 1000);
    if (name == "real_time") return reading(call, key, static_cast<double>(std::time(nullptr)));
    if (name == "inferences") return size_term(call.steps());
    if (name == "globalused") return size_term(call.heap().used_bytes());
    throw domain_error("key", Term(key));
}

bool statistics(Call& call) {
    return call.unify(call.arg(1), statistic(call, atom_argument(call.arg(0))));
}

/// `'$grammar_goal'(Body, Before, After, Goal)`
bool grammar_goal(Call& call) {
    const Term body = callable_argument(unqualified(call, call.arg(0)));
    // Only the first cell, or a parser that calls phrase/3 at each token would be quadratic.
    for (const Term list : {call.arg(1), call.arg(2)}) {
        if (!list.is_variable() && !list.is_nil() && !list.is_cons())
            throw type_error("list", list);
    }
    return call.unify(call.arg(3), translate_grammar_body(body, call.arg(1), call.arg(2),
                                                          call.program().symbols, call.heap()));
}

bool expand_term(Call& call) {
    const Term term = call.arg(0);
    if (!term.is(known("-->", 2))) return call.unify(call.arg(1), term);
    return call.unify(call.arg(1),
                      translate_grammar_rule(term, call.program().symbols, call.heap()));
}

/// As a goal, it can only confirm that a library is there.
bool use_module(Call& call) {
    const Term file = instantiated(call.arg(0));
    if (!file.is({call.atom("library"), 1})) throw not_supported("loading files from a goal");
    const auto name =
        is_acyclic(file) ? spelled_path(file.arg(0), call.program().symbols) : std::nullopt;
    if (!name || library_coverage(*name) != Coverage::covered)
        throw PrologError("not_supported", {file});
    return true;
}

constexpr auto system_table = std::to_array<Definition>({
    {"repeat", 0, repeat},
    {"halt", 0, halt},
    {"halt", 1, halt},
    {"get_time", 1, get_time},
    {"statistics", 2, statistics},
    {"$grammar_goal", 4, grammar_goal},
    {"expand_term", 2, expand_term},
    {"use_module", 1, use_module},
});

}  // namespace

Family system_builtins() { return system_table; }

}  // namespace semrun::prolog
