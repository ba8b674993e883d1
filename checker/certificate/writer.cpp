#include "checker/certificate/writer.h"

#include <fmt/format.h>

#include <iterator>

#include "semantics/program/builtins.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"

namespace semrun {
namespace {

/// With no operators, so that it does not depend on those that a run defines.
std::string canonical_text(const Clause& query, const Syntax& syntax) {
    // A variable with no name gets more underscores than any name has characters.
    std::size_t longest = 0;
    for (const NamedVariable& variable : query.variables())
        longest = std::max(longest, variable.name.size());
    const auto name = [&](Term slot) {
        const std::string& given = query.variables()[slot.slot_index()].name;
        return given == "_" ? std::string(longest + 1, '_') + std::to_string(slot.slot_index())
                            : given;
    };
    return write_term(query.body(), syntax,
                      {.ignore_ops = true, .numbervars = false, .variable_name = name});
}

}  // namespace

CertificateWriter::CertificateWriter(const Syntax& syntax, Sink sink)
    : syntax_(syntax), sink_(std::move(sink)) {
    Json header = Json::object().add("certificate", "semrun").add("version", certificate_version);
    header.add("edition", static_cast<int>(current_edition));
    if (syntax.flags.dialect == Dialect::iso) header.add("iso", true);
    if (syntax.flags.dialect == Dialect::swi) header.add("dialect", "swi");
    buffer_ = header.line();
}

void CertificateWriter::start(const Start& start) {
    Json record = Json::object()
                      .add("query", canonical_text(*start.query, syntax_))
                      .add("machine", machine_name(start.machine));
    if (start.selection == Selection::right) record.add("select", "right");
    buffer_ += record.line();
    variables_ = start.query->slots();
    rule_starts_.assign(std::size_t{1} << 8 * sizeof(Rule), R"({"rule": "unknown")");
    for (const RuleFigure& figure : rules_of(start.machine)) {
        rule_starts_[static_cast<std::size_t>(figure.rule)] =
            R"({"rule": )" + Json(figure.id).text();
    }
}

void CertificateWriter::step(const Step& step) {
    constexpr std::size_t block = std::size_t{1} << 16U;
    const std::uint64_t term = step.term ? share({step.term}).front() : 0;
    const auto add_number = [&](std::string_view key, auto number) {
        if (number == decltype(number){}) return;
        buffer_ += key;
        buffer_ += fmt::format_int(static_cast<std::uint64_t>(number)).c_str();
    };
    buffer_ += rule_starts_[static_cast<std::size_t>(step.rule)];
    add_number(R"(, "clause": )", step.clause);
    add_number(R"(, "kept": )", step.kept);
    add_number(R"(, "with": )", term);
    if (step.more) buffer_ += R"(, "more": true)";
    buffer_ += "}\n";
    if (buffer_.size() >= block) flush();
}

void CertificateWriter::answer(Term answer) {
    const std::vector<std::uint64_t> parts = share({answer.args().begin(), answer.args().end()});
    Json record =
        Json::object().add("answer", std::vector(parts.begin(), parts.begin() + variables_));
    if (parts.size() > variables_) record.add("constraints", parts.back());
    buffer_ += record.line();
}

void CertificateWriter::end(End end) { buffer_ += Json::object().add("end", end_name(end)).line(); }

void CertificateWriter::finish() {
    buffer_ += Json::object().add("whole", true).line();
    flush();
}

void CertificateWriter::flush() {
    sink_(buffer_);
    buffer_.clear();
}

/// Defines what is new in the terms of one record, and gives their numbers.
std::vector<std::uint64_t> CertificateWriter::share(const std::vector<Term>& terms) {
    Arena arena;
    const StoredTerm stored(arena.compound(known("$record"), terms));
    // The format has no cyclic terms. No step can derive this atom where one stood, so it is rejected.
    if (!is_acyclic(stored.term()))
        return std::vector(terms.size(), number_of(Json::object().add("atom", "$cyclic")));
    std::unordered_map<Term, std::uint64_t, TermHash> numbers;
    const auto numbers_of = [&](Term compound) {
        std::vector<std::uint64_t> args;
        for (const Term arg : compound.args())
            args.push_back(arg.is_compound() ? numbers[arg] : share_leaf(arg));
        return args;
    };
    for (std::vector<Term> pending{stored.term()};;) {
        const Term term = pending.back();
        const std::size_t before = pending.size();
        for (const Term arg : term.args()) {
            if (arg.is_compound() && !numbers.contains(arg)) pending.push_back(arg);
        }
        if (pending.size() > before) continue;
        pending.pop_back();
        if (pending.empty()) return numbers_of(term);
        numbers[term] = number_of(Json::object()
                                      .add("functor", syntax_.symbols.name(term.name()))
                                      .add("args", numbers_of(term)));
    }
}

std::uint64_t CertificateWriter::share_leaf(Term term) {
    Json definition = Json::object();
    if (term.is_slot())
        return number_of(definition.add("variable", true), std::to_string(term.slot_index()));
    if (term.is_string()) return number_of(definition.add("string", term.text()));
    if (term.is_atom() && !term.is_nil() && syntax_.symbols.name(term.atom()) == "[]")
        return number_of(definition.add("functor", "[]").add("args", std::vector<std::uint64_t>()));
    if (term.is_atom()) return number_of(definition.add("atom", syntax_.symbols.name(term.atom())));
    if (term.is_float())
        return number_of(definition.add("float", fmt::format("{}", float_value(term))));
    return number_of(definition.add("integer", big::to_text(integer_value(term))));
}

std::uint64_t CertificateWriter::number_of(const Json& definition, std::string_view distinction) {
    const auto [entry, is_new] =
        numbers_.try_emplace(std::string(distinction) + definition.text(), numbers_.size() + 1);
    if (is_new) {
        fmt::format_to(std::back_inserter(buffer_), "{{\"term\": {}, {}\n", entry->second,
                       std::string_view(definition.text()).substr(1));
    }
    return entry->second;
}

}  // namespace semrun
