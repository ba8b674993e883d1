#include "semrun/analysis/mode_account.h"

#include <algorithm>

#include "semantics/syntax/reader.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semrun/analysis/mode_messages.h"
#include "semrun/analysis/type_test.h"
#include "semrun/core/suggestions.h"

namespace semrun {
namespace {

/// A predicate of n arguments has 2ⁿ modes to try.
constexpr std::uint32_t widest_listed = 10;

/// The modes to check, and the predicates whose modes are to be listed.
struct ModeRequest {
    std::vector<Mode> modes;
    std::vector<Functor> predicates;
    std::vector<TypedMode> typed;
};

void add_new(std::vector<Mode>& modes, const Mode& mode) {
    if (std::ranges::count(modes, mode) == 0) modes.push_back(mode);
}

std::optional<std::string> why_no_clauses(Functor predicate, const Program& program) {
    const Procedure* const procedure = program.find(predicate);
    if (procedure == nullptr) return explain_unknown(predicate, program);
    if (procedure->meaning == Meaning::clauses) return std::nullopt;
    return write_indicator(predicate, program) + " is built in, and has no clauses to check";
}

std::vector<TypedMode> declared_modes(const Program& program) {
    std::vector<TypedMode> modes;
    for (const Declaration& declaration : program.declarations) {
        const Term term = declaration.term.term();
        if (term.arity() != 1 || program.symbols.name(term.name()) != "mode") continue;
        const std::optional<TypedMode> mode = typed_mode_of(term.arg(0), program);
        const auto complaint = mode ? why_no_clauses(mode->mode.predicate, program)
                                    : "each argument of a mode is +, - or ?, as in plus(+,+,-)";
        if (complaint)
            throw InputError(Diagnostic{Severity::error, declaration.location, *complaint});
        if (mode) modes.push_back(*mode);
    }
    return modes;
}

/// Those that `plus` or `plus/3` names. None, if the term has neither form.
std::vector<Functor> predicates_named(Term term, const Program& program) {
    if (term.is(known("/", 2)) && term.arg(0).is_atom() && term.arg(1).is_small()) {
        const std::int64_t arity =
            std::clamp<std::int64_t>(term.arg(1).small_value(), 0, Functor::max_arity);
        return {{term.arg(0).atom(), static_cast<std::uint32_t>(arity)}};
    }
    if (!term.is_atom()) return {};
    program.find(term.functor());  // which reads what the library has of that name
    for (const Owner owner : {Owner::user, Owner::library}) {
        std::vector<Functor> found;
        for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
            const Procedure& procedure = program.procedure(ProcedureId{id});
            if (procedure.owner == owner && procedure.functor.name() == term.atom())
                found.push_back(procedure.functor);
        }
        if (!found.empty()) return found;
    }
    return {term.functor()};
}

ModeRequest read_request(const Session& session, const std::vector<std::string>& texts) {
    const Program& program = session.program;
    const auto require_clauses = [&](Functor predicate) {
        if (const auto complaint = why_no_clauses(predicate, program)) throw InputError(*complaint);
    };
    ModeRequest request;
    for (const std::string& text : texts) {
        Arena arena;
        const ReadResult result = read_whole_term(text, session.syntax(), arena);
        const ReadTerm* const read = std::get_if<ReadTerm>(&result);
        const auto named =
            read != nullptr ? predicates_named(read->term, program) : std::vector<Functor>();
        for (const Functor predicate : named) {
            require_clauses(predicate);
            if (predicate.arity() > widest_listed)
                throw InputError(write_indicator(predicate, program) +
                                 " has too many modes to list; give those to check");
            request.predicates.push_back(predicate);
        }
        if (!named.empty()) continue;
        const auto mode = read != nullptr ? typed_mode_of(read->term, program) : std::nullopt;
        if (!mode)
            throw InputError(
                "'" + text +
                "' is neither a mode such as plus(+,+,-) nor a predicate such as plus/3");
        require_clauses(mode->mode.predicate);
        add_new(request.modes, mode->mode);
        request.typed.push_back(*mode);
    }
    return request;
}

/// With those that directives have asserted.
std::vector<const Clause*> present_clauses(const Procedure& procedure, Database& database) {
    std::vector<const Clause*> clauses;
    for (Cursor cursor = database.clauses(procedure, Key::any); cursor; cursor.advance())
        clauses.push_back(cursor->clause);
    return clauses;
}

std::vector<TypeReport> test_types_of(const Mode& mode, const ModeRequest& request,
                                      const World& world) {
    std::vector<TypeReport> reports;
    for (const TypedMode& typed : request.typed) {
        if (auto report = typed.mode == mode ? test_types(typed, world) : std::nullopt)
            reports.push_back(std::move(*report));
    }
    return reports;
}

void add_report(Account& account, const ModeReport& report, const std::vector<TypeReport>& types,
                const Program& program) {
    account.lines.push_back(report_text(report, program));
    std::vector<Json> records;
    records.reserve(types.size());
    for (const TypeReport& each : types) {
        account.lines.push_back(each.text());
        records.push_back(each.json());
    }
    Json record = report_json(report, program);
    account.records.push_back(records.empty() ? record : record.add("types", records));
}

}  // namespace

Account account_of_modes(Session& session, const std::vector<std::string>& texts, bool explain) {
    const Program& program = session.program;
    ModeRequest request = read_request(session, texts);
    std::vector<Mode> declared;
    for (const TypedMode& typed : declared_modes(program)) {
        add_new(declared, typed.mode);
        if (texts.empty()) request.typed.push_back(typed);
    }
    if (texts.empty()) request.modes = declared;
    if (request.modes.empty() && request.predicates.empty())
        throw InputError(
            "the program declares no mode; give one, such as 'plus(+,+,-)', or a predicate");
    session.world.database.catch_up();
    ModeChecker checker(program, declared, [&](const Procedure& procedure) {
        return present_clauses(procedure, session.world.database);
    });
    Account account;
    bool ok = true;
    for (std::size_t next = 0; next < request.modes.size(); ++next) {
        std::optional<ModeChecker> own;
        if (!texts.empty()) own.emplace(checker.asking(request.modes[next]));
        const ModeReport report = (own ? *own : checker).check(request.modes[next]);
        ok = ok && report.holds;
        for (const Mode& mode : report.unmet) add_new(request.modes, mode);
        if (explain) account.lines.push_back(argument_text(report, program));
        const std::vector<TypeReport> types = test_types_of(report.mode, request, session.world);
        ok = ok && std::ranges::count(types, TypeReport::Result::failed, &TypeReport::result) == 0;
        add_report(account, report, types, program);
    }
    for (const Functor predicate : request.predicates) {
        const std::vector<ModeReport> valid = checker.valid_modes(predicate);
        ok = ok && !valid.empty();
        account.lines.push_back(list_text(predicate, valid, program));
        account.records.push_back(list_json(predicate, valid, program));
    }
    account.records.push_back(Json::object().add("ok", ok));
    account.status = ok ? ExitStatus::yes : ExitStatus::no;
    return account;
}

std::vector<std::string> modes_to_offer(const Session& session, const Clause& query) {
    std::vector<std::string> predicates;
    if (!declared_modes(session.program).empty()) return predicates;
    for (const Term goal : flatten(query.body(), known(",", 2))) {
        if (!goal.is_callable() || why_no_clauses(goal.functor(), session.program)) continue;
        const std::string name = write_indicator(goal.functor(), session.program);
        if (std::ranges::count(predicates, name) == 0) predicates.push_back(name);
    }
    return predicates;
}

}  // namespace semrun
