#include "semrun/testing/engines/call_server.h"

#include <fmt/format.h>

#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

constexpr std::string_view call_server_text =
#include "semrun/testing/engines/serve_calls.pl.inc"
    ;

/// An answer to the query, with its variables by name.
std::string answer_pattern(const Clause& query) {
    std::vector<std::string_view> names;
    names.reserve(query.variables().size());
    for (const NamedVariable& variable : query.variables()) names.push_back(variable.name);
    return names.empty() ? "'$record'" : fmt::format("'$record'({})", fmt::join(names, ", "));
}

}  // namespace

CallServer::CallServer(const ScratchFolder& folder, const PostponedSignals& signals)
    : process_({"swipl", "-q", "-f", "none", "-g", "serve",
                folder.write("serve_calls.pl", call_server_text)},
               signals) {}

Transcript CallServer::run(std::string_view goal, const Clause& query, const Syntax& syntax,
                           std::uint64_t most_answers) {
    process_.send(fmt::format("call({}, ({}), {}).\n", answer_pattern(query), goal, most_answers));
    Transcript theirs{MachineKind::prolog};
    for (;;) {
        const std::string line = process_.read_line();
        Arena arena;
        const ReadResult read = read_whole_term(line, syntax, arena);
        const auto* const reply = std::get_if<ReadTerm>(&read);
        if (reply == nullptr || reply->term.args().size() != 1)
            throw EngineTrouble("the engine's answer cannot be read: " + line);
        const Term content = reply->term.arg(0);
        if (line.starts_with("answer(")) {
            theirs.answers.emplace_back(content);
            continue;
        }
        theirs.error = StoredTerm(content);
        theirs.end = line.starts_with("end(")
                         ? end_named(syntax.symbols.name(content.name())).value()
                         : End::error;
        return theirs;
    }
}

}  // namespace semrun
