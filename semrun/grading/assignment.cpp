#include "semrun/grading/assignment.h"

#include <cmath>

#include "semantics/syntax/writer.h"
#include "semantics/terms/numbers.h"
#include "semantics/text/utf8.h"

namespace semrun::grading {
namespace {

struct Kind {
    std::string_view name;
    std::uint32_t arity;
    Check (*make)(const CheckRequest&);
};

constexpr auto kinds = std::to_array<Kind>({
    {"answers", 1, answers_check},
    {"like_solution", 1, like_solution_check},
    {"tests", 1, tests_check},
    {"proof", 1, typed_check},
    {"tree", 1, typed_check},
    {"trace", 2, typed_check},
});

Points points_of(Term term) {
    constexpr double most = 1e6;
    const double points = term.is_small()   ? static_cast<double>(term.small_value())
                          : term.is_float() ? float_value(term)
                                            : -1;
    const double hundredths = std::round(points * 100);
    if (!(points >= 0 && points <= most) || std::abs(hundredths - points * 100) > 1e-6)
        throw InputError("a task's points are a number from 0 on, with at most two decimals");
    return Points{static_cast<std::int64_t>(hundredths)};
}

/// Without the word `error` of a fault that has no place, or the final newline.
std::string message_of(const InputError& error) {
    std::string_view text = error.what();
    if (text.starts_with("error: ")) text.remove_prefix(7);
    return std::string(text.substr(0, text.find_last_not_of('\n') + 1));
}

std::string shortened(std::string text) {
    constexpr std::size_t longest = 2000;
    text.erase(text.find_last_not_of('\n') + 1);
    if (text.size() <= longest) return text;
    std::size_t end = longest;
    while (end > 0 && is_continuation_byte(text[end])) --end;
    return text.substr(0, end) + "…";
}

LoadRequest strictly(LoadRequest request, const Settings& settings) {
    request.budget = [settings] { return settings.for_solution(); };
    request.on_failure = [](const Clause& directive, const RunResult&, const Syntax& syntax) {
        const bool is_unit = syntax.symbols.name(directive.body().name()) == "begin_tests";
        throw InputError(Diagnostic{Severity::error, directive.location,
                                    is_unit ? "unit tests need :- expects_dialect(swi)."
                                            : "this directive of the assignment does not succeed"});
    };
    return request;
}

}  // namespace

Assignment::Assignment(LoadRequest request, const Settings& settings)
    : settings_(settings), solution_(strictly(std::move(request), settings)) {
    const Program& program = solution_.session.program;
    for (const Declaration& declaration : program.declarations) {
        if (!declaration.term.term().is({program.symbols.intern("task"), 3})) continue;
        try {
            tasks_.push_back(read_task(declaration));
        } catch (const InputError& error) {
            throw InputError(Diagnostic{Severity::error, declaration.location, message_of(error)});
        }
    }
    if (tasks_.empty())
        throw InputError(
            "the assignment has no directive :- task(Name, Points, Check), or defines task/3 "
            "itself");
}

Task Assignment::read_task(const Declaration& declaration) {
    const Program& program = solution_.session.program;
    Arena arena;
    const std::span<Term> values = arena.variables(declaration.term.slots());
    const Term task = declaration.term.instantiate(values, arena);
    if (!task.arg(0).is_atomic()) throw InputError("a task's name is an atom or a number");
    const std::string name = write_term(task.arg(0), program, {.quoted = false});
    if (std::ranges::count(tasks_, name, &Task::name) > 0)
        throw InputError("another task is called " + name + " too");
    const Points points = points_of(task.arg(1));
    const auto* const kind = std::ranges::find_if(kinds, [&](const Kind& each) {
        return task.arg(2).is({program.symbols.intern(each.name), each.arity});
    });
    if (kind == kinds.end()) {
        throw InputError(
            "a check is answers(Query), like_solution(Mode), tests(Unit), proof(Query), "
            "tree(Query) or trace(Machine, Query)");
    }
    if (kind->make == typed_check) typed_.push_back(name);
    CheckRequest request{name, task.arg(2), {}, solution_, settings_};
    for (std::size_t slot = 0; slot < values.size(); ++slot)
        request.variables.push_back({values[slot], declaration.variable_names[slot], {}});
    return {name, points, kind->make(request)};
}

Mark Assignment::mark(const Task& task, const std::filesystem::path& submission) const {
    try {
        const Mark mark = task.check.mark({submission, typed_});
        return mark ? Mark(Shortfall{shortened(mark->reason), shortened(mark->query)})
                    : std::nullopt;
    } catch (const InputError& error) {
        return Shortfall{shortened("The submission cannot be loaded:\n" + message_of(error))};
    } catch (const std::bad_alloc&) {
        return Shortfall{"The submission runs out of memory."};
    }
}

}  // namespace semrun::grading
