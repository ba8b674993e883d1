#include "semrun/testing/cases/case.h"

#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semrun/core/answers.h"

namespace semrun {
namespace {

/// The names that are not those of built-ins, with those in the errors of arithmetic.
constexpr auto vocabulary = std::to_array<std::string_view>({"a",
                                                             "b",
                                                             "c",
                                                             "f",
                                                             "g",
                                                             "s",
                                                             "z",
                                                             "p",
                                                             "q",
                                                             "r",
                                                             "t",
                                                             "d",
                                                             "nat",
                                                             "add",
                                                             "app",
                                                             "mem",
                                                             "len",
                                                             "down",
                                                             "instantiation_error",
                                                             "type_error",
                                                             "evaluable"});
constexpr auto variable_names = std::to_array<std::string_view>({"X", "Y", "Z", "U", "V", "W"});
static_assert(variable_names.size() == variables_in_a_clause);

struct Variables {
    explicit Variables(Arena& arena) : terms(arena.variables(variables_in_a_clause)) {
        names.reserve(terms.size());
        for (std::size_t i = 0; i < terms.size(); ++i)
            names.push_back({terms[i], std::string(variable_names.at(i)), {}});
    }

    std::span<Term> terms;
    std::vector<NamedVariable> names;
};

/// What is called but has no clause is declared, so that calling it is no error.
void declare_callees(const Node& goal, Program& program) {
    for (std::size_t i = 0; i < goal.args.size(); ++i) {
        if (goal.has_goal_at(i)) declare_callees(goal.args[i], program);
    }
    if (goal.kind != Node::Kind::callable) return;
    if (goal.is("phrase", 3)) return declare_callees(Node::of("q", {goal, goal}), program);
    const bool closure = goal.is("call", 2) && goal.args[0].kind == Node::Kind::callable;
    const Node& callee = closure ? goal.args[0] : goal;
    const Functor functor(program.symbols.intern(callee.name),
                          static_cast<std::uint32_t>(callee.args.size() + (closure ? 1 : 0)));
    if (program.find(functor) == nullptr) program.define(functor).dynamic = true;
}

Clause load(const Case& source, Program& program) {
    for (const std::string_view name : vocabulary) program.symbols.intern(name);
    Arena arena;
    const Variables variables(arena);
    const auto term = [&](const Node& node) {
        return build(node, variables.terms, program.symbols, arena);
    };
    if (source.fragment ==
        Fragment::stratified) {  // The whole library would take far longer to load.
        const Node x = Node::variable(0), y = Node::variable(1);
        const Node body = Node::of("\\+", {Node::of(",", {x, Node::of("\\+", {y})})});
        program.add({term(Node::of("forall", {x, y})), term(body)}, Owner::library);
    }
    for (const CaseClause& clause : source.clauses)
        program.add({term(clause.head), as_body(term(clause.body), arena), variables.names});
    for (const CaseClause& clause : source.clauses) declare_callees(clause.body, program);
    declare_callees(source.query, program);
    return make_query(as_body(term(source.query), arena), variables.names);
}

void erase_cuts(Node& goal) {
    if (goal.is("!", 0)) goal.name = "true";
    if (goal.is("once", 1)) goal.name = "call";
    for (Node& arg : goal.args) erase_cuts(arg);
}

}  // namespace

bool Node::has_goal_at(std::size_t index) const {
    if (is(",", 2) || is(";", 2) || is("->", 2) || is("*->", 2) || is("forall", 2)) return true;
    if (is("\\+", 1) || is("once", 1) || is("call", 1)) return true;
    if (is("catch", 3)) return index != 1;
    return (is("^", 2) || is("findall", 3) || is("bagof", 3) || is("setof", 3) ||
            is("aggregate_all", 3)) &&
           index == 1;
}

Term build(const Node& node, std::span<const Term> variables, Symbols& symbols, Arena& arena) {
    if (node.kind == Node::Kind::variable) return variables[static_cast<std::size_t>(node.number)];
    if (node.kind == Node::Kind::integer) return Term::small(node.number);
    if (node.kind == Node::Kind::string) return arena.string(node.name);
    std::array<Term, 5> args;
    for (std::size_t i = 0; i < node.args.size(); ++i)
        args.at(i) = build(node.args[i], variables, symbols, arena);
    return arena.compound(symbols.intern(node.name), std::span(args).first(node.args.size()));
}

Instance::Instance(const Case& source, const Syntax* kin)
    : program(Flags().in(source.dialect), current_edition, kin), query(load(source, program)) {}

std::string Instance::program_text() const {
    std::string text;
    for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        if (procedure.dynamic)
            text += ":- dynamic(" + write_indicator(procedure.functor, program) + ").\n";
    }
    for (const Clause& clause : program.clauses()) {
        if (program.find(clause.head().functor())->owner != Owner::user) continue;
        std::vector<int> uses(clause.slots());
        const auto count = [&](Term slot) { return ++uses[slot.slot_index()], std::string(); };
        write_term(clause.stored().term(), program, {.variable_name = count});
        const auto name = [&](Term slot) {
            return uses[slot.slot_index()] == 1 ? "_" : clause.variables()[slot.slot_index()].name;
        };
        const WriteOptions options{.spacing = true, .priority = 1199, .variable_name = name};
        text += write_term(clause.head(), program, options);
        if (!clause.is_fact()) text += " :- " + write_term(clause.body(), program, options);
        text += ".\n";
    }
    return text;
}

std::string Instance::query_text() const { return semrun::query_text(query, program); }

Case without_cuts(Case source) {
    for (CaseClause& clause : source.clauses) erase_cuts(clause.body);
    erase_cuts(source.query);
    return source;
}

}  // namespace semrun
