% library(ordsets). On a list that is not ordered, only some predicates agree, and need to.
is_ordset([a,b]). is_ordset([b,a]). is_ordset([a,a]). is_ordset([a|_]). is_ordset(_).
list_to_ord_set([c,a,c], S). list_to_ord_set(foo, S). list_to_ord_set(_, S).
ord_empty(S). ord_empty([a]).
ord_seteq([a], [a]). ord_seteq([a], [_]). ord_seteq([a], [b]).
ord_add_element([a,c], b, S). ord_add_element([a,c], c, S). ord_add_element([], a, S).
ord_add_element([c,a], b, S). ord_add_element(foo, b, S). ord_add_element(S, b, T).
ord_del_element([a,b,c], b, S). ord_del_element([a], b, S). ord_del_element([c,a], a, S).
ord_del_element([a], _, S). ord_del_element(foo, a, S).
ord_selectchk(b, [a,b,c], S). ord_selectchk(d, [a,b], S). ord_selectchk(b, S, [a,c]).
ord_selectchk(_, [a], S). ord_selectchk(b, S, []). ord_selectchk(b, S, [a,b]).
ord_memberchk(b, [a,b]). ord_memberchk(c, [a,b]). ord_memberchk(_, [a]).
ord_memberchk(a, foo). ord_memberchk(e, [a,b,c,d,e,f]).
ord_memberchk(a, [c,b,a,d]).
ord_subset([a,c], [a,b,c]). ord_subset([a,d], [a,b]). ord_subset([], foo).
ord_subset([c,a], [a,c]). ord_subset(S, [a]).
ord_disjoint([a], [b]). ord_disjoint([a,b], [b]). ord_disjoint([], []). ord_disjoint([a], foo).
ord_intersect([a,b], [b]). ord_intersect([a], [b]). ord_intersect([a,b], [b,c], S).
ord_intersection([a,b,d], [b,c,d], S). ord_intersection([a], [b], []).
ord_intersection([a], [a], []). ord_intersection([b,a], [a,b], S).
ord_intersection([[a,b,c],[b,c],[a,c]], S). ord_intersection([], S). ord_intersection([[a]], S).
ord_intersection(foo, S). ord_intersection(_, S).
ord_intersection([a,b,d], [b,c,e], I, D). ord_intersection([], [a], I, D).
ord_intersection([a], [], I, D).
ord_subtract([a,b,c], [b,d], S). ord_subtract([c,a], [a], S). ord_subtract([a], [], S).
ord_subtract([a,a], [a], S).
ord_union([a,c], [b,c], S). ord_union([], [], S). ord_union([c,a], [b], S).
ord_union([a,a], [a], S). ord_union([], foo, S).
ord_union([1], [1.0], S).
ord_union([[a,c],[b],[c,d]], S). ord_union([], S).
ord_union([a,c], [b,c,d], S, N). ord_union([], [a], S, N). ord_union([a], [], S, N).
ord_symdiff([a,b,d], [b,c], S). ord_symdiff([], [a], S). ord_symdiff([c,a], [b], S).
