#include "semantics/linear/fragment.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/loading/directives.h"
#include "semantics/syntax/writer.h"

namespace semrun::linear {
namespace {

struct Spelling {
    std::string_view name;
    std::uint32_t arity;
    Form form;
};

// clang-format off
constexpr auto spellings = std::to_array<Spelling>({
    {",", 2, Form::tensor}, {"⊗", 2, Form::tensor}, {"true", 0, Form::one},
    {";", 2, Form::plus}, {"⊕", 2, Form::plus}, {"|", 2, Form::plus},
    {"fail", 0, Form::zero}, {"false", 0, Form::zero},
    {"&", 2, Form::with}, {"top", 0, Form::top}, {"⊤", 0, Form::top},
    {"-o", 2, Form::lolli}, {"⊸", 2, Form::lolli}, {"=>", 2, Form::lolli},
    {"o-", 2, Form::lolli}, {":-", 2, Form::lolli},
    {"!", 1, Form::bang}, {"forall", 2, Form::forall}, {"exists", 2, Form::exists},
    {"-", 2, Form::other}, {"-->", 2, Form::other}, {".", 2, Form::other}, {"^", 2, Form::other},
    {":-", 1, Form::other}, {"?-", 1, Form::other}, {":", 2, Form::other},
    {"\\+", 1, Form::other}, {"\\=", 2, Form::other},
});
// clang-format on

bool is_clause_form(Form form) {
    return form == Form::negative_atom || form == Form::lolli || form == Form::with ||
           form == Form::top || form == Form::forall;
}

bool is_allowed(Form form, Role role) {
    switch (role) {
        case Role::goal: return form != Form::other;
        case Role::assumption: return form < Form::hiding;
        case Role::reusable: return is_clause_form(form) || form == Form::positive_atom;
        default: return is_clause_form(form);
    }
}

std::string_view what_is_allowed(Role role) {
    switch (role) {
        case Role::goal:
            return "a goal is an atom, `=` or arithmetic, or is built with , true ; fail & top "
                   "-o => ! forall exists";
        case Role::assumption:
            return "an assumption is a clause or a positive atom, or is built from those with "
                   ", true ; fail ! exists";
        case Role::reusable:
            return "an assumption under ! or before => is a positive atom, or a clause: a negative "
                   "atom, G -o D, G => D, D & D, top or forall(X, D)";
        default:
            return "a clause is a negative atom, D o- G, G -o D, G => D, D & D, top or "
                   "forall(X, D), where D is a clause and G a goal";
    }
}

std::string_view name_of(Form form) {
    switch (form) {
        case Form::tensor: return "⊗ (`,`)";
        case Form::one: return "1 (`true`)";
        case Form::plus: return "⊕ (`;`)";
        case Form::zero: return "0 (`fail`)";
        case Form::bang: return "`!`";
        case Form::exists: return "∃ (`exists`)";
        case Form::equality: return "an equation";
        default: return "arithmetic";
    }
}

}  // namespace

Term Fragment::translate(Term formula, Role role, Position position, Sentence& sentence) {
    sentence_ = &sentence;
    names_ = {};
    const std::size_t said = text_.diagnostics.size();
    const Term whole = text_.arena.variable();
    for (tasks_ = {Open{formula, role, position, whole}}; !tasks_.empty();) {
        const auto task = tasks_.back();
        tasks_.pop_back();
        if (const auto* const open = std::get_if<Open>(&task)) {
            *open->hole.cell() = translate(*open);
        } else {
            const Term variable = std::get<Leave>(task).variable;
            *variable.cell() = variable;
            --open_scopes_;
        }
    }
    return text_.diagnostics.size() == said ? whole.deref() : Term();
}

bool Fragment::is_reserved(Functor functor) const {
    const Program& program = signature_.program();
    const Procedure* const procedure = program.find(functor);
    if (procedure != nullptr && procedure->meaning != Meaning::clauses &&
        (is_pure(procedure->meaning) || is_control_construct(*procedure))) {
        return true;
    }
    return std::ranges::any_of(spellings, [&](const Spelling& spelling) {
        return spelling.arity == functor.arity() &&
               spelling.name == program.symbols.name(functor.name());
    });
}

Form Fragment::written_form(Term formula) const {
    if (!formula.is_callable()) return Form::other;
    const std::string_view name = signature_.program().symbols.name(formula.name());
    for (const Spelling& spelling : spellings) {
        if (spelling.arity == formula.arity() && spelling.name == name) return spelling.form;
    }
    return signature_.form(formula);
}

Term Fragment::translate(const Open& open) {
    const Form form = written_form(open.formula);
    if (auto message = complaint(open.formula, form, open.role)) {
        return refuse(open.position, std::move(*message));
    }
    const Role under_bang = open.role == Role::goal ? Role::goal : Role::reusable;
    switch (form) {
        case Form::tensor: return binary(open, known(","));
        case Form::plus: return binary(open, known(";"));
        case Form::with: return binary(open, known("&"));
        case Form::one: return known("true");
        case Form::zero: return known("fail");
        case Form::top: return known("top");
        case Form::lolli: return implication(open);
        case Form::bang: return text_.arena.compound(known("!"), {part(open, 0, under_bang)});
        case Form::forall:
        case Form::exists: return quantifier(open);
        default: return atom(open.formula);
    }
}

/// The hole for an argument. The one that is asked for last is translated first.
Term Fragment::part(const Open& whole, std::size_t index, Role role) {
    const Term hole = text_.arena.variable();
    const Position position = sentence_->subterms.of_argument(whole.formula, index);
    tasks_.emplace_back(
        Open{whole.formula.arg(index), role, position.line != 0 ? position : whole.position, hole});
    return hole;
}

Term Fragment::binary(const Open& open, Atom name) {
    const Role role = name == known("&") && open.role != Role::goal ? Role::clause : open.role;
    const Term right = part(open, 1, role);
    return text_.arena.compound(name, {part(open, 0, role), right});
}

Term Fragment::implication(const Open& open) {
    const std::string_view name = signature_.program().symbols.name(open.formula.name());
    const std::size_t from = name == "o-" || name == ":-" ? 1 : 0;
    const bool goal = open.role == Role::goal;
    const Term conclusion = part(open, 1 - from, goal ? Role::goal : Role::clause);
    const Role assumed = name == "=>" ? Role::reusable : Role::assumption;
    Term premise = part(open, from, goal ? assumed : Role::goal);
    if (name == "=>") premise = text_.arena.compound(known("!"), {premise});
    const Term whole = text_.arena.compound(known("⊸"), {premise, conclusion});
    SubtermPositions& positions = sentence_->subterms;
    positions.record(&whole.args()[0], positions.of_argument(open.formula, from));
    positions.record(&whole.args()[1], positions.of_argument(open.formula, 1 - from));
    return whole;
}

// Within the scope, the variable that was written is bound to the new one.
Term Fragment::quantifier(const Open& open) {
    const Term written = open.formula.arg(0);
    const Atom name = open.formula.name();
    if (!written.is_variable()) {
        return refuse(sentence_->subterms.of_argument(open.formula, 0),
                      fmt::format("a quantifier binds one variable, as in {}(X, p(X))",
                                  signature_.program().symbols.name(name)));
    }
    std::vector<NamedVariable>& variables = sentence_->variables;
    const Term own = text_.arena.variable();
    for (std::size_t i = names_.size(); i < variables.size(); ++i)
        names_.emplace(variables[i].variable, i);
    variables.push_back({own,
                         variables[names_.at(written)].name,
                         {sentence_->subterms.of_argument(open.formula, 0)}});
    *written.cell() = own;
    ++open_scopes_;
    tasks_.emplace_back(Leave{written});
    const Role role = name == known("forall") && open.role != Role::goal ? Role::clause : open.role;
    return text_.arena.compound(name, {own, part(open, 1, role)});
}

// A copy goes on having the quantifiers' own variables after their scopes are left.
Term Fragment::atom(Term term) {
    if (open_scopes_ == 0) return term;
    std::vector<Term> variables;
    const StoredTerm copy(term, &variables);
    return copy.instantiate(variables, text_.arena);
}

std::optional<std::string> Fragment::complaint(Term formula, Form form, Role role) const {
    if (is_allowed(form, role)) return std::nullopt;
    std::string fault;
    if (form == Form::other) {
        fault = why_no_formula(formula);
    } else if (form == Form::positive_atom) {
        fault = fmt::format(
            "{} is positive, so it is proved only from the context and cannot be the head of a "
            "clause",
            write_indicator(formula.functor(), signature_.program()));
    } else {
        fault = fmt::format("{} is outside the fragment here", name_of(form));
    }
    return fmt::format("{}; {}", fault, what_is_allowed(role));
}

std::string Fragment::why_no_formula(Term term) const {
    const Program& program = signature_.program();
    if (term.is_variable()) return "a variable is no formula";
    if (term == Term::small(1)) return "1 is written `true`";
    if (term == Term::small(0)) return "0 is written `fail`";
    if (term == known("!")) return "a linear program has no cut";
    if (term.is(known("-", 2)))
        return "`-` is no connective, and -o and o- need a space after them";
    if (term.is(known("->", 2))) return "a linear program has no `->`, and ⊸ is written -o";
    if (term.is_number() || term.is_cons()) return excerpt(term, program) + " is no formula";
    return "a linear program has no " + write_indicator(term.functor(), program);
}

Term Fragment::refuse(Position position, std::string message) {
    text_.diagnostics.push_back(
        {Severity::error, {sentence_->location.source, position}, std::move(message)});
    return known("fail");
}

}  // namespace semrun::linear
