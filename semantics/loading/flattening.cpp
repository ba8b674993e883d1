#include "semantics/loading/flattening.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "semantics/loading/directives.h"
#include "semantics/loading/module_scopes.h"
#include "semantics/terms/grammar.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// The head with a variable for each argument, and then the tests and equations that match those
/// against its patterns without binding a variable of the caller's. So are the equations `Argument = Pattern`
/// at the front of the guard, which it takes from there.
std::vector<Term> matching_goals(Term head, std::deque<Term>& guard, Symbols& symbols,
                                 Arena& arena) {
    std::vector<Term> goals;
    std::vector<Term> seen;
    std::deque<std::pair<Term, Term>> pending;
    const auto loosened = [&](Term shape) {
        std::vector<Term> args;
        for (const Term arg : shape.args()) {
            const Term pattern = arg.deref();
            const bool is_new = pattern.is_variable() && std::ranges::count(seen, pattern) == 0;
            if (is_new) seen.push_back(pattern);
            args.push_back(is_new ? pattern : arena.variable());
            if (!is_new) pending.emplace_back(args.back(), pattern);
        }
        return arena.compound(shape.name(), args);
    };
    goals.push_back(loosened(head));
    for (; !guard.empty() && guard.front().is(known("=", 2)); guard.pop_front()) {
        const Term argument = guard.front().arg(0);
        const Term pattern = guard.front().arg(1);
        if (std::ranges::count(seen, argument) == 0 || pattern.is_variable()) break;
        pending.emplace_back(argument, pattern);
    }
    for (; !pending.empty(); pending.pop_front()) {
        const auto [value, pattern] = pending.front();
        if (!pattern.is_compound() || pattern.known_ground()) {
            goals.push_back(arena.compound(symbols.intern("=="), {value, pattern}));
            continue;
        }
        goals.push_back(arena.compound(symbols.intern("nonvar"), {value}));
        goals.push_back(arena.compound(known("="), {value, loosened(pattern)}));
    }
    return goals;
}

}  // namespace

Flattening::Flattening(Program& program, ProgramText& text) : program_(program), text_(text) {
    link_modules(program, text);
    for (const Sentence& sentence : text.sentences) {
        const auto predicate = defined_by({sentence.module, sentence.term});
        if (!predicate || !sentence.term.is(known("=>", 2))) continue;
        const Functor flat(defined_name(*predicate, program), predicate->functor.arity());
        ++rules_.try_emplace(flat.bits(), Rules{flat}).first->second.to_come;
    }
}

// What is no clause is left as it is, for the loader to say so.
std::vector<Term> Flattening::of(const Sentence& sentence, Term term) {
    auto [module, clause] = Qualified{sentence.module, term}.stripped();
    if (clause.is(known("?-", 1)))
        return {make("?-", {flat_goal({module, clause.arg(0)}, program_, text_.arena)})};
    if (clause.is(known(":-", 1))) {
        const Term goal = directive(clause.arg(0), module);
        return goal ? std::vector{make(":-", {goal})} : std::vector<Term>();
    }
    if (!defined_by({module, clause})) return {clause};
    if (clause.is(known("=>", 2))) return matching_rule({module, clause});
    if (clause.is(known("-->", 2))) {
        try {
            clause = translate_grammar_rule(clause, program_.symbols, Dialect::swi, text_.arena);
        } catch (const PrologError&) {
            return {clause};
        }
    }
    const bool is_rule = clause.is(known(":-", 2));
    const Term head = is_rule ? clause.arg(0) : clause;
    const Term body = is_rule ? clause.arg(1) : known("true");
    const auto scope = text_.modules.find(module);
    if (scope != text_.modules.end() && scope->second.test_unit && head.is_compound() &&
        head.arity() <= 2 && program_.symbols.name(head.name()) == "test")
        return {test_fact(head, body, sentence, *scope->second.test_unit)};
    return {flat_rule({module, head}, {module, body})};
}

