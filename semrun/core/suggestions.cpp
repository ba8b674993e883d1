#include "semrun/core/suggestions.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "semantics/library/library.h"
#include "semantics/program/qualified.h"
#include "semantics/syntax/writer.h"
#include "semantics/text/characters.h"

namespace semrun {
namespace {

/// The number of slips between two names: a letter added, dropped or changed, or two swapped.
std::size_t slips(std::string_view one, std::string_view other) {
    std::vector<std::vector<std::size_t>> cost(one.size() + 1,
                                               std::vector<std::size_t>(other.size() + 1));
    for (std::size_t i = 0; i <= one.size(); ++i) {
        for (std::size_t j = 0; j <= other.size(); ++j) {
            std::size_t& here = cost[i][j] = i + j;
            if (i == 0 || j == 0) continue;
            const std::size_t change = one[i - 1] == other[j - 1] ? 0 : 1;
            here = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + change});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                here = std::min(here, cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost.back().back();
}

constexpr std::size_t longest_name = 100;

std::size_t slips_allowed(std::string_view name) {
    return name.size() <= 2 ? 0 : name.size() <= 5 ? 1 : 2;
}

std::vector<std::string> near_predicates(Functor wanted, const Program& program) {
    const std::string_view name = program.symbols.name(wanted.name());
    const std::size_t tolerance = slips_allowed(name);
    // Nearest first; then the program's own; then those with the same arity.
    std::vector<std::tuple<std::size_t, bool, bool, std::string>> near;
    for (std::uint32_t id = 0; id < program.procedure_count() && name.size() < longest_name; ++id) {
        const Procedure& procedure = program.procedure(ProcedureId{id});
        const std::string_view other = program.symbols.name(procedure.functor.name());
        if (procedure.functor == wanted || other.starts_with('$') ||
            other.size() > name.size() + tolerance)
            continue;
        const std::size_t distance = slips(name, other);
        if (distance > tolerance) continue;
        near.emplace_back(distance, procedure.owner != Owner::user,
                          procedure.functor.arity() != wanted.arity(),
                          write_indicator(procedure.functor, program));
    }
    std::sort(near.begin(), near.end());
    std::vector<std::string> best;
    for (const auto& [distance, foreign, other_arity, indicator] : near) {
        if (distance == std::get<0>(near.front()) && best.size() < 3) best.push_back(indicator);
    }
    return best;
}

/// Where there is a predicate of just that name, if not here.
std::optional<std::string> whereabouts(Functor functor, const Program& program) {
    if (program.find(functor) != nullptr) return std::nullopt;
    if (functor == Functor(program.symbols.intern("trace"), 0))
        return "it starts a query at the top level, and elsewhere --show=ports does its work.";
    if (program.flags.dialect != Dialect::swi) {
        if (program.language != Language::prolog || !is_known_under_swi(functor, program))
            return std::nullopt;
        return "--dialect=swi has it.";
    }
    for (const auto& [name, module] : program.modules.declared) {
        const auto found = module.names.find(functor.bits());
        if (found == module.names.end() ||
            found->second != private_name(name, functor.name(), program.symbols))
            continue;
        return fmt::format("the module {} has one that is not imported here.",
                           write_term(name, program));
    }
    const Term library = exporting_library(functor, program);
    if (!library) return std::nullopt;
    const std::string name = write_term(library, program);
    return fmt::format("SWI-Prolog has it {}, and semrun does not.",
                       name == "system" ? "built in" : "in library(" + name + ")");
}

}  // namespace

bool is_slip_for(std::string_view typed, std::string_view meant) {
    if (typed == meant || std::max(typed.size(), meant.size()) >= longest_name) return false;
    return slips(in_small_letters(typed), in_small_letters(meant)) <=
           std::max(slips_allowed(typed), slips_allowed(meant));
}

std::string explain_unknown(Functor functor, const Program& program) {
    if (const std::optional<std::string> home = whereabouts(functor, program))
        return fmt::format("unknown predicate {}; {}", write_indicator(functor, program), *home);
    program.read_whole_library();
    const std::vector<std::string> near = near_predicates(functor, program);
    return fmt::format(
        "unknown predicate {}{} With --unknown=fail such a call fails.",
        write_indicator(functor, program),
        near.empty() ? "." : fmt::format("; did you mean {}?", fmt::join(near, " or ")));
}

}  // namespace semrun
