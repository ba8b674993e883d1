#pragma once

#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"
#include "semantics/syntax/reader.h"

namespace semrun::testing {

inline void add_clauses(Program& program, std::string text) {
    load_source(program, std::make_shared<const Source>(Source{"test.pl", std::move(text)}));
}

inline Term read_term(std::string_view text, Syntax& syntax, Arena& arena) {
    return std::get<ReadTerm>(read_whole_term(text, syntax, arena)).term;
}

}  // namespace semrun::testing