Term Flattening::directive(Term goal, Atom module) {
    Arena& arena = text_.arena;
    switch (classify_directive(goal, program_)) {
        case Directive::meta_predicate: return {};
        case Directive::op:
        case Directive::set_flag: return goal;
        case Directive::dynamic:
        case Directive::discontiguous:
        case Directive::mode:
            return arena.compound(goal.name(),
                                  {flat_clause({module, goal.arg(0)}, program_, arena)});
        case Directive::initialization: {
            const Term copy = arena.compound(goal.name(), goal.args());
            copy.args()[0] = flat_goal({module, goal.arg(0)}, program_, arena);
            return copy;
        }
        default: return flat_goal({module, goal}, program_, arena);
    }
}

Term Flattening::test_fact(Term head, Term body, const Sentence& sentence, Term unit) {
    return make("$test", {unit, head.arg(0), head.arity() == 2 ? head.arg(1) : known("[]"),
                          flat_goal({sentence.module, body}, program_, text_.arena),
                          place_term(sentence.location, program_.symbols, text_.arena)});
}

Term Flattening::flat_rule(const Qualified& head, const Qualified& body) {
    const auto [module, plain] = head.stripped();
    const Term flat =
        text_.arena.compound(defined_name({module, plain.functor()}, program_), plain.args());
    std::vector<Term> passed_on;
    const auto& meta_predicates = program_.modules.meta_predicates;
    if (const auto meta = meta_predicates.find(flat.functor().bits());
        meta != meta_predicates.end()) {
        for (std::size_t i = 0; i < flat.arity(); ++i) {
            if (meta->second[i] != MetaArgument::data && flat.arg(i).is_variable())
                passed_on.push_back(flat.arg(i));
        }
    }
    return make(":-", {flat, flat_goal(body, program_, text_.arena, passed_on)});
}

// Head, Guard => Body   is   Head′ :- Matching, Guard, !, Body
std::vector<Term> Flattening::matching_rule(const Qualified& rule) {
    const Term left = rule.term.arg(0);
    const bool has_guard = left.is(known(",", 2));
    const auto [module, head] = Qualified{rule.module, has_guard ? left.arg(0) : left}.stripped();
    std::deque<Term> guard;
    if (has_guard)
        std::ranges::copy(flatten(left.arg(1), known(",", 2)), std::back_inserter(guard));
    std::vector<Term> goals = matching_goals(head, guard, program_.symbols, text_.arena);
    goals.insert(goals.end(), guard.begin(), guard.end());
    Term body = make(",", {known("!"), rule.term.arg(1)});
    for (; goals.size() > 1; goals.pop_back()) body = make(",", {goals.back(), body});
    const Term clause = flat_rule({module, goals.front()}, {rule.module, body});
    const Functor flat = clause.arg(0).functor();
    Rules& rules = rules_.try_emplace(flat.bits(), Rules{flat}).first->second;
    rules.begun = --rules.to_come != 0;
    return rules.begun ? std::vector{clause} : std::vector{clause, no_match(flat)};
}

std::vector<Term> Flattening::close_rules() {
    std::vector<Term> clauses;
    for (auto& [bits, rules] : rules_) {
        if (std::exchange(rules.begun, false)) clauses.push_back(no_match(rules.flat));
    }
    return clauses;
}

Term Flattening::no_match(Functor functor) {
    Arena& arena = text_.arena;
    const Term head = arena.compound(functor.name(), arena.variables(functor.arity()));
    const Term error =
        make("error", {make("existence_error", {program_.symbols.intern("matching_rule"), head}),
                       make("context", {indicator(functor, arena), arena.variable()})});
    return make(":-", {head, make("throw", {error})});
}

Term Flattening::make(std::string_view name, std::initializer_list<Term> args) {
    return text_.arena.compound(program_.symbols.intern(name), args);
}

}  // namespace semrun
