#include "checker/typed/text/judgments.h"

#include <algorithm>

namespace semrun::typed {
namespace {

std::optional<Arrow> arrow_named(const Word& word) {
    if (word.is({"C", "CL", "c", "cl"})) return Arrow::choice;
    if (word.is({"FL", "fl"})) return Arrow::focus_left;
    if (word.is({"FR", "fr"})) return Arrow::focus_right;
    if (word.is({"CR", "cr"})) return Arrow::choice_right;
    return std::nullopt;
}

bool is_epsilon(Words words) {
    return (words.size() == 1 && (words[0].spells("ε") || words[0].is({"e"}))) ||
           text_of(words) == "[]";
}

/// Without a leading Γ, and none for `·`.
std::vector<Words> context_words(Words words) {
    if (words.empty() || (words.size() == 1 && words[0].spells("·"))) return {};
    std::vector<Words> formulas = split_at(places_of(",", words), words);
    if (formulas.front().size() == 1 && formulas.front()[0].is({"Γ", "Gamma", "G"}))
        formulas.erase(formulas.begin());
    return formulas;
}

}  // namespace

// A goal may divide, as in `X is N/2`.
std::optional<StateWords> state_words(Words words) {
    std::vector<std::size_t> slashes = places_of("/", words);
    if (slashes.size() > 2)
        std::erase_if(slashes, [&](std::size_t place) { return words[place].gap == 0; });
    if (slashes.size() > 2) {
        std::erase_if(slashes, [&](std::size_t place) {
            const auto is_operand = [](const Word& word) {
                return word.is_number() || (word.kind == TokenKind::variable && !word.is({"T"}));
            };
            const bool starts_goal = place + 2 < words.size() &&
                                     (words[place + 2].is_relation() || words[place + 2].is({"^"}));
            return place + 1 < words.size() && is_operand(words[place + 1]) && !starts_goal;
        });
    }
    if (slashes.size() != 2) return std::nullopt;
    const std::vector<Words> parts = split_at(slashes, words);
    return StateWords{parts[0], parts[1], parts[2]};
}

// `→FR`, or `-FR->`
std::optional<FocusingWords> focusing_words(Words words) {
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        const std::optional<Arrow> arrow = arrow_named(words[i + 1]);
        if (!arrow || words[i].depth > 0 || i + 2 == words.size()) continue;
        if (words[i].spells("→"))
            return FocusingWords{*arrow, words.first(i), words.subspan(i + 2)};
        if (words[i].is({"-", "--"}) && words[i + 2].spells("→"))
            return FocusingWords{*arrow, words.first(i), words.subspan(i + 3)};
    }
    return std::nullopt;
}

// A dot after a quantifier's variable is that quantifier's.
std::optional<std::vector<Words>> stack_words(Words words) {
    std::vector<Words> goals;
    for (std::size_t at = 0; !is_epsilon(words);) {
        bool is_quantified = false;
        for (at = 0; at < words.size(); ++at) {
            const Word& word = words[at];
            if (word.depth != words.front().depth) continue;
            if (word.spells("·") && !(is_quantified && word.is({"."}))) break;
            if (word.is({"."})) is_quantified = false;
            const bool has_variable = at + 1 < words.size() && words[at + 1].is_alphanumeric();
            is_quantified = is_quantified || (word.spells("∃") && has_variable);
        }
        if (at < words.size()) {
            goals.push_back(words.first(at));
            words = words.subspan(at + 1);
        } else if (constexpr std::size_t deepest = 200;
                   is_enclosed(words, "(") && words.front().depth < deepest) {
            words = words.subspan(1, words.size() - 2);
        } else {
            return std::nullopt;
        }
    }
    return goals;
}

std::optional<LinearWords> linear_words(Words words) {
    const std::vector<std::size_t> arrows = places_of("→", words);
    if (arrows.empty()) return std::nullopt;
    const Words left = words.first(arrows.front());
    LinearWords sequent{{}, {}, words.subspan(arrows.front() + 1)};
    const std::vector<std::size_t> semicolons = places_of(";", left);
    if (semicolons.empty()) {
        sequent.delta = context_words(left);
        return sequent;
    }
    sequent.gamma = context_words(left.first(semicolons.front()));
    sequent.delta = context_words(left.subspan(semicolons.front() + 1));
    return sequent;
}

}  // namespace semrun::typed
