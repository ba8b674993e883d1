% What library(apply) adds to the older library, or does otherwise.

foldl(G, As, Bs, Cs, Ds, V0, V) :- '$fold_four'(As, Bs, Cs, Ds, G, V0, V).
'$fold_four'([], [], [], [], _, V, V).
'$fold_four'([A|As], [B|Bs], [C|Cs], [D|Ds], G, V0, V) :-
    call(G, A, B, C, D, V0, V1), '$fold_four'(As, Bs, Cs, Ds, G, V1, V).

scanl(G, As, Bs, V0, [V0|Vs]) :- '$scan_lists'(As, Bs, G, V0, Vs).
scanl(G, As, Bs, Cs, V0, [V0|Vs]) :- '$scan_lists'(As, Bs, Cs, G, V0, Vs).
scanl(G, As, Bs, Cs, Ds, V0, [V0|Vs]) :- '$scan_lists'(As, Bs, Cs, Ds, G, V0, Vs).
'$scan_lists'([], [], _, _, []).
'$scan_lists'([A|As], [B|Bs], G, V0, [V|Vs]) :-
    call(G, A, B, V0, V), '$scan_lists'(As, Bs, G, V, Vs).
'$scan_lists'([], [], [], _, _, []).
'$scan_lists'([A|As], [B|Bs], [C|Cs], G, V0, [V|Vs]) :-
    call(G, A, B, C, V0, V), '$scan_lists'(As, Bs, Cs, G, V, Vs).
'$scan_lists'([], [], [], [], _, _, []).
'$scan_lists'([A|As], [B|Bs], [C|Cs], [D|Ds], G, V0, [V|Vs]) :-
    call(G, A, B, C, D, V0, V), '$scan_lists'(As, Bs, Cs, Ds, G, V, Vs).

partition(G, Xs, Less, Equal, Greater) :- '$partition_three'(Xs, G, Less, Equal, Greater).
'$partition_three'([], _, [], [], []).
'$partition_three'([X|Xs], G, Ls0, Es0, Gs0) :-
    call(G, X, Order),
    (   Order = (<) -> Ls0 = [X|Ls], Es0 = Es, Gs0 = Gs
    ;   Order = (=) -> Ls0 = Ls, Es0 = [X|Es], Gs0 = Gs
    ;   Order = (>) -> Ls0 = Ls, Es0 = Es, Gs0 = [X|Gs]
    ;   type_error(oneof([<,=,>]), Order)
    ),
    '$partition_three'(Xs, G, Ls, Es, Gs).
