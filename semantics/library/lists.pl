% Throughout the library, a helper's name starts with `$`, and a goal is passed only to a control
% built-in. That lets a program take any name for itself without harm to the library.
%
% The pure part of the list library. Every machine has these, and their answers can be proved.
% A helper takes the list first, so that indexing leaves no needless alternative.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

append([], []).
append([Xs|Xss], Zs) :- append(Xs, Ys, Zs), append(Xss, Ys).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

prefix(Xs, Zs) :- append(Xs, _, Zs).

nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

last([X|Xs], Last) :- '$last'(Xs, X, Last).
'$last'([], X, X).
'$last'([X|Xs], _, Last) :- '$last'(Xs, X, Last).

% The last argument is as long as the rest of the result, so that both directions end.
reverse(Xs, Ys) :- '$reverse'(Xs, [], Ys, Ys).
'$reverse'([], Ys, Ys, []).
'$reverse'([X|Xs], Rs, Ys, [_|Bound]) :- '$reverse'(Xs, [X|Rs], Ys, Bound).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

select(X, [X|Zs], Y, [Y|Zs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

permutation(Xs, Ys) :- same_length(Xs, Ys), '$permutation'(Xs, Ys).
'$permutation'([], []).
'$permutation'([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Zs), '$permutation'(Zs, Ys).

sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).
'$sum'([], Sum, Sum).
'$sum'([X|Xs], S0, Sum) :- S is S0+X, '$sum'(Xs, S, Sum).

max_list([X|Xs], Max) :- '$max'(Xs, X, Max).
'$max'([], Max, Max).
'$max'([X|Xs], M0, Max) :- M is max(M0, X), '$max'(Xs, M, Max).

min_list([X|Xs], Min) :- '$min'(Xs, X, Min).
'$min'([], Min, Min).
'$min'([X|Xs], M0, Min) :- M is min(M0, X), '$min'(Xs, M, Min).

% The sign of the distance picks the clause.
numlist(Low, High, Ns) :- Low =< High, Sign is sign(High-Low), '$numlist'(Sign, Low, High, Ns).
'$numlist'(0, N, _, [N]).
'$numlist'(1, N, High, [N|Ns]) :- M is N+1, Sign is sign(High-M), '$numlist'(Sign, M, High, Ns).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Ps], [K|Ks], [V|Vs]) :- pairs_keys_values(Ps, Ks, Vs).

pairs_keys([], []).
pairs_keys([K-_|Ps], [K|Ks]) :- pairs_keys(Ps, Ks).

pairs_values([], []).
pairs_values([_-V|Ps], [V|Vs]) :- pairs_values(Ps, Vs).
