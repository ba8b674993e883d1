#include "semrun/core/error_report.h"

#include <fmt/format.h>

#include <utility>

#include "semantics/program/clause_source.h"
#include "semantics/program/clause_text.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/error_rerun.h"
#include "semrun/core/messages.h"
#include "semrun/core/suggestions.h"
#include "semrun/core/twin.h"
#include "semrun/core/unbound.h"
#include "semrun/core/variable_names.h"

namespace semrun {
namespace {

class ErrorWriter {
public:
    ErrorWriter(World& world, CallChain& chain, Selection selection)
        : world_(world), program_(world.program), chain_(chain), selection_(selection) {
        constexpr std::size_t ends = 12;
        const std::vector<Activation>& all = chain.activations;
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (i < ends || i + ends >= all.size()) named_.push_back(&all[i]);
        }
    }

    std::vector<std::string> notes(Term ball) {
        const Term goal = culprit();
        std::string line = "the goal is " + text(goal, innermost());
        const Procedure* const thrower = program_.find(chain_.thrown.functor());
        const bool is_hidden = thrower != nullptr && (thrower->meaning == Meaning::throwing ||
                                                      is_helper(*thrower, program_.symbols));
        const bool is_deeper = !identical(goal, chain_.thrown) && !is_hidden;
        if (is_deeper) line += ", which has come to " + text(chain_.thrown, innermost());
        if (is_deeper || !is_ground(innermost().goal)) notes_.push_back(std::move(line));
        if (ball.is(known("error", 2))) add_cause(ball.arg(0));
        add_calls();
        return std::move(notes_);
    }

private:
    const Activation& innermost() const { return chain_.activations.front(); }
    Term culprit() { return innermost().instance(innermost().goal, chain_.arena); }

    /// A variable has the name that it has in that clause, or else in the nearest that has one.
    std::string text(Term term, const Activation& in) const {
        VariableNames names;
        names.name_copy(*in.clause, in.values.args().data());
        for (const Activation* const other : named_)
            names.name_copy(*other->clause, other->values.args().data());
        const auto name = [&](Term variable) { return names.name(variable.cell()); };
        return write_term(
            term, world_.syntax(),
            {.spacing = true, .max_depth = 12, .max_length = 120, .variable_name = name});
    }

    std::string place(const Activation& at, Term goal) const {
        const bool is_typed =
            at.clause->location.source && at.clause->location.source->name == "query";
        return is_typed ? "the query" : file_and_line(location_of(goal, *at.clause, program_));
    }

    void add_cause(Term formal) {
        const auto is = [&](Term term, std::string_view name) {
            return term.is_callable() && program_.symbols.name(term.name()) == name;
        };
        if (is(formal, "instantiation_error")) return add_unbound();
        if (!is(formal, "type_error") || formal.arity() != 2 || !is(formal.arg(0), "evaluable"))
            return;
        const Term function = formal.arg(1);
        if (!function.is(known("/", 2)) || !function.arg(0).is_atom()) return;
        const std::string name = text(function.arg(0), innermost());
        if (function.arg(1) == Term::small(0)) {
            const bool is_written =
                !positions_of(function.arg(0).atom(), *innermost().clause, program_).empty();
            notes_.push_back(name + " is an atom, and arithmetic needs a number" +
                             (is_written ? "; a variable starts with a capital letter" : ""));
        } else if (function.arg(1).is_small() && is_users(function)) {
            notes_.push_back("a predicate gives no value to arithmetic: call " + name +
                             " as a goal of its own, with an argument for its result");
        }
    }

    bool is_users(Term function) const {
        const auto arity = static_cast<std::uint32_t>(function.arg(1).small_value());
        for (const std::uint32_t count : {arity, arity + 1}) {
            const Procedure* const procedure = program_.find({function.arg(0).atom(), count});
            if (procedure != nullptr && procedure->meaning == Meaning::clauses) return true;
        }
        return false;
    }

