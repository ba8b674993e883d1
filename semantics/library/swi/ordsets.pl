% What library(ordsets) adds to the older library, or does otherwise: these merge, and do not sort.

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_add_element([], X, [X]).
ord_add_element([Y|Ys], X, Set) :-
    (   Y @< X -> Set = [Y|Zs], ord_add_element(Ys, X, Zs)
    ;   Y == X -> Set = [Y|Ys]
    ;   Set = [X,Y|Ys]
    ).

ord_union([], Ys, Ys).
ord_union([X|Xs], Ys, Set) :- '$ord_merge'(Ys, X, Xs, Set).
'$ord_merge'([], X, Xs, [X|Xs]).
'$ord_merge'([Y|Ys], X, Xs, Set) :-
    (   X @< Y -> Set = [X|Zs], '$ord_merge'(Xs, Y, Ys, Zs)
    ;   X == Y -> Set = [X|Zs], ord_union(Xs, Ys, Zs)
    ;   Set = [Y|Zs], '$ord_merge'(Ys, X, Xs, Zs)
    ).

ord_selectchk(X, Set, Rest) :-
    ( is_list(Set) -> '$ord_take'(Set, X, Rest) ; ord_add_element(Rest, X, Set), Set \== Rest ).
'$ord_take'([Y|Ys], X, Rest) :-
    ( Y @< X -> Rest = [Y|More], '$ord_take'(Ys, X, More) ; X = Y, Rest = Ys ).

ord_intersect(Xs, Ys, Set) :- ord_intersection(Xs, Ys, Set).
ord_intersection(Xs, Ys, Both, OnlyYs) :- '$ord_split'(Ys, Xs, OnlyYs, Both).

ord_intersection(Sets, Set) :-
    must_be(list, Sets), '$ord_all_lists'(Sets),
    Sets = [First|Others], '$ord_common'(Others, First, Set).
'$ord_all_lists'([]).
'$ord_all_lists'([Set|Sets]) :- must_be(list, Set), '$ord_all_lists'(Sets).
'$ord_common'([], Set, Set).
'$ord_common'([Xs|Sets], Ys, Set) :- ord_intersection(Xs, Ys, Zs), '$ord_common'(Sets, Zs, Set).
