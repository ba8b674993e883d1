% Matrices as lists of rows, with higher-order predicates and lambdas.
:- use_module(library(yall)).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist([[H|T], H, T]>>true, Rows, Column, Rests),
    columns(Rests, Columns).

dot(Xs, Ys, Dot) :- foldl([X, Y, S0, S]>>(S is S0 + X * Y), Xs, Ys, 0, Dot).

product(A, B, C) :-
    columns(B, Cols),
    maplist({Cols}/[Row, Out]>>maplist(dot(Row), Cols, Out), A, C).

scale(K, M, Scaled) :- maplist(maplist({K}/[X, Y]>>(Y is K * X)), M, Scaled).

identity(N, M) :-
    numlist(1, N, Is),
    maplist({Is}/[I, Row]>>maplist({I}/[J, X]>>(I =:= J -> X = 1 ; X = 0), Is, Row), Is, M).

power(M, 0, I) :- !, length(M, N), identity(N, I).
power(M, N, P) :-
    divmod(N, 2, Half, Odd),
    power(M, Half, H),
    product(H, H, Square),
    ( Odd =:= 1 -> product(M, Square, P) ; P = Square ).

main :-
    power([[1, 1], [1, 0]], 100, [[_, Fib]|_]),
    format("fib(100) = ~D~n", [Fib]),
    scale(1 / 4, [[1, 2], [4, 10]], M),
    maplist([Row]>>format("~t~w~6|~t~w~6+~n", Row), M),
    partition([X]>>(X mod 2 =:= 0), [1, 2, 3, 4, 5], Even, Odd),
    scanl(plus, Odd, 0, Squares),
    print(Even-Squares), nl.

:- begin_tests(matrices).
test(columns, T == [[1, 4], [2, 5], [3, 6]]) :- columns([[1, 2, 3], [4, 5, 6]], T).
test(product, C == [[19, 22], [43, 50]]) :- product([[1, 2], [3, 4]], [[5, 6], [7, 8]], C).
test(identity, I == [[1, 0], [0, 1]]) :- identity(2, I).
test(wrong_shape, fail) :- product([[1, 2, 3]], [[1], [2]], _).
:- end_tests(matrices).
