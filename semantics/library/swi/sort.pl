% What library(sort) does otherwise than the older library.

% Each answer of the comparison is tried.
predsort(G, Xs, Ys) :-
    must_be(list, Xs), length(Xs, N), '$predsort'(N, G, Xs, _, Sorted), Ys = Sorted.
