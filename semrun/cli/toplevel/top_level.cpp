#include "semrun/cli/toplevel/top_level.h"

#include <unistd.h>

#include <utility>

#include "semantics/loading/loader.h"
#include "semantics/text/decoding.h"
#include "semrun/cli/terminal/query_run.h"
#include "semrun/cli/toplevel/consulting.h"
#include "semrun/cli/toplevel/input.h"
#include "semrun/cli/toplevel/line_editor.h"
#include "semrun/cli/toplevel/settings.h"
#include "semrun/cli/toplevel/workspace.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

constexpr std::string_view greeting =
    "End a query with a full stop. :help lists the commands, and Ctrl-D leaves.";

constexpr std::string_view first_step =
    "No program is loaded. [FILE]. consults one, and [user]. lets you type clauses.";

constexpr std::string_view help = R"(GOAL.                 Run a query; it may take several lines
[FILE, ...].          Consult files, as consult(FILE). does; .pl may be left out
[user].               Type clauses, up to end_of_file. or Ctrl-D
trace. notrace.       Show the ports of each query, or no longer
:reload               Read the program again, as make. does
:load FILE            Read another program in its place
:quit                 Leave, as halt. and Ctrl-D do
)";

std::string trimmed(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(" \t.") + 1);
    return std::string(text.substr(std::min(text.find_first_not_of(" \t="), text.size())));
}

class TopLevel {
public:
    TopLevel(std::unique_ptr<TerminalSession> session, Options& options,
             std::span<const Flag> flags)
        : terminal_(session->terminal),
          status_(session->load_status),
          workspace_(std::move(session), options),
          options_(options),
          settings_(options, flags),
          input_(terminal_.input) {}

    /// For a person: mistakes on the way do not count in the exit status.
    ExitStatus converse() {
        editor_.emplace([this] { return vocabulary(); });
        terminal_.print(greeting);
        if (options_.program.empty()) terminal_.print(first_step);
        take_in("");
        input_.take_rest();
        std::string entry;
        while (!exit_) {
            const Typed typed = read_line(input_.empty() ? prompt() : "|    ");
            if (std::holds_alternative<EndOfInput>(typed)) break;
            if (const auto* const line = std::get_if<std::string>(&typed)) {
                entry += *line;
                const std::uint64_t lines_read = terminal_.lines_read();
                take_in(*line);
                // What a program leaves of a line that was typed for it begins no query.
                if (terminal_.lines_read() != lines_read) input_.take_rest();
            } else {
                input_.take_rest();
            }
            if (input_.empty()) editor_->remember(std::exchange(entry, {}));
        }
        return exit_.value_or(ExitStatus::yes);
    }

    /// For a script: the exit status is the worst of its queries'.
    ExitStatus read_script() {
        take_in("");  // A directive may have read part of a line.
        while (!exit_) {
            const std::optional<std::string> line = terminal_.read_line();
            if (!line) break;
            take_in(*line);
        }
        if (!exit_ && !input_.empty())
            perform({PendingInput::Item::Kind::query, input_.take_rest()});
        return exit_.value_or(status_);
    }

private:
    void take_in(std::string_view line) {
        input_.add(line);
        while (!exit_) {
            const std::optional<PendingInput::Item> item = input_.take(session().syntax());
            if (!item) return;
            perform(*item);
            if (!exit_ && terminal_.broken()) exit_ = status_;
        }
    }

    void perform(const PendingInput::Item& item) {
        try {
            item.kind == PendingInput::Item::Kind::query ? query(item.text) : command(item.text);
        } catch (const InputError& error) {
            terminal_.warn(error.what());
            status_ = worst(status_, ExitStatus::bad_input);
        }
    }

    // Queries.

    void query(const std::string& text) {
        std::string rest = text;
        while (const auto files = consult_query(rest, session().program, session().syntax())) {
            for (const std::string& name : files->names) {
                if (!exit_) consult(name, files->is_once);
            }
            if (exit_ || files->rest.empty()) return;
            rest = files->rest;
        }
        const Clause query = session().read(rest);
        if (is_free(query.body(), "make", 0)) return command("reload");
        if (is_free(query.body(), "help", 0)) return command("help");
        if (is_free(query.body(), "halt", 0)) return command("quit");
        const Term body = query.body();
        if (switches_tracing(body)) return;
        if (!body.is(known(",", 2)) || !switches_tracing(body.arg(0))) return run(query);
        run(query_of(body.arg(1), query.variables(), query.location));
    }

    /// Does what `trace` or `notrace` says, if the goal is one of them.
    bool switches_tracing(Term goal) {
        if (is_free(goal, "trace", 0)) {
            settings_.change("show", "ports");
            if (editor_) terminal_.print("Each query now shows its ports; notrace. ends that.");
            return true;
        }
        if (!is_free(goal, "notrace", 0) && !is_free(goal, "nodebug", 0)) return false;
        if (options_.view.view == ViewKind::ports) settings_.change("show", "off");
        return true;
    }

