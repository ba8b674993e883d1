#include "checker/typed/text/formula_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "semantics/text/utf8.h"

namespace semrun::typed {
namespace {

/// Word by word. Operators are left to Prolog's reader.
class Translation {
public:
    Translation(Words words, Signs signs, const Line& line, std::size_t& binders)
        : words_(words), signs_(signs), line_(line), binders_(binders) {}

    std::string translate() {
        for (; at_ < words_.size(); ++at_) {
            if (word().gap > 0) text_ += ' ';
            if (word().opens()) {
                open();
            } else if (word().closes() && groups_.size() > 1) {
                close();
                text_ += word().text;
            } else if (groups_.back().is_term || !take_sign()) {
                take_operand();
            }
        }
        if (groups_.size() > 1) line_.unreadable("a bracket is not closed");
        close();
        return std::move(text_);
    }

private:
    /// What stands in one pair of brackets.
    struct Group {
        bool is_term = false;
        std::size_t outer_names = 0;
        std::size_t quantifiers = 0;
        std::optional<std::size_t> names_before_goal = {};  ///< where the goal is `X^G`
        // Of the present goal.
        const Word* first = nullptr;
        bool has_relation = false;
    };

    const Word& word() const { return words_[at_]; }
    const Word* next(std::size_t ahead = 1) const {
        return at_ + ahead < words_.size() ? &words_[at_ + ahead] : nullptr;
    }
    bool is_linear() const { return signs_ == Signs::linear; }

    void open() {
        const Word* const before = at_ > 0 && word().gap == 0 ? &words_[at_ - 1] : nullptr;
        const bool has_functor = before != nullptr && groups_.back().first != nullptr &&
                                 (before->is_alphanumeric() || before->text.starts_with('\''));
        const bool is_term = groups_.back().is_term || groups_.back().has_relation || has_functor ||
                             !word().is({"("});
        if (groups_.back().first == nullptr) groups_.back().first = &word();
        groups_.push_back({is_term, bound_.size()});
        text_ += word().text;
    }

    void close() {
        for (std::size_t i = 0; i < groups_.back().quantifiers; ++i) text_ += "))";
        unbind(groups_.back().outer_names);
        groups_.pop_back();
    }

    void take_operand() {
        Group& group = groups_.back();
        if (!group.is_term && word().spells("′")) return;
        if (group.first == nullptr) group.first = &word();
        group.has_relation = group.has_relation || word().is_relation();
        const bool is_functor = next() != nullptr && next()->is({"("}) && next()->gap == 0;
        const auto bound = names_.find(word().text);
        if (bound != names_.end() && !bound->second.empty() && !is_functor) {
            text_ += bound->second.back();
        } else if (!group.is_term && word().is({"≐"})) {
            text_ += " = ";
        } else {
            text_ += prolog_text(without_prime_of_goal(word()));
        }
    }

    /// In `john likes X′`, the prime is that of the goal.
    Word without_prime_of_goal(Word operand) const {
        if (signs_ != Signs::alternatives || groups_.back().is_term ||
            groups_.back().has_relation || next() == nullptr || !next()->spells("∧"))
            return operand;
        for (const std::string_view prime : {"'", "′"}) {
            if (operand.kind == TokenKind::variable && operand.text.ends_with(prime))
                operand.text.remove_suffix(prime.size());
        }
        return operand;
    }

    bool take_sign() {
        Group& group = groups_.back();
        if (group.first == nullptr && (take_quantifier() || take_unit())) return true;
        const bool is_prefix = group.first == nullptr && (word().spells("¬") || word().is({"!"}));
        if (is_prefix && (is_linear() || word().spells("¬"))) {
            text_ += word().is({"!"}) ? " ! " : " \\+ ";
            return true;
        }
        const std::string_view sign = connective();
        if (sign.empty()) return false;
        text_ += fmt::format(" {} ", sign);
        if (group.names_before_goal) unbind(*group.names_before_goal);
        group = {false, group.outer_names, group.quantifiers};
        return true;
    }

    std::string_view connective() const {
        if (word().is({",", ";", "->", "*->", ":-"})) return word().text;
        if (is_linear() && word().is({"=>", "o-"}))
            line_.unreadable("in a sequent, an implication is written with -o");
        if (is_linear() && word().is({"&"})) return "&";
        if (is_linear() && word().spells("⊸")) return "⊸";
        if (signs_ == Signs::sequent && word().spells("⊃")) return "⊃";
        if (word().spells(is_linear() ? "⊗" : "∧") && !is_arithmetic()) return ",";
        if (word().spells(is_linear() ? "⊕" : "∨") && !is_arithmetic()) return ";";
        return {};
    }

    /// Whether `*`, `+`, `/\` or `\/` is part of a term.
    bool is_arithmetic() const {
        if (!word().is({"*", "+", "/\\", "\\/"})) return false;
        const Group& group = groups_.back();
        if (group.first == nullptr || next() == nullptr) return true;
        const bool is_spaced = word().gap > 0 && next()->gap > 0;
        if (is_spaced && !is_linear()) return false;
        const bool is_unit =
            group.first->is({"1", "0", "T"}) && group.first + 1 == &word() && ends_goal(at_);
        return group.has_relation || (!is_spaced && next()->is_number()) ||
               (!is_unit && (group.first->is_number() || group.first->kind == TokenKind::variable));
    }

