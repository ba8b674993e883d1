#include "semrun/views/formats/outline/keyboard.h"

#include <algorithm>
#include <vector>

#include "checker/typed/text/words.h"
#include "semantics/text/signs.h"
#include "semantics/text/utf8.h"
#include "semrun/views/formats/common/signs.h"

namespace semrun {
namespace {

bool is_ascii_text(std::string_view text) { return count_characters(text) == text.size(); }

/// In quotes, with escapes.
std::string escaped_name(const typed::Word& word) {
    std::string text;
    for (std::string_view rest = word.text; !rest.empty();) {
        const char32_t character = take_character(rest);
        text += character < 128 ? std::string(1, static_cast<char>(character))
                                : escape_sequence(character);
    }
    return word.kind == TokenKind::name ? '\'' + text + '\'' : text;
}

}  // namespace

void Keyboard::meet(std::string_view text) {
    for (const typed::Word& word : typed::words_of(text, syntax_)) {
        if (word.kind == TokenKind::variable) taken_.emplace(word.text);
    }
}

// `*` and `+` could go on with the term of an equation, so that gets brackets.
std::string Keyboard::spell(std::string_view text) {
    struct Goal {
        std::size_t start;
        bool has_relation = false;
    };
    const bool is_linear = text.starts_with("Γ") && text.find(" → ") != std::string_view::npos;
    std::string ascii;
    std::vector<Goal> goals{{0}};
    for (const typed::Word& word : typed::words_of(text, syntax_)) {
        if (word.closes() && goals.size() > 1) goals.pop_back();
        if (word.is({"⊗", "⊕"}) && goals.back().has_relation) {
            ascii.insert(std::min(ascii.find_first_not_of(' ', goals.back().start), ascii.size()),
                         "(");
            ascii += ')';
        }
        ascii.append(word.gap, ' ');
        const std::string_view sign = typed::keyboard_spelling(word.text);
        if (is_ascii_text(word.text)) {
            ascii += word.text;
        } else if (!sign.empty()) {
            ascii += is_linear && word.is({"⊤"}) ? "top" : sign;
            if (word.is({"∀", "∃"})) ascii += ' ';
        } else {
            ascii += word.kind == TokenKind::variable ? variable(word.text) : escaped_name(word);
        }
        goals.back().has_relation = goals.back().has_relation || word.is_relation();
        if (word.is({"⊗", "⊕", "&", "⊸", "→", ",", ";", "."})) goals.back() = {ascii.size()};
        if (word.opens()) goals.push_back({ascii.size()});
    }
    return ascii;
}

std::string Keyboard::variable(std::string_view name) {
    if (const auto found = names_.find(name); found != names_.end()) return found->second;
    std::string plain = to_ascii(name);
    std::erase_if(plain, [](char c) { return c == '\\' || c == ' '; });
    if (plain[0] != '_' && (plain[0] < 'A' || plain[0] > 'Z')) plain.insert(0, "V");
    const std::size_t primes = std::min(plain.find('\''), plain.size());
    while (!taken_.insert(plain).second) plain.insert(primes, "_");
    return names_.emplace(name, plain).first->second;
}

}  // namespace semrun
