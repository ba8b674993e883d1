% Programs that beginners write, each with a query that does not end. endless.jsonl has the queries.

% Generators.
nat(0).
nat(s(N)) :- nat(N).

even(0).
even(s(s(N))) :- even(N).

int(0).
int(N) :- int(M), N is M + 1.

from(N, N).
from(N, X) :- M is N + 1, from(M, X).

tree(leaf).
tree(node(L, R)) :- tree(L), tree(R).

% Recursion that is run backwards.
add(0, N, N).
add(s(M), N, s(P)) :- add(M, N, P).

mul(0, _, 0).
mul(s(M), N, Q) :- mul(M, N, P), add(P, N, Q).

len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.

len([], N, N).
len([_|T], A, N) :- B is A + 1, len(T, B, N).

arrange([], []).
arrange(L, [H|T]) :- select(H, L, R), arrange(R, T).

shuffle([], []).
shuffle([H|T], P) :- shuffle(T, Q), select(H, P, Q).

palindrome(L) :- mirror(L, [], L).

mirror([], R, R).
mirror([H|T], A, R) :- mirror(T, [H|A], R).

% Left recursion, and circles.
parent(tom, bob).
parent(tom, liz).
parent(bob, ann).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- ancestor(X, Z), ancestor(Z, Y).

generations(X, Y, 1) :- parent(X, Y).
generations(X, Y, N) :- generations(X, Z, M), parent(Z, Y), N is M + 1.

married(tom, pam).
married(X, Y) :- married(Y, X).

sum --> [1].
sum --> sum, [+], [1].

road(a, b).
road(b, c).
road(b, d).
road(c, a).

% An accumulator that grows.
route(X, X, Seen, Seen).
route(X, Y, Seen, Route) :- road(X, Z), route(Z, Y, [Z|Seen], Route).

distance(X, X, 0).
distance(X, Y, D) :- road(X, Z), distance(Z, Y, E), D is E + 1.

pour(jugs(A, B), jugs(4, B)) :- A < 4.
pour(jugs(A, B), jugs(0, B)) :- A > 0.
pour(jugs(A, B), jugs(C, D)) :- M is min(A, 3 - B), M > 0, C is A - M, D is B + M.

measure(jugs(2, _), States, States).
measure(State, States, Plan) :- pour(State, Next), measure(Next, [Next|States], Plan).

% Counting past the base case.
fact(0, 1).
fact(N, F) :- M is N - 1, fact(M, G), F is N * G.

fact(0, F, F).
fact(N, A, F) :- B is A * N, M is N - 1, fact(M, B, F).

late_fact(N, F) :- M is N - 1, late_fact(M, G), F is N * G.
late_fact(0, 1).

lazy_fact(0, 1).
lazy_fact(N, F) :- lazy_fact(N - 1, G), F is N * G.

fib(0, 0).
fib(1, 1).
fib(N, F) :- A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.

range(N, N, [N]).
range(I, N, [I|T]) :- J is I + 1, range(J, N, T).

is_even(0) :- !.
is_even(N) :- M is N - 2, is_even(M).

power(_, 0, 1).
power(X, N, P) :- M is N - 1, power(X, M, Q), P is X * Q.

hanoi(0, _, _, _).
hanoi(N, A, B, C) :-
    M is N - 1,
    hanoi(M, A, C, B),
    format("~w to ~w~n", [A, B]),
    hanoi(M, C, B, A).

count(N) :-
    (   N =:= 10
    ->  true
    ;   write(N), nl,
        M is N + 3,
        count(M)
    ).
