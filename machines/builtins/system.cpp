// repeat/0, halt/0,1, the clocks, and what the library needs of the loader.
#include <ctime>
#include <utility>

#include "machines/builtins/families.h"
#include "machines/shared/environment.h"
#include "semantics/loading/imports.h"
#include "semantics/terms/grammar.h"

namespace semrun::prolog {
namespace {

bool repeat(WorldCall& call) {
    call.retry(known("true"));
    return true;
}

bool halt(WorldCall& call) {
    throw Halt{call.goal().is_atom() ? 0 : static_cast<int>(integer_argument(call.arg(0)) & 0xFF)};
}

using Seconds = std::chrono::duration<double>;

bool get_time(WorldCall& call) {
    const Seconds now = std::chrono::system_clock::now().time_since_epoch();
    return call.unify(call.arg(0), call.heap().real(now.count()));
}

/// `[Total, SinceLastAsked]`
Term reading(WorldCall& call, Atom clock, double total) {
    const auto now = static_cast<std::int64_t>(total);
    const std::int64_t before = std::exchange(call.environment().last_readings[clock], now);
    return call.heap().list(std::array{Term::small(now), Term::small(now - before)});
}

Term statistic(WorldCall& call, Atom key) {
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

bool statistics(WorldCall& call) {
    return call.unify(call.arg(1), statistic(call, atom_argument(call.arg(0))));
}

bool expand_term(WorldCall& call) {
    const Term term = call.arg(0);
    if (!term.is(known("-->", 2))) return call.unify(call.arg(1), term);
    return call.unify(call.arg(1), translate_grammar_rule(term, call.program().symbols,
                                                          call.dialect(), call.heap()));
}

/// As a goal, it can only confirm that a library is there.
bool use_module(WorldCall& call) {
    const Term file = instantiated(call.arg(0));
    if (!file.is({call.atom("library"), 1})) throw not_supported("loading files from a goal");
    const auto name =
        is_acyclic(file) ? spelled_path(file.arg(0), call.program().symbols) : std::nullopt;
    if (!name || library_coverage(*name, call.dialect()) != Coverage::covered)
        throw PrologError("not_supported", {file});
    return true;
}

constexpr auto system_table = std::to_array<Definition<WorldCall>>({
    {"repeat", 0, repeat},
    {"halt", 0, halt},
    {"halt", 1, halt},
    {"get_time", 1, get_time},
    {"statistics", 2, statistics},
    {"expand_term", 2, expand_term},
    {"use_module", 1, use_module},
});

}  // namespace

Family system_builtins() { return system_table; }

}  // namespace semrun::prolog
