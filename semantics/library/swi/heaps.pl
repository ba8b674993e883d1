% What library(heaps) adds to the older library.

singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

min_of_heap(Heap, Priority, Key, NextPriority, NextKey) :-
    get_from_heap(Heap, Priority, Key, Rest), min_of_heap(Rest, NextPriority, NextKey).

% Of the entries that unify, the one that would come out first.
delete_from_heap(Heap0, Priority, Key, Heap) :-
    get_from_heap(Heap0, P, K, Rest0),
    (   P-K = Priority-Key -> Heap = Rest0
    ;   delete_from_heap(Rest0, Priority, Key, Rest), add_to_heap(Rest, P, K, Heap)
    ).

is_heap(Heap) :-
    nonvar(Heap), Heap = heap(Tree, Size), integer(Size), nonvar(Tree),
    ( Tree == nil -> Size =:= 0 ; Size > 0, Tree = t(_, Least, _), '$heap_from'(Least, Tree) ).
'$heap_from'(Least, Tree) :-
    nonvar(Tree), Tree = t(_, Priority, Children), Least @=< Priority,
    is_list(Children), '$map'(Children, '$heap_from'(Priority)).
