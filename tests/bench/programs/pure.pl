% Pure programs. Each bench(Name, Size) does work in proportion to Size, and succeeds once.

bench(nrev, N) :- range(1, 30, L), ( times(N), nrev(L, _), fail ; true ).
bench(peano, N) :- numeral(20, A), ( times(N), mul(A, A, _), fail ; true ).
bench(queens, N) :- range(1, 6, L), ( times(N), queens(L, [], _), fail ; true ).
bench(qsort, N) :- scatter(50, L), ( times(N), qsort(L, _, []), fail ; true ).
bench(fib, N) :- ( times(N), fib(12, _), fail ; true ).
% One long derivation, all of which goes into the proof.
bench(long, N) :- range(1, N, L), app(L, [end], M), len(M, _).
bench(loop, N) :- count(N).

times(N) :- N > 0.
times(N) :- N > 1, M is N - 1, times(M).

count(0).
count(N) :- N > 0, M is N - 1, count(M).

range(N, N, [N]).
range(I, N, [I|L]) :- I < N, J is I + 1, range(J, N, L).

len([], 0).
len([_|L], N) :- len(L, M), N is M + 1.

app([], L, L).
app([X|L], M, [X|N]) :- app(L, M, N).

nrev([], []).
nrev([X|L], R) :- nrev(L, M), app(M, [X], R).

numeral(0, z).
numeral(N, s(S)) :- N > 0, M is N - 1, numeral(M, S).

add(z, N, N).
add(s(M), N, s(P)) :- add(M, N, P).

mul(z, _, z).
mul(s(M), N, Q) :- mul(M, N, P), add(N, P, Q).

take(X, [X|L], L).
take(X, [Y|L], [Y|M]) :- take(X, L, M).

queens([], Qs, Qs).
queens([F|Free], Placed, Qs) :- take(Q, [F|Free], Rest), safe(Placed, Q, 1), queens(Rest, [Q|Placed], Qs).

safe([], _, _).
safe([P|Ps], Q, D) :- Q =\= P + D, Q =\= P - D, E is D + 1, safe(Ps, Q, E).

scatter(0, []).
scatter(N, [X|L]) :- N > 0, X is N * 37 mod 101, M is N - 1, scatter(M, L).

qsort([], R, R).
qsort([X|L], R, T) :- split(L, X, Small, Big), qsort(Small, R, [X|M]), qsort(Big, M, T).

split([], _, [], []).
split([Y|L], X, [Y|S], B) :- Y =< X, split(L, X, S, B).
split([Y|L], X, S, [Y|B]) :- Y > X, split(L, X, S, B).

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.
