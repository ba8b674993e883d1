% Symbolic differentiation, by rules that match and do not unify.

d(X, X, D) => D = 1.
d(C, _, D), atomic(C) => D = 0.
d(U + V, X, D) => D = DU + DV, d(U, X, DU), d(V, X, DV).
d(U * V, X, D) => D = DU * V + U * DV, d(U, X, DU), d(V, X, DV).
d(U ^ N, X, D), integer(N) => M is N - 1, D = N * U ^ M * DU, d(U, X, DU).
d(sin(U), X, D) => D = cos(U) * DU, d(U, X, DU).

simplify(E, S), compound(E) => mapargs(simplify, E, E1), step(E1, S).
simplify(E, S) => S = E.

step(0 + E, S) => S = E.
step(E + 0, S) => S = E.
step(0 * _, S) => S = 0.
step(_ * 0, S) => S = 0.
step(1 * E, S) => S = E.
step(E * 1, S) => S = E.
step(E ^ 1, S) => S = E.
step(E + E, S) => S = 2 * E.
step(E, S) => S = E.

derivative(E, S) :- d(E, x, D), simplify(D, S).

value(E, At, V) :- mapsubterms([x, At]>>true, E, Ground), V is Ground.

main :-
    forall(member(Text, ["x * x", "3 * x^2 + a * x + 7", "sin(x^3)"]),
           ( term_string(E, Text), derivative(E, D), format("d/dx ~w = ~p~n", [E, D]) )),
    derivative(sin(2 * x), D),
    value(D, 0.5, V),
    format("~5f~n", [V]).

:- begin_tests(derivatives).
test(square, D == 2 * x) :- derivative(x * x, D).
test(constant, D == 0) :- derivative(y, D).
test(leaves_variables_alone, S == A + B) :- simplify(A + B, S).
test(no_rule, error(existence_error(matching_rule, _))) :- derivative(log(x), _).
:- end_tests(derivatives).
