#pragma once

#include "tests/support/shell.h"

namespace semrun::testing {

/// `odd.pl`, whose atoms and rule names mean something in some format, `control.pl` and `home.pl`.
inline void write_programs(const Shell& shell) {
    shell.write("odd.pl", R"pl(
% rule: a_b$%]&<i>
odd(X) :- names(X, _B, _C), \+ X = b, more(_D, _E).
names('<b>&amp;"\\N', 'a]b|{c},=[', '$x_1^%#~ -- `').
more('</script><!--', 'é ß ą λ 中 /*DATA*/').
)pl");
    shell.write("control.pl", R"pl(
col(red).
col(blue).
taken(red).
free(X) :- col(X), \+ taken(X).
or(X, _) :- X.
or(_, Y) :- call(Y).
pick(X) :- ( col(X) -> true ; X = none ).
count(0).
count(N) :- N > 0, M is N-1, count(M).
diverge :- diverge ; true.
wide(X) :- col(X), col(X), col(X), col(X), col(X), col(X), col(X), col(X), col(X), col(X).
bits([]).
bits([B|Bs]) :- bit(B), bits(Bs).
bit(a_rather_long_name_for_zero).
bit(a_rather_long_name_for_one).
)pl");
    shell.write("home.pl", R"pl(
owns(ida, cat).
owns(ida, hen).
owns(max, dog).
pet(cat).
pet(cow).
stray(X) :- pet(X), \+ owns(_, X).
greeting --> [hello], name.
name --> [ida].
)pl");
}

}  // namespace semrun::testing
