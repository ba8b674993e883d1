#pragma once

#include <initializer_list>
#include <optional>

#include "machines/shared/machine.h"
#include "semantics/command/dialect_flag.h"
#include "semrun/views/figure/options.h"

namespace semrun {

enum class Style : std::uint8_t { text, json };

/// What the commands that load a program and run a query have in common.
struct Options {
    std::string program;
    std::optional<std::string> query;

    std::optional<MachineKind> machine;
    Selection selection = Selection::left;
    Flags flags;
    DialectChoice dialect;
    std::string fault;
    std::string rules;  ///< the file of a system of rules, to run by in place of a machine

    std::uint64_t answers = 20;
    /// With none, a run may take five seconds of processor time.
    std::optional<std::uint64_t> steps;
    std::size_t memory = Budget().memory;

    Style style = Style::text;
    bool sandbox = false;
    bool count = false;
    bool check = false;
    std::string certificate;
    ViewOptions view;
};

/// The machine that was asked for, or else the one that the fault, the view or the program implies.
MachineKind machine_of(const Options& options);

enum class Option : std::uint8_t {
    machine,
    answers,
    count,
    steps,
    memory,
    check,
    certificate,
    json,
    occurs_check,
    unknown,
    select,
    fault,
    sandbox,
    iso,  ///< with --dialect
};

/// The flags of these options, which write into `options`.
std::vector<Flag> flags_for(Options& options, std::initializer_list<Option> wanted);
Argument program_argument(Options& options, Argument::Count count = Argument::Count::one);
Argument query_argument(Options& options, Argument::Count count = Argument::Count::one);

/// The value of a flag that takes a number from `least` on, or the word for no limit if it has one.
std::uint64_t parse_limit(std::string_view flag, const std::string& text, std::uint64_t least,
                          std::string_view no_limit = {});

}  // namespace semrun
