#include "semantics/terms/errors.h"

#include "semantics/support/overloaded.h"
#include "semantics/terms/inspect.h"

namespace semrun {

Term indicator(Functor functor, Arena& arena) {
    return arena.compound(known("/"), {functor.name(), Term::small(functor.arity())});
}

Term PrologError::formal(Symbols& symbols, Arena& arena) const {
    const Overloaded build{[&](const std::string& name) { return Term(symbols.intern(name)); },
                           [&](Functor functor) { return indicator(functor, arena); },
                           [](Term term) { return term; }};
    std::vector<Term> args;
    args.reserve(parts_.size());
    for (const Part& part : parts_) args.push_back(std::visit(build, part));
    return arena.compound(symbols.intern(kind_), args);
}

bool PrologError::is(Term term, const Symbols& symbols) const {
    const auto named = [&](Term part, std::string_view name, std::size_t arity) {
        return part.is_callable() && symbols.name(part.name()) == name && part.arity() == arity;
    };
    if (!named(term, kind_, parts_.size())) return false;
    Arena arena;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const Overloaded same{
            [&](const std::string& name) { return named(term.arg(i), name, 0); },
            [&](Functor functor) { return identical(term.arg(i), indicator(functor, arena)); },
            [&](Term part) { return is_variant(term.arg(i), part); }};
        if (!std::visit(same, parts_[i])) return false;
    }
    return true;
}

Term PrologError::ball(Symbols& symbols, Arena& arena, Term context) const {
    return arena.compound(known("error"),
                          {formal(symbols, arena), context ? context : arena.variable()});
}

PrologError instantiation_error() { return {"instantiation_error", {}}; }

PrologError type_error(std::string_view type, PrologError::Part culprit) {
    return {"type_error", {std::string(type), std::move(culprit)}};
}

PrologError domain_error(std::string_view domain, PrologError::Part culprit) {
    return {"domain_error", {std::string(domain), std::move(culprit)}};
}

PrologError existence_error(std::string_view kind, PrologError::Part culprit) {
    return {"existence_error", {std::string(kind), std::move(culprit)}};
}

PrologError permission_error(std::string_view action, std::string_view kind,
                             PrologError::Part culprit) {
    return {"permission_error", {std::string(action), std::string(kind), std::move(culprit)}};
}

PrologError representation_error(std::string_view limit) {
    return {"representation_error", {std::string(limit)}};
}

PrologError evaluation_error(std::string_view cause) {
    return {"evaluation_error", {std::string(cause)}};
}

PrologError resource_error(std::string_view resource) {
    return {"resource_error", {std::string(resource)}};
}

}  // namespace semrun
