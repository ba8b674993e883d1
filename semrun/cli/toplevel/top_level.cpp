#include "semrun/cli/toplevel/top_level.h"

#include <unistd.h>

#include <utility>

#include "semantics/text/decoding.h"
#include "semrun/cli/terminal/query_run.h"
#include "semrun/cli/toplevel/input.h"
#include "semrun/cli/toplevel/line_editor.h"
#include "semrun/cli/toplevel/settings.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

constexpr std::string_view greeting =
    "End a query with a full stop. :help lists the commands, and Ctrl-D leaves.";

constexpr std::string_view help = R"(GOAL.                 Run a query; it may take several lines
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
          session_(std::move(session)),
          options_(options),
          settings_(options, flags),
          input_(terminal_.input) {}

    /// For a person: mistakes on the way do not count in the exit status.
    ExitStatus converse() {
        editor_.emplace([this] { return vocabulary(); });
        terminal_.print(greeting);
        take_in("");
        input_.take_rest();
        std::string entry;
        while (!exit_) {
            terminal_.flush();
            const Typed typed = editor_->read_line(input_.empty() ? prompt() : "|    ");
            if (std::holds_alternative<EndOfInput>(typed)) break;
            if (const auto* const line = std::get_if<std::string>(&typed)) {
                entry += *line;
                const std::uint64_t lines_read = terminal_.lines_read();
                take_in(decode_text(*line).value_or(*line));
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
            const std::optional<PendingInput::Item> item = input_.take(session_->syntax());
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
        const Clause query = session_->read(text);
        if (is_free(query.body(), "make", 0)) return load(options_.program);
        if (is_free(query.body(), "help", 0)) return command("help");
        if (is_free(query.body(), "halt", 0)) return command("quit");
        if (is_free(query.body(), "consult", 1) || query.body().is_cons()) {
            throw InputError("the top level has one program at a time: use :load FILE or :reload");
        }
        session_->admit(query, choices_of(options_, machine_of(options_)));
        AnswerListener want_more;
        if (editor_) {
            want_more = [this](const Found& found) { return found.last || ask_for_more(); };
        } else if (options_.style == Style::text) {
            terminal_.print("?- " + query_text(query, session_->program, session_->syntax()) + '.');
        }
        unasked_ = 0;
        const QueryResult result = run_and_report(*session_, query, options_, want_more);
        status_ = worst(status_, result.status);
        if (result.end == End::halt) exit_ = result.status;
        if (result.end == End::interrupted && !editor_) exit_ = status_;
        if (result.late_interrupt && !editor_ && !exit_)
            exit_ = worst(status_, report_late_interrupt(terminal_));
    }

    /// Whether the goal is that predicate, and the program has none of that name.
    bool is_free(Term goal, std::string_view name, std::uint32_t arity) const {
        const Functor functor(session_->program.symbols.intern(name), arity);
        const Procedure* const procedure = session_->program.find(functor);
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
            load(options_.program);
        } else if (name == "load" || name == "l") {
            if (value.empty()) throw InputError(":load takes the name of a file");
            load(value);
        } else {
            settings_.change(name, value);
        }
    }

    /// If the file has an error, the old program stays.
    void load(const std::string& path) {
        if (path == "-") throw InputError("standard input cannot be read again: use :load FILE");
        Options changed = options_;
        changed.program = path;
        session_ = std::make_unique<TerminalSession>(changed, terminal_);
        options_.program = changed.program;
        const ExitStatus files = session_->settle_files();
        status_ = worst(worst(status_, session_->load_status), files);
        if (session_->halted) exit_ = worst(static_cast<ExitStatus>(*session_->halted), files);
        if (editor_) terminal_.print("loaded " + options_.program);
    }

    std::string prompt() const {
        const MachineKind machine = machine_of(options_);
        return machine == MachineKind::prolog ? "?- " : std::string(machine_name(machine)) + " ?- ";
    }

    std::vector<std::string> vocabulary() const {
        std::vector<std::string> words = settings_.words();
        words.insert(words.end(), {":help", ":load", ":quit", ":reload"});
        const Program& program = session_->program;
        program.read_whole_library();
        for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
            words.emplace_back(program.symbols.name(program.procedure(ProcedureId{id}).own_name));
        }
        return words;
    }

    Terminal& terminal_;
    ExitStatus status_;
    std::unique_ptr<TerminalSession> session_;
    Options& options_;
    TopLevelSettings settings_;
    PendingInput input_;
    std::optional<LineEditor> editor_;
    std::optional<ExitStatus> exit_;
    std::uint64_t unasked_ = 0;  ///< how many more answers to give without asking
};

}  // namespace

ExitStatus run_top_level(std::unique_ptr<TerminalSession> session, Options& options,
                         std::span<const Flag> flags) {
    TopLevel top_level(std::move(session), options, flags);
    const bool person =
        isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 && options.style == Style::text;
    return person ? top_level.converse() : top_level.read_script();
}

}  // namespace semrun
