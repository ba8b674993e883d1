#include "semrun/cli/options/options.h"

#include <fmt/core.h>

#include "machines/faults/fault.h"
#include "semantics/support/quantities.h"
#include "semrun/views/catalogue.h"

namespace semrun {
namespace {

Flag machine_flag(Options& options) {
    std::vector<std::pair<std::string, MachineKind>> machines;
    for (const MachineKind machine : all_machines())
        machines.emplace_back(machine_name(machine), machine);
    return choice("--machine", "The machine to run on (prolog; linear for a .llp file)",
                  options.machine, machines);
}

template <class Place, class Value>
Flag turn_on(std::string name, std::string help, Place& place, Value value) {
    return {std::move(name), "", std::move(help),
            [&place, value](const std::string&) { place = value; }};
}

Flag flag_for(Options& options, Option option) {
    using Text = const std::string&;
    switch (option) {
        case Option::machine: return machine_flag(options);
        case Option::answers:
            return {"--answers", "N|all", "Stop after N answers (20)",
                    [&](Text text) { options.answers = parse_limit("--answers", text, 1, "all"); }};
        case Option::count:
            return turn_on("--count", "Search to the end, and print only the number of proofs",
                           options.count, true);
        case Option::steps:
            return {
                "--steps", "N|unlimited", "The step budget (what five seconds allow)",
                [&](Text text) { options.steps = parse_limit("--steps", text, 0, "unlimited"); }};
        case Option::memory:
            return {"--memory", "SIZE", "The memory budget, as 256M or 4G (1G)",
                    [&](Text text) { options.memory = parse_memory(text); }};
        case Option::check:
            return turn_on("--check",
                           "Have the checker judge each answer, and the end of the search",
                           options.check, true);
        case Option::certificate:
            return {"--certificate", "FILE",
                    "Write the run as a certificate for semcheck; - is standard output",
                    store(options.certificate)};
        case Option::json:
            return turn_on("--json", "Print JSON Lines in place of text", options.style,
                           Style::json);
        case Option::occurs_check:
            return choice<OccursCheck, OccursCheck>(
                "--occurs-check", "With off, unification is Prolog's usual unsound one (on)",
                options.flags.occurs_check, {{"on", OccursCheck::on}, {"off", OccursCheck::off}});
        case Option::unknown:
            return choice<Unknown, Unknown>(
                "--unknown", "What a call to an undefined predicate does (error)",
                options.flags.unknown, {{"error", Unknown::error}, {"fail", Unknown::fail}});
        case Option::select:
            return choice<Selection, Selection>(
                "--select", "Which subgoal goes first, on the machines without cut (left)",
                options.selection, {{"left", Selection::left}, {"right", Selection::right}});
        case Option::fault:
            return {"--fault", "NAME",
                    "Run with one deliberately wrong rule; `semrun faults` lists them",
                    [&](Text text) { options.fault = fault_named(text).name; }};
        case Option::sandbox:
            return turn_on("--sandbox",
                           "Let the program open no file, and load only those in its folder",
                           options.sandbox, true);
        case Option::iso: break;
    }
    return turn_on("--iso", "Follow the ISO standard to the letter", options.flags.dialect,
                   Dialect::iso);
}

}  // namespace

MachineKind machine_of(const Options& options) {
    if (options.machine) return *options.machine;
    if (!options.fault.empty()) return fault_named(options.fault).machine;
    return implied_machine(options.view.view, options.program);
}

std::vector<Flag> flags_for(Options& options, std::initializer_list<Option> wanted) {
    std::vector<Flag> flags;
    for (const Option option : wanted) {
        flags.push_back(flag_for(options, option));
        if (option == Option::iso) flags.push_back(dialect_flag(options.dialect));
    }
    return flags;
}

Argument program_argument(Options& options) {
    return {"PROGRAM", Argument::Count::one, "A Prolog file, or - for standard input",
            store(options.program)};
}

Argument query_argument(Options& options, Argument::Count count) {
    return {"QUERY", count, "A goal, with or without ?- and the final dot",
            [&options](const std::string& text) { options.query = text; }};
}

std::uint64_t parse_limit(std::string_view flag, const std::string& text, std::uint64_t least,
                          std::string_view no_limit) {
    if (!no_limit.empty() && text == no_limit) return Budget::unlimited;
    const auto count = parse_count(text);
    if (count && *count >= least) return *count;
    throw InputError(fmt::format("{} takes a whole number from {} on{}{}, not '{}'", flag, least,
                                 no_limit.empty() ? "" : " or ", no_limit, text));
}

}  // namespace semrun
