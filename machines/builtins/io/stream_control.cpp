// Opening, choosing and closing streams (ISO 8.11).
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>

#include "machines/builtins/families.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/written.h"

namespace semrun::prolog {
namespace {

// Each in the order of its enum.
constexpr std::array mode_names{"read", "write", "append"};
constexpr std::array file_modes{"rb", "wb", "ab"};
constexpr std::array type_names{"text", "binary"};
constexpr std::array eof_action_names{"error", "eof_code", "reset"};

template <StreamId StreamTable::* current>
bool current_stream(WorldCall& call) {
    const Term term = call.arg(0);
    StreamTable& streams = call.environment().streams;
    const auto id = stream_id(call, term);
    if (!term.is_variable() && (!id || streams.find(*id) == nullptr))
        throw domain_error("stream", term);
    return call.unify(term, stream_term(call, streams.*current));
}

bool set_input(WorldCall& call) {
    call.environment().streams.input = input_stream(call, 0, {}).id;
    return true;
}

bool set_output(WorldCall& call) {
    call.environment().streams.output = output_stream(call, 0, {}).id;
    return true;
}

struct OpenRequest {
    StreamProperties properties;
    std::vector<Atom> aliases = {};
};

void take_option(WorldCall& call, Term option, OpenRequest& request) {
    constexpr std::string_view domain = "stream_option";
    const std::string_view name = option.args().size() == 1 ? call.name(option) : "";
    StreamProperties& properties = request.properties;
    if (name == "type") {
        properties.type =
            static_cast<StreamType>(option_value(call, option, {"text", "binary"}, domain));
    } else if (name == "eof_action") {
        properties.eof_action = static_cast<EofAction>(
            option_value(call, option, {"error", "eof_code", "reset"}, domain));
    } else if (name == "reposition") {
        properties.reposition = boolean_option(call, option, domain);
    } else if (name == "alias" && instantiated(option.arg(0)).is_atom()) {
        request.aliases.push_back(option.arg(0).atom());
    } else if (name == "encoding" && !call.iso()) {
        option_value(call, option, {"utf8", "text", "ascii"}, domain);
    } else {
        throw domain_error(domain, option);
    }
}

OpenRequest open_request(WorldCall& call) {
    const Term source = instantiated(call.arg(0));
    instantiated(call.arg(1));
    const auto options =
        call.goal().arity() == 4 ? options_argument(call.arg(3)) : std::vector<Term>();
    const auto mode = std::ranges::find(mode_names, call.name(atom_argument(call.arg(1))));
    if (!call.arg(2).is_variable()) throw PrologError("uninstantiation_error", {call.arg(2)});
    if (!source.is_atom() && !source.is_string() && (!source.is_cons() || call.iso()))
        throw domain_error("source_sink", source);
    if (mode == mode_names.end()) throw domain_error("io_mode", call.arg(1));
    OpenRequest request{{.mode = static_cast<StreamMode>(mode - mode_names.begin()),
                         .eof_action = call.iso() ? EofAction::error : EofAction::eof_code,
                         .file_name = call.atom(any_text(call, source))}};
    for (const Term option : options) take_option(call, option, request);
    return request;
}

Stream::File open_file(WorldCall& call, const StreamProperties& properties) {
    const Term source = call.arg(0);
    const std::string path(call.name(*properties.file_name));
    if (path.find('\0') != std::string::npos) throw domain_error("source_sink", source);
    if (!call.environment().streams.console.may_open(path))
        throw permission_error("open", "source_sink", source);
    struct stat status{};
    const bool exists = stat(path.c_str(), &status) == 0;
    if (exists && S_ISDIR(status.st_mode)) throw permission_error("open", "source_sink", source);
    if (properties.reposition &&
        ((exists && !S_ISREG(status.st_mode)) || properties.mode == StreamMode::append)) {
        throw permission_error("open", "source_sink", call.compound("reposition", {known("true")}));
    }
    Stream::File file(
        std::fopen(path.c_str(), file_modes[static_cast<std::size_t>(properties.mode)]));
    if (file) return file;
    if (errno == EMFILE || errno == ENFILE) throw resource_error("streams");
    throw errno == ENOENT ? existence_error("source_sink", source)
                          : permission_error("open", "source_sink", source);
}

bool open(WorldCall& call) {
    const auto [properties, aliases] = open_request(call);
    StreamTable& streams = call.environment().streams;
    for (const Atom alias : aliases) {
        if (streams.find(alias) != nullptr)
            throw permission_error("open", "source_sink", call.compound("alias", {alias}));
    }
    const StreamId id = streams.open(properties, open_file(call, properties)).id;
    for (const Atom alias : aliases) streams.aliases[alias] = id;
    return call.unify(call.arg(2), stream_term(call, id));
}

bool close(WorldCall& call) {
    instantiated(call.arg(0));
    bool force = false;
    for (const Term option :
         call.goal().arity() == 2 ? options_argument(call.arg(1)) : std::vector<Term>()) {
        if (!option.is({call.atom("force"), 1})) throw domain_error("close_option", option);
        force = boolean_option(call, option, "close_option");
    }
    Stream& stream = stream_argument(call, call.arg(0));
    if (!force) stream.flush();
    if (stream.capture() == nullptr) call.environment().streams.close(stream.id);
    return true;
}

bool flush_output(WorldCall& call) {
    output_stream(call, 0, {}).flush();
    return true;
}

/// It does not wait for a terminal.
std::string_view end_of_stream(WorldCall& call, Stream& stream) {
    if (stream.past_end) return "past";
    return stream.is_terminal() || has_input(call, stream) ? "not" : "at";
}

std::vector<Term> properties_of(WorldCall& call, Stream& stream) {
    const StreamProperties& has = stream.properties;
    const auto named = [&](std::string_view name, std::span<const char* const> names, auto value) {
        return call.compound(name, {call.atom(names[static_cast<std::size_t>(value)])});
    };
    std::vector<Term> found{named("mode", mode_names, has.mode),
                            call.atom(stream.is_input() ? "input" : "output")};
    if (has.file_name) found.insert(found.begin(), call.compound("file_name", {*has.file_name}));
    for (const auto& [alias, id] : call.environment().streams.aliases) {
        if (id == stream.id) found.push_back(call.compound("alias", {alias}));
    }
    if (has.reposition) {
        found.push_back(call.compound(
            "position", {call.compound("$position", {Term::small(stream.position())})}));
    }
    if (stream.is_input())
        found.push_back(call.compound("end_of_stream", {call.atom(end_of_stream(call, stream))}));
    found.insert(found.end(), {named("eof_action", eof_action_names, has.eof_action),
                               named("reposition", std::array{"false", "true"}, has.reposition),
                               named("type", type_names, has.type)});
    return found;
}

bool is_property(WorldCall& call, Term term) {
    constexpr std::array with_value{"file_name",     "mode",       "alias",      "position",
                                    "end_of_stream", "eof_action", "reposition", "type"};
    if (term.is_atom()) return call.name(term) == "input" || call.name(term) == "output";
    return term.args().size() == 1 && std::ranges::count(with_value, call.name(term)) > 0;
}

void stream_property(WorldCall& call, Solutions& solutions) {
    const Term wanted = call.arg(0);
    const bool may_be_alias = wanted.is_atom() && !call.iso() &&
                              call.environment().streams.find(wanted.atom()) != nullptr;
    if (!wanted.is_variable() && !may_be_alias && !stream_id(call, wanted))
        throw domain_error("stream", wanted);
    if (!call.arg(1).is_variable() && !is_property(call, call.arg(1)))
        throw domain_error("stream_property", call.arg(1));
    const Stream* const only = wanted.is_variable() ? nullptr : &stream_argument(call, wanted);
    for (auto& [id, stream] : call.environment().streams.all()) {
        if (only != nullptr && only != &stream) continue;
        const Term term = only != nullptr ? wanted : stream_term(call, id);
        for (const Term property : properties_of(call, stream)) solutions.add({term, property});
    }
}

bool at_end_of_stream(WorldCall& call) {
    StreamTable& streams = call.environment().streams;
    Stream& stream =
        call.goal().is_atom() ? *streams.find(streams.input) : stream_argument(call, call.arg(0));
    return stream.is_input() && !has_input(call, stream);
}

bool set_stream_position(WorldCall& call) {
    const Term position = instantiated(call.arg(1));
    Stream& stream = stream_argument(call, call.arg(0));
    if (!position.is({call.atom("$position"), 1}) || !position.arg(0).is_small())
        throw domain_error("stream_position", position);
    if (!stream.properties.reposition) throw permission_error("reposition", "stream", call.arg(0));
    stream.seek(static_cast<long>(position.arg(0).small_value()));
    return true;
}

/// `'$begin_capture'(Sink, Stream)`
bool begin_capture(WorldCall& call) {
    if (!is_sink(call, instantiated(call.arg(0)))) throw domain_error("output_sink", call.arg(0));
    StreamTable& streams = call.environment().streams;
    streams.output = streams.open({StreamMode::write}, Stream::Capture{{}, streams.output}).id;
    return call.unify(call.arg(1), stream_term(call, streams.output));
}

/// `'$end_capture'(Stream, Sink)`
bool end_capture(WorldCall& call) {
    const Stream& stream = stream_argument(call, call.arg(0));
    if (stream.capture() == nullptr || !is_sink(call, call.arg(1)))
        throw domain_error("output_sink", call.arg(1));
    const auto [text, previous] = *stream.capture();
    StreamTable& streams = call.environment().streams;
    if (streams.find(previous) != nullptr) streams.output = previous;
    streams.close(stream.id);
    return unify_sink(call, call.arg(1), text);
}

bool exists_file(WorldCall& call) {
    struct stat status{};
    return !call.world().console.sandboxed &&
           stat(any_text(call, call.arg(0)).c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

constexpr auto stream_control_table = std::to_array<Definition<WorldCall>>({
    {"current_input", 1, current_stream<&StreamTable::input>},
    {"current_output", 1, current_stream<&StreamTable::output>},
    {"set_input", 1, set_input},
    {"set_output", 1, set_output},
    {"open", 3, open},
    {"open", 4, open},
    {"close", 1, close},
    {"close", 2, close},
    {"flush_output", 0, flush_output},
    {"flush_output", 1, flush_output},
    {"stream_property", 2, enumerated<stream_property, WorldCall>},
    {"at_end_of_stream", 0, at_end_of_stream},
    {"at_end_of_stream", 1, at_end_of_stream},
    {"set_stream_position", 2, set_stream_position},
    {"$begin_capture", 2, begin_capture},
    {"$end_capture", 2, end_capture},
    {"exists_file", 1, exists_file},
});

}  // namespace

Family stream_builtins() { return stream_control_table; }

}  // namespace semrun::prolog
