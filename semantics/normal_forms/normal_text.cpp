#include <fmt/core.h>

#include <algorithm>

#include "semantics/normal_forms/normal_forms.h"
#include "semantics/syntax/clause_layout.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

std::string quoted(Term term, const Syntax& syntax, int priority = 999) {
    return write_term(term, syntax, {.numbervars = false, .priority = priority});
}

std::string operator_directives(Syntax& syntax) {
    const Operators standard(syntax.symbols, syntax.flags.dialect);
    std::string text;
    const auto declare = [&](const Operator& op, int priority) {
        text += fmt::format(":- op({}, {}, [{}]).\n", priority, name_of(op.type),
                            quoted(op.name, syntax, 1200));
    };
    for (const Operator& op : standard.all()) {
        if (!syntax.operators.find(op.name, fixity_of(op.type))) declare(op, 0);
    }
    for (const Operator& op : syntax.operators.all()) {
        const std::optional<Operator> usual = standard.find(op.name, fixity_of(op.type));
        if (!usual || usual->type != op.type || usual->priority != op.priority)
            declare(op, op.priority);
    }
    return text;
}

std::string procedure_text(const Procedure& procedure, Program& program, NormalForm form) {
    std::string text;
    if (procedure.dynamic) {
        text = fmt::format(":- dynamic({}).\n", write_indicator(procedure.functor, program));
    } else if (form == NormalForm::disjunction || procedure.clauses.empty()) {
        return source_text(disjunction_form(procedure, program), program);
    }
    for (const Clause* clause : procedure.clauses) {
        if (!clause->label.empty()) text += "% rule: " + clause->label + '\n';
        text += source_text(conjunction_form(*clause), program);
    }
    return text;
}

/// `_` for a variable that occurs once; otherwise its own name, or a new one if it has none.
std::vector<std::string> variable_names(const Clause& clause, Term shown) {
    std::vector<std::size_t> counts(clause.slots());
    for (std::vector<Term> pending{shown}; !pending.empty();) {
        const Term term = pending.back();
        pending.pop_back();
        if (term.is_slot()) ++counts[term.slot_index()];
        if (!term.known_ground()) std::ranges::copy(term.args(), std::back_inserter(pending));
    }
    std::string fresh = "V";
    for (const NamedVariable& variable : clause.variables()) {
        while (variable.name.starts_with(fresh)) fresh += 'V';
    }
    std::vector<std::string> names;
    for (const NamedVariable& variable : clause.variables()) {
        const std::size_t slot = names.size();
        const std::string name =
            variable.name != "_" ? variable.name : fresh + std::to_string(slot);
        names.push_back(counts[slot] == 1 ? "_" : name);
    }
    return names;
}

}  // namespace

std::string source_text(const Clause& clause, const Syntax& syntax, Atom mark) {
    Arena arena;
    const bool is_query = clause.head().name() == known("$record");
    const Term whole = is_query ? arena.compound(mark, {clause.body()}) : clause.stored().term();
    // The variables of a query all count, as its answers show them.
    const std::vector<std::string> names =
        variable_names(clause, mark == known("?-") ? clause.stored().term() : whole);
    const auto name = [&](Term slot) {
        const bool anonymous =
            mark == known("?-") && clause.variables()[slot.slot_index()].name == "_";
        return anonymous ? "_" : names[slot.slot_index()];
    };
    return lay_out_clause(
        whole, syntax.symbols,
        [&](Term term, int priority) {
            return write_term(term, syntax,
                              {.numbervars = false,
                               .spacing = true,
                               .priority = priority,
                               .variable_name = name});
        },
        Truth::written);
}

std::string normal_text(Program& program, NormalForm form) {
    std::string text = operator_directives(program);
    if (program.flags.unknown == Unknown::fail) text += ":- set_prolog_flag(unknown, fail).\n";
    for (const Declaration& declaration : program.declarations) {
        text += fmt::format(":- {}.\n", quoted(declaration.term.term(), program));
    }
    for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        if (procedure.owner != Owner::user) continue;
        text += (text.empty() ? "" : "\n") + procedure_text(procedure, program, form);
    }
    return text;
}

}  // namespace semrun
