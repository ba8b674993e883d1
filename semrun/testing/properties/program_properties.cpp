// The properties of transformed programs, and of unifiers.
#include <fmt/core.h>

#include "semantics/normal_forms/normal_forms.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/answers.h"
#include "semrun/testing/properties/examination.h"

namespace semrun {
namespace {

/// Why the answer is not a most general, idempotent unifier of the query's two sides, if it is not.
std::optional<std::string_view> flaw_of_unifier(const Clause& query, Term answer,
                                                Term other_unifier, Arena& arena) {
    if (!is_acyclic(answer)) return "is not idempotent: a variable occurs in its own term";
    for (const Term variable : variables_of(answer)) {
        if (std::find(answer.args().begin(), answer.args().end(), variable) ==
            answer.args().end()) {
            return "is not idempotent: its terms have a variable that it does not leave alone";
        }
    }
    const Term equation = substitute(query.body(), answer.args().data(), arena);
    if (!identical(equation.arg(0), equation.arg(1))) return "does not make the two sides the same";
    if (other_unifier && !is_instance(other_unifier, answer)) return "is not most general";
    return std::nullopt;
}

/// The case's own unifier, in the shape of an answer. None, if shrinking has spoilt it.
Term known_unifier(const Case& source, Instance& instance, Arena& arena) {
    if (source.unifier.empty()) return {};
    Symbols& symbols = instance.program.symbols;
    const std::span<const Term> variables = arena.variables(variables_in_a_clause);
    std::vector<Term> values;
    for (const Term variable : variables_of(build(source.query, variables, symbols, arena))) {
        values.push_back(
            build(source.unifier[static_cast<std::size_t>(variable.cell() - variables.data())],
                  variables, symbols, arena));
    }
    const Term equation = substitute(instance.query.body(), values.data(), arena);
    return identical(equation.arg(0), equation.arg(1)) ? arena.compound(known("$record"), values)
                                                       : Term();
}

}  // namespace

void Examination::unifier(const Transcript& run) {
    bench_.spread.count_property("unifier");
    Arena arena;
    const Term other = known_unifier(case_, instance_, arena);
    const std::string_view name = machine_name(run.machine);
    if (other && run.answers.empty() && run.finished()) {
        fail("unifier", Evidence::answers, run.machine,
             fmt::format("{} finds no unifier, and there is one", name));
    }
    for (const StoredTerm& answer : run.answers) {
        const auto flaw = flaw_of_unifier(instance_.query, answer.term(), other, arena);
        if (!flaw) continue;
        fail("unifier", Evidence::answers, run.machine,
             fmt::format("the unifier of {}, {}, {}", name,
                         answer_text(instance_.query, answer.term(), instance_.program), *flaw));
    }
}

void Examination::erasing_cuts() {
    Instance erased(without_cuts(case_));
    const Transcript all = transcribe(MachineKind::prolog, erased.program, erased.query);
    const Transcript& with_cuts = reference();
    if (with_cuts.end_verdict == Verdict::complete) {
        bench_.spread.count_property("complete");
        if (first_uncovered(all, with_cuts))
            fail("complete", Evidence::answers, MachineKind::prolog,
                 "the search is judged complete, but has more answers without its cuts");
    }
    if (all.end != End::exhausted) return;
    bench_.spread.count_property("erasing cuts");
    auto next = all.answers.begin();
    for (const StoredTerm& answer : with_cuts.answers) {
        next = std::find_if(next, all.answers.end(), [&](const StoredTerm& other) {
            return is_variant(answer.term(), other.term());
        });
        if (next++ != all.answers.end()) continue;
        return fail("erasing cuts", Evidence::answers, MachineKind::prolog,
                    fmt::format("without its cuts, the program does not give {} in its place",
                                answer_text(instance_.query, answer.term(), instance_.program)));
    }
}

// Each answer is a proof, so with the same answers in the same order there are as many proofs.
void Examination::normal_forms() {
    const Program& source = instance_.program;
    Instance conjunctive({.query = case_.query});
    Instance disjunctive({.query = case_.query});
    for (const Clause& clause : source.clauses()) conjunctive.program.add(conjunction_form(clause));
    for (std::uint32_t id = 0; id < source.procedure_count(); ++id) {
        const Procedure& procedure = source.procedure(ProcedureId{id});
        if (procedure.owner != Owner::user) continue;
        conjunctive.program.define(procedure.functor);
        disjunctive.program.add(disjunction_form(procedure, source));
    }
    bench_.spread.count_property("normal forms");
    for (const auto& [name, form] : {std::pair("the conjunction form", &conjunctive),
                                     std::pair("the disjunction form", &disjunctive)}) {
        const Transcript run = transcribe(MachineKind::prolog, form->program, form->query);
        if (run.rejection) continue;  // Then the machine is at fault, and not the form.
        expect_like("normal forms", {"the program", reference()}, {name, run}, Likeness::sequence);
    }
}

}  // namespace semrun
