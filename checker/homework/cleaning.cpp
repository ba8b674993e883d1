#include "checker/homework/cleaning.h"

#include <algorithm>
#include <utility>

#include "checker/homework/markers.h"
#include "checker/verdict/findings.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

constexpr std::string_view blanks = " \t";

/// Joiners, marks of direction and the soft hyphen, which pasting leaves behind.
bool is_invisible(char32_t c) {
    return (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) || c == 0xAD ||
           c == 0x2060 || c == 0xFEFF;
}

bool is_space(char32_t c) {
    return classify(c) == CharacterClass::layout || classify(c) == CharacterClass::odd_space ||
           c == 0x85 || c == 0x1680;
}

/// A word processor's line break within a paragraph becomes a line end.
char32_t plain(char32_t c) {
    if (c == '\v' || c == 0x2028 || c == 0x2029) return '\n';
    return c == '\t' || !is_space(c) ? c : ' ';
}

/// The length of what is quoted at the start, or 0 if the quote is not closed.
std::size_t quoted_length(std::string_view text) {
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (text[i] == text.front()) return i + 1;
        if (text[i] != '\\') continue;
        // A numeric escape ends with a backslash of its own.
        const std::size_t end = text.find_first_not_of("x0123456789abcdefABCDEF", ++i);
        const bool is_numeric = end != std::string_view::npos && end > i && text[end] == '\\' &&
                                (text[i] == 'x' || classify(text[i]) == CharacterClass::digit);
        if (is_numeric) i = end;
    }
    return 0;
}

/// Takes comments and odd spaces out of one line after another.
class Scrubber {
public:
    std::string scrub(std::string_view rest, std::size_t number) {
        std::string line;
        bool may_be_in_comment = false;
        for (char32_t before = ' '; !rest.empty();) {
            if (comment_began_ > 0) {
                skip_comment(rest);
            } else if (rest.starts_with('%') && !is_alphanumeric(classify(before))) {
                break;
            } else if (rest.starts_with("/*") && classify(before) != CharacterClass::graphic &&
                       !may_be_in_comment) {
                comment_began_ = number;
                rest.remove_prefix(2);
                if (!is_space(before)) line += ' ';
                before = ' ';
            } else if (const std::size_t length = literal_length(rest, before); length > 0) {
                line += rest.substr(0, length);
                rest.remove_prefix(length);
                before = '\'';
            } else if (const char32_t next = take_character(rest); !is_invisible(next)) {
                append_character(line, plain(next));
                before = next;
                may_be_in_comment = may_be_in_comment || next == '%';
            }
        }
        return line;
    }

    void finish() const {
        if (comment_began_ > 0)
            throw Complaint{Complaint::Kind::unreadable, comment_began_, "this /* has no */"};
    }

private:
    void skip_comment(std::string_view& rest) {
        const std::size_t end = rest.find("*/");
        if (end != std::string_view::npos) comment_began_ = 0;
        rest.remove_prefix(end != std::string_view::npos ? end + 2 : rest.size());
    }

    static std::size_t literal_length(std::string_view rest, char32_t before) {
        if (rest.starts_with("0'") && !is_alphanumeric(classify(before)))
            return std::min<std::size_t>(rest.size(), rest.substr(2).starts_with('\\') ? 4 : 3);
        return rest.starts_with('\'') || rest.starts_with('"') ? quoted_length(rest) : 0;
    }

    std::size_t comment_began_ = 0;
};

bool is_fence(std::string_view text) {
    const bool is_one_line_of_code = text.find('`', text.find_first_not_of('`')) != text.npos;
    return (text.starts_with("```") && !is_one_line_of_code) ||
           (text.starts_with("~~~") && text.find('(') == text.npos);
}

/// With a plain space for each tab outside quotes, and without Markdown's marks of code and bold type.
std::string plain_text(std::string_view rest) {
    const bool is_code = rest.starts_with('`');
    std::string text;
    while (!rest.empty()) {
        const bool is_quote = rest.starts_with('\'') || rest.starts_with('"');
        const std::size_t length = std::max<std::size_t>(1, is_quote ? quoted_length(rest) : 0);
        if (rest.starts_with('\t')) {
            text += ' ';
        } else if (!is_code || !rest.starts_with('`')) {
            text += rest.substr(0, length);
        }
        rest.remove_prefix(length);
    }
    const bool is_bold = text.starts_with("**") && text.find_first_of("* ", 2) > 2;
    if (const std::size_t end = text.rfind("**"); is_bold && end > 2)
        text.erase(end, 2).erase(0, 2);
    text.erase(text.find_last_not_of(' ') + 1);
    return text.erase(0, text.find_first_not_of(' '));
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

/// A bare number may be a term, so it is numbering only where the lines count up to the last.
void take_bare_numbers(std::vector<CleanLine>& lines) {
    const auto has_number = [&](std::size_t index, std::size_t number) {
        return lines[index].marker.empty() &&
               lines[index].text.starts_with(std::to_string(number) + ' ');
    };
    std::size_t first = 0;
    while (first < lines.size() && !has_number(first, 1)) ++first;
    if (lines.size() - first < 2) return;
    for (std::size_t i = first; i < lines.size(); ++i) {
        if (!has_number(i, i - first + 1)) return;
    }
    for (std::size_t i = first; i < lines.size(); ++i) {
        std::string& text = lines[i].text;
        lines[i].marker = text.substr(0, text.find_first_not_of(blanks, text.find(' ')));
        text.erase(0, lines[i].marker.size());
    }
}

}  // namespace

void CleanLine::restore_marker() { text = plain_text(std::exchange(marker, {}) + text); }

std::vector<CleanLine> clean_lines(std::string_view decoded_text) {
    std::vector<CleanLine> lines;
    Scrubber scrubber;
    std::size_t fences = 0;
    for (std::size_t number = 1; !decoded_text.empty(); ++number) {
        const std::string scrubbed = scrubber.scrub(take_line(decoded_text), number);
        for (std::string_view parts = scrubbed; !parts.empty();) {
            const std::string_view line = take_line(parts);
            const std::size_t lead = std::min(line.find_first_not_of(blanks), line.size());
            const std::size_t marker = marker_length(line.substr(lead));
            const std::string_view rest = line.substr(lead + marker);
            if (is_fence(rest)) {
                ++fences;
            } else if (std::string text = plain_text(rest); !text.empty()) {
                lines.push_back({number, std::string(line.substr(0, lead)),
                                 std::string(line.substr(lead, marker)), std::move(text),
                                 fences % 2 == 0});
            }
        }
    }
    scrubber.finish();
    for (CleanLine& line : lines) line.outside_fences = line.outside_fences && fences > 1;
    take_bare_numbers(lines);
    return lines;
}

}  // namespace semrun
