#pragma once

#include "machines/builtins/families.h"
#include "machines/shared/environment.h"

// Streams as built-ins meet them. Most of these have two forms, as write/1 and write/2 do: a goal
// with more than its `own` arguments names a stream first, and any other uses the current one.
namespace semrun::prolog {

/// `'$stream'(N)`
Term stream_term(WorldCall& call, StreamId id);
std::optional<StreamId> stream_id(WorldCall& call, Term term);
/// The open stream that a stream term or an alias stands for.
Stream& stream_argument(WorldCall& call, Term term);

/// With no type, either will do.
Stream& output_stream(WorldCall& call, std::size_t own, std::optional<StreamType> type);
Stream& input_stream(WorldCall& call, std::size_t own, std::optional<StreamType> type);
inline Stream& text_output(WorldCall& call, std::size_t own) {
    return output_stream(call, own, StreamType::text);
}

inline Term last_argument(WorldCall& call) { return call.arg(call.goal().arity() - 1); }

void put(WorldCall& call, Stream& stream, std::string_view text);
/// Reads more, within the memory budget. False at the end.
bool refill(WorldCall& call, Stream& stream);
/// Whether there is anything left to read. It may have to wait for a line.
bool has_input(WorldCall& call, Stream& stream);

/// Unifies text with `atom(A)`, `string(S)`, `codes(Cs)`, `codes(Cs, Tail)` or `chars(…)`.
bool unify_sink(WorldCall& call, Term sink, std::string_view text);
bool is_sink(WorldCall& call, Term term);

}  // namespace semrun::prolog
