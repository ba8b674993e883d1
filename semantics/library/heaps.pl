% Priority queues, as pairing heaps: heap(Tree, Size), where a tree is nil or
% t(Key, Priority, Children). The least priority in the standard order comes first.

empty_heap(heap(nil, 0)).
heap_size(heap(_, Size), Size).
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

add_to_heap(Heap0, Priority, Key, Heap) :- merge_heaps(Heap0, heap(t(Key, Priority, []), 1), Heap).
merge_heaps(heap(A, M), heap(B, N), heap(Tree, Size)) :- '$meld'(A, B, Tree), Size is M+N.
get_from_heap(heap(t(Key, Priority, Children), N), Priority, Key, heap(Tree, M)) :-
    '$meld_pairs'(Children, Tree), M is N-1.

list_to_heap(Pairs, Heap) :- '$add_pairs'(Pairs, heap(nil, 0), Heap).
'$add_pairs'([], Heap, Heap).
'$add_pairs'([Priority-Key|Pairs], Heap0, Heap) :-
    add_to_heap(Heap0, Priority, Key, Heap1), '$add_pairs'(Pairs, Heap1, Heap).

heap_to_list(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Key, Rest)
    ->  Pairs = [Priority-Key|More], heap_to_list(Rest, More)
    ;   Pairs = []
    ).

'$meld'(nil, Tree, Tree) :- !.
'$meld'(Tree, nil, Tree) :- !.
'$meld'(t(J, P, As), t(K, Q, Bs), Tree) :-
    ( P @< Q -> Tree = t(J, P, [t(K, Q, Bs)|As]) ; Tree = t(K, Q, [t(J, P, As)|Bs]) ).

'$meld_pairs'([], nil).
'$meld_pairs'([A|Trees], Tree) :-
    (   Trees = [B|Rest]
    ->  '$meld'(A, B, AB), '$meld_pairs'(Rest, Others), '$meld'(AB, Others, Tree)
    ;   Tree = A
    ).
