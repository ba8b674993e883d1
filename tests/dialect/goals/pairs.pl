% library(pairs)
pairs_keys_values([a-1,b-2], K, V). pairs_keys_values(P, [a,b], [1,2]).
pairs_keys_values(P, [a], V). pairs_keys_values(P, K, [1]). pairs_keys_values(P, K, V).
pairs_keys_values([a], K, V). pairs_keys_values(P, [a], [1,2]). pairs_keys_values(foo, K, V).
pairs_keys([a-1,b-2], K). pairs_keys(P, [a]). pairs_keys(P, K). pairs_keys([a], K).
pairs_values([a-1,b-2], V). pairs_values(P, [a]). pairs_values([a], V).
group_pairs_by_key([a-1,a-2,b-3,a-4], G). group_pairs_by_key([], G).
group_pairs_by_key([A-1,A-2,B-3], G). group_pairs_by_key([a], G).
group_pairs_by_key([a-1,b], G). group_pairs_by_key(P, [a-[1]]). group_pairs_by_key(P, [a-[1,2]]).
transpose_pairs([a-2,b-1,c-2], T). transpose_pairs([], T). transpose_pairs([a], T).
transpose_pairs(foo, T).
map_list_to_pairs(length, [[a],[]], P). map_list_to_pairs(succ, L, [2-1]).
map_list_to_pairs([L,X]>>member(X, L), [[1,2],[3]], P). map_list_to_pairs(succ, foo, P).
