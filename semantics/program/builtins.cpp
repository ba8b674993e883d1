#include "semantics/program/builtins.h"

#include <array>

namespace semrun {
namespace {

using enum Meaning;
constexpr Owner library = Owner::library;
constexpr Owner system = Owner::system;
constexpr Edition second = Edition::second;

// clang-format off
constexpr auto table = std::to_array<Builtin>({
    {"true", 0, truth}, {"fail", 0, falsehood}, {"false", 0, falsehood},
    {",", 2, conjunction}, {";", 2, disjunction}, {"^", 2, existential}, {"=", 2, equality},
    {"is", 2, evaluation}, {"<", 2, comparison}, {">", 2, comparison}, {"=<", 2, comparison},
    {">=", 2, comparison}, {"=:=", 2, comparison}, {"=\\=", 2, comparison},

    {"!", 0, cut}, {"->", 2, if_then}, {"*->", 2, soft_if_then}, {"\\+", 1, negation},
    {"not", 1, negation}, {"\\=", 2, disequality}, {"once", 1, once}, {"catch", 3, catching},
    {"throw", 1, throwing}, {"findall", 3, findall},
    {"call", 1, call}, {"call", 2, call}, {"call", 3, call}, {"call", 4, call},
    {"call", 5, call}, {"call", 6, call}, {"call", 7, call}, {"call", 8, call},

    // Terms.
    {"var", 1, function}, {"nonvar", 1, function}, {"atom", 1, function},
    {"number", 1, function}, {"integer", 1, function}, {"float", 1, function},
    {"atomic", 1, function}, {"compound", 1, function}, {"callable", 1, function},
    {"ground", 1, function}, {"==", 2, function}, {"\\==", 2, function},
    {"@<", 2, function}, {"@>", 2, function}, {"@=<", 2, function}, {"@>=", 2, function},
    {"compare", 3, function}, {"functor", 3, function}, {"arg", 3, function},
    {"=..", 2, function}, {"copy_term", 2, function}, {"acyclic_term", 1, function},
    {"unify_with_occurs_check", 2, function}, {"subsumes_term", 2, function},
    {"term_variables", 2, function}, {"sort", 2, function}, {"keysort", 2, function},
    // Atoms.
    {"atom_length", 2, function}, {"atom_concat", 3, function}, {"sub_atom", 5, function},
    {"atom_chars", 2, function}, {"atom_codes", 2, function}, {"char_code", 2, function},
    {"number_chars", 2, function}, {"number_codes", 2, function},
    // The database, flags and operators.
    {"asserta", 1, effect}, {"assertz", 1, effect}, {"retractall", 1, effect},
    {"abolish", 1, effect}, {"set_prolog_flag", 2, effect}, {"op", 3, effect},
    {"char_conversion", 2, effect}, {"halt", 0, effect}, {"halt", 1, effect},
    {"clause", 2, builtin}, {"retract", 1, builtin}, {"current_predicate", 1, builtin},
    {"current_prolog_flag", 2, builtin}, {"current_op", 3, builtin},
    {"current_char_conversion", 2, builtin}, {"repeat", 0, builtin},
    // Streams.
    {"set_input", 1, effect}, {"set_output", 1, effect}, {"close", 1, effect}, {"close", 2, effect},
    {"set_stream_position", 2, effect}, {"open", 3, builtin}, {"open", 4, builtin},
    {"current_input", 1, builtin}, {"current_output", 1, builtin}, {"stream_property", 2, builtin},
    {"at_end_of_stream", 0, builtin}, {"at_end_of_stream", 1, builtin}, {"get_char", 1, builtin},
    {"get_char", 2, builtin}, {"peek_char", 1, builtin}, {"peek_char", 2, builtin},
    {"get_code", 1, builtin}, {"get_code", 2, builtin}, {"peek_code", 1, builtin},
    {"peek_code", 2, builtin}, {"get_byte", 1, builtin}, {"get_byte", 2, builtin},
    {"peek_byte", 1, builtin}, {"peek_byte", 2, builtin}, {"read", 1, builtin},
    {"read", 2, builtin}, {"read_term", 2, builtin}, {"read_term", 3, builtin},
    {"flush_output", 0, output}, {"flush_output", 1, output}, {"nl", 0, output}, {"nl", 1, output},
    {"put_char", 1, output}, {"put_char", 2, output}, {"put_code", 1, output},
    {"put_code", 2, output}, {"put_byte", 1, output}, {"put_byte", 2, output}, {"write", 1, output},
    {"write", 2, output}, {"writeq", 1, output}, {"writeq", 2, output},
    {"write_canonical", 1, output}, {"write_canonical", 2, output}, {"write_term", 2, output},
    {"write_term", 3, output},
    // For the library's clauses.
    {"$text_atom", 2, function}, {"$begin_capture", 2, builtin}, {"$end_capture", 2, builtin},
    // Beyond the standard, so that the names are free for a program to take.
    {"is_list", 1, function, library}, {"=@=", 2, function, library},
    {"\\=@=", 2, function, library}, {"numbervars", 3, function, library},
    {"length", 2, function, library}, {"msort", 2, function, library}, {"sort", 4, function, library},
    {"between", 3, function, library}, {"succ", 2, function, library}, {"plus", 3, function, library},
    {"random", 1, builtin, library}, {"random_between", 3, builtin, library},
    {"atom_number", 2, function, library}, {"name", 2, function, library},
    {"atomic_list_concat", 2, function, library}, {"atomic_list_concat", 3, function, library},
    {"upcase_atom", 2, function, library}, {"downcase_atom", 2, function, library},
    {"split_string", 4, function, library}, {"char_type", 2, function, library},
    {"code_type", 2, function, library}, {"atom_to_term", 3, builtin, library},
    {"term_to_atom", 2, builtin, library}, {"expand_term", 2, builtin, library},
    {"predicate_property", 2, builtin, library}, {"nb_getval", 2, builtin, library},
    {"b_getval", 2, builtin, library}, {"b_setval", 2, builtin, library},
    {"get_time", 1, builtin, library}, {"statistics", 2, builtin, library},
    {"exists_file", 1, builtin, library}, {"read_line_to_codes", 2, builtin, library},
    {"format", 3, builtin, library}, {"assert", 1, effect, library},
    {"dynamic", 1, effect, library}, {"nb_setval", 2, effect, library},
    {"set_random", 1, effect, library}, {"use_module", 1, effect, library},
    {"writeln", 1, output, library}, {"writeln", 2, output, library}, {"print", 1, output, library},
    {"print", 2, output, library}, {"tab", 1, output, library}, {"tab", 2, output, library},
    {"format", 1, output, library}, {"format", 2, output, library},
    {"portray_clause", 1, output, library}, {"portray_clause", 2, output, library},
    {"listing", 0, output, library}, {"listing", 1, output, library},
    // Once written in Prolog.
    {"bagof", 3, findall, system, second}, {"setof", 3, findall, system, second},
    {"phrase", 2, grammar, system, second}, {"phrase", 3, grammar, system, second},
    {"findall", 4, findall, library, second}, {"aggregate_all", 3, findall, library, second},
    {"dif", 2, difference, library, second}, {"memberchk", 2, function, library, second},
    {"nth0", 3, function, library, second}, {"nth1", 3, function, library, second},
    {"nth0", 4, function, library, second}, {"nth1", 4, function, library, second},
});

constexpr auto swi_table = std::to_array<Builtin>({
    {":", 2, grammar}, {":", 3, grammar}, {":", 4, grammar}, {":", 5, grammar}, {":", 6, grammar},
    {":", 7, grammar}, {":", 8, grammar}, {":", 9, grammar}, {":", 10, grammar},
    {"call", 9, call}, {"call", 10, call}, {"call", 11, call},
    // In place of the others.
    {"atom", 1, function}, {"callable", 1, function}, {"atom_length", 2, function},
    {"atom_concat", 3, function}, {"sub_atom", 5, function}, {"atom_chars", 2, function},
    {"atom_codes", 2, function}, {"number_chars", 2, function}, {"number_codes", 2, function},
    {"atom_number", 2, function, library}, {"name", 2, function, library},
    {"atomic_list_concat", 2, function, library}, {"atomic_list_concat", 3, function, library},
    {"upcase_atom", 2, function, library}, {"downcase_atom", 2, function, library},
    {"split_string", 4, function, library}, {"current_prolog_flag", 2, builtin},
    {"set_prolog_flag", 2, effect},
    // Strings.
    {"string", 1, function, library}, {"string_length", 2, function, library},
    {"string_concat", 3, function, library}, {"sub_string", 5, function, library},
    {"string_chars", 2, function, library}, {"string_codes", 2, function, library},
    {"string_code", 3, function, library}, {"string_upper", 2, function, library},
    {"string_lower", 2, function, library}, {"atom_string", 2, function, library},
    {"string_to_atom", 2, function, library}, {"number_string", 2, function, library},
    {"text_to_string", 2, function, library}, {"term_string", 2, builtin, library},
    {"open_string", 2, builtin, library},
    // Others.
    {"current_module", 1, builtin, library}, {"$guard", 1, effect}, {"$release", 1, builtin},
});

constexpr auto old_helpers = std::to_array<Builtin>({
    {"$witness", 5, builtin}, {"$groups", 2, builtin}, {"$item", 4, builtin},
    {"$grammar_goal", 4, builtin},
});
// clang-format on

}  // namespace

std::span<const Builtin> builtin_table() { return table; }
std::span<const Builtin> swi_builtin_table() { return swi_table; }
std::span<const Builtin> first_edition_helpers() { return old_helpers; }

}  // namespace semrun
