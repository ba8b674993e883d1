% The pure part of the library.
?- append(Xs, Ys, [1,2]).
?- append([[a],[b,c]], Xs).
?- member(X, [a,b,a]).
?- member(c, [a,b]).
?- select(X, [1,2,3], Rest).
?- select(b, [a,b], z, Xs).
?- permutation([1,2,3], P).
?- reverse([1,2,3], R).
?- reverse(R, [a,b]).
?- last([1,2,3], X).
?- nextto(X, Y, [1,2,3]).
?- prefix(P, [a,b]).
?- same_length([a,b], L).
?- numlist(1, 3, L).
?- sum_list([1,2,3], S), sumlist([4], T).
?- max_list([1,3,2], Max), min_list([2,1,3], Min).
?- pairs_keys_values(Ps, [a,b], [1,2]), pairs_keys(Ps, Ks), pairs_values(Ps, Vs).
