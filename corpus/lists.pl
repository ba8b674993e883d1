% The examples on lists and arithmetic in Hannes Strass, "Pure Prolog".

% The third list is the first two, one after the other.
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

% Reversal in quadratic time, and with an accumulator.
rev1([], []).
rev1([X|Xs], Ys) :- rev1(Xs, Zs), app(Zs, [X], Ys).

rev2(Xs, Ys) :- rev(Xs, [], Ys).

rev([], Ys, Ys).
rev([X|Xs], Ys, Zs) :- rev(Xs, [X|Ys], Zs).

% Xs stands somewhere in Ys. After its answers, the search goes on for ever.
sub(Xs, Ys) :- app(Xs, _, Zs), app(_, Zs, Ys).

perm([], []).
perm(Xs, [X|Ys]) :- app(Before, [X|After], Xs), app(Before, After, Zs), perm(Zs, Ys).

quick([], []).
quick([X|Xs], Ys) :-
    small(Xs, X, Ss), quick(Ss, Front),
    great(Xs, X, Gs), quick(Gs, Back),
    app(Front, [X|Back], Ys).

small([], _, []).
small([Y|Ys], X, [Y|Zs]) :- Y < X, small(Ys, X, Zs).
small([Y|Ys], X, Zs) :- Y >= X, small(Ys, X, Zs).

great([], _, []).
great([Y|Ys], X, [Y|Zs]) :- Y >= X, great(Ys, X, Zs).
great([Y|Ys], X, Zs) :- Y < X, great(Ys, X, Zs).

max(X, Y, X) :- X > Y.
max(X, Y, Y) :- X =< Y.

% Its second clause has no guard, so it counts on past Y.
countdown(X, Y, []) :- X < Y.
countdown(X, Y, [X|L]) :- X1 is X - 1, countdown(X1, Y, L).

guarded_countdown(X, Y, []) :- X < Y.
guarded_countdown(X, Y, [X|L]) :- X >= Y, X1 is X - 1, guarded_countdown(X1, Y, L).

% Ambivalent syntax: p is a predicate, and a function of two arities.
p(p(a, b), [c, p(a)]).
