% Association lists, as AVL trees: t, or t(Key, Value, Balance, Left, Right). The balance is `<` if
% the left side is deeper, `>` if the right side is, and `-` if neither.

empty_assoc(t).

get_assoc(Key, t(K, V, _, L, R), Value) :-
    compare(Order, Key, K), '$get'(Order, Key, V, L, R, Value).
'$get'(=, _, V, _, _, V).
'$get'(<, Key, _, L, _, V) :- get_assoc(Key, L, V).
'$get'(>, Key, _, _, R, V) :- get_assoc(Key, R, V).

put_assoc(Key, Tree0, Value, Tree) :- '$put'(Tree0, Key, Value, Tree, _).

% The last argument says whether the tree grew.
'$put'(t, Key, Value, t(Key, Value, -, t, t), yes).
'$put'(t(K, V, B, L, R), Key, Value, Tree, Grew) :-
    compare(Order, Key, K), '$put'(Order, t(K, V, B, L, R), Key, Value, Tree, Grew).
'$put'(=, t(K, _, B, L, R), _, V, t(K, V, B, L, R), no).
'$put'(<, t(K, V, B, L0, R), Key, Value, Tree, Grew) :-
    '$put'(L0, Key, Value, L, Deeper), '$balance'(Deeper, <, t(K, V, B, L, R), Tree, Grew).
'$put'(>, t(K, V, B, L, R0), Key, Value, Tree, Grew) :-
    '$put'(R0, Key, Value, R, Deeper), '$balance'(Deeper, >, t(K, V, B, L, R), Tree, Grew).

'$balance'(no, _, Tree, Tree, no).
'$balance'(yes, Side, t(K, V, B, L, R), Tree, Grew) :-
    (   B = (-) -> Tree = t(K, V, Side, L, R), Grew = yes
    ;   B = Side -> once('$rotate'(t(K, V, B, L, R), Tree)), Grew = no
    ;   Tree = t(K, V, -, L, R), Grew = no
    ).

'$rotate'(t(K, V, <, t(J, U, <, A, B), C), t(J, U, -, A, t(K, V, -, B, C))).
'$rotate'(t(J, U, >, A, t(K, V, >, B, C)), t(K, V, -, t(J, U, -, A, B), C)).
'$rotate'(t(K, V, <, t(I, T, >, A, t(J, U, M, B, C)), D),
          t(J, U, -, t(I, T, L, A, B), t(K, V, R, C, D))) :-
    '$sides'(M, L, R).
'$rotate'(t(I, T, >, A, t(K, V, <, t(J, U, M, B, C), D)),
          t(J, U, -, t(I, T, L, A, B), t(K, V, R, C, D))) :-
    '$sides'(M, L, R).
'$sides'(<, -, >).
'$sides'(-, -, -).
'$sides'(>, <, -).

list_to_assoc(Pairs, Tree) :- '$put_all'(Pairs, t, Tree).
ord_list_to_assoc(Pairs, Tree) :- '$put_all'(Pairs, t, Tree).
'$put_all'([], Tree, Tree).
'$put_all'([K-V|Pairs], Tree0, Tree) :-
    '$put'(Tree0, K, V, Tree1, _), '$put_all'(Pairs, Tree1, Tree).

% The tree is built anew.
del_assoc(Key, Tree0, Value, Tree) :-
    get_assoc(Key, Tree0, Value), assoc_to_list(Tree0, Pairs0),
    once(( select(K-_, Pairs0, Pairs), K == Key )), list_to_assoc(Pairs, Tree).

map_assoc(G, Tree) :- assoc_to_values(Tree, Values), maplist(G, Values).
map_assoc(G, Tree0, Tree) :- '$map_tree'(Tree0, G, Tree).
'$map_tree'(t, _, t).
'$map_tree'(t(K, V0, B, L0, R0), G, t(K, V, B, L, R)) :-
    '$map_tree'(L0, G, L), call(G, V0, V), '$map_tree'(R0, G, R).

assoc_to_list(Tree, Pairs) :- '$in_order'(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).
min_assoc(Tree, Key, Value) :- assoc_to_list(Tree, [Key-Value|_]).
max_assoc(Tree, Key, Value) :- assoc_to_list(Tree, Pairs), last(Pairs, Key-Value).
'$in_order'(t, Pairs, Pairs).
'$in_order'(t(K, V, _, L, R), Pairs, Rest) :-
    '$in_order'(L, Pairs, [K-V|More]), '$in_order'(R, More, Rest).
