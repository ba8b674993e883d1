// Characters, bytes and lines, in and out (ISO 8.12 and 8.13).
#include "machines/builtins/families.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/written.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

enum class Reading : std::uint8_t { get, peek };

constexpr Term end_code = Term::small(-1);

bool is_byte(Term term) {
    return term.is_small() && term.small_value() >= 0 && term.small_value() <= 0xFF;
}

void require_stream_instantiated(WorldCall& call) {
    if (call.goal().arity() == 2) instantiated(call.arg(0));
}

/// The next character or byte, or nothing at the end.
std::optional<char32_t> next_unit(WorldCall& call, StreamType type, Reading reading) {
    Stream& stream = input_stream(call, 1, type);
    if (!has_input(call, stream)) {
        stream.past_end = stream.past_end || reading == Reading::get;
        return std::nullopt;
    }
    std::string_view text = stream.unread().substr(0, type == StreamType::text ? 4 : 1);
    const std::size_t before = text.size();
    const char32_t unit = take_character(text);
    if (reading == Reading::get) stream.consume(before - text.size());
    return unit;
}

template <Reading reading>
bool input_char(WorldCall& call) {
    const Term wanted = last_argument(call);
    require_stream_instantiated(call);
    if (!wanted.is_variable() && wanted != known("end_of_file") && !character_of(call, wanted)) {
        throw type_error("in_character", wanted);
    }
    const auto unit = next_unit(call, StreamType::text, reading);
    return call.unify(wanted,
                      unit ? character_term(call, *unit, Spelling::chars) : known("end_of_file"));
}

template <Reading reading>
bool input_code(WorldCall& call) {
    const Term wanted = last_argument(call);
    require_stream_instantiated(call);
    if (wanted != end_code && !is_character_code(optional_integer(wanted).value_or(0))) {
        throw representation_error("in_character_code");
    }
    const auto unit = next_unit(call, StreamType::text, reading);
    return call.unify(wanted, unit ? Term::small(*unit) : end_code);
}

template <Reading reading>
bool input_byte(WorldCall& call) {
    const Term wanted = last_argument(call);
    require_stream_instantiated(call);
    if (!wanted.is_variable() && wanted != end_code && !is_byte(wanted))
        throw type_error("in_byte", wanted);
    const auto unit = next_unit(call, StreamType::binary, reading);
    return call.unify(wanted, unit ? Term::small(*unit) : end_code);
}

/// Without its line end.
bool read_line_to_codes(WorldCall& call) {
    Stream& stream = input_stream(call, 1, StreamType::text);
    if (!has_input(call, stream)) {
        stream.past_end = true;
        return call.unify(call.arg(1), known("end_of_file"));
    }
    std::string_view line = stream.unread().substr(0, stream.unread().find('\n'));
    stream.consume(std::min(line.size() + 1, stream.unread().size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    return call.unify(call.arg(1), spelled_list(call, line, Spelling::codes));
}

template <Spelling spelling>
bool output_character(WorldCall& call) {
    require_stream_instantiated(call);
    std::string text;
    const Term given = last_argument(call);
    const Term character =
        given.is_string() && count_characters(given.text()) == 1 ? call.atom(given.text()) : given;
    append_character(text, character_argument(call, character, spelling));
    put(call, text_output(call, 1), text);
    return true;
}

bool put_byte(WorldCall& call) {
    require_stream_instantiated(call);
    const Term byte = instantiated(last_argument(call));
    if (!is_byte(byte)) throw type_error("byte", byte);
    put(call, output_stream(call, 1, StreamType::binary),
        std::string(1, static_cast<char>(byte.small_value())));
    return true;
}

bool nl(WorldCall& call) {
    put(call, text_output(call, 0), "\n");
    return true;
}

bool tab(WorldCall& call) {
    const auto count =
        as_size(std::max<std::int64_t>(0, integer_argument(call.value_of(last_argument(call)))));
    call.require_room(count);
    put(call, text_output(call, 1), std::string(count, ' '));
    return true;
}

constexpr auto character_io_table = std::to_array<Definition<WorldCall>>({
    {"get_char", 1, input_char<Reading::get>},
    {"get_char", 2, input_char<Reading::get>},
    {"peek_char", 1, input_char<Reading::peek>},
    {"peek_char", 2, input_char<Reading::peek>},
    {"get_code", 1, input_code<Reading::get>},
    {"get_code", 2, input_code<Reading::get>},
    {"peek_code", 1, input_code<Reading::peek>},
    {"peek_code", 2, input_code<Reading::peek>},
    {"get_byte", 1, input_byte<Reading::get>},
    {"get_byte", 2, input_byte<Reading::get>},
    {"peek_byte", 1, input_byte<Reading::peek>},
    {"peek_byte", 2, input_byte<Reading::peek>},
    {"read_line_to_codes", 2, read_line_to_codes},
    {"put_char", 1, output_character<Spelling::chars>},
    {"put_char", 2, output_character<Spelling::chars>},
    {"put_code", 1, output_character<Spelling::codes>},
    {"put_code", 2, output_character<Spelling::codes>},
    {"put_byte", 1, put_byte},
    {"put_byte", 2, put_byte},
    {"nl", 0, nl},
    {"nl", 1, nl},
    {"tab", 1, tab},
    {"tab", 2, tab},
});

}  // namespace

Family character_io_builtins() { return character_io_table; }

}  // namespace semrun::prolog
