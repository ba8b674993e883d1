#include "semantics/text/diagnostic.h"

#include <fmt/core.h>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

/// A longer line is shown only so many characters to either side of the caret.
constexpr std::uint32_t reach = 80;

/// Finds lines in a source, quickly if they are asked for in order.
class LineFinder {
public:
    std::string_view line(const Source& source, std::uint32_t number) {
        if (&source != source_ || number < number_) {
            source_ = &source;
            number_ = 1;
            rest_ = source.text;
        }
        for (; number_ < number; ++number_) {
            const std::size_t end = rest_.find('\n');
            rest_.remove_prefix(end == std::string_view::npos ? rest_.size() : end + 1);
        }
        return rest_.substr(0, rest_.find('\n'));
    }

private:
    const Source* source_ = nullptr;
    std::uint32_t number_ = 1;
    std::string_view rest_;
};

std::string line_with_caret(std::string_view line, std::uint32_t caret_column) {
    std::string shown = "    ";
    std::uint32_t column = 1;
    for (; column + reach < caret_column && !line.empty(); ++column) take_character(line);
    if (column > 1) shown += "...";
    std::string caret(shown.size(), ' ');
    for (; column < caret_column + reach && !line.empty(); ++column) {
        char32_t character = take_character(line);
        // A control character must not reach the terminal.
        const bool control = character < ' ' || (character >= 0x7F && character < 0xA0);
        if (control && character != '\t') character = U'\uFFFD';
        append_character(shown, character);
        if (column >= caret_column) continue;
        caret.append(static_cast<std::size_t>(display_width(character)),
                     character == '\t' ? '\t' : ' ');
    }
    return fmt::format("{}{}\n{}^\n", shown, line.empty() ? "" : "...", caret);
}

std::string_view label(const Diagnostic& diagnostic) {
    if (diagnostic.message.starts_with("syntax error: ")) return "";
    return diagnostic.severity == Severity::error ? "error: " : "warning: ";
}

std::string render_message(const Diagnostic& diagnostic, LineFinder& lines) {
    const auto& [source, position] = diagnostic.location;
    std::string text = fmt::format("{}{}\n", label(diagnostic), diagnostic.message);
    if (!source) return text;
    if (position.line == 0) return fmt::format("{}: {}", source->name, text);
    return fmt::format("{}:{}:{}: {}{}", source->name, position.line, position.column, text,
                       line_with_caret(lines.line(*source, position.line), position.column));
}

std::string render_all(const std::vector<Diagnostic>& diagnostics) {
    LineFinder lines;
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        text += render_message(diagnostic, lines);
        for (const std::string& note : diagnostic.notes) text += "  " + note + '\n';
    }
    return text;
}

}  // namespace

std::string file_and_line(const Location& location) {
    if (!location.source) return {};
    return fmt::format("{}:{}", location.source->name, location.position.line);
}

std::string render(const Diagnostic& diagnostic) { return render_all({diagnostic}); }

InputError::InputError(const std::string& message)
    : InputError(Diagnostic{Severity::error, {}, message}) {}

InputError::InputError(const Diagnostic& diagnostic) : InputError(std::vector{diagnostic}) {}

InputError::InputError(const std::vector<Diagnostic>& diagnostics)
    : runtime_error(render_all(diagnostics)),
      diagnostics_(std::make_shared<const std::vector<Diagnostic>>(diagnostics)) {}

}  // namespace semrun
