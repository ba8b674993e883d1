#include "machines/prolog/prolog.h"
#include "machines/shared/environment.h"

namespace semrun::prolog {

State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings), goal{query_goal(query)}, chance(in.environment().chance) {
    in.environment().streams.abandon_captures();
}

void Alternative::keep(Collector& collector) {
    collector.keep(goal.closure);
    stack.keep(collector);
    collector.keep(progress);
}

void State::keep(Collector& collector) {
    collector.keep(goal.closure);
    stack.keep(collector);
    failure.keep(collector);
    collector.keep(resumed.term);
}

std::size_t State::bytes() const {
    std::size_t sum = failure.bytes() + world.database.bytes() + program.symbols.bytes();
    sum += world.environment().global_bytes;
    for (const Bag& bag : bags) sum += bag.bytes;
    return sum;
}

std::size_t State::alternatives() {
    std::size_t count = failure.size();
    while (count > 0 && failure[count - 1].kind == Alternative::Kind::spent) --count;
    return count;
}

void State::out_of_memory() {
    Arena scratch;
    Symbols& symbols = world.program.symbols;
    const Term formal =
        scratch.compound(symbols.intern("resource_error"), {symbols.intern("memory")});
    const Term error = scratch.compound(known("error"), {formal, known("[]")});
    memory_error = StoredTerm(scratch.compound(symbols.intern("throw"), {error}));
    goal = {{memory_error.term()}};
}

}  // namespace semrun::prolog
