% What library(assoc) adds to the older library, or does otherwise. The trees are the same.

get_assoc(Key, Tree, Value) :-
    (   nonvar(Tree), Tree = t(_, _, _, _, _) -> '$assoc_find'(Tree, Key, Value)
    ;   var(Tree) -> instantiation_error(Tree)
    ;   Tree \== t, type_error(btree, Tree)
    ).
'$assoc_find'(t(K, V, _, L, R), Key, Value) :-
    (   Key @< K -> '$assoc_find'(L, Key, Value)
    ;   Key == K -> Value = V
    ;   '$assoc_find'(R, Key, Value)
    ).

get_assoc(Key, Tree0, Old, Tree, New) :-
    get_assoc(Key, Tree0, Old), put_assoc(Key, Tree0, New, Tree).

min_assoc(t(K, V, _, L, _), Key, Value) :- ( L == t -> Key-Value = K-V ; min_assoc(L, Key, Value) ).
max_assoc(t(K, V, _, _, R), Key, Value) :- ( R == t -> Key-Value = K-V ; max_assoc(R, Key, Value) ).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    (   '$assoc_ascending'(Sorted) -> '$assoc_of_sorted'(Sorted, Tree)
    ;   domain_error(unique_key_pairs, Pairs)
    ).
ord_list_to_assoc(Pairs, Tree) :-
    (   '$assoc_ascending'(Pairs) -> '$assoc_of_sorted'(Pairs, Tree)
    ;   domain_error(key_ordered_pairs, Pairs)
    ).
'$assoc_ascending'([]).
'$assoc_ascending'([Key-_|Pairs]) :- '$assoc_ascending'(Pairs, Key).
'$assoc_ascending'([], _).
'$assoc_ascending'([Key-_|Pairs], Before) :- Before @< Key, '$assoc_ascending'(Pairs, Key).

'$assoc_of_sorted'(Pairs, Tree) :- length(Pairs, N), '$assoc_of_first'(N, Pairs, [], _, Tree).
% Of an odd number of pairs below a node, the left side gets one more.
'$assoc_of_first'(N, Pairs, Rest, Depth, Tree) :-
    (   N =:= 0 -> Rest = Pairs, Depth = 0, Tree = t
    ;   Left is N//2, Right is N-1-Left, Tree = t(K, V, B, L, R),
        '$assoc_of_first'(Left, Pairs, [K-V|More], LeftDepth, L),
        '$assoc_of_first'(Right, More, Rest, RightDepth, R),
        Depth is LeftDepth+1, ( LeftDepth > RightDepth -> B = (<) ; B = (-) )
    ).

is_assoc(Tree) :-
    nonvar(Tree),
    \+ \+ ( '$assoc_depth'(Tree, _), assoc_to_list(Tree, Pairs), '$assoc_ascending'(Pairs) ).
'$assoc_depth'(Tree, Depth) :-
    (   Tree = t -> Depth = 0
    ;   Tree = t(K, _, B, L, R), nonvar(K), '$assoc_depth'(L, Left), '$assoc_depth'(R, Right),
        Lean is Right-Left, '$assoc_lean'(Lean, B), Depth is max(Left, Right)+1
    ).
'$assoc_lean'(-1, <).
'$assoc_lean'(0, -).
'$assoc_lean'(1, >).

% In these, the last argument of a helper says whether the tree shrank.
del_min_assoc(Tree0, Key, Value, Tree) :- '$assoc_del_min'(Tree0, Key, Value, Tree, _).
'$assoc_del_min'(t(K, V, B, L0, R), Key, Value, Tree, Shrank) :-
    (   L0 == t -> Key-Value = K-V, Tree = R, Shrank = yes
    ;   '$assoc_del_min'(L0, Key, Value, L, Less),
        '$assoc_mend'(Less, >, t(K, V, B, L, R), Tree, Shrank)
    ).

del_max_assoc(Tree0, Key, Value, Tree) :- '$assoc_del_max'(Tree0, Key, Value, Tree, _).
'$assoc_del_max'(t(K, V, B, L, R0), Key, Value, Tree, Shrank) :-
    (   R0 == t -> Key-Value = K-V, Tree = L, Shrank = yes
    ;   '$assoc_del_max'(R0, Key, Value, R, Less),
        '$assoc_mend'(Less, <, t(K, V, B, L, R), Tree, Shrank)
    ).

del_assoc(Key, Tree0, Value, Tree) :- '$assoc_del'(Tree0, Key, Value, Tree, _).
'$assoc_del'(t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
    (   Key @< K
    ->  '$assoc_del'(L, Key, Value, L1, Less),
        '$assoc_mend'(Less, >, t(K, V, B, L1, R), Tree, Shrank)
    ;   Key @> K
    ->  '$assoc_del'(R, Key, Value, R1, Less),
        '$assoc_mend'(Less, <, t(K, V, B, L, R1), Tree, Shrank)
    ;   Value = V, '$assoc_join'(B, L, R, Tree, Shrank)
    ).

% The new root comes from the deeper side, or else from the left.
'$assoc_join'(B, L, R, Tree, Shrank) :-
    (   B == (>)
    ->  '$assoc_del_min'(R, K, V, R1, Less), '$assoc_mend'(Less, <, t(K, V, B, L, R1), Tree, Shrank)
    ;   L == t -> Tree = t, Shrank = yes
    ;   '$assoc_del_max'(L, K, V, L1, Less), '$assoc_mend'(Less, >, t(K, V, B, L1, R), Tree, Shrank)
    ).

% Restores the balance, if the side opposite to Side has become less deep.
'$assoc_mend'(no, _, Tree, Tree, no).
'$assoc_mend'(yes, Side, t(K, V, B, L, R), Tree, Shrank) :-
    (   B = (-) -> Tree = t(K, V, Side, L, R), Shrank = no
    ;   B \= Side -> Tree = t(K, V, -, L, R), Shrank = yes
    ;   B-L = (<)-t(J, U, -, X, Y) -> Tree = t(J, U, >, X, t(K, V, <, Y, R)), Shrank = no
    ;   B-R = (>)-t(J, U, -, X, Y) -> Tree = t(J, U, <, t(K, V, >, L, X), Y), Shrank = no
    ;   once('$rotate'(t(K, V, B, L, R), Rotated)), Tree = Rotated, Shrank = yes
    ).