    void add_unbound() {
        Twin twin(world_);
        Unbound unbound = needed_variables(chain_.thrown, twin.world);
        const std::vector<Term> seen = variables_of(culprit());
        std::erase_if(unbound.variables,
                      [&](Term variable) { return std::ranges::count(seen, variable) == 0; });
        if (unbound.variables.empty()) unbound = needed_variables(culprit(), twin.world);
        if (unbound.variables.empty()) return;
        std::vector<std::string> names;
        names.reserve(unbound.variables.size());
        for (const Term variable : unbound.variables) names.push_back(text(variable, innermost()));
        const bool any = unbound.need == Unbound::Need::any && names.size() > 1;
        notes_.push_back(fmt::format("{} {} no value yet{}", fmt::join(names, " and "),
                                     names.size() == 1 ? "has" : "have",
                                     any ? ", and the goal needs more than that" : ""));
        for (std::size_t i = 0; i < std::min<std::size_t>(names.size(), 3); ++i)
            add_source(unbound.variables[i], names[i], any, twin.world);
    }

    /// Where the variable was meant to get its value.
    void add_source(Term variable, const std::string& name, bool is_optional, World& twin) {
        if (const auto later = later_binder(variable, chain_, selection_, twin)) {
            const Activation& in = *later->in;
            notes_.push_back(fmt::format("{} {} give {} one, but it is run later{}",
                                         part_text(later->goal, *in.clause, world_.syntax()),
                                         later->tried ? "would" : "could", name,
                                         &in == &innermost()
                                             ? "; move it before this goal"
                                             : " (" + place(in, later->goal) + ')'));
            return;
        }
        const std::vector<NamedVariable>& all = innermost().clause->variables();
        const auto own = std::ranges::find(all, name, &NamedVariable::name);
        if (is_optional || own == all.end()) return;
        if (own->occurrences.size() == 1 && innermost().clause->number != ClauseNumber::none) {
            notes_.push_back(name + " occurs nowhere else in the clause" + near_name(*own));
        } else if (innermost().clause->number != ClauseNumber::none &&
                   occurs_in(variable, head_of(innermost()))) {
            notes_.push_back("the call left " + name +
                             " open, and this clause works only where the call gives it");
        }
    }

    std::string near_name(const NamedVariable& variable) const {
        for (const NamedVariable& other : innermost().clause->variables()) {
            if (is_slip_for(variable.name, other.name)) return "; did you mean " + other.name + '?';
        }
        return {};
    }

    Term head_of(const Activation& at) { return at.instance(at.clause->head(), chain_.arena); }

    void add_calls() {
        constexpr std::size_t inner = 4, outer = 3;
        const std::vector<Activation>& all = chain_.activations;
        std::size_t omitted = 0;
        for (std::size_t i = 1; i < all.size(); ++i) {
            omitted += all[i].omitted;
            if (all.size() > inner + outer + 2 && i > inner && i + outer < all.size()) {
                ++omitted;
                continue;
            }
            if (omitted > 0)
                notes_.push_back("in " + counted(std::exchange(omitted, 0), "more call"));
            const Term call = all[i].instance(all[i].goal, chain_.arena);
            const Term head = head_of(all[i - 1]);
            if (!identical(head, call)) {
                notes_.push_back("in " + text(head, all[i - 1]));
                if (!chain_.is_whole)
                    notes_.emplace_back("in calls that the run has not kept, if any");
            }
            notes_.push_back(
                fmt::format("in {}, from {}", text(call, all[i]), place(all[i], all[i].goal)));
        }
    }

    World& world_;
    const Program& program_;
    CallChain& chain_;
    Selection selection_;
    std::vector<const Activation*> named_;
    std::vector<std::string> notes_;
};

}  // namespace

Diagnostic report_error(World& world, const Clause& query, const RunResult& result,
                        const ErrorSetting& setting) {
    Diagnostic report{Severity::error, {}, explain(result.finish(), result.steps, world)};
    std::shared_ptr<const Scene> scene = scene_with_calls(world, query, result, setting);
    if (!scene) scene = result.scene;
    if (!scene) return report;
    CallChain chain(*scene, world.program, query);
    const Activation& innermost = chain.activations.front();
    report.location = location_of(innermost.goal, *innermost.clause, world.program);
    report.notes = ErrorWriter(world, chain, setting.selection).notes(result.ball.term());
    return report;
}

void add_place(Json& record, const Location& location) {
    if (!location.source) return;
    record.add("at", Json::object()
                         .add("file", location.source->name)
                         .add("line", location.position.line)
                         .add("column", location.position.column));
}

}  // namespace semrun
