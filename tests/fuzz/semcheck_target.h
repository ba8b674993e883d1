#pragma once

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "checker/semcheck/files.h"
#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"

namespace semrun::testing {

/// Checks any bytes as semcheck does. Nothing may crash or hang, and `absurd` may never be proved.
inline void check_bytes(const std::string& bytes) {
    Program program;
    load_source(program, std::make_shared<const Source>(Source{"fuzz.pl", R"(
        :- dynamic seen/1.
        plus(s(M), N, s(P)) :- plus(M, N, P).
        plus(z, N, N).
        col(red).
        col(blue).
        first(X) :- col(X), !.
        free(X) :- col(X), \+ X = red, ( X == blue -> true ; fail ).
        absurd :- plus(z, N, s(N)) ; col(green) ; 1 > 2 ; \+ col(red) ; absurd.
    )"}));
    std::istringstream input(bytes);
    const FileReport report = check_file(
        "f", input, {program, nullptr, {std::size_t{1} << 20U, DatabaseState::as_written}});
    if (report.text().starts_with("f: absurd   proved") || report.json().text().empty())
        std::abort();
}

}  // namespace semrun::testing
