#include "machines/streams/stream_table.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstring>

namespace semrun::prolog {

StreamTable::StreamTable(Symbols& symbols, Console& surroundings) : console(surroundings) {
    const auto standard = [&](std::string_view alias, StreamMode mode, Channel channel) {
        aliases.emplace(symbols.intern(alias),
                        open({mode}, Stream::Terminal{&console, channel}).id);
    };
    standard("user_input", StreamMode::read, Channel::output);
    standard("user_output", StreamMode::append, Channel::output);
    standard("user_error", StreamMode::append, Channel::error);
}

Stream& StreamTable::open(const StreamProperties& properties, Stream::Device device) {
    const StreamId id{opened_++};
    return streams_.try_emplace(id, id, properties, std::move(device)).first->second;
}

void StreamTable::close(StreamId id) {
    if (id <= StreamId::user_error) return;
    streams_.erase(id);
    if (input == id) input = StreamId::user_input;
    if (output == id) output = StreamId::user_output;
}

void StreamTable::abandon_captures() {
    std::vector<StreamId> captures;
    for (const auto& [id, stream] : streams_) {
        if (stream.capture() != nullptr) captures.push_back(id);
    }
    for (const StreamId id : captures) close(id);
}

std::vector<std::string> StreamTable::flush_files(const Symbols& symbols) {
    std::vector<std::string> failures;
    for (auto& [id, stream] : streams_) {
        if (!stream.properties.file_name || stream.try_flush()) continue;
        failures.push_back(fmt::format("cannot write {}: {}",
                                       symbols.name(*stream.properties.file_name),
                                       std::strerror(errno)));
    }
    return failures;
}

Stream* StreamTable::find(StreamId id) {
    const auto found = streams_.find(id);
    return found == streams_.end() ? nullptr : &found->second;
}

Stream* StreamTable::find(Atom alias) {
    const auto found = aliases.find(alias);
    return found == aliases.end() ? nullptr : find(found->second);
}

}  // namespace semrun::prolog
