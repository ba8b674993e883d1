// Reading terms, from streams and from atoms (ISO 8.14.1).
#include "machines/builtins/families.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/written.h"
#include "semantics/syntax/reader.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {
namespace {

/// Character for character, but for those in quotes.
std::string converted(std::string_view text, const std::map<char32_t, char32_t>& conversions) {
    std::string result;
    char32_t quote = 0;
    bool shielded = false;  // A quote that is itself converted shields nothing.
    for (char32_t previous = 0; !text.empty();) {
        const char32_t original = take_character(text);
        const auto found = shielded ? conversions.end() : conversions.find(original);
        const char32_t next = found == conversions.end() ? original : found->second;
        if (quote == 0 && (next == '"' || next == '`' || (next == '\'' && previous != '0'))) {
            quote = next;
            shielded = next == original;
        } else if ((next == quote && previous != '\\') || next == '\n') {
            quote = 0;
            shielded = false;
        }
        previous = previous == '\\' && next == '\\' ? 0 : next;
        append_character(result, next);
    }
    return result;
}

struct Attempt {
    ReadResult result;
    std::size_t bytes;
};

Attempt try_reading(WorldCall& call, std::string_view text) {
    const Environment& environment = call.environment();
    if (!environment.converts || environment.conversions.empty()) {
        Reader reader(text, call.syntax());
        return {reader.next(call.heap()), reader.offset()};
    }
    const std::string changed = converted(text, environment.conversions);
    Reader reader(changed, call.syntax());
    ReadResult result = reader.next(call.heap());
    std::string_view rest = text;
    for (auto count = count_characters(changed.substr(0, reader.offset())); count > 0; --count)
        take_character(rest);
    return {std::move(result), text.size() - rest.size()};
}

ReadTerm term_of(ReadResult result) {
    if (const auto* const error = std::get_if<SyntaxError>(&result))
        throw syntax_error(error->message);
    if (auto* const read = std::get_if<ReadTerm>(&result)) return std::move(*read);
    ReadTerm end;
    end.term = known("end_of_file");
    return end;
}

ReadTerm read_from(WorldCall& call, Stream& stream) {
    for (;;) {
        Term* const top = call.heap().top();
        auto [result, bytes] = try_reading(call, stream.unread());
        const auto* const error = std::get_if<SyntaxError>(&result);
        const bool ended = std::holds_alternative<EndOfText>(result);
        if ((ended || (error != nullptr && error->incomplete)) && refill(call, stream)) {
            call.heap().release(top);
            continue;
        }
        stream.consume(bytes);
        stream.past_end = ended;
        return term_of(std::move(result));
    }
}

enum class VariableList : std::uint8_t { variables, variable_names, singletons };

Term variable_list(WorldCall& call, const ReadTerm& read, VariableList kind) {
    std::vector<Term> items;
    for (const auto& [variable, name, occurrences] : read.variables) {
        if (kind == VariableList::variables) {
            items.push_back(variable);
        } else if (name != "_" &&
                   (kind == VariableList::variable_names || occurrences.size() == 1)) {
            items.push_back(call.heap().compound(known("="), {call.atom(name), variable}));
        }
    }
    return call.heap().list(items);
}

std::optional<VariableList> wanted_list(WorldCall& call, Term option) {
    const std::string_view name = option.args().size() == 1 ? call.name(option) : "";
    if (name == "variables") return VariableList::variables;
    if (name == "variable_names") return VariableList::variable_names;
    if (name == "singletons") return VariableList::singletons;
    if (call.swi() && !name.empty()) return std::nullopt;  // It has many more, which tune it.
    throw domain_error("read_option", option);
}

bool read(WorldCall& call) {
    return call.unify(last_argument(call),
                      read_from(call, input_stream(call, 1, StreamType::text)).term);
}

bool read_term(WorldCall& call) {
    if (call.goal().arity() == 3) instantiated(call.arg(0));
    const std::vector<Term> options = options_argument(last_argument(call));
    for (const Term option : options) wanted_list(call, option);
    const ReadTerm read = read_from(call, input_stream(call, 2, StreamType::text));
    for (const Term option : options) {
        const std::optional<VariableList> wanted = wanted_list(call, option);
        if (wanted && !call.unify(option.arg(0), variable_list(call, read, *wanted))) return false;
    }
    return call.unify(call.arg(call.goal().arity() - 2), read.term);
}

ReadTerm read_text(WorldCall& call, Term text) {
    const std::string spelled = text.is_nil() && !call.swi() ? "[]" : any_text(call, text);
    return term_of(read_whole_term(spelled, call.syntax(), call.heap()));
}

bool atom_to_term(WorldCall& call) {
    const ReadTerm read = read_text(call, call.arg(0));
    return call.unify(call.arg(2), variable_list(call, read, VariableList::variable_names)) &&
           call.unify(call.arg(1), read.term);
}

bool term_to_atom(WorldCall& call) {
    if (!call.arg(1).is_variable())
        return call.unify(call.arg(0), read_text(call, call.arg(1)).term);
    return call.unify(call.arg(1), call.atom(written(call, call.arg(0))));
}

bool term_string(WorldCall& call) {
    if (!call.arg(1).is_variable()) return term_to_atom(call);
    return call.unify(call.arg(1), call.heap().string(written(call, call.arg(0))));
}

bool open_string(WorldCall& call) {
    const Stream& stream = call.environment().streams.open(
        {StreamMode::read}, Stream::Text{any_text(call, call.arg(0))});
    return call.unify(call.arg(1), stream_term(call, stream.id));
}

constexpr auto swi_input_table = std::to_array<Definition<WorldCall>>({
    {"term_string", 2, term_string},
    {"open_string", 2, open_string},
});

constexpr auto term_input_table = std::to_array<Definition<WorldCall>>({
    {"read", 1, read},
    {"read", 2, read},
    {"read_term", 2, read_term},
    {"read_term", 3, read_term},
    {"atom_to_term", 3, atom_to_term},
    {"term_to_atom", 2, term_to_atom},
});

}  // namespace

Family term_input_builtins() { return term_input_table; }
Family swi_input_builtins() { return swi_input_table; }

}  // namespace semrun::prolog
