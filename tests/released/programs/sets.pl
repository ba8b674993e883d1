% Sets, sorting, pairs, trees and heaps.
by_size(Order, A, B) :- length(A, M), length(B, N), compare(Order, M, N).

?- subtract([1,2,3], [2], S).
?- subtract([X,b], [a], S).
?- intersection([1,2,3], [3,1], S).
?- union([1,2], [2,3], S).
?- subset([1,2], [2,3,1]).
?- subset([4], [2,3,1]).
?- list_to_set([b,a,b], S).
?- is_set([a,b]), \+ is_set([a,a]).
?- list_to_ord_set([c,a,c], S), is_ordset(S), ord_empty(E).
?- ord_union([a,c], [b], S), ord_union([[a],[b]], T), ord_union([a], [b], U, New).
?- ord_subtract([a,b,c], [b], S), ord_intersection([a,b], [b,c], T).
?- ord_add_element([a,c], b, S), ord_del_element(S, a, T), ord_insert(T, z, U).
?- ord_memberchk(b, [a,b]), ord_subset([a], [a,b]), ord_disjoint([a], [b]).
?- ord_symdiff([a,b], [b,c], S), ord_intersect([a,b], [b]).
?- sort([c,a,b,a], S).
?- sort([Y,X,1], S).
?- msort([b,2,a,1.5,f(x),b], S).
?- keysort([b-1,a-2,b-0], S).
?- sort(0, @>=, [1,3,2,3], S), sort(1, @<, [f(2,a),f(1,b)], T).
?- predsort(by_size, [[a,b],[],[c,d],[e]], S).
?- transpose_pairs([a-2,b-1], T).
?- group_pairs_by_key([a-1,a-2,b-3], G).
?- map_list_to_pairs(length, [[a],[]], Ps).
?- empty_assoc(_A), put_assoc(k, _A, 1, _B), get_assoc(k, _B, V).
?- list_to_assoc([b-2,a-1,c-3], _A), assoc_to_list(_A, L), assoc_to_keys(_A, K), assoc_to_values(_A, V).
?- list_to_assoc([b-2,a-1], _A), gen_assoc(K, _A, V).
?- list_to_assoc([b-2,a-1], _A), get_assoc(z, _A, V).
?- ord_list_to_assoc([a-1,b-2], _A), min_assoc(_A, K, _), max_assoc(_A, L, _), del_assoc(a, _A, V, _).
?- list_to_assoc([a-1], _A), map_assoc(succ, _A, B).
?- list_to_heap([2-b,1-a], _H), add_to_heap(_H, 0, z, _G), get_from_heap(_G, P, K, _F), heap_to_list(_F, L).