    /// Whether no term goes on at that place.
    bool ends_goal(std::size_t place) const {
        if (place == words_.size()) return true;
        const Word& sign = words_[place];
        if (is_linear() && sign.is({"*", "+"}) && place + 1 < words_.size()) {
            const Word& after = words_[place + 1];
            return after.is({"1", "0", "T"})
                       ? sign.gap > 0
                       : !after.is_number() && after.kind != TokenKind::variable;
        }
        return sign.closes() || sign.is({",", ";", "&", "⊗", "⊕"}) || sign.spells("⊸") ||
               sign.spells("∧") || sign.spells("∨") || sign.spells("⊃");
    }

    bool take_unit() {
        std::string_view unit;
        if (word().is({"⊤"}) || (word().is({"T"}) && signs_ != Signs::tree))
            unit = is_linear() ? "top" : "true";
        if (word().is({"⊥", "_|_", "⟂"}) || (is_linear() && word().is({"0"}))) unit = "fail";
        if (is_linear() && word().is({"1"})) unit = "true";
        if (unit.empty() || !ends_goal(at_ + 1)) return false;
        groups_.back().first = &word();
        text_ += unit;
        return true;
    }

    // `∀X, Y. A`, `forall(X, A)` and `X^A`
    bool take_quantifier() {
        if (next() == nullptr) return false;
        if (signs_ >= Signs::sequent && word().kind == TokenKind::variable && next()->is({"^"})) {
            if (!groups_.back().names_before_goal) groups_.back().names_before_goal = bound_.size();
            text_ += bind(word()) + " ^ ";
            ++at_;
            return true;
        }
        if (!word().spells("∀") && !word().spells("∃")) return false;
        const std::string_view name = word().spells("∀") ? "forall" : is_linear() ? "exists" : "^";
        if (is_linear() && next()->is({"("}) && next(3) != nullptr && next(3)->is({","}) &&
            word().is({"forall", "exists"})) {
            groups_.back().first = &word();
            groups_.push_back({false, bound_.size()});
            text_ += '(';
            quantify(name, bind(*next(2)));
            at_ += 3;
            return true;
        }
        if (word().is_alphanumeric() && (next()->gap == 0 || !next()->is_alphanumeric()))
            return false;
        return take_variables(name);
    }

    bool take_variables(std::string_view quantifier) {
        constexpr std::size_t longest_list = 64;
        const Words rest = words_.subspan(at_ + 1, std::min(longest_list, words_.size() - at_ - 1));
        const auto dot = std::ranges::find(rest, ".", &Word::text);
        if (dot == rest.end() && word().is_alphanumeric()) return false;
        if (dot == rest.end() || dot == rest.begin())
            line_.unreadable("a quantifier needs a variable and a dot, as in ∃X. p(X)");
        const Words variables(rest.begin(), dot);
        const auto is_listed = [](const Word& each) {
            return each.is_alphanumeric() || each.is({","});
        };
        if (std::ranges::all_of(variables, is_listed)) {
            for (const Word& each : variables) {
                if (!each.is({","})) quantify(quantifier, bind(each));
            }
        } else {
            std::string term;
            for (const Word& each : variables)
                term += each.kind == TokenKind::variable ? bind(each) : prolog_text(each);
            quantify(quantifier, '(' + term + ')');
        }
        at_ += variables.size() + 1;
        return true;
    }

    /// It reaches to the end of its brackets.
    void quantify(std::string_view quantifier, const std::string& variable) {
        text_ += fmt::format(" {}({},(", quantifier, variable);
        ++groups_.back().quantifiers;
    }

    // The lectures' quantifiers bind small letters.
    std::string bind(const Word& variable) {
        if (variable.is({"_"})) return "_";
        if (signs_ < Signs::sequent && variable.kind == TokenKind::variable)
            return prolog_text(variable);
        bound_.push_back(variable.text);
        return names_[variable.text].emplace_back(
            fmt::format("{}{}_{}", bound_prefix, ++binders_, prolog_text(variable)));
    }

    void unbind(std::size_t kept) {
        for (; bound_.size() > kept; bound_.pop_back()) names_[bound_.back()].pop_back();
    }

    Words words_;
    Signs signs_;
    const Line& line_;
    std::size_t& binders_;
    std::size_t at_ = 0;
    std::string text_;
    std::vector<Group> groups_{Group{}};
    std::vector<std::string_view> bound_;
    std::map<std::string_view, std::vector<std::string>> names_;
};

}  // namespace

std::string prolog_text(Words formula, Signs signs, const Line& line, std::size_t& binders) {
    return Translation(formula, signs, line, binders).translate();
}

std::string prolog_text(const Word& word) {
    if (word.kind != TokenKind::variable) return std::string(word.text);
    std::string name;
    for (std::string_view rest = word.text; !rest.empty();) {
        const char32_t character = take_character(rest);
        if (character == U'″') {
            name += "_prime_prime";
        } else if (character == '\'' || character == U'′' || character == U'’') {
            name += "_prime";
        } else {
            append_character(name, character);
        }
    }
    return name;
}

}  // namespace semrun::typed
