% library(assoc). Left out are the goals for which swipl raises existence_error(matching_rule, _).
empty_assoc(A). is_assoc(t). is_assoc(_). is_assoc(foo). is_assoc(t(a,1,<,t,t)).
is_assoc(t(a,1,-,t,t)). is_assoc(t(a,1,>,t,t)). is_assoc(t(_,1,<,t,t)). is_assoc(t(a,1,_,t,t)).
is_assoc(t(f(_),1,-,t,t)). is_assoc(t(a,1,-,_,t)).
list_to_assoc([], A). list_to_assoc([a-1], A). list_to_assoc([b-2,a-1], A).
list_to_assoc([a-1,b-2,c-3], A). list_to_assoc([a-1,b-2,c-3,d-4], A).
list_to_assoc([a-1,b-2,c-3,d-4,e-5], A). list_to_assoc([a-1,b-2,c-3,d-4,e-5,f-6], A).
list_to_assoc([a-1,a-2], A). list_to_assoc([b-1,a-1,b-1], A). list_to_assoc([a], A).
list_to_assoc(foo, A). list_to_assoc(_, A). list_to_assoc([a-1|_], A). list_to_assoc([_], A).
list_to_assoc([K-1], A).
ord_list_to_assoc([a-1,b-2], A). ord_list_to_assoc([b-1,a-2], A). ord_list_to_assoc([], A).
ord_list_to_assoc([a-1,a-2], A). ord_list_to_assoc([a], A). ord_list_to_assoc(foo, A).
ord_list_to_assoc([a-1,b], A).
put_assoc(a, t, 1, A). put_assoc(a, t, 1, _A), put_assoc(b, _A, 2, B).
put_assoc(b, t, 1, _A), put_assoc(a, _A, 2, B). put_assoc(a, t, 1, _A), put_assoc(a, _A, 2, B).
put_assoc(K, t, 1, A).
get_assoc(a, t, V). get_assoc(a, _, V). get_assoc(a, foo, V). get_assoc(a, [a-1], V).
list_to_assoc([a-1,b-2], _A), get_assoc(a, _A, V).
list_to_assoc([a-1,b-2], _A), get_assoc(K, _A, V).
list_to_assoc([a-1,b-2], _A), get_assoc(a, _A, V, B, new).
list_to_assoc([a-1,b-2], _A), get_assoc(c, _A, V, B, new).
list_to_assoc([a-1,b-2,c-1], _A), gen_assoc(K, _A, V).
list_to_assoc([a-1,b-2,c-1], _A), gen_assoc(K, _A, 1).
list_to_assoc([a-1,b-2,c-1], _A), gen_assoc(b, _A, V).
list_to_assoc([f(1)-1,f(2)-2,c-1], _A), gen_assoc(f(K), _A, V).
gen_assoc(K, t, V).
list_to_assoc([b-2,a-1,c-3], _A), assoc_to_list(_A, L), assoc_to_keys(_A, K),
    assoc_to_values(_A, V).
assoc_to_list(foo, L). assoc_to_keys(foo, L). assoc_to_values(foo, L).
list_to_assoc([b-2,a-1,c-3], _A), max_assoc(_A, K, V), min_assoc(_A, J, U).
max_assoc(t, K, V). min_assoc(t, K, V).
list_to_assoc([b-2,a-1,c-3], _A), max_assoc(_A, b, V).
list_to_assoc([b-2,a-1,c-3], _A), map_assoc(writeln, _A).
list_to_assoc([b-2,a-1,c-3], _A), map_assoc(succ, _A, B).
map_assoc(atom, t).
list_to_assoc([b-2,a-1,c-3], _A), del_assoc(b, _A, V, B).
list_to_assoc([b-2,a-1,c-3], _A), del_assoc(d, _A, V, B).
list_to_assoc([b-2,a-1,c-3], _A), del_assoc(a, _A, 7, B).
list_to_assoc([b-2,a-1,c-3], _A), del_min_assoc(_A, K, V, B).
list_to_assoc([b-2,a-1,c-3], _A), del_max_assoc(_A, K, V, B).
list_to_assoc([b-2,a-1,c-3], _A), del_max_assoc(_A, b, V, B).
del_assoc(a, t, V, B). del_min_assoc(t, K, V, B).
del_max_assoc(t, K, V, B). del_min_assoc(foo, K, V, B).
is_assoc(t(b,1,-,t(c,1,-,t,t),t(d,1,-,t,t))). is_assoc(t(b,1,>,t,t(c,1,-,t,t))).
% Whole trees, after each of many insertions and deletions in a scattered order.
assertz((scattered(_Step, _Ks) :-
    findall(_K, (between(1, 60, _I), _K is _I*_I*_Step mod 61), _Ks))).
assertz((toggled(_K, _A, _B) :- ( del_assoc(_K, _A, _, _B) -> true ; put_assoc(_K, _A, v, _B) ))).
member(_Step, [1,2,7,10,23]), scattered(_Step, _Keys), scanl(toggled, _Keys, t, Trees).
member(_N, [20,33,47,60]), findall(_K-v, between(1, _N, _K), _Pairs), list_to_assoc(_Pairs, _A),
    scattered(_N, _Keys), scanl(toggled, _Keys, _A, Trees), maplist(is_assoc, Trees).
findall(_K-v, between(1, 21, _K), _Pairs), list_to_assoc(_Pairs, _A),
    scanl([_,_B,_C]>>del_min_assoc(_B, _, _, _C), _Pairs, _A, Mins),
    scanl([_,_B,_C]>>del_max_assoc(_B, _, _, _C), _Pairs, _A, Maxes).
