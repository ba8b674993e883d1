#include "semantics/program/builtins.h"

#include <array>

namespace semrun {
namespace {

using enum Meaning;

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
});
// clang-format on

}  // namespace

std::span<const Builtin> builtin_table() { return table; }

}  // namespace semrun
