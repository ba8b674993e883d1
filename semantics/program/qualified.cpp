#include "semantics/program/qualified.h"

#include <algorithm>

#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

constexpr Atom user = known("user");
constexpr std::size_t long_enough_to_be_cyclic = 10'000;

std::span<const Clause* const> library_facts(std::string_view name, std::uint32_t arity,
                                             const Program& program) {
    const Procedure* const procedure = program.find({program.symbols.intern(name), arity});
    if (procedure == nullptr) return {};
    return procedure->clauses;
}

bool library_has(Functor functor, const Program& program) {
    const Procedure* const procedure = program.find(program.original(functor));
    return procedure != nullptr && procedure->owner != Owner::user;
}

/// Whether a name is to be called, or to be given clauses.
enum class Use : std::uint8_t { call, definition };

// A module that no text declares is one of the library's, or comes of asserting into it.
Atom flat_name(Atom module, Functor functor, Use use, const Program& program) {
    const Modules& modules = program.modules;
    if (modules.declared.contains(module))
        return modules.look_up(module, functor).value_or(functor.name());
    if (library_has(functor, program)) return library_name(functor, program);
    const std::optional<Atom> inherited = modules.look_up(user, functor);
    return inherited && use == Use::call ? *inherited
                                         : private_name(module, functor.name(), program.symbols);
}

/// Copies a term from the top down, as far as it holds goals and clauses.
class Flattener {
public:
    enum class Part : std::uint8_t { goal, clause };

    Flattener(const Program& program, Arena& arena, std::span<const Term> passed_on)
        : program_(program), arena_(arena), passed_on_(passed_on) {}

    Term flat(const Qualified& whole, Part part) {
        Term result = whole.term;
        later(result, whole.module, part);
        for (std::size_t count = 0; !pending_.empty(); ++count) {
            if (count == long_enough_to_be_cyclic && !is_acyclic(whole.term))
                throw representation_error("acyclic_term");
            const Task task = pending_.back();
            pending_.pop_back();
            const Qualified next = Qualified{task.module, task.place->deref()}.stripped();
            *task.place = task.part == Part::goal ? goal(next) : clause(next);
        }
        return result;
    }

private:
    struct Task {
        Term* place;
        Atom module;
        Part part;
    };

    void later(Term& place, Atom module, Part part) { pending_.push_back({&place, module, part}); }

    Term with_module(Atom module, Term term) const {
        if (term.is(known(":", 2)) || std::ranges::count(passed_on_, term) > 0) return term;
        return arena_.compound(known(":"), {module, term});
    }
    /// For a term that is resolved only when it is used. With no module, that is done in `user`.
    Term postponed(const Qualified& it) const {
        return it.module == user ? it.term : with_module(it.module, it.term);
    }

    Term goal(const Qualified& it) {
        const auto [module, term] = it;
        if (term.is_variable()) return postponed(it);
        if (!term.is_callable() || term.is(known(":", 2))) return term;
        const Functor functor(flat_name(module, term.functor(), Use::call, program_), term.arity());
        const Term copy = arena_.compound(functor.name(), term.args());
        if (const auto own = program_.modules.meta_predicates.find(functor.bits());
            own != program_.modules.meta_predicates.end()) {
            for (std::size_t i = 0; i < term.arity(); ++i) {
                if (own->second[i] != MetaArgument::data)
                    copy.args()[i] = with_module(module, term.arg(i));
            }
        } else {
            library_arguments(copy, module);
        }
        return copy;
    }

    void library_arguments(Term call, Atom module) {
        const std::vector<MetaArgument> kinds = library_meta_arguments(call);
        for (std::size_t i = 0; i < kinds.size(); ++i) {
            Term& argument = call.args()[i];
            if (kinds[i] == MetaArgument::goal) {
                later(argument, module, Part::goal);
            } else if (kinds[i] == MetaArgument::sensitive && changes_database(call)) {
                later(argument, module, Part::clause);
            } else if (kinds[i] != MetaArgument::data) {
                argument = postponed({module, argument.deref()});
            }
        }
    }

    bool changes_database(Term call) const {
        const std::string_view name = program_.symbols.name(call.name());
        return name.starts_with("assert") || name.starts_with("retract") || name == "dynamic";
    }

    std::vector<MetaArgument> library_meta_arguments(Term call) const {
        if (call.is(known("|", 2))) return {MetaArgument::goal, MetaArgument::goal};
        if (program_.modules.look_up(user, call.functor())) return {};
        const Procedure* const procedure = program_.find(call.functor());
        if (call.is_atom() || procedure == nullptr || procedure->owner == Owner::user) return {};
        std::vector<MetaArgument> kinds(call.arity());
        const std::vector<std::size_t> goals = goal_arguments(*procedure);
        for (const std::size_t index : goals) kinds[index] = MetaArgument::goal;
        if (procedure->meaning == Meaning::call && goals.empty()) kinds[0] = MetaArgument::closure;
        if (!goals.empty()) return kinds;
        for (const Clause* const fact : library_facts("$meta", 1, program_)) {
            if (fact->head().arg(0).is({procedure->own_name, call.arity()}))
                return meta_arguments(fact->head().arg(0));
        }
        return kinds;
    }

