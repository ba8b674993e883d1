#include "machines/builtins/io/stream_arguments.h"

#include "machines/builtins/written.h"

namespace semrun::prolog {
namespace {

enum class Direction : std::uint8_t { input, output };

Stream& checked_stream(WorldCall& call, std::size_t own, Direction direction,
                       std::optional<StreamType> type) {
    const bool named = call.goal().args().size() > own;
    const bool input = direction == Direction::input;
    StreamTable& streams = call.environment().streams;
    Stream& stream = named ? stream_argument(call, call.arg(0))
                           : *streams.find(input ? streams.input : streams.output);
    const auto refuse = [&](std::string_view kind) {
        throw permission_error(input ? "input" : "output", kind,
                               named ? call.arg(0) : stream_term(call, stream.id));
    };
    if (stream.is_input() != input) refuse("stream");
    if (!type) return stream;
    if (stream.properties.type != type)
        refuse(type == StreamType::text ? "binary_stream" : "text_stream");
    if (stream.past_end && stream.properties.eof_action == EofAction::error)
        refuse("past_end_of_stream");
    if (stream.properties.eof_action == EofAction::reset) stream.past_end = false;
    return stream;
}

}  // namespace

Term stream_term(WorldCall& call, StreamId id) {
    return call.compound("$stream", {Term::small(static_cast<std::int64_t>(id))});
}

std::optional<StreamId> stream_id(WorldCall& call, Term term) {
    if (term.args().size() != 1 || call.name(term) != "$stream" || !term.arg(0).is_small())
        return std::nullopt;
    return StreamId{term.arg(0).small_value()};
}

Stream& stream_argument(WorldCall& call, Term term) {
    const auto id = stream_id(call, instantiated(term));
    if (!id && !term.is_atom()) throw domain_error("stream_or_alias", term);
    StreamTable& streams = call.environment().streams;
    Stream* const stream = id ? streams.find(*id) : streams.find(term.atom());
    if (stream != nullptr) return *stream;
    if (call.name(term) == "current_output" && !call.iso()) return *streams.find(streams.output);
    if (call.name(term) == "current_input" && !call.iso()) return *streams.find(streams.input);
    if (!id && !call.swi() && !streams.aliases.contains(term.atom()))
        throw domain_error("stream_or_alias", term);
    throw existence_error("stream", term);
}

Stream& output_stream(WorldCall& call, std::size_t own, std::optional<StreamType> type) {
    return checked_stream(call, own, Direction::output, type);
}

Stream& input_stream(WorldCall& call, std::size_t own, std::optional<StreamType> type) {
    return checked_stream(call, own, Direction::input, type);
}

void put(WorldCall& call, Stream& stream, std::string_view text) {
    if (const auto* const capture = stream.capture())
        call.require_room(2 * (capture->text.size() + text.size()));
    stream.write(text);
}

bool refill(WorldCall& call, Stream& stream) {
    return !stream.past_end && stream.refill(call.room() / 8);
}

bool has_input(WorldCall& call, Stream& stream) {
    return !stream.unread().empty() || refill(call, stream);
}

bool is_sink(WorldCall& call, Term term) {
    const std::string_view name = call.name(term);
    const std::size_t arity = term.args().size();
    if (name == "atom" || name == "string") return arity == 1;
    return (name == "codes" || name == "chars") && (arity == 1 || arity == 2);
}

bool unify_sink(WorldCall& call, Term sink, std::string_view text) {
    const std::string_view name = call.name(sink);
    if (name == "atom") return call.unify(sink.arg(0), call.atom(text));
    if (name == "string") return call.unify(sink.arg(0), string_term(call, text));
    const Term list = spelled_list(call, text, name == "codes" ? Spelling::codes : Spelling::chars);
    return call.unify(
        sink.arg(0), sink.arity() == 1 ? list : call.heap().list(list_argument(list), sink.arg(1)));
}

}  // namespace semrun::prolog
