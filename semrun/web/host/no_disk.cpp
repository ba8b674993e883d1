// A page has no files but those of its request.
#include "semantics/loading/source_file.h"
#include "semantics/text/diagnostic.h"

namespace semrun {

std::shared_ptr<const Source> read_source(const std::string& path) {
    throw InputError("cannot read " + path + ": there is no disk");
}

std::optional<std::string> identify_source(const std::string& /*path*/) { return std::nullopt; }

}  // namespace semrun
