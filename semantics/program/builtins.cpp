#include "semantics/program/builtins.h"

#include <array>

namespace semrun {
namespace {

using enum Meaning;
constexpr Owner library = Owner::library;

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
    {"var", 1, inspection}, {"nonvar", 1, inspection}, {"atom", 1, inspection},
    {"number", 1, inspection}, {"integer", 1, inspection}, {"float", 1, inspection},
    {"atomic", 1, inspection}, {"compound", 1, inspection}, {"callable", 1, inspection},
    {"ground", 1, inspection}, {"==", 2, inspection}, {"\\==", 2, inspection},
    {"@<", 2, inspection}, {"@>", 2, inspection}, {"@=<", 2, inspection}, {"@>=", 2, inspection},
    {"compare", 3, inspection}, {"functor", 3, inspection}, {"arg", 3, inspection},
    {"=..", 2, inspection}, {"copy_term", 2, inspection}, {"acyclic_term", 1, builtin},
    {"unify_with_occurs_check", 2, builtin}, {"subsumes_term", 2, builtin},
    {"term_variables", 2, builtin}, {"sort", 2, builtin}, {"keysort", 2, builtin},
    // Atoms.
    {"atom_length", 2, builtin}, {"atom_concat", 3, builtin}, {"sub_atom", 5, builtin},
    {"atom_chars", 2, builtin}, {"atom_codes", 2, builtin}, {"char_code", 2, builtin},
    {"number_chars", 2, builtin}, {"number_codes", 2, builtin},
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
    {"$witness", 5, builtin}, {"$groups", 2, builtin}, {"$item", 4, builtin},
    {"$text_atom", 2, builtin}, {"$grammar_goal", 4, builtin}, {"$begin_capture", 2, builtin},
    {"$end_capture", 2, builtin},

    // Beyond the standard, so that the names are free for a program to take.
    {"is_list", 1, inspection, library}, {"=@=", 2, builtin, library},
    {"\\=@=", 2, builtin, library}, {"numbervars", 3, builtin, library},
    {"length", 2, builtin, library}, {"msort", 2, builtin, library}, {"sort", 4, builtin, library},
    {"between", 3, builtin, library}, {"succ", 2, builtin, library}, {"plus", 3, builtin, library},
    {"random", 1, builtin, library}, {"random_between", 3, builtin, library},
    {"atom_number", 2, builtin, library}, {"name", 2, builtin, library},
    {"atomic_list_concat", 2, builtin, library}, {"atomic_list_concat", 3, builtin, library},
    {"upcase_atom", 2, builtin, library}, {"downcase_atom", 2, builtin, library},
    {"split_string", 4, builtin, library}, {"char_type", 2, builtin, library},
    {"code_type", 2, builtin, library}, {"atom_to_term", 3, builtin, library},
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
});
// clang-format on

}  // namespace

std::span<const Builtin> builtin_table() { return table; }

}  // namespace semrun
