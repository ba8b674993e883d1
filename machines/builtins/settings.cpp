// Flags, operators and character conversion (ISO 8.14.3 to 8.14.6, and 8.17).
#include "semantics/syntax/settings.h"

#include <algorithm>

#include "machines/builtins/families.h"
#include "machines/builtins/written.h"
#include "machines/shared/environment.h"

namespace semrun::prolog {
namespace {

/// SWI-Prolog's flags that tune it and change no answer. A program may set them, to no effect.
constexpr auto tuning_flags = std::to_array<std::string_view>(
    {"answer_write_options", "toplevel_print_options", "debugger_write_options", "verbose",
     "verbose_load", "optimise", "optimise_unify", "gc", "stack_limit", "encoding", "color_term",
     "generate_debug_info", "last_call_optimisation", "toplevel_print_anon"});

struct FlagValue {
    std::string_view name;
    Term value;
};

std::vector<FlagValue> all_flags(WorldCall& call) {
    const auto on_or_off = [&](bool on) { return call.atom(on ? "on" : "off"); };
    std::vector<FlagValue> flags{
        {"bounded", known("false")},
        {"max_integer", call.value_of(call.atom("max_integer"))},
        {"min_integer", call.value_of(call.atom("min_integer"))},
        {"integer_rounding_function", call.atom("toward_zero")},
        {"max_arity", Term::small(Functor::max_arity)},
        {"char_conversion", on_or_off(call.environment().converts)},
        {"debug", on_or_off(call.environment().debug)},
        {"iso", call.iso() ? known("true") : known("false")},
        {"dialect", call.atom("semrun")},
        {"argv", known("[]")},
    };
    for (const auto& [name, value] : flag_values(call.syntax().flags))
        flags.push_back({name, call.atom(value)});
    return flags;
}

void current_prolog_flag(WorldCall& call, Solutions& solutions) {
    const std::vector<FlagValue> flags = all_flags(call);
    const Term flag = call.arg(0);
    if (!flag.is_variable() &&
        std::ranges::count(flags, call.name(atom_argument(flag)), &FlagValue::name) == 0) {
        throw domain_error("prolog_flag", flag);
    }
    for (const auto& [name, value] : flags) solutions.add({call.atom(name), value});
}

bool switch_value(WorldCall& call) {
    const std::string_view value = call.arg(1).is_atom() ? call.name(call.arg(1)) : "";
    if (value == "on" || (value == "true" && !call.iso())) return true;
    if (value == "off" || (value == "false" && !call.iso())) return false;
    throw domain_error("flag_value", call.heap().compound(known("+"), call.goal().args()));
}

bool set_prolog_flag(WorldCall& call) {
    const Term flag = call.arg(0);
    if (set_flag(flag, call.arg(1), call.world().change_syntax(), call.heap())) return true;
    const std::string_view name = call.name(flag);
    if (name == "debug") {
        call.environment().debug = switch_value(call);
    } else if (name == "char_conversion") {
        call.environment().converts = switch_value(call);
    } else if (std::ranges::count(all_flags(call), name, &FlagValue::name) > 0) {
        throw permission_error("modify", "flag", flag);
    } else if (call.iso() || std::ranges::count(tuning_flags, name) == 0) {
        throw domain_error("prolog_flag", flag);
    }
    return true;
}

bool op(WorldCall& call) {
    declare_operators(call.arg(0), call.arg(1), call.arg(2), call.world().change_syntax());
    return true;
}

void current_op(WorldCall& call, Solutions& solutions) {
    const Term priority = call.arg(0);
    const Term type = call.arg(1);
    const Term name = call.arg(2);
    if (!priority.is_variable() &&
        (!priority.is_small() || priority.small_value() < 0 || priority.small_value() > 1200)) {
        throw domain_error("operator_priority", priority);
    }
    if (!type.is_variable() && (!type.is_atom() || !operator_type_named(call.name(type)))) {
        throw domain_error("operator_specifier", type);
    }
    if (!name.is_variable()) atom_argument(name);
    for (const Operator& op : call.syntax().operators.all()) {
        solutions.add({Term::small(op.priority), call.atom(name_of(op.type)), op.name});
    }
}

bool char_conversion(WorldCall& call) {
    const auto from = character_of(call, instantiated(call.arg(0)));
    const auto to = character_of(call, instantiated(call.arg(1)));
    if (!from || !to) throw representation_error("character");
    call.environment().conversions.erase(*from);
    if (from != to) call.environment().conversions.emplace(*from, *to);
    return true;
}

/// With both unbound, the identical pairs are only those of ASCII.
void current_char_conversion(WorldCall& call, Solutions& solutions) {
    std::map<char32_t, char32_t> pairs = call.environment().conversions;
    for (const Term given : {call.arg(0), call.arg(1)}) {
        if (given.is_variable()) continue;
        const char32_t character = character_argument(call, given, Spelling::chars);
        pairs.emplace(character, character);
    }
    for (char32_t character = 0; character < 128; ++character) pairs.emplace(character, character);
    for (const auto& [from, to] : pairs) {
        solutions.add({character_term(call, from, Spelling::chars),
                       character_term(call, to, Spelling::chars)});
    }
}

/// Under `swi`, a program may make any flag of its own, and one that is not there fails.
void current_swi_flag(WorldCall& call, Solutions& solutions) {
    std::map<Atom, Term> flags;
    for (const auto& [name, value] : all_flags(call)) flags[call.atom(name)] = value;
    flags[call.atom("dialect")] = call.atom("swi");
    flags[call.atom("version")] = Term::small(swi_version);
    flags[call.atom("argv")] = call.heap().list(std::array{Term(call.atom("semrun"))});
    for (const auto& [name, value] : call.environment().own_flags)
        flags[name] = value.instantiate(call.heap());
    for (const auto& [name, value] : flags) solutions.add({name, value});
}

bool set_swi_flag(WorldCall& call) {
    if (!set_flag(call.arg(0), call.arg(1), call.world().change_syntax(), call.heap()))
        call.environment().own_flags[call.arg(0).atom()] = StoredTerm(call.arg(1));
    return true;
}

constexpr auto swi_settings_table = std::to_array<Definition<WorldCall>>({
    {"current_prolog_flag", 2, enumerated<current_swi_flag, WorldCall>},
    {"set_prolog_flag", 2, set_swi_flag},
});

constexpr auto settings_table = std::to_array<Definition<WorldCall>>({
    {"current_prolog_flag", 2, enumerated<current_prolog_flag, WorldCall>},
    {"set_prolog_flag", 2, set_prolog_flag},
    {"op", 3, op},
    {"current_op", 3, enumerated<current_op, WorldCall>},
    {"char_conversion", 2, char_conversion},
    {"current_char_conversion", 2, enumerated<current_char_conversion, WorldCall>},
});

}  // namespace

Family setting_builtins() { return settings_table; }
Family swi_setting_builtins() { return swi_settings_table; }

}  // namespace semrun::prolog
