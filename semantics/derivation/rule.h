#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace semrun {

enum class MachineKind : std::uint8_t {
    backchain,
    goalstack,
    backtrack,
    prolog,
    breadth,
    fixpoint,
    linear,
};

std::span<const MachineKind> all_machines();
std::string_view machine_name(MachineKind machine);
std::optional<MachineKind> machine_named(std::string_view name);

/// Whether it can be told which subgoal goes first.
constexpr bool selects_subgoals(MachineKind machine) {
    return machine <= MachineKind::backtrack || machine == MachineKind::breadth;
}

/// The rules of all machines. `rules_of` says which a machine has, and what each is.
enum class Rule : std::uint8_t {
    // Final states. They are reported as an answer and as the end, and are not steps.
    answer,
    exhausted,
    // Focusing: backchain and goalstack.
    flc,
    flcl,
    id,
    implies_left,
    forall_left,
    and_right,
    top_right,
    exists_right,
    or_right_1,
    or_right_2,
    equal_right,
    arithmetic_right,
    cfr,
    frcr,
    cr,
    builtin_right,
    stuck,
    // A / S / F: backtrack and prolog.
    conjunction,
    truth,
    disjunction,
    falsehood,
    existential,
    equal,
    unequal,
    arithmetic,
    arithmetic_fails,
    atom,
    cases,
    no_clause,
    builtin,
    builtin_fails,
    dif_fails,  ///< of the focusing machines too
    // prolog alone.
    redo,
    cut,
    call,
    once,
    condition,
    commit,
    soft_commit,
    negation,
    negation_fails,
    apart,
    not_apart,
    catching,
    catch_exit,
    throwing,
    findall,
    collect,
    collected,
    lookup,
    lookup_fails,
    cleanup,
    // breadth, which also has rules of A / S / F.
    expand,
    // fixpoint
    consequence,
    stage,
    // linear, which also has focusing rules.
    tensor_right,
    one_right,
    with_right,
    lolli_right,
    bang_right,
    forall_right,
    positive_id,
    focus,
    copy,
    with_left_1,
    with_left_2,
    tensor_left,
    one_left,
    plus_left,
    zero_left,
    exists_left,
    bang_left,
    store,
    release,
    second,
    join,
    reopen,
};

/// An inference rule as the lectures print it.
struct RuleFigure {
    Rule rule;
    std::string_view id;    ///< in certificates
    std::string_view name;  ///< beside the bar
    std::vector<std::string_view> premises;
    std::string_view conclusion;
    std::string_view condition = {};
};

std::span<const RuleFigure> rules_of(MachineKind machine);
/// Null if the machine has no such rule.
const RuleFigure* find_rule(MachineKind machine, Rule rule);

}  // namespace semrun
