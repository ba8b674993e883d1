#include "checker/typed/text/line.h"

#include <algorithm>
#include <array>
#include <utility>

#include "checker/homework/rule_spelling.h"
#include "checker/verdict/findings.h"

namespace semrun::typed {
namespace {

bool is_by(const Word& word) { return word.is({"by", "By", "BY"}); }
bool is_with(const Word& word) { return word.is({"with", "With"}); }

bool is_keyword(const Word& word) {
    return is_by(word) || is_with(word) || mark_of(word) != Mark::none ||
           word.is({"origin", "cuts"});
}

/// Whether a term cannot go on after it without an operator.
bool may_end_term(const Word& word, const Syntax& syntax) {
    if (word.kind != TokenKind::name) return word.closes() || word.kind != TokenKind::punctuation;
    if (word.is_alphanumeric())
        return !syntax.operators.is_operator(syntax.symbols.intern(word.text));
    return word.is({"!"}) || word.spells("⊤") || word.spells("⊥") || word.spells("□") ||
           word.spells("′") || word.spells("⋮");
}

/// A keyword is an ordinary atom where a term needs one, and may be an operator of the program's.
bool starts_remark(Words words, std::size_t place, bool in_rule_name, const Syntax& syntax) {
    const Word& first = words[place];
    const std::size_t at = first.is({"("}) && place + 1 < words.size() ? place + 1 : place;
    const bool has_arguments =
        at + 1 < words.size() && words[at + 1].is({"("}) && words[at + 1].gap == 0;
    if (!is_keyword(words[at]) || has_arguments || first.gap == 0) return false;
    if (in_rule_name) return !is_by(words[place - 1]) && !is_by(words[at]);
    if (first.depth > 0) return false;
    if (syntax.operators.is_operator(syntax.symbols.intern(words[at].text))) return first.gap > 1;
    return may_end_term(words[place - 1], syntax) || (first.gap > 2 && is_by(first));
}

Words without_final(Words words, std::initializer_list<std::string_view> signs) {
    return words.size() > 1 && words.back().is(signs) ? words.first(words.size() - 1) : words;
}

}  // namespace

Mark mark_of(const Word& word) {
    if (word.is({"success", "Success"})) return Mark::success;
    if (word.is({"failure", "Failure", "✗"})) return Mark::failure;
    if (word.is({"error", "Error"})) return Mark::error;
    return word.is({"pruned", "Pruned"}) ? Mark::pruned : Mark::none;
}

std::string_view name_of(Mark mark) {
    constexpr auto names =
        std::to_array<std::string_view>({"", "success", "failure", "error", "pruned"});
    return names.at(static_cast<std::size_t>(mark));
}

Line::Line(const HomeworkLine& line, const Syntax& syntax)
    : number(line.number), indent(line.indent), words_(words_of(line.text, syntax)) {
    const Words all = words_;
    std::size_t start = 0;
    for (std::size_t place = 1; place <= all.size(); ++place) {
        const bool in_rule_name = start > 0 && is_by(all[start]);
        if (place < all.size() && !starts_remark(all, place, in_rule_name, syntax)) continue;
        if (start == 0) {
            judgment = without_final(all.first(place), {"."});
        } else {
            take_remark(all.subspan(start, place - start));
        }
        start = place;
    }
}

void Line::take_remark(Words remark) {
    if (remark.front().is({"("})) remark = without_final(remark.subspan(1), {")"});
    if (remark.empty()) return;
    const Word& keyword = remark.front();
    Words rest = remark.subspan(1);
    if (is_by(keyword)) {
        rule = text_of(rest);
        return;
    }
    if (!rest.empty() && rest.front().is({":"})) rest = rest.subspan(1);
    rest = without_final(rest, {".", ","});
    if (is_with(keyword)) {
        (mark == Mark::success ? answer : unifier) = rest;
    } else if (mark_of(keyword) != Mark::none) {
        mark = mark_of(keyword);
        if (mark == Mark::success) answer = rest;
    } else if (!rest.empty()) {
        // `cuts to origin 1` comes as two remarks.
        (keyword.is({"cuts"}) || cuts_to == "to" ? cuts_to : origin) =
            without_final(rest, {")"}).back().text;
    }
}

bool Line::has_gap() const {
    return text_of(judgment) == gap_to_fill || rule == gap_to_fill ||
           text_of(unifier) == gap_to_fill || text_of(answer) == gap_to_fill;
}

bool Line::allows(std::string_view rule_name) const {
    return rule.empty() || is_spelling_of(rule, rule_name);
}

void Line::reject(std::string reason) const {
    throw Complaint{Complaint::Kind::rejected, number, std::move(reason)};
}

void Line::unreadable(std::string reason) const {
    throw Complaint{Complaint::Kind::unreadable, number, std::move(reason)};
}

Nesting::Nesting(Lines lines) : under(lines.size()) {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        while (!open.empty() && lines[open.back()].indent >= lines[i].indent) open.pop_back();
        (open.empty() ? roots : under[open.back()]).push_back(i);
        open.push_back(i);
    }
}

}  // namespace semrun::typed
