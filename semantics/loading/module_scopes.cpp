#include "semantics/loading/module_scopes.h"

#include <fmt/core.h>

#include "semantics/loading/directives.h"
#include "semantics/syntax/settings.h"

namespace semrun {

Term place_term(const Location& location, Symbols& symbols, Arena& arena) {
    return arena.compound(
        known(":"), {symbols.intern(location.source->name), Term::small(location.position.line)});
}

// A module starts with the operators of `user`, and with strings.
void ModuleScopes::begin_module(Term header, const Sentence& directive) {
    if (!header.arg(0).is_atom()) return fault(directive.location, "a module's name is an atom");
    const Atom name = header.arg(0).atom();
    if (name == known("user")) return;
    if (!text_.modules.emplace(name, ModuleText{.exports = declared_items(header.arg(1))}).second) {
        return fault(directive.location,
                     fmt::format("another file is the module {} already", excerpt(name, syntax_)));
    }
    open_.push_back({name, syntax_.settings()});
    Syntax::Settings fresh = open_.front().outside;
    fresh.flags = fresh.flags.in(Dialect::swi);
    change_to(fresh, directive);
}

void ModuleScopes::reopen(Atom module) { open_.push_back({module, syntax_.settings()}); }

Term ModuleScopes::begin_tests(Term goal, const Sentence& directive) {
    const Term unit = goal.arg(0);
    if (!unit.is_atom()) return fault(directive.location, "a unit's name is an atom"), Term();
    Symbols& symbols = syntax_.symbols;
    const Atom name = symbols.intern("plunit_" + std::string(symbols.name(unit.atom())));
    const bool is_new =
        text_.modules.emplace(name, ModuleText{.parent = current(), .test_unit = unit}).second;
    open_.push_back({name, syntax_.settings()});
    change_to({syntax_.flags.in(Dialect::swi), syntax_.operators}, directive);
    if (!is_new) return {};
    return text_.arena.compound(symbols.intern("$test_unit"),
                                {unit, name, goal.arity() == 2 ? goal.arg(1) : known("[]"),
                                 place_term(directive.location, symbols, text_.arena)});
}

void ModuleScopes::end_tests(Term goal, const Sentence& directive) {
    const auto module = text_.modules.find(current());
    const bool is_in_unit = module != text_.modules.end() && module->second.test_unit;
    if (!is_in_unit || module->second.test_unit != goal.arg(0)) {
        text_.diagnostics.push_back(
            {Severity::warning, directive.location,
             fmt::format("{} has no begin_tests of that name before it", excerpt(goal, syntax_))});
    }
    if (is_in_unit) leave(directive);
}

void ModuleScopes::leave_to(std::size_t depth, const Sentence& end) {
    while (open_.size() > depth) leave(end);
}

void ModuleScopes::leave(const Sentence& cause) {
    change_to(open_.back().outside, cause);
    open_.pop_back();
}

void ModuleScopes::import(Term from, Term goal, const Sentence& directive) {
    const std::string_view name = syntax_.symbols.name(goal.name());
    const bool selects = goal.arity() == 2 && !goal.is_cons() && name != "load_files";
    text_.imports.push_back(
        {current(), from, selects ? goal.arg(1) : Term(), name == "reexport", directive.location});
    if (!from.is_atom()) return;
    for (const Term item : text_.modules.at(from.atom()).exports) {
        if (classify_directive(item, syntax_) == Directive::op) set_(item, directive);
    }
}

void ModuleScopes::change_to(const Syntax::Settings& wanted, const Sentence& cause) {
    Symbols& symbols = syntax_.symbols;
    const auto declare = [&](const Operator& op, int priority) {
        set_(
            text_.arena.compound(symbols.intern("op"), {Term::small(priority),
                                                        symbols.intern(name_of(op.type)), op.name}),
            cause);
    };
    for (const Operator& op : syntax_.operators.all()) {
        if (!wanted.operators.find(op.name, fixity_of(op.type))) declare(op, 0);
    }
    for (const Operator& op : wanted.operators.all()) {
        const std::optional<Operator> now = syntax_.operators.find(op.name, fixity_of(op.type));
        if (!now || now->priority != op.priority || now->type != op.type) declare(op, op.priority);
    }
    const auto flags = flag_values(wanted.flags);
    const auto present = flag_values(syntax_.flags);
    for (std::size_t i = 0; i < flags.size(); ++i) {
        if (flags[i] == present[i] || flags[i].first == "occurs_check") continue;
        set_(
            text_.arena.compound(symbols.intern("set_prolog_flag"),
                                 {symbols.intern(flags[i].first), symbols.intern(flags[i].second)}),
            cause);
    }
}

void ModuleScopes::fault(const Location& where, std::string message) {
    text_.diagnostics.push_back({Severity::error, where, std::move(message)});
}

}  // namespace semrun
