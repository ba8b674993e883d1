#include "semrun/grading/subject.h"

#include "semantics/loading/confinement.h"
#include "semantics/program/qualified.h"
#include "semantics/syntax/spelling.h"
#include "semantics/terms/body.h"
#include "semantics/text/characters.h"

namespace semrun::grading {
namespace {

namespace fs = std::filesystem;

/// In order of their names. A link that leads out of the submission is left out.
std::vector<fs::path> files_in(const fs::path& path) {
    std::error_code unreadable;
    if (!fs::is_directory(path, unreadable)) return {path};
    std::vector<fs::path> files;
    for (const fs::directory_entry& entry : fs::directory_iterator(path, unreadable)) {
        const bool is_hidden = entry.path().filename().string().starts_with('.');
        if (!is_hidden && lies_within(entry.path(), path)) files.push_back(entry.path());
    }
    std::ranges::sort(files);
    return files;
}

bool is_named(const fs::path& file, std::string_view name) {
    const std::string own = in_small_letters(file.filename().string()) + '.';
    return own.starts_with(in_small_letters(std::string(name)) + '.');
}

/// For a folder, a text that consults each of its programs.
std::shared_ptr<const Source> main_source(const Submission& submission) {
    std::error_code unreadable;
    if (!fs::is_directory(submission.path, unreadable)) {
        if (!lies_within(submission.path, submission.path))
            throw InputError("there is no such file or folder: " + submission.path.string());
        return read_source(submission.path == "-" ? "./-" : submission.path.string());
    }
    std::string text;
    for (const fs::path& file : files_in(submission.path)) {
        const std::string ending = in_small_letters(file.extension().string());
        const bool is_typed = std::ranges::any_of(
            submission.typed, [&](const std::string& name) { return is_named(file, name); });
        if (!is_typed && (ending == ".pl" || ending == ".pro" || ending == ".prolog"))
            text +=
                ":- ensure_loaded(" + quote_name(file.filename().string(), Dialect::iso) + ").\n";
    }
    if (text.empty()) throw InputError("there is no .pl file in " + submission.path.string());
    return std::make_shared<const Source>(Source{(submission.path / "(all)").string(), text});
}

bool is_own(const Procedure* procedure) {
    return procedure != nullptr && procedure->owner == Owner::user;
}

LoadRequest noting_program(LoadRequest request, Program*& place) {
    request.complete = [&place](Program& program, const Database&) { place = &program; };
    return request;
}

}  // namespace

void Listener::write(Channel channel, std::string_view text) {
    constexpr std::size_t most = 4000;
    if (channel == Channel::error && said.size() < most) said += text.substr(0, most);
}

Solution::Solution(LoadRequest request)
    : flags(flags_for_source(request.flags, request.dialect, *request.source)),
      session(noting_program(std::move(request), text), console) {}

std::vector<fs::path> Submission::files_named(std::string_view name) const {
    std::vector<fs::path> files = files_in(path);
    std::erase_if(files, [&](const fs::path& file) {
        return !is_named(file, name) || !lies_within(file, path);
    });
    return files;
}

Candidate::Candidate(const Submission& submission, const Solution& solution,
                     const Settings& settings, Atom module)
    : solution_(solution.session.program),
      module_(module),
      session({.source = main_source(submission),
               .flags = solution.flags,
               .dialect = {.asked = solution.flags.dialect},
               .read = confined_to(submission.path),
               .budget = [&] { return settings.for_submission(0); },
               .kin = &solution_,
               .complete = [this](Program& program,
                                  const Database& database) { take_module(program, database); }},
              console_) {}

void Candidate::take_module(Program& program, const Database& database) const {
    Modules::Module scope;
    for (const Procedure* const procedure : database.procedures()) {
        const Functor name = procedure->functor;
        const Functor aside(program.aside_name(name.name()), name.arity());
        if (is_own(procedure) && !is_own(solution_.find(name)) && database.find(aside) != nullptr)
            scope.names[name.bits()] = aside.name();
    }
    const auto own = solution_.modules.declared.find(module_);
    if (own != solution_.modules.declared.end()) {
        for (const auto& [bits, flat] : own->second.names) scope.names[bits] = flat;
    }
    program.modules.declared[module_] = scope;
    const std::string prefix = std::string(program.symbols.name(module_)) + ':';
    for (std::uint32_t id = 0; id < solution_.procedure_count(); ++id) {
        const Procedure& helper = solution_.procedure(ProcedureId{id});
        if (!program.symbols.name(helper.functor.name()).starts_with(prefix)) continue;
        if (program.find(helper.functor) != nullptr) program.replace(helper.functor);
        program.define(helper.functor).dynamic = helper.dynamic;
        for (const Clause* const clause : helper.clauses) {
            Arena arena;
            const Term copy = clause->stored().instantiate(arena);
            program.add({copy.arg(0), flat_goal({module_, copy.arg(1)}, program, arena)});
        }
    }
}

Clause Candidate::adapted(const Clause& query) const {
    Arena arena;
    const Term copy = query.stored().instantiate(arena);
    return {copy.arg(0), as_body(flat_goal({module_, copy.arg(1)}, session.program, arena), arena)};
}

// The library must not stand in for an append/3 that the student was to write.
std::optional<Functor> Candidate::lacks(Term goal) const {
    for (std::vector<Term> pending{goal}; !pending.empty();) {
        const Term part = pending.back().deref();
        pending.pop_back();
        const Procedure* const wanted =
            part.is_callable() ? solution_.find(part.functor()) : nullptr;
        if (wanted == nullptr) continue;
        if (is_own(wanted) && !is_own(session.world.database.find(part.functor())))
            return part.functor();
        if (!is_own(wanted)) {
            for (const std::size_t index : goal_arguments(*wanted))
                pending.push_back(part.arg(index));
        }
    }
    return std::nullopt;
}

}  // namespace semrun::grading
