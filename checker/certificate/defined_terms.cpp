#include "checker/certificate/defined_terms.h"

#include <fmt/core.h>

#include <charconv>

#include "semantics/terms/numbers.h"

namespace semrun {

void DefinedTerms::define(const CertificateRecord& record) {
    if (record.term != terms_.size() + 1) {
        reader_.unreadable(
            fmt::format("terms are numbered in order, and the next is {}", terms_.size() + 1));
    }
    terms_.push_back(build(record));
}

Term DefinedTerms::at(std::uint64_t number) const {
    if (number == 0 || number > terms_.size())
        reader_.unreadable(fmt::format("term {} is not defined before this line", number));
    return terms_[number - 1];
}

Term DefinedTerms::compound(Atom name, const std::vector<std::uint64_t>& args) {
    std::vector<Term> terms;
    terms.reserve(args.size());
    for (const std::uint64_t number : args) terms.push_back(at(number));
    return arena_.compound(name, terms);
}

Term DefinedTerms::build(const CertificateRecord& record) {
    if (record.functor && record.args)
        return compound(symbols_.intern(*record.functor), *record.args);
    if (record.atom == "[]") return known("[]");
    if (record.string) return arena_.string(*record.string);
    if (record.atom) return symbols_.intern(*record.atom);
    if (record.integer) return integer(*record.integer);
    if (record.real) return real(*record.real);
    if (!record.variable)
        reader_.unreadable(
            "a term is an atom, an integer, a float, a string, a variable, or a functor with args");
    return arena_.variable();
}

Term DefinedTerms::integer(std::string_view text) {
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
        reader_.unreadable("an integer is a string of decimal digits, perhaps after a minus sign");
    }
    return make_integer(big::from_text(std::string(text), 10), arena_);
}

Term DefinedTerms::real(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        reader_.unreadable("a float is a string such as \"1.5e10\"");
    return arena_.real(value);
}

}  // namespace semrun
