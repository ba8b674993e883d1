#include "semrun/cli/toplevel/line_editor.h"

#include <fmt/core.h>
#include <histedit.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <clocale>
#include <cstdlib>

#include "semrun/core/shared_library.h"

namespace semrun {
namespace {

struct Libedit {
    SharedLibrary library{SEMRUN_EDIT_LIBRARY, "the top level needs libedit at a terminal"};
    SEMRUN_SYMBOL(library, el_end);
    SEMRUN_SYMBOL(library, el_get);
    SEMRUN_SYMBOL(library, el_gets);
    SEMRUN_SYMBOL(library, el_init);
    SEMRUN_SYMBOL(library, el_insertstr);
    SEMRUN_SYMBOL(library, el_line);
    SEMRUN_SYMBOL(library, el_push);
    SEMRUN_SYMBOL(library, el_reset);
    SEMRUN_SYMBOL(library, el_set);
    SEMRUN_SYMBOL(library, el_source);
    SEMRUN_SYMBOL(library, history);
    SEMRUN_SYMBOL(library, history_end);
    SEMRUN_SYMBOL(library, history_init);
};

const Libedit& libedit() {
    static const Libedit loaded;
    return loaded;
}

bool is_word_byte(char byte) {
    return byte == '_' || byte < 0 || std::isalnum(static_cast<unsigned char>(byte)) != 0;
}

/// The word before the cursor. At the start of a line, the colon of a command belongs to it.
std::string_view word_being_typed(const LineInfo& line) {
    const char* start = line.cursor;
    while (start > line.buffer && is_word_byte(start[-1])) --start;
    if (start == line.buffer + 1 && line.buffer[0] == ':') --start;
    return {start, line.cursor};
}

std::string history_path() {
    const char* const home = std::getenv("HOME");
    return home == nullptr ? "" : std::string(home) + "/.semrun_history";
}

}  // namespace

// libedit calls plain functions, which find this as its client data.
struct LineEditor::State {
    static State& of(EditLine* editor) {
        void* data = nullptr;
        libedit().el_get(editor, EL_CLIENTDATA, &data);
        return *static_cast<State*>(data);
    }
    static char* give_prompt(EditLine* editor) { return of(editor).prompt.data(); }

    /// Adds what all fitting words have in common, or else lists them.
    static unsigned char complete(EditLine* editor, int /*key*/) {
        const std::string typed(word_being_typed(*libedit().el_line(editor)));
        std::vector<std::string> words = of(editor).vocabulary();
        std::erase_if(words, [&](const std::string& word) { return !word.starts_with(typed); });
        if (typed.empty() || words.empty()) return CC_REFRESH_BEEP;
        std::ranges::sort(words);
        words.erase(std::unique(words.begin(), words.end()), words.end());
        const std::string common(words.front().begin(),
                                 std::ranges::mismatch(words.front(), words.back()).in1);
        if (libedit().el_insertstr(editor, common.c_str() + typed.size()) == 0 || words.size() == 1)
            return CC_REFRESH;
        fmt::print("\n");
        for (const std::string& word : words) fmt::print("{}  ", word);
        fmt::print("\n");
        return CC_REDISPLAY;
    }

    Vocabulary vocabulary;
    std::string prompt = {};
    std::unique_ptr<History, void (*)(History*)> past{libedit().history_init(),
                                                      libedit().history_end};
    std::unique_ptr<EditLine, void (*)(EditLine*)> editor{nullptr, libedit().el_end};
    HistEvent event = {};
    struct sigaction on_interrupt_before = {};
};

LineEditor::LineEditor(Vocabulary vocabulary) : state_(new State{std::move(vocabulary)}) {
    // Programs are UTF-8, so what is typed is taken for that where the locale says nothing.
    std::setlocale(LC_CTYPE, "");
    if (MB_CUR_MAX == 1) std::setlocale(LC_CTYPE, "C.UTF-8");

    constexpr int history_size = 1000;
    libedit().history(state_->past.get(), &state_->event, H_SETSIZE, history_size);
    libedit().history(state_->past.get(), &state_->event, H_SETUNIQUE, 1);
    libedit().history(state_->past.get(), &state_->event, H_LOAD, history_path().c_str());

    state_->editor.reset(libedit().el_init("semrun", stdin, stdout, stderr));
    EditLine* const editor = state_->editor.get();
    libedit().el_set(editor, EL_CLIENTDATA, state_.get());
    libedit().el_set(editor, EL_PROMPT, &State::give_prompt);
    libedit().el_set(editor, EL_EDITOR, "emacs");
    libedit().el_set(editor, EL_SIGNAL, 1);
    libedit().el_set(editor, EL_HIST, libedit().history, state_->past.get());
    libedit().el_set(editor, EL_ADDFN, "complete", "Complete a name", &State::complete);
    libedit().el_set(editor, EL_BIND, "^I", "complete", nullptr);
    libedit().el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    libedit().el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    libedit().el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    libedit().el_source(editor, nullptr);

    // The signal's only effect is to break off a read, so no flag is needed.
    struct sigaction break_off = {};
    break_off.sa_handler = [](int) {};
    sigaction(SIGINT, &break_off, &state_->on_interrupt_before);
}

LineEditor::~LineEditor() { sigaction(SIGINT, &state_->on_interrupt_before, nullptr); }

Typed LineEditor::read_line(std::string prompt) {
    state_->prompt = std::move(prompt);
    int length = 0;
    errno = 0;
    if (const char* const line = libedit().el_gets(state_->editor.get(), &length)) return line;
    const bool cancelled = length < 0 && errno == EINTR;
    fmt::print("\n");
    if (!cancelled) return EndOfInput{};
    libedit().el_reset(state_->editor.get());
    return Cancelled{};
}

void LineEditor::remember(std::string entry) {
    entry.erase(entry.find_last_not_of(" \t\n") + 1);
    if (entry.empty()) return;
    // A line end is kept only where it ends a comment.
    if (entry.find('%') == std::string::npos) std::ranges::replace(entry, '\n', ' ');
    libedit().history(state_->past.get(), &state_->event, H_ENTER, entry.c_str());
    libedit().history(state_->past.get(), &state_->event, H_SAVE, history_path().c_str());
}

std::optional<char> LineEditor::read_key(std::string_view prompt) {
    termios usual = {};
    tcgetattr(STDIN_FILENO, &usual);
    termios raw = usual;
    raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    fmt::print("{}", prompt);
    std::fflush(stdout);
    char key = 0;
    const bool pressed = read(STDIN_FILENO, &key, 1) == 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    fmt::print("\r{:{}}\r", "", prompt.size());
    std::fflush(stdout);
    return pressed ? std::optional(key) : std::nullopt;
}

void LineEditor::put_back(char key) {
    libedit().el_push(state_->editor.get(), std::array{key, '\0'}.data());
}

}  // namespace semrun
