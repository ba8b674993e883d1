#include "semantics/linear/signature.h"

namespace semrun::linear {

// Loading has checked these declarations, and left one predicate or one formula in each.
Signature::Signature(const Program& program) : program_(program) {
    if (program.language != Language::linear) return;
    for (const Declaration& declaration : program.declarations) {
        const Term term = declaration.term.term();
        const std::string_view name = program.symbols.name(term.name());
        if (name == "linear") resources_.push_back(&declaration);
        if (name != "positive") continue;
        const Term indicator = term.arg(0);
        declare_positive(
            {indicator.arg(0).atom(), static_cast<std::uint32_t>(indicator.arg(1).small_value())});
    }
}

Form Signature::form(Term formula) const {
    if (!formula.is_callable()) return Form::other;
    if (program_.language == Language::prolog) return form_in_prolog(formula);
    const bool binds = formula.is_compound() && formula.arg(0).is_slot();
    switch (formula.functor().bits()) {
        case known(",", 2).bits(): return Form::tensor;
        case known("&", 2).bits(): return Form::with;
        case known("top", 0).bits(): return Form::top;
        case known("⊸", 2).bits(): return Form::lolli;
        case known("!", 1).bits(): return Form::bang;
        case known("forall", 2).bits(): return binds ? Form::forall : Form::other;
        case known("exists", 2).bits(): return binds ? Form::exists : Form::other;
        default: break;
    }
    if (positive_.contains(formula.functor().bits())) return Form::positive_atom;
    // The name of a built-in outside logic is free for a query to assume: see `obstacle`.
    const Procedure* const procedure = program_.find(formula.functor());
    if (procedure != nullptr && !is_pure(procedure->meaning) && !is_control_construct(*procedure))
        return Form::negative_atom;
    return form_in_prolog(formula);
}

Form Signature::form_in_prolog(Term formula) const {
    const Procedure* const procedure = program_.find(formula.functor());
    switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
        case Meaning::clauses: return Form::negative_atom;
        case Meaning::conjunction: return Form::tensor;
        case Meaning::truth: return Form::one;
        case Meaning::disjunction: return is_if_then_else(formula) ? Form::other : Form::plus;
        case Meaning::falsehood: return Form::zero;
        case Meaning::existential: return Form::hiding;
        case Meaning::equality: return Form::equality;
        case Meaning::evaluation:
        case Meaning::comparison: return Form::arithmetic;
        default: return Form::other;
    }
}

std::vector<Part> Signature::parts(Part whole) const {
    std::vector<Part> found;
    for (std::vector pending{whole}; !pending.empty();) {
        const auto [term, side] = found.emplace_back(pending.back());
        pending.pop_back();
        const Side opposite = side == Side::goal ? Side::assumption : Side::goal;
        switch (const Form top = form(term)) {
            case Form::tensor:
            case Form::plus:
            case Form::with:
            case Form::lolli:
                pending.push_back({term.arg(1), side});
                pending.push_back({term.arg(0), top == Form::lolli ? opposite : side});
                break;
            case Form::bang:
            case Form::forall:
            case Form::exists:
            case Form::hiding: pending.push_back({term.arg(term.arity() - 1), side}); break;
            default: break;
        }
    }
    return found;
}

std::vector<Term> Signature::heads(Term clause) const {
    std::vector<Term> found;
    for (std::vector pending{clause}; !pending.empty();) {
        const Term term = pending.back();
        pending.pop_back();
        const Form top = form(term);
        if (is_atom(top)) found.push_back(term);
        if (top == Form::with || top == Form::lolli || top == Form::forall)
            pending.push_back(term.arg(1));
        if (top == Form::with) pending.push_back(term.arg(0));
    }
    return found;
}

}  // namespace semrun::linear
