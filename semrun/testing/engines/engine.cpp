#include "semrun/testing/engines/engine.h"

#include <fmt/format.h>
#include <simdjson.h>
#include <unistd.h>

#include <iomanip>
#include <sstream>

#include "semantics/syntax/reader.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

constexpr std::string_view server_text =
#include "semrun/testing/engines/serve.pl.inc"
    ;

/// Split at blanks, but for those in double quotes or in the name of a file that exists.
std::vector<std::string> words_of(const std::string& command) {
    if (access(command.c_str(), X_OK) == 0) return {command};
    std::vector<std::string> words;
    std::istringstream text(command);
    for (std::string word; text >> std::quoted(word);) words.push_back(word);
    if (words.empty()) throw InputError("--engine takes swipl, gprolog or a command");
    return words;
}

StoredTerm read_answer(simdjson::dom::object values, Instance& instance) {
    std::string text = "'$record'";
    for (const NamedVariable& variable : instance.query.variables()) {
        std::string_view value;
        if (values[variable.name].get(value) != simdjson::SUCCESS)
            throw EngineTrouble("the engine's answer has no value for " + variable.name);
        text += fmt::format("{}({})", text.ends_with(')') ? "," : "(", value);
    }
    if (text.ends_with(')')) text += ')';
    Arena arena;
    const ReadResult read = read_whole_term(text, instance.program, arena);
    if (const auto* const term = std::get_if<ReadTerm>(&read)) return StoredTerm(term->term);
    throw EngineTrouble("the engine's answer cannot be read: " + text);
}

/// Systems differ in the terms of their errors, so any error counts as ours.
Transcript read_run(Process& process, Instance& instance, const Transcript& ours) {
    Transcript theirs{MachineKind::prolog};
    theirs.error = StoredTerm(ours.end == End::error ? ours.error.term() : Term(known("error")));
    simdjson::dom::parser parser;
    while (theirs.answers.size() <= 2 * ours.answers.size() + 1) {
        simdjson::dom::object record;
        const std::string line = process.read_line();
        if (parser.parse(line).get(record) != simdjson::SUCCESS) {
            process.note(line + '\n');  // a banner, a warning, or why it is about to die
            continue;
        }
        simdjson::dom::object values;
        if (record["answer"].get(values) == simdjson::SUCCESS)
            theirs.answers.push_back(read_answer(values, instance));
        std::string_view end;
        if (record["end"].get(end) != simdjson::SUCCESS) continue;
        if (!end_named(end))
            throw EngineTrouble(fmt::format("the engine ends with \"{}\", which is no end", end));
        theirs.end = *end_named(end);
        break;
    }
    return theirs;
}

/// The goals `X^G` as calls of the server's `'$exists'/2`. No generated term has another `^`.
std::string without_carets(Instance& instance, Term term, const Clause& clause) {
    const auto name = [&](Term slot) { return clause.variables()[slot.slot_index()].name; };
    std::string text =
        write_term(term, instance.program, {.ignore_ops = true, .variable_name = name});
    for (std::size_t at = 0; (at = text.find("^(", at)) != std::string::npos;)
        text.replace(at, 1, "'$exists'");
    return text;
}

std::string request(Instance& instance, std::size_t most_answers) {
    std::string text;
    for (std::uint32_t id = 0; id < instance.program.procedure_count(); ++id) {
        const Procedure& procedure = instance.program.procedure(ProcedureId{id});
        if (procedure.dynamic)
            text += fmt::format(":- dynamic({}).\n",
                                write_indicator(procedure.functor, instance.program));
    }
    for (const Clause& clause : instance.program.clauses())
        text += without_carets(instance, clause.stored().term(), clause) + ".\n";
    std::vector<std::string> names;
    for (const NamedVariable& variable : instance.query.variables())
        names.push_back(fmt::format("'{0}' = {0}", variable.name));
    return text + fmt::format("'$query'({}, [{}], {}).\n",
                              without_carets(instance, instance.query.body(), instance.query),
                              fmt::join(names, ", "), most_answers);
}

/// Whether the run would be another without the occurs check.
bool needs_occurs_check(Instance& instance, std::uint64_t steps, std::size_t answers) {
    Console silent;
    World world(instance.program, silent);
    world.change_syntax().flags.occurs_check = OccursCheck::off;
    const Recording recording{{{steps + 1, std::size_t{2} << 20U}}, answers};
    const Transcript unchecked =
        transcribe({}, MachineKind::prolog, world, instance.query, recording);
    return unchecked.rejection.has_value();
}

}  // namespace

Engine::Engine(std::string command)
    : command_(std::move(command)),
      kind_(command_ == "swipl"     ? Kind::swipl
            : command_ == "gprolog" ? Kind::gprolog
                                    : Kind::command) {}

std::optional<Transcript> Engine::run(Instance& instance, const Transcript& ours) {
    std::optional<Transcript> theirs =
        kind_ == Kind::command ? run_command(instance, ours) : run_served(instance, ours);
    if (!theirs) return theirs;
    ++record_.asked;
    if (gave_up(*theirs) && ++record_.given_up == 1) {
        record_.first_given_up = {instance.program_text(), instance.query_text(), theirs->end};
    }
    return theirs;
}

Transcript Engine::run_call(std::string_view goal, const Clause& query, const Syntax& syntax,
                            std::uint64_t most_answers) {
    if (!call_server_) call_server_.emplace(folder_, signals_);
    ++record_.asked;
    try {
        return call_server_->run(goal, query, syntax, most_answers);
    } catch (const EngineTrouble&) {
        call_server_.reset();
        throw;
    }
}

std::optional<Transcript> Engine::run_command(Instance& instance, const Transcript& ours) {
    // A command cannot be told where to stop.
    if (!ours.finished() || instance.query_text().find('^') != std::string::npos ||
        instance.program_text().find('^') != std::string::npos)
        return std::nullopt;
    std::vector<std::string> words = words_of(command_);
    words.insert(words.end(),
                 {folder_.write("case.pl", instance.program_text()), instance.query_text()});
    Process process(std::move(words), signals_);
    process.close_input();
    return read_run(process, instance, ours);
}

std::optional<Transcript> Engine::run_served(Instance& instance, const Transcript& ours) {
    // Systems differ in what they can evaluate, and GNU Prolog has no flag for the occurs check.
    const bool type_error =
        ours.end == End::error &&
        ours.error.term().is({instance.program.symbols.intern("type_error"), 2});
    const std::size_t most_answers = ours.answers.size() + (ours.finished() && !type_error ? 1 : 0);
    if (most_answers == 0) return std::nullopt;
    if (kind_ == Kind::gprolog && needs_occurs_check(instance, ours.steps, most_answers))
        return std::nullopt;
    if (!server_) server_.emplace(server_command(), signals_);
    try {
        server_->send(request(instance, most_answers));
        return read_run(*server_, instance, ours);
    } catch (const EngineTrouble&) {
        server_.reset();
        throw;
    }
}

std::vector<std::string> Engine::server_command() {
    const std::string file = folder_.write("serve.pl", server_text);
    if (kind_ == Kind::swipl)
        return {"swipl", "-q", "-f", "none", "-g", "prompt(_, ''), '$serve'", file};
    return {"gprolog", "--consult-file", file, "--entry-goal", "'$serve'"};
}

}  // namespace semrun
