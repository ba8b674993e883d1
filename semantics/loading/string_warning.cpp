#include "semantics/loading/string_warning.h"

#include <algorithm>

#include "semantics/loading/directives.h"
#include "semantics/loading/imports.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

// clang-format off
/// A list of codes is of no use to these, as an argument or as an item of one.
constexpr auto taking_no_codes = std::to_array<std::string_view>({
    "write", "writeln", "print", "write_ln", "string", "atomic_list_concat", "atom_concat", "sub_atom",
    "upcase_atom", "downcase_atom", "atom_number"});
/// What these give is never equal to a list of codes.
constexpr auto giving_strings = std::to_array<std::string_view>({
    "string_concat", "split_string", "sub_string", "string_upper", "string_lower", "atom_string",
    "number_string", "text_to_string", "term_string", "read_line_to_string"});
constexpr auto comparing = std::to_array<std::string_view>({
    "=", "\\=", "==", "\\==", "member", "memberchk", "last"});
// clang-format on

class StringUse {
public:
    StringUse(const Sentence& sentence, const Symbols& symbols)
        : sentence_(sentence), symbols_(symbols) {
        for (std::vector<Term> pending{sentence.term}; !pending.empty();) {
            const Term term = pending.back().deref();
            pending.pop_back();
            if (!term.is_compound()) continue;
            if (!term.is_cons()) compounds_.push_back(term);
            pending.insert(pending.end(), term.args().rbegin(), term.args().rend());
        }
    }

    const Quotation* find() const {
        const bool gives = std::ranges::any_of(
            compounds_, [&](Term term) { return is_among(giving_strings, term); });
        for (const Term goal : compounds_) {
            std::span<const Term> suspects;
            if (is_among(taking_no_codes, goal) || (gives && is_among(comparing, goal)))
                suspects = goal.args();
            if (name(goal) == "split_string" || writes_arguments(goal))
                suspects = goal.args().last(1);
            for (const Term suspect : suspects) {
                if (const Quotation* const found = quotation_in(suspect.deref())) return found;
            }
        }
        return nullptr;
    }

private:
    std::string_view name(Term term) const { return symbols_.name(term.name()); }
    bool is_among(std::span<const std::string_view> names, Term term) const {
        return std::ranges::count(names, name(term)) > 0;
    }

    bool writes_arguments(Term goal) const {
        if (name(goal) != "format" || goal.arity() < 2) return false;
        const std::optional<std::string> format =
            spelled_path(goal.arg(goal.arity() - 2), symbols_);
        return format && format->find("~w") != std::string::npos &&
               format->find("~s") == std::string::npos;
    }

    const Quotation* quotation_in(Term term) const {
        std::vector<Term> parts = list_parts(term).items;
        parts.push_back(term);
        const auto found = std::ranges::find_if(sentence_.quotations, [&](const Quotation& each) {
            return each.term.is_cons() && std::ranges::count(parts, each.term) > 0;
        });
        return found == sentence_.quotations.end() ? nullptr : &*found;
    }

    const Sentence& sentence_;
    const Symbols& symbols_;
    std::vector<Term> compounds_;
};

}  // namespace

void warn_of_strings(ProgramText& text, const Syntax& syntax) {
    if (syntax.flags.dialect != Dialect::relaxed) return;
    for (const Sentence& sentence : text.sentences) {
        const Term goal = sentence.term.is(known(":-", 1)) ? sentence.term.arg(0) : known("true");
        if (classify_directive(goal, syntax) == Directive::set_flag &&
            goal.arg(0) == syntax.symbols.intern("double_quotes"))
            return;
        if (sentence.quotations.empty()) continue;
        if (const Quotation* const found = StringUse(sentence, syntax.symbols).find()) {
            text.diagnostics.push_back(
                {Severity::warning,
                 {sentence.location.source, found->position},
                 "text in double quotes is a list of codes, but here it seems meant for a string; "
                 "--dialect=swi reads it as SWI-Prolog does"});
            return;
        }
    }
}

}  // namespace semrun
