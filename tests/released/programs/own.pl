% A program that takes names from the library and the built-ins, which the library goes on using.
:- op(700, xfx, in).
:- set_prolog_flag(double_quotes, chars).
:- dynamic ready/0.
:- assertz(ready).

member(X, box(X)).
append(a, b, ab).
memberchk(never, never).
length(nothing, zero).
X in Box :- member(X, Box).

?- X in box("ab").
?- append(X, Y, Z).
?- prefix(P, [1]).
?- subtract([1,2], [2], S).
?- length(X, N), nth0(1, [a,b], Y, Rest).
?- setof(X, X in box(1), Xs).
?- ready.
