#include "semantics/builtins/all_solutions.h"

#include "semantics/builtins/order.h"

namespace semrun::prolog {

bool groups_solutions(const Procedure& procedure, const Symbols& symbols) {
    return procedure.meaning == Meaning::findall &&
           symbols.name(procedure.own_name).ends_with("of");
}

AllSolutions::AllSolutions(Term call, const Procedure& procedure, const Program& program,
                           Arena& heap)
    : program_(program), heap_(heap), call_(call), goal_(call.arg(1)) {
    const std::string_view name = program.symbols.name(procedure.own_name);
    kind_ = name == "findall" ? Kind::findall
            : name == "bagof" ? Kind::bagof
            : name == "setof" ? Kind::setof
                              : Kind::aggregate;
    if (kind_ == Kind::bagof || kind_ == Kind::setof) find_free_variables();
    if (kind_ == Kind::aggregate) aggregated();
    callable_argument(goal_);
    if (kind_ != Kind::aggregate && call.arity() == 3 && !swi()) partial_list_argument(call.arg(2));
}

// ISO 7.1.1.4
void AllSolutions::find_free_variables() {
    constexpr std::size_t suspiciously_many = 10'000;
    std::vector<Term> bound{call_.arg(0)};
    bool is_under_module = false;  // which the search needs under `swi`
    for (Term rest = goal_; rest.is(known("^", 2)) || without_module(rest, program_) != rest;) {
        bound.push_back(rest.arg(0));
        if (bound.size() == suspiciously_many && !is_acyclic(rest))
            throw representation_error("acyclic_term");
        is_under_module = is_under_module || (swi() && rest.name() == known(":"));
        rest = rest.arg(1);
        if (is_under_module) continue;
        goal_ = rest;
        ++prefixes_;
    }
    const Term quantified = heap_.list(bound);
    free_ = variables_of(heap_.compound(known("-"), {quantified, goal_}));
    free_.erase(free_.begin(), free_.begin() + std::ssize(variables_of(quantified)));
}

bool AllSolutions::is_set() const {
    if (kind_ != Kind::aggregate) return kind_ == Kind::setof;
    if (is_composite()) return false;
    const std::string_view name = program_.symbols.name(call_.arg(0).name());
    return name == "set" || name == "max" || name == "min";
}

Term AllSolutions::pattern() const {
    if (kind_ == Kind::aggregate) return aggregated();
    if (free_.empty()) return call_.arg(0);
    return heap_.compound(known("-"), {heap_.list(free_), call_.arg(0)});
}

/// The part of `count`, `sum(X)`, `max(X, Witness)` and the like that varies. None for any other term.
Term AllSolutions::varying_part(Term kind) const {
    const std::string_view name = kind.is_callable() ? program_.symbols.name(kind.name()) : "";
    const std::size_t arity = kind.args().size();
    const bool is_extreme = name == "max" || name == "min";
    if (arity == 0 && name == "count") return kind;
    if (arity == 1 && (is_extreme || name == "sum" || name == "bag" || name == "set"))
        return kind.arg(0);
    return arity == 2 && is_extreme ? kind : Term();
}

/// Whether it is a template such as `r(count, sum(X))`.
bool AllSolutions::is_composite() const {
    return swi() && call_.arg(0).is_compound() && !varying_part(call_.arg(0));
}

Term AllSolutions::aggregated() const {
    const auto checked = [&](Term kind) {
        if (const Term part = varying_part(instantiated(kind))) return part;
        if (swi() && (!kind.is_callable() || kind.is_nil()))
            throw type_error("aggregate_template", kind);
        throw domain_error(swi() ? "aggregate_template" : "aggregate", kind);
    };
    const Term whole = call_.arg(0);
    if (!is_composite()) return checked(whole);
    std::vector<Term> parts;
    for (const Term kind : whole.args()) parts.push_back(checked(kind.deref()));
    return heap_.compound(whole.name(), parts);
}

Term AllSolutions::results(std::span<const StoredTerm> solutions) const {
    if (!free_.empty()) return groups(solutions);
    std::vector<Term> items;
    items.reserve(solutions.size());
    for (const StoredTerm& solution : solutions) items.push_back(solution.instantiate(heap_));
    Term result;
    if (kind_ == Kind::findall) {
        result = heap_.list(items, call_.arity() == 4 ? call_.arg(3) : known("[]"));
    } else if (kind_ == Kind::aggregate) {
        try {
            result = is_composite() ? composite(items) : aggregate(call_.arg(0), items);
        } catch (const NeedsChance&) {
            if (is_composite()) throw not_supported("random numbers in a compound template");
            return evaluated_first(items);
        }
    } else if (!items.empty()) {
        result = kind_ == Kind::setof ? set_of(std::move(items)) : heap_.list(items);
    }
    return result ? equation(call_.arg(2), result) : known("fail");
}

/// None, where there is no such value.
Term AllSolutions::aggregate(Term kind, std::vector<Term> items) const {
    const std::string_view name = program_.symbols.name(kind.name());
    if (name == "count") return size_term(items.size());
    if (name == "bag") return heap_.list(items);
    if (name == "set") return set_of(std::move(items));
    if (name != "sum") return items.empty() ? Term() : extreme(kind, items);
    Term sum = Term::small(0);
    for (const Term item : items) sum = heap_.compound(known("+"), {sum, item});
    return evaluate(sum, program_, heap_);
}

Term AllSolutions::composite(std::span<const Term> items) const {
    const Term whole = call_.arg(0);
    std::vector<Term> values;
    for (std::size_t i = 0; i < whole.arity(); ++i) {
        std::vector<Term> column;
        for (const Term item : items) column.push_back(item.arg(i));
        if (!values.emplace_back(aggregate(whole.arg(i), std::move(column)))) return {};
    }
    return heap_.compound(whole.name(), values);
}

/// The same call on `( V is E₁ ; … )`. Only is/2 can draw a random number or read the clock.
Term AllSolutions::evaluated_first(std::span<const Term> items) const {
    const Term kind = call_.arg(0);
    const bool has_witness = kind.arity() == 2;
    const std::span<const Term> parts = heap_.variables(kind.arity());
    Term goal = known("fail");
    for (std::size_t i = items.size(); i-- > 0;) {
        Term one = heap_.compound(program_.original(known("is", 2)).name(),
                                  {parts[0], has_witness ? items[i].arg(0) : items[i]});
        if (has_witness)
            one = heap_.compound(known(","), {one, equation(parts[1], items[i].arg(1))});
        goal = heap_.compound(known(";"), {one, goal});
    }
    return heap_.compound(call_.name(), {heap_.compound(kind.name(), parts), goal, call_.arg(2)});
}

/// Of several with the same value, the first.
Term AllSolutions::extreme(Term kind, std::span<const Term> items) const {
    const bool has_witness = kind.arity() == 2;
    const Atom beats = program_.symbols.name(kind.name()) == "max" ? known(">") : known("<");
    Term best, witness;
    for (const Term item : items) {
        const Term value = evaluate(has_witness ? item.arg(0) : item, program_, heap_);
        if (!has_witness) {
            best = best ? evaluate(heap_.compound(kind.name(), {best, value}), program_, heap_)
                        : value;
        } else if (!best || compare_numbers(beats, value, best)) {
            best = value;
            witness = item.arg(1);
        }
    }
    return has_witness ? heap_.compound(kind.name(), {best, witness}) : best;
}

/// `( Free-Bag = Values₁-Bag₁ ; … )`, in the order of the values.
Term AllSolutions::groups(std::span<const StoredTerm> solutions) const {
    // All values get the same variables, in the same order, so that variants become identical.
    std::vector<Term> shared;
    std::vector<Term> pairs;
    for (const StoredTerm& solution : solutions) {
        const std::size_t in_values = variables_of(solution.term().arg(0)).size();
        while (shared.size() < in_values) shared.push_back(heap_.variable());
        const std::span<Term> slots = heap_.variables(solution.slots());
        std::copy_n(shared.begin(), in_values, slots.begin());
        pairs.push_back(solution.instantiate(slots, heap_));
    }
    sort_terms(program_, pairs, {.key = 1});
    const Term wanted = heap_.compound(known("-"), {heap_.list(free_), call_.arg(2)});
    Term goal;
    std::vector<Term> bag;
    for (std::size_t i = pairs.size(); i-- > 0;) {
        const Term values = pairs[i].arg(0);
        bag.push_back(pairs[i].arg(1));
        if (i > 0 && identical(values, pairs[i - 1].arg(0))) continue;
        std::ranges::reverse(bag);
        const Term list = kind_ == Kind::setof ? set_of(bag) : heap_.list(bag);
        const Term group = equation(wanted, heap_.compound(known("-"), {values, list}));
        goal = goal ? heap_.compound(known(";"), {group, goal}) : group;
        bag.clear();
    }
    return goal ? goal : known("fail");
}

Term AllSolutions::set_of(std::vector<Term> items) const {
    sort_terms(program_, items, {.duplicates = SortOrder::Duplicates::removed});
    return heap_.list(items);
}

Term AllSolutions::equation(Term left, Term right) const {
    return heap_.compound(program_.original(known("=", 2)).name(), {left, right});
}

}  // namespace semrun::prolog
