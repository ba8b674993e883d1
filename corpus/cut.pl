% The examples on the cut and on meta-variables in Hannes Strass, "Pure Prolog".

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

% Sets as lists.
set([], []).
set([X|Xs], Ys) :- member(X, Xs), !, set(Xs, Ys).
set([X|Xs], [X|Ys]) :- set(Xs, Ys).

union([], Ys, Ys).
union([X|Xs], Ys, Zs) :- member(X, Ys), !, union(Xs, Ys, Zs).
union([X|Xs], Ys, [X|Zs]) :- union(Xs, Ys, Zs).

% The cut saves testing the condition twice.
count_until(X, Y, []) :- reached(X, Y), !.
count_until(X, Y, [X|L]) :- X1 is X - 1, count_until(X1, Y, L).

reached(X, Y) :- X < Y.

% A cut that prunes a successful branch.
only_b(a) :- !, test(a).
only_b(b) :- !, test(b).

test(b).

% A cut that lets a wrong answer through, and one that changes nothing.
max(X, Y, Y) :- X =< Y, !.
max(X, _, X).

min(X, Y, X) :- X =< Y, !.
min(X, Y, Y) :- X > Y.

% Meta-variables.
p(a).
a.

or(X, _) :- X.
or(_, Y) :- Y.

if_then_else(P, Q, _) :- P, !, Q.
if_then_else(_, _, R) :- R.

not(X) :- X, !, fail.
not(_).

% Two cuts in one clause leave one answer.
col(red).
col(blue).
taken(red).

twice(X, Y) :- col(X), !, col(Y), !.
