#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/program/program.h"
#include "semantics/syntax/named_variable.h"

namespace semrun {

/// What a line of an outline says, if it can be read.
struct Statement {
    Term conclusion = {};  ///< none if it cannot
    std::string rule = {};
    std::vector<NamedVariable> variables = {};
    std::string problem = {};  ///< why not
};

/// Reads `CONCLUSION by RULE` from a line that is cleaned.
Statement read_statement(std::string_view text, const Program& program, Arena& arena);

/// Whether it is about a predicate that the program has, or says that one is asserted.
bool is_goal(const Statement& statement, const Program& program);

}  // namespace semrun
