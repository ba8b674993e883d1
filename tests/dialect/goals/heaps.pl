% library(heaps)
empty_heap(H). singleton_heap(H, 1, a). singleton_heap(heap(nil,0), P, K).
list_to_heap([2-b,1-a], H). list_to_heap([1-a,1-b,1-c], H). list_to_heap([3-c,1-a,2-b,4-d], H).
list_to_heap([1-a,1-b,0-z,1-c,1-d,1-e], _H), heap_to_list(_H, L).
list_to_heap([1-a,2-b,3-c,4-d,5-e,6-f], _H), get_from_heap(_H, P, K, H).
list_to_heap([1-a,1-b], _H), add_to_heap(_H, 1, c, H), heap_size(H, N).
list_to_heap([1-a], _A), list_to_heap([1-b], _B), merge_heaps(_A, _B, H).
list_to_heap([3-c,1-a,2-b], _H), min_of_heap(_H, P, K).
list_to_heap([3-c,1-a,2-b], _H), min_of_heap(_H, P, K, Q, J).
list_to_heap([1-a], _H), min_of_heap(_H, P, K, Q, J).
list_to_heap([3-c,1-a,2-b,4-d], _H), delete_from_heap(_H, P, c, H).
list_to_heap([3-c,1-a,2-b,4-d], _H), delete_from_heap(_H, P, a, H).
list_to_heap([3-c,1-a,2-b,4-d], _H), delete_from_heap(_H, P, z, H).
list_to_heap([3-c,1-a,2-c], _H), delete_from_heap(_H, P, c, H).
list_to_heap([3-c,1-a,2-c], _H), delete_from_heap(_H, 3, c, H).
list_to_heap([3-c,1-a], _H), delete_from_heap(_H, P, K, H).
list_to_heap([3-c,1-a,2-b], _H), is_heap(_H). is_heap(_). is_heap(foo). is_heap(heap(nil,0)).
is_heap(heap(nil,1)). is_heap(heap(t(a,2,[t(b,1,[])]),2)). is_heap(heap(t(a,1,[]),5)).
empty_heap(_H), get_from_heap(_H, P, K, H). list_to_heap([a], H).
