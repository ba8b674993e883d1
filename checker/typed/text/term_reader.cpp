#include "checker/typed/text/term_reader.h"

#include <variant>
#include <vector>

#include "semantics/syntax/reader.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {

TermReader::TermReader(const Syntax& syntax) : syntax_(syntax) {
    constexpr int looser_than_disjunction = 1150;
    const Atom implies = syntax_.symbols.intern("⊃");
    if (!syntax_.operators.is_operator(implies))
        syntax_.operators.define({implies, OperatorType::xfy, looser_than_disjunction});
}

Term TermReader::formula(Words words, Signs signs, const Line& line) {
    return term(text(words, signs, line), line);
}

std::string TermReader::text(Words words, Signs signs, const Line& line) {
    if (words.empty()) line.unreadable("a goal is missing");
    return prolog_text(words, signs, line, binders_);
}

Term TermReader::term(const std::string& text, const Line& line) {
    const ReadResult result = read_whole_term(text, syntax_, arena);
    if (const auto* const error = std::get_if<SyntaxError>(&result)) {
        line.unreadable(error->message +
                        (line.rule.empty() ? "; a rule's name comes after `by`" : ""));
    }
    const auto* const read = std::get_if<ReadTerm>(&result);
    if (read == nullptr) line.unreadable("a term is missing");
    for (const NamedVariable& named : read->variables)
        *named.variable.cell() = named.name == "_" ? new_variable("_") : variable(named.name);
    return read->term.deref();
}

// Views number the anonymous variables, and those may be local to a negation.
Clause TermReader::query(Term goal, const Line& line) {
    std::vector<NamedVariable> names;
    for (const Term each : variables_of(goal)) {
        const std::string name = name_of(each);
        names.push_back({each, name.starts_with('_') ? "_" : name, {}});
    }
    try {
        return make_query(as_body(goal, arena), names);
    } catch (const PrologError&) {
        line.unreadable("a number stands where a goal should");
    }
}

Term TermReader::variable(const std::string& name) {
    const auto found = variables_.find(name);
    return found != variables_.end() ? found->second : variables_[name] = new_variable(name);
}

Term TermReader::new_variable(const std::string& name) {
    return names_.emplace(arena.variable(), name).first->first;
}

bool TermReader::is_free(Term variable) const {
    const auto found = names_.find(variable);
    return found != names_.end() && !found->second.starts_with(bound_prefix);
}

std::string TermReader::name_of(Term variable) const {
    const auto found = names_.find(variable);
    if (found == names_.end()) return {};
    std::string name = found->second;
    if (name.starts_with(bound_prefix)) name.erase(0, name.find('_', 1) + 1);
    constexpr std::string_view prime = "_prime";
    for (std::size_t at = name.find(prime); at != std::string::npos; at = name.find(prime, at))
        name.replace(at, prime.size(), "′");
    return name;
}

}  // namespace semrun::typed
