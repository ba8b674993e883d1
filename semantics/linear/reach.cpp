#include "semantics/linear/reach.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/linear/signature.h"
#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"

namespace semrun::linear {
namespace {

/// How a connective that Horn clauses lack is written.
std::optional<std::string_view> beyond_horn(Form form) {
    switch (form) {
        case Form::with: return "&";
        case Form::top: return "top";
        case Form::lolli: return "an assumption (-o or =>)";
        case Form::bang: return "!";
        case Form::forall: return "forall";
        case Form::exists: return "exists";
        default: return std::nullopt;
    }
}

class Reach {
public:
    Reach(MachineKind machine, const Program& program)
        : machine_(machine), program_(program), signature_(program) {}

    std::optional<Diagnostic> from(const Clause& query) {
        for (const Declaration* resource : signature_.resources()) {
            if (machine_ != MachineKind::linear)
                return not_horn(resource->location, "a linear resource");
            pending_.push_back({{formula_of(*resource), Side::assumption}, &resource->location});
        }
        pending_.push_back({{query.body(), Side::goal}, &query.location});
        for (const Part& part : signature_.parts(pending_.back().whole)) {
            if (part.side == Side::assumption && part.term.is_callable())
                assumed_.insert(part.term.functor().bits());
        }
        for (std::size_t next = 0; next < pending_.size(); ++next) {
            const auto [whole, location] = pending_[next];
            for (const Part& part : signature_.parts(whole)) {
                if (auto found = visit(part, *location)) return found;
            }
        }
        return std::nullopt;
    }

private:
    struct Placed {
        Part whole;
        const Location* location;
    };

    std::optional<Diagnostic> visit(const Part& part, const Location& location) {
        const Form form = signature_.form(part.term);
        if (const auto what = beyond_horn(form); what && machine_ != MachineKind::linear) {
            return not_horn(location, *what);
        }
        if (!part.term.is_callable() || (form != Form::negative_atom && form != Form::other))
            return std::nullopt;
        const Procedure* const procedure = program_.find(part.term.functor());
        if (procedure == nullptr || !entered_.insert(procedure).second) return std::nullopt;
        if (procedure->owner == Owner::user) {
            for (const Clause* clause : procedure->clauses) {
                if (!clause->is_fact())
                    pending_.push_back({{clause->body(), Side::goal}, &clause->location});
            }
            return std::nullopt;
        }
        if (is_logical(*procedure, part.term, form)) return std::nullopt;
        return Diagnostic{
            Severity::error, location,
            fmt::format("the query reaches {}, which is outside logic; of the built-ins, a linear "
                        "program has `=`, arithmetic and the pure library",
                        write_indicator(procedure->functor, program_))};
    }

    bool is_logical(const Procedure& procedure, Term goal, Form form) const {
        if (procedure.meaning != Meaning::clauses)
            return form == Form::negative_atom && assumed_.contains(procedure.functor.bits());
        return std::ranges::all_of(
            reachable_goals(program_, make_query(goal)), [](const ReachedGoal& reached) {
                return reached.procedure != nullptr && is_pure(reached.procedure->meaning);
            });
    }

    Diagnostic not_horn(const Location& location, std::string_view what) const {
        return {Severity::error, location,
                fmt::format("the {} machine takes no linear logic, and the query reaches {}; use "
                            "--machine=linear",
                            machine_name(machine_), what)};
    }

    MachineKind machine_;
    const Program& program_;
    Signature signature_;
    std::vector<Placed> pending_;
    std::unordered_set<const Procedure*> entered_;
    std::unordered_set<std::uint64_t> assumed_;  ///< by the query; by `Functor::bits`
};

}  // namespace

std::optional<Diagnostic> obstacle(MachineKind machine, const Program& program,
                                   const Clause& query) {
    return Reach(machine, program).from(query);
}

}  // namespace semrun::linear
