#include "checker/typed/text/words.h"

#include <algorithm>
#include <array>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun::typed {
namespace {

struct Spellings {
    std::string_view sign;
    std::array<std::string_view, 6> typed;  ///< the usual one first
};

constexpr auto sign_spellings = std::to_array<Spellings>({
    {"⊤", {"true", "T", "top"}},
    {"⊥", {"fail", "_|_", "false", "⟂"}},
    {"∧", {"/\\"}},
    {"∨", {"\\/"}},
    {"≐", {"="}},
    {"¬", {"\\+"}},
    {"⊃", {"=>"}},
    {"∀", {"all", "forall"}},
    {"∃", {"ex", "exists"}},
    {"⊗", {"*"}},
    {"⊕", {"+"}},
    {"⊸", {"-o"}},
    {"→", {"-->", "->", "|-", "⊢", "⟶", "==>"}},
    {"⊢", {"|-"}},
    {"⇒", {"=>", "==>"}},
    {"∈", {"in"}},
    {"·", {".", "⋅", "∙", "•"}},
    {"ε", {"eps", "epsilon", "ϵ"}},
    {"Γ", {"Gamma", "gamma", "G"}},
    {"□", {"[]", "◻", "☐", "∎"}},
    {"′", {"'", "’", "″"}},
    {"⋮", {"...", "…"}},
});

bool starts_a_word(std::string_view text) {
    return !text.empty() && semrun::is_alphanumeric(classify(take_character(text)));
}

std::size_t prime_length(std::string_view text) {
    for (const std::string_view prime : {"'", "′", "″", "’"}) {
        if (text.starts_with(prime)) return prime.size();
    }
    return 0;
}

/// Of a sign that Prolog would read as several tokens, or as the start of a quotation.
std::size_t sign_length(std::string_view rest, const Word* touching, std::size_t depth,
                        const Syntax& syntax) {
    if (rest.starts_with("_|_")) return 3;
    if (rest.starts_with("|-") && depth == 0) return 2;
    if (rest.starts_with("-o") && syntax.language == Language::linear &&
        !starts_a_word(rest.substr(2)))
        return 2;
    const bool may_be_primed =
        touching != nullptr && (touching->closes() || touching->is_alphanumeric() ||
                                touching->kind == TokenKind::quoted_name || touching->spells("′"));
    return may_be_primed ? prime_length(rest) : 0;
}

}  // namespace

bool Word::is(std::initializer_list<std::string_view> spellings) const {
    return std::ranges::find(spellings, text) != spellings.end();
}

bool Word::spells(std::string_view sign) const {
    if (text == sign) return true;
    const auto found = std::ranges::find(sign_spellings, sign, &Spellings::sign);
    return found != sign_spellings.end() && std::ranges::count(found->typed, text) > 0;
}

bool Word::is_alphanumeric() const { return starts_a_word(text); }

bool Word::is_relation() const {
    return is({"=", "≐", "is", "<", ">", "=<", ">=", "=:=", "=\\=", "\\=", "==", "\\==", "=..",
               "@<", "@>", "@=<", "@>="});
}

std::vector<Word> words_of(std::string_view line, const Syntax& syntax) {
    std::vector<Word> words;
    for (std::size_t depth = 0;;) {
        const std::size_t gap = scan_layout(line);
        line.remove_prefix(gap);
        if (line.empty()) return words;
        Word word{{}, TokenKind::name, gap, depth};
        const Word* const touching = gap == 0 && !words.empty() ? &words.back() : nullptr;
        std::size_t length = sign_length(line, touching, depth, syntax);
        if (length == 0) {
            const Lexeme lexeme = scan_token(line, syntax.flags.dialect);
            word.kind = lexeme.kind;
            length =
                lexeme.kind == TokenKind::end ? 1 : std::max<std::size_t>(lexeme.text.size(), 1);
        }
        while (word.kind == TokenKind::variable && prime_length(line.substr(length)) > 0)
            length += prime_length(line.substr(length));
        word.text = line.substr(0, length);
        line.remove_prefix(length);
        if (word.closes() && depth > 0) word.depth = --depth;
        if (word.opens()) ++depth;
        words.push_back(word);
    }
}

std::string_view text_of(Words words) {
    if (words.empty()) return {};
    const char* const start = words.front().text.data();
    const std::string_view last = words.back().text;
    return {start, static_cast<std::size_t>(last.data() - start) + last.size()};
}

std::string excerpt_of(Words words) {
    const std::string_view text = text_of(words);
    std::size_t longest = 300;
    if (text.size() <= longest) return std::string(text);
    while (longest > 0 && is_continuation_byte(text[longest])) --longest;
    return std::string(text.substr(0, longest)) + "…";
}

std::vector<std::size_t> places_of(std::string_view sign, Words words) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].depth == words.front().depth && words[i].spells(sign)) places.push_back(i);
    }
    return places;
}

std::vector<Words> split_at(std::span<const std::size_t> places, Words words) {
    std::vector<Words> parts;
    std::size_t start = 0;
    for (const std::size_t place : places) {
        parts.push_back(words.subspan(start, place - start));
        start = place + 1;
    }
    parts.push_back(words.subspan(start));
    return parts;
}

bool is_enclosed(Words words, std::string_view opening) {
    return words.size() >= 2 && words.front().text == opening && words.back().closes() &&
           words.back().depth == words.front().depth &&
           std::ranges::all_of(words.subspan(1, words.size() - 2),
                               [&](const Word& word) { return word.depth > words.front().depth; });
}

std::vector<std::string_view> signs_spelled_by(const Word& word) {
    std::vector<std::string_view> signs;
    for (const Spellings& each : sign_spellings) {
        if (std::ranges::count(each.typed, word.text) > 0) signs.push_back(each.sign);
    }
    return signs;
}

std::string_view keyboard_spelling(std::string_view sign) {
    const auto found = std::ranges::find(sign_spellings, sign, &Spellings::sign);
    return found != sign_spellings.end() ? found->typed.front() : std::string_view();
}

}  // namespace semrun::typed
