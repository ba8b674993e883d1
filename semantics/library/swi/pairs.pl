% What library(pairs) does otherwise than the older library.

% Either list may be the one that is given.
map_list_to_pairs(G, Xs, Pairs) :- '$pair_with_keys'(Xs, G, Pairs).
'$pair_with_keys'([], _, []).
'$pair_with_keys'([X|Xs], G, [Key-X|Pairs]) :- call(G, X, Key), '$pair_with_keys'(Xs, G, Pairs).