    void run(const Clause& query) {
        session().admit(query, choices_of(options_, machine_of(options_)));
        AnswerListener want_more;
        if (editor_) {
            want_more = [this](const Found& found) { return found.last || ask_for_more(); };
        } else if (options_.style == Style::text) {
            terminal_.print("?- " + query_text(query, session().program, session().syntax()) + '.');
        }
        unasked_ = 0;
        const QueryResult result = run_and_report(session(), query, options_, want_more);
        status_ = worst(status_, result.status);
        if (result.end == End::halt) exit_ = result.status;
        if (result.end == End::interrupted && !editor_) exit_ = status_;
        if (result.late_interrupt && !editor_ && !exit_)
            exit_ = worst(status_, report_late_interrupt(terminal_));
    }

    /// Whether the goal is that predicate, and the program has none of that name.
    bool is_free(Term goal, std::string_view name, std::uint32_t arity) const {
        const Functor functor(session().program.symbols.intern(name), arity);
        const Procedure* const procedure = session().program.find(functor);
        return goal.is(functor) && (procedure == nullptr || procedure->owner != Owner::user);
    }

    bool ask_for_more() {
        if (unasked_ > 0) {
            --unasked_;
            return true;
        }
        terminal_.flush();
        const char key =
            editor_->read_key("; for the next answer, a for many, Enter to stop ").value_or('\n');
        if (key == 'a') unasked_ = options_.answers - 1;
        if (key == ';' || key == ' ' || key == '\t' || key == 'a') return true;
        // Whoever types on has begun the next query.
        if ((key > ' ' && key < '\x7F' && key != '.') || key == '\033') editor_->put_back(key);
        return false;
    }

    // Commands.

    void command(std::string_view text) {
        const std::string name(text.substr(0, text.find_first_of(" \t=.")));
        const std::string value = trimmed(text.substr(name.size()));
        if (name == "quit" || name == "q") {
            exit_ = editor_ ? ExitStatus::yes : status_;
        } else if (name == "help" || name == "h") {
            terminal_.warn(std::string(help) + settings_.help());
        } else if (name == "reload" || name == "r") {
            workspace_.reload();
            announce(options_.program.empty() ? "the program" : options_.program);
        } else if (name == "load" || name == "l") {
            if (value.empty()) throw InputError(":load takes the name of a file");
            workspace_.load(value);
            announce(value);
        } else {
            settings_.change(name, value);
        }
    }

    // Loading.

    void consult(const std::string& name, bool is_once) {
        const auto source = name == "user" ? read_clauses() : workspace_.read(name);
        if (!source || (is_once && workspace_.has(*source))) return;
        workspace_.consult(source);
        announce(source->name);
        for (const Clause& query : session().queries) {
            if (!exit_) run(query);
        }
    }

    /// Null after Ctrl-C.
    std::shared_ptr<const Source> read_clauses() {
        TypedClauses clauses(workspace_.name_for_typed(), session().syntax());
        if (editor_) terminal_.print("Type clauses, and then end_of_file. or Ctrl-D.");
        for (bool is_last = false;;) {
            for (const Diagnostic& error : clauses.take(terminal_.input, is_last)) {
                terminal_.warn(render(error));
                status_ = worst(status_, ExitStatus::bad_input);
            }
            if (clauses.is_complete()) return clauses.source();
            const Typed typed = read_line("|: ");
            if (std::holds_alternative<Cancelled>(typed)) {
                input_.take_rest();
                return nullptr;
            }
            is_last = std::holds_alternative<EndOfInput>(typed);
            if (!is_last) input_.add(std::get<std::string>(typed));
        }
    }

    Typed read_line(const std::string& prompt) {
        if (!editor_) {
            const std::optional<std::string> line = terminal_.read_line();
            return line ? Typed(*line) : EndOfInput{};
        }
        terminal_.flush();
        const Typed typed = editor_->read_line(prompt);
        const auto* const line = std::get_if<std::string>(&typed);
        return line != nullptr ? Typed(decode_text(*line).value_or(*line)) : typed;
    }

    void announce(const std::string& loaded) {
        const ExitStatus files = session().settle_files();
        status_ = worst(worst(status_, session().load_status), files);
        if (session().halted) exit_ = worst(static_cast<ExitStatus>(*session().halted), files);
        if (editor_) terminal_.print("loaded " + loaded);
    }

    TerminalSession& session() const { return workspace_.session(); }

    std::string prompt() const {
        const MachineKind machine = machine_of(options_);
        return machine == MachineKind::prolog ? "?- " : std::string(machine_name(machine)) + " ?- ";
    }

    std::vector<std::string> vocabulary() const {
        std::vector<std::string> words = settings_.words();
        words.insert(words.end(), {":help", ":load", ":quit", ":reload"});
        const Program& program = session().program;
        program.read_whole_library();
        for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
            words.emplace_back(program.symbols.name(program.procedure(ProcedureId{id}).own_name));
        }
        return words;
    }

    Terminal& terminal_;
    ExitStatus status_;
    Workspace workspace_;
    Options& options_;
    TopLevelSettings settings_;
    PendingInput input_;
    std::optional<LineEditor> editor_;
    std::optional<ExitStatus> exit_;
    std::uint64_t unasked_ = 0;  ///< how many more answers to give without asking
};

}  // namespace

bool is_on_a_terminal() { return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0; }

ExitStatus run_top_level(std::unique_ptr<TerminalSession> session, Options& options,
                         std::span<const Flag> flags) {
    TopLevel top_level(std::move(session), options, flags);
    const bool person = is_on_a_terminal() && options.style == Style::text;
    return person ? top_level.converse() : top_level.read_script();
}

}  // namespace semrun
