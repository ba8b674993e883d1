#pragma once

#include "machines/prolog/builtins/arguments.h"
#include "machines/shared/environment.h"

// Streams as built-ins meet them. Most of these have two forms, as write/1 and write/2 do: a goal
// with more than its `own` arguments names a stream first, and any other uses the current one.
namespace semrun::prolog {

/// `'$stream'(N)`
Term stream_term(Call& call, StreamId id);
std::optional<StreamId> stream_id(Call& call, Term term);
/// The open stream that a stream term or an alias stands for.
Stream& stream_argument(Call& call, Term term);

/// With no type, either will do.
Stream& output_stream(Call& call, std::size_t own, std::optional<StreamType> type);
Stream& input_stream(Call& call, std::size_t own, std::optional<StreamType> type);
inline Stream& text_output(Call& call, std::size_t own) {
    return output_stream(call, own, StreamType::text);
}

inline Term last_argument(Call& call) { return call.arg(call.goal().arity() - 1); }

void put(Call& call, Stream& stream, std::string_view text);
/// Reads more, within the memory budget. False at the end.
bool refill(Call& call, Stream& stream);
/// Whether there is anything left to read. It may have to wait for a line.
bool has_input(Call& call, Stream& stream);

/// Unifies text with `atom(A)`, `string(S)`, `codes(Cs)`, `codes(Cs, Tail)` or `chars(…)`.
bool unify_sink(Call& call, Term sink, std::string_view text);
bool is_sink(Call& call, Term term);

}  // namespace semrun::prolog
