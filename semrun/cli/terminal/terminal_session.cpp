#include "semrun/cli/terminal/terminal_session.h"

#include <map>

#include "semantics/loading/confinement.h"
#include "semrun/cli/terminal/watchdog.h"

namespace semrun {
namespace {

LoadHooks hooks_of(Terminal& terminal) {
    return {.warn = [&terminal](const Diagnostic& warning) { terminal.warn(render(warning)); },
            .read = reader_of(terminal)};
}

std::shared_ptr<const Source> program_of(const Options& options, Terminal& terminal) {
    return options.program.empty() ? std::make_shared<const Source>()
                                   : reader_of(terminal)(options.program);
}

}  // namespace

SourceReader reader_of(Terminal& terminal) {
    return [&terminal](const std::string& path) {
        auto source = read_source(path);
        if (path != "-") terminal.inputs.add(source->name, Inputs::Role::program);
        return source;
    };
}

std::filesystem::path sandbox_folder(const Options& options) {
    if (options.program == "-") return "";
    std::error_code nowhere;
    return options.program.empty()
               ? std::filesystem::current_path(nowhere)
               : std::filesystem::absolute(options.program, nowhere).parent_path();
}

LoadRequest load_request(const Options& options, Terminal& terminal,
                         std::shared_ptr<const Source> source,
                         const std::filesystem::path& folder) {
    const LoadHooks hooks = hooks_of(terminal);
    // Standard input has no name to tell its language by.
    const bool linear = (options.program == "-" || options.program.empty()) &&
                        options.machine == MachineKind::linear;
    // The watchdog lives as long as the budget, and so for one directive.
    const auto budget = [&] {
        const auto watchdog = std::make_shared<Watchdog>(options, terminal);
        Budget watched = watchdog->budget();
        watched.poll = [watchdog, poll = watched.poll] { return poll(); };
        return watched;
    };
    terminal.sandboxed = options.sandbox;
    return {.source = std::move(source),
            .flags = options.flags,
            .dialect = with_environment(options.dialect),
            .language = linear ? Language::linear : Language::prolog,
            .read = options.sandbox ? confined_to(folder, hooks.read) : hooks.read,
            .budget = budget,
            .warn = hooks.warn};
}

TerminalSession::TerminalSession(const Options& options, Terminal& streams)
    : TerminalSession(
          load_request(options, streams, program_of(options, streams), sandbox_folder(options)),
          options, streams) {}

TerminalSession::TerminalSession(const LoadRequest& request, const Options& options,
                                 Terminal& streams)
    : Session(request, streams), terminal(streams) {
    if (!options.rules.empty()) system = load_system(options.rules, &program, terminal);
}

std::unique_ptr<const systems::System> load_system(const std::string& path, const Syntax* kin,
                                                   Terminal& terminal) {
    const LoadHooks hooks = hooks_of(terminal);
    return std::make_unique<systems::System>(hooks.read(path), kin, hooks);
}

// Each file is read once, since it may be a pipe.
std::vector<std::unique_ptr<const systems::System>> load_copies_of_system(const std::string& path,
                                                                          std::size_t count,
                                                                          Terminal& terminal) {
    LoadHooks hooks = hooks_of(terminal);
    std::map<std::string, std::shared_ptr<const Source>> sources;
    hooks.read = [&, read = hooks.read](const std::string& file) {
        std::shared_ptr<const Source>& source = sources[file];
        return source ? source : source = read(file);
    };
    std::vector<std::unique_ptr<const systems::System>> copies;
    while (copies.size() < count) {
        copies.push_back(std::make_unique<systems::System>(hooks.read(path), nullptr, hooks));
        hooks.warn = {};
    }
    return copies;
}

ExitStatus TerminalSession::settle_files() {
    const std::vector<Diagnostic> errors = flush_files();
    for (const Diagnostic& error : errors) terminal.warn(render(error));
    return errors.empty() ? ExitStatus::yes : ExitStatus::bad_input;
}

Choices choices_of(const Options& options, MachineKind machine) {
    return {machine, options.selection, options.fault, options.count};
}

}  // namespace semrun