    Term clause(const Qualified& it) {
        const auto [module, term] = it;
        if (term.is_variable()) return postponed(it);
        if (!term.is_callable() || term.is_nil() || term.is(known(":", 2))) return term;
        if (term.is(known("/", 2)) || term.is(known("//", 2))) return indicator(it);
        const bool is_rule = term.is(known(":-", 2));
        if (!is_rule && !term.is_cons() && !term.is(known(",", 2)))
            return arena_.compound(flat_name(module, term.functor(), Use::definition, program_),
                                   term.args());
        // A pattern for retract/1 may have a variable for its body.
        if (is_rule && term.arg(1).is_variable() && term.arg(0).is_variable()) return postponed(it);
        const Term copy = arena_.compound(term.name(), term.args());
        later(copy.args()[0], module, Part::clause);
        if (!is_rule || !term.arg(1).is_variable())
            later(copy.args()[1], module, is_rule ? Part::goal : Part::clause);
        return copy;
    }

    Term indicator(const Qualified& it) const {
        const auto [module, name] = Qualified{it.module, it.term.arg(0)}.stripped();
        const Term count = it.term.arg(1);
        const std::int64_t hidden = it.term.name() == known("//") ? 2 : 0;
        if (!name.is_atom() || !count.is_small() || count.small_value() < 0 ||
            count.small_value() + hidden > Functor::max_arity)
            return postponed(it);
        const Functor functor(name.atom(),
                              static_cast<std::uint32_t>(count.small_value() + hidden));
        return arena_.compound(it.term.name(),
                               {flat_name(module, functor, Use::definition, program_), count});
    }

    const Program& program_;
    Arena& arena_;
    std::span<const Term> passed_on_;
    std::vector<Task> pending_;
};

}  // namespace

Qualified Qualified::stripped() const {
    Qualified inner{module, term.deref()};
    for (std::size_t count = 0; inner.term.is(known(":", 2)) && inner.term.arg(0).is_atom();) {
        if (++count == long_enough_to_be_cyclic && !is_acyclic(term))
            throw representation_error("acyclic_term");
        inner = {inner.term.arg(0).atom(), inner.term.arg(1)};
    }
    return inner;
}

Atom private_name(Atom module, Atom name, Symbols& symbols) {
    return symbols.intern(std::string(symbols.name(module)).append(":").append(symbols.name(name)));
}

Atom library_name(Functor functor, const Program& program) {
    const bool is_taken = program.modules.look_up(user, functor) == functor.name();
    return is_taken && library_has(functor, program) ? program.aside_name(functor.name())
                                                     : functor.name();
}

Term flat_goal(const Qualified& goal, const Program& program, Arena& arena,
               std::span<const Term> passed_on) {
    return Flattener(program, arena, passed_on).flat(goal, Flattener::Part::goal);
}

Term flat_clause(const Qualified& clause, const Program& program, Arena& arena) {
    return Flattener(program, arena, {}).flat(clause, Flattener::Part::clause);
}

Term qualified_call(Term call, const Program& program, Arena& arena) {
    const auto [module, closure] =
        Qualified{user, arena.compound(known(":"), call.args().first(2))}.stripped();
    if (closure.is(known(":", 2))) {
        throw closure.arg(0).is_variable() ? instantiation_error()
                                           : type_error("module", closure.arg(0));
    }
    std::vector<Term> parts(call.args().begin() + 1, call.args().end());
    parts.front() = closure;
    return flat_goal({module, with_arguments(parts, arena)}, program, arena);
}

std::vector<MetaArgument> meta_arguments(Term declaration) {
    std::vector<MetaArgument> kinds;
    for (std::size_t i = 0; i < declaration.args().size(); ++i) {
        const Term sign = declaration.arg(i);
        kinds.push_back(sign == Term::small(0) || sign == known("^") ? MetaArgument::goal
                        : sign.is_small() || sign == known("//")     ? MetaArgument::closure
                        : sign == known(":")                         ? MetaArgument::sensitive
                                                                     : MetaArgument::data);
    }
    return kinds;
}

Term exporting_library(Functor functor, const Program& program) {
    Arena arena;
    const Term wanted = indicator(functor, arena);
    for (const Clause* const fact : library_facts("$exports", 2, program)) {
        for (const Term exported : list_parts(fact->head().arg(1)).items) {
            if (identical(exported, wanted)) return fact->head().arg(0);
        }
    }
    return {};
}

}  // namespace semrun
