#pragma once

#include <map>
#include <vector>

#include "machines/streams/stream.h"

namespace semrun::prolog {

/// The open streams, their aliases, and which are current.
class StreamTable {
public:
    StreamTable(Symbols& symbols, Console& surroundings);

    Stream& open(const StreamProperties& properties, Stream::Device device);
    /// A standard stream stays open. A current one gives way to a standard one.
    void close(StreamId id);
    /// Closes those of a with_output_to/2 that a run did not live to finish.
    void abandon_captures();
    /// Flushes the files that are open for writing, and gives a message for each that fails.
    std::vector<std::string> flush_files(const Symbols& symbols);

    /// Null if there is no such open stream.
    Stream* find(StreamId id);
    Stream* find(Atom alias);
    std::map<StreamId, Stream>& all() { return streams_; }

    Console& console;
    /// One stays here when its stream is closed, until another stream takes it.
    std::map<Atom, StreamId> aliases;
    StreamId input = StreamId::user_input;
    StreamId output = StreamId::user_output;

private:
    std::map<StreamId, Stream> streams_;
    std::int64_t opened_ = 0;
};

}  // namespace semrun::prolog
