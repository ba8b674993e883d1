#include "checker/typed/forms/matcher.h"

#include <algorithm>

#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {

bool Matcher::match(Term given, Term typed) {
    const std::size_t before = mark();
    binders_.clear();
    for (pending_ = {{given, typed, true}}; !pending_.empty();) {
        sheet_.effort.spend(1 + binders_.size());
        const Pair pair = pending_.back();
        pending_.pop_back();
        if (!pair.given) {
            binders_.pop_back();
        } else if (!take_apart({pair.given.deref(), pair.typed.deref(), pair.is_formula})) {
            undo(before);
            return false;
        }
    }
    return true;
}

void Matcher::undo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) {
        const Term variable = trail_.back();
        if (variables_ == Variables::chosen) {
            *variable.cell() = variable;
        } else {
            given_for_.erase(typed_for_.extract(variable).mapped());
        }
    }
}

bool Matcher::take_apart(Pair pair) {
    auto& [given, typed, is_formula] = pair;
    for (Term* const side : {&given, &typed}) {
        for (; is_formula && side->is(known("call", 1)); sheet_.effort.spend())
            *side = side->arg(0);
    }
    const auto binder = std::find_if(binders_.rbegin(), binders_.rend(),
                                     [&](const auto& each) { return each.second == pair.typed; });
    if (binder != binders_.rend()) return identical(binder->first, given);
    if (given.is_variable()) return take_variable(given, typed);
    if (!given.is_callable() || !typed.is_callable()) return identical(given, typed);
    if (given.functor() != typed.functor() && !(is_formula && is_same_goal(given, typed)))
        return false;
    if (is_formula && is_quantifier(given) && typed.arg(0).is_variable()) {
        binders_.emplace_back(given.arg(0), typed.arg(0));
        pending_.insert(pending_.end(), {{{}, {}, false}, {given.arg(1), typed.arg(1), true}});
        return true;
    }
    for (std::size_t i = given.arity(); i-- > 0;)
        pending_.push_back({given.arg(i), typed.arg(i), is_formula && has_formulas(given, i)});
    return true;
}

bool Matcher::take_variable(Term given, Term typed) {
    if (variables_ == Variables::renamed) {
        if (!typed.is_variable()) return false;
        if (const auto found = typed_for_.find(given); found != typed_for_.end())
            return found->second == typed;
        if (!given_for_.emplace(typed, given).second) return false;
        typed_for_.emplace(given, typed);
        trail_.push_back(given);
        return true;
    }
    if (given == typed || sheet_.reader.is_free(given)) return given == typed;
    // A bound variable takes no value, and is part of none.
    if (!binders_.empty()) {
        const std::vector<Term> inside = variables_of(typed);
        sheet_.effort.spend(inside.size() * binders_.size());
        for (const auto& [own, students] : binders_) {
            if (own == given || std::ranges::count(inside, students) > 0) return false;
        }
    }
    *given.cell() = typed;
    trail_.push_back(given);
    return true;
}

/// Such as `fail` and `false`, or a built-in whose name the program has taken.
bool Matcher::is_same_goal(Term given, Term typed) const {
    const Procedure* const procedure = sheet_.program().find(given.functor());
    if (procedure == nullptr || given.arity() != typed.arity()) return false;
    const bool is_unit =
        procedure->meaning == Meaning::truth || procedure->meaning == Meaning::falsehood;
    return procedure->own_name == typed.name() ||
           (is_unit && sheet_.program().meaning_of(typed) == procedure->meaning);
}

bool Matcher::is_quantifier(Term formula) const {
    return formula.is(known("^", 2)) ||
           (sheet_.program().language == Language::linear &&
            (formula.is(known("forall", 2)) || formula.is(known("exists", 2))));
}

bool Matcher::has_formulas(Term formula, std::size_t argument) const {
    if (is_connective(formula) || formula.is(known("\\+", 1))) return true;
    if (formula.is(known("^", 2))) return argument == 1;
    if (sheet_.program().language == Language::linear)
        return formula.is(known("&", 2)) || formula.is(known("⊸", 2)) || formula.is(known("!", 1));
    const Meaning meaning = sheet_.program().meaning_of(formula);
    return ((meaning == Meaning::once || meaning == Meaning::catching) && argument == 0) ||
           (meaning == Meaning::findall && argument == 1);
}

Term replace_leaves(Term term, const TermMap& replacements, Arena& arena, Effort& effort) {
    if (replacements.empty()) return term.deref();
    for (std::vector<Term*> places{&term}; !places.empty();) {
        Term& place = *places.back();
        places.pop_back();
        place = place.deref();
        if (const auto found = replacements.find(place); found != replacements.end()) {
            place = found->second;
        } else if (place.is_compound()) {
            effort.spend(place.arity());
            place = arena.compound(place.name(), place.args());
            place.cell()->clear(Term::Flag::ground);
            for (Term& argument : place.args()) places.push_back(&argument);
        }
    }
    return term;
}

}  // namespace semrun::typed
