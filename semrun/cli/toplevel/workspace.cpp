#include "semrun/cli/toplevel/workspace.h"

#include <algorithm>
#include <map>

#include "semantics/loading/confinement.h"
#include "semantics/loading/imports.h"
#include "semantics/syntax/writer.h"
#include "semrun/cli/toplevel/hand_over.h"

namespace semrun {
namespace {

bool is_typed(const Source& source) {
    return source.name.starts_with("<user ") || source.name == "<stdin>";
}

bool is_same_file(const Source& one, const Source& other) {
    return file_identity(one.name) == file_identity(other.name);
}

}  // namespace

Workspace::Workspace(std::unique_ptr<TerminalSession> session, Options& options)
    : options_(options),
      terminal_(session->terminal),
      folder_(sandbox_folder(options)),
      state_(state_of(std::move(session))) {}

Workspace::State Workspace::state_of(std::unique_ptr<TerminalSession> session) {
    State state{{}, std::move(session)};
    const auto& sources = state.session->sources;
    if (!sources.front()->name.empty())
        state.texts.push_back({{sources.front()}, {sources.begin() + 1, sources.end()}});
    return state;
}

std::shared_ptr<const Source> Workspace::read(const std::string& name) const {
    std::optional<std::filesystem::path> path = find_file(name, {});
    if (!path) path = find_file(name + ".llp", {});
    if (options_.sandbox && !lies_within(path.value_or(name), folder_))
        throw InputError("there is no file " + name + " in the sandbox, which is " +
                         folder_.string());
    if (!path) throw InputError("there is no file " + name + ", with or without .pl");
    return reader_of(terminal_)(*path == "-" ? "./-" : path->string());
}

bool Workspace::has(const Source& source) const {
    return std::ranges::any_of(session().sources,
                               [&](const auto& other) { return is_same_file(*other, source); }) ||
           std::ranges::any_of(state_.texts, [&](const Text& text) {
               return is_same_file(*text.own.source, source);
           });
}

Workspace::State Workspace::with(const State& old,
                                 const std::shared_ptr<const Source>& source) const {
    State next;
    Prelude prelude;
    std::size_t rank = old.texts.size();
    std::map<std::filesystem::path, std::shared_ptr<const Source>> kept;
    for (const Text& text : old.texts) {
        if (is_same_file(*text.own.source, *source)) {
            rank = text.rank;
            continue;
        }
        next.texts.push_back(text);
        prelude.texts.push_back(text.own);
        kept[file_identity(text.own.source->name)] = text.own.source;
        for (const auto& named : text.named) kept[file_identity(named->name)] = named;
    }
    kept[file_identity(source->name)] = source;
    const auto is_kept = [&](const std::shared_ptr<const Source>& other) {
        const auto found = other ? kept.find(file_identity(other->name)) : kept.end();
        return found != kept.end() && found->second == other;
    };

    LoadRequest request = load_request(options_, terminal_, source, folder_);
    request.read = [&, read = request.read](const std::string& path) {
        const auto found = kept.find(file_identity(path));
        return found != kept.end() ? found->second : read(path);
    };
    request.warn = [&, warn = request.warn](const Diagnostic& warning) {
        if (warning.location.source == source || !is_kept(warning.location.source)) warn(warning);
    };

    // The first text decides the dialect and the language.
    const Program& before = old.session->program;
    const Language language = is_typed(*source)              ? before.language
                              : is_linear_file(source->name) ? Language::linear
                                                             : Language::prolog;
    if (!next.texts.empty() && language != before.language)
        throw InputError("a linear program and a Prolog one do not mix; :load FILE starts anew");
    request.language = language;
    HandOver hand_over(old.session->world);
    const bool goes_on =
        !next.texts.empty() ||
        (language == before.language &&
         flags_for_source(request.flags, request.dialect, *source).dialect == before.flags.dialect);
    if (goes_on) {
        request.dialect.asked = before.flags.dialect;
        request.kin = &before;
        prelude.settings = std::make_shared<Syntax::Settings>(old.session->syntax().settings());
        request.prelude = &prelude;
        request.before_directive = [&](World& world) { hand_over.to(world); };
    }
    next.session = std::make_unique<TerminalSession>(request, options_, terminal_);
    if (goes_on) hand_over.to(next.session->world);
    for (const Functor predicate : hand_over.left_behind()) {
        terminal_.warn("warning: the clauses that were asserted for " +
                       write_indicator(predicate, before) + " are gone");
    }

    Text& text = next.texts.emplace_back(Text{{source, prelude.settings}, {}, rank});
    std::ranges::copy_if(next.session->sources, std::back_inserter(text.named),
                         [&](const auto& read) { return !is_kept(read); });
    // A text that has named this file reads it as it is now.
    for (Text& earlier : next.texts) {
        std::ranges::replace_if(
            earlier.named, [&](const auto& named) { return is_same_file(*named, *source); },
            source);
    }
    return next;
}

void Workspace::adopt(State state) {
    state_ = std::move(state);
    if (!state_.texts.empty() && !is_typed(*state_.texts.front().own.source))
        options_.program = state_.texts.front().own.source->name;
}

void Workspace::consult(const std::shared_ptr<const Source>& source) {
    adopt(with(state_, source));
}

void Workspace::reload() {
    if (options_.program == "-")
        throw InputError("standard input cannot be read again: use :load FILE");
    Options bare = options_;
    bare.program.clear();
    State state = state_of(std::make_unique<TerminalSession>(bare, terminal_));
    std::vector<Text> texts = state_.texts;
    std::ranges::sort(texts, {}, &Text::rank);
    for (const Text& text : texts) {
        const std::shared_ptr<const Source>& source = text.own.source;
        state = with(state, is_typed(*source) ? source : reader_of(terminal_)(source->name));
        if (state.session->halted) break;
    }
    adopt(std::move(state));
}

void Workspace::load(const std::string& path) {
    if (path == "-") throw InputError("standard input cannot be read again: use :load FILE");
    Options changed = options_;
    changed.program = path;
    adopt(state_of(std::make_unique<TerminalSession>(changed, terminal_)));
    folder_ = sandbox_folder(changed);
}

}  // namespace semrun
