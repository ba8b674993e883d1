#include <fmt/core.h>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"
#include "semrun/views/formats/common/signs.h"
#include "semrun/views/formats/tex/tex.h"

namespace semrun {
namespace {

/// The braces also keep characters from forming ligatures.
std::string ascii_in_tex(char character) {
    switch (character) {
        case '\\': return "\\textbackslash{}";
        case '<': return "\\textless{}";
        case '>': return "\\textgreater{}";
        case '|': return "\\textbar{}";
        case '^': return "\\textasciicircum{}";
        case '~': return "\\textasciitilde{}";
        case '`': return "\\`{}";
        case '"': return "\\texttt{\\symbol{34}}";
        case '$': return "\\textup{\\symbol{36}}";
        case ' ': return "\\ ";
        case '{':
        case '}':
        case '_':
        case '%':
        case '&':
        case '#': return {'\\', character};
        case '-':
        case '\'':
        case '[':
        case ']':
        case '*': return {'{', character, '}'};
        default: return {character};
    }
}

/// The Latin letters that TeX's oldest encoding can compose.
bool is_composable(char32_t character) {
    constexpr std::u32string_view lacking = U"ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    return character >= U'À' && character <= U'ž' &&
           lacking.find(character) == std::u32string_view::npos;
}

/// Takes the characters that pass a test off the front of the text.
template <class Test>
std::string_view take_while(std::string_view& text, Test test) {
    const std::string_view whole = text;
    for (std::string_view rest = text; !rest.empty() && test(take_character(rest));) text = rest;
    return whole.substr(0, whole.size() - text.size());
}

std::string character_in_tex(char32_t character) {
    if (character >= ' ' && character < 127) return ascii_in_tex(static_cast<char>(character));
    if (const Sign* const sign = find_sign(character)) return fmt::format("${}$", sign->tex);
    std::string text;
    if (is_composable(character)) {
        append_character(text, character);
    } else {
        for (const char part : escape_sequence(character)) text += ascii_in_tex(part);
    }
    return text;
}

std::string word_in_tex(std::string_view word) {
    std::string tex;
    while (!word.empty()) tex += character_in_tex(take_character(word));
    return tex;
}

bool is_in_word(char32_t character) {
    return is_alphanumeric(classify(character)) && !is_subscript_digit(character) &&
           find_sign(character) == nullptr;
}

std::string text_in_tex(std::string_view text, TexStyle style) {
    std::string tex;
    for (bool quoted = false; !text.empty();) {
        if (const auto digits = take_while(text, is_subscript_digit); !digits.empty()) {
            tex += fmt::format("$_{{{}}}$", to_ascii(digits).substr(1));
        } else if (const auto word = take_while(text, is_in_word); !word.empty()) {
            std::string_view rest = word;
            const bool variable = style == TexStyle::formula && !quoted &&
                                  classify(take_character(rest)) == CharacterClass::capital;
            tex += variable ? "\\textrm{\\itshape " + word_in_tex(word) + '}' : word_in_tex(word);
        } else if (const char32_t character = take_character(text); character == U'→') {
            const auto name = take_while(text, [](char32_t c) { return c >= 'A' && c <= 'Z'; });
            tex += fmt::format("$\\xrightarrow{{\\mathsf{{{}}}}}$", name);
        } else {
            quoted = quoted != (character == '\'');
            tex += character_in_tex(character);
        }
    }
    return tex;
}

}  // namespace

std::string tex_of(const Label& label, TexStyle style) {
    if (label.text.empty()) return "";
    std::string tex = "\\textsf{" + text_in_tex(label.text, style) + '}';
    if (!label.blank) return tex;
    return fmt::format(
        "\\mbox{{\\fboxsep=0pt\\rlap{{\\smash{{\\colorbox{{black!12}}{{\\vphantom{{(}}\\hphantom{{{"
        "0}}}}}}}}}"
        "\\phantom{{{0}}}}}",
        tex);
}

}  // namespace semrun
