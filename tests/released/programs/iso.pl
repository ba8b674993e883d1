% Run and checked with --iso.
half(X, Y) :- Y is X / 2.

?- half(4, Y).
?- X is 2 ** 3, Y is round(-2.5).
?- msort([1, 2.0], L).
?- catch(arg(_, f(a), _), error(E, _), true).
?- setof(Y, half(6, Y), Ys).
