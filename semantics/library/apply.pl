% Predicates that take goals.

forall(Condition, Action) :- \+ ( Condition, \+ Action ).
ignore(Goal) :- ( Goal -> true ; true ).
apply(Goal, Arguments) :- Call =.. [call,Goal|Arguments], call(Call).


% The goal is run as once/1 runs it.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    (   catch(Goal, Ball, (ignore(Cleanup), throw(Ball))) -> ignore(Cleanup)
    ;   ignore(Cleanup), fail
    ).
call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

% All of a program is in one module.
:(_, G) :- call(G).
:(_, G, A) :- call(G, A).
:(_, G, A, B) :- call(G, A, B).
:(_, G, A, B, C) :- call(G, A, B, C).

maplist(G, As) :- '$map'(As, G).
maplist(G, As, Bs) :- '$map'(As, Bs, G).
maplist(G, As, Bs, Cs) :- '$map'(As, Bs, Cs, G).
maplist(G, As, Bs, Cs, Ds) :- '$map'(As, Bs, Cs, Ds, G).
'$map'([], _).
'$map'([A|As], G) :- call(G, A), '$map'(As, G).
'$map'([], [], _).
'$map'([A|As], [B|Bs], G) :- call(G, A, B), '$map'(As, Bs, G).
'$map'([], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), '$map'(As, Bs, Cs, G).
'$map'([], [], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], [D|Ds], G) :- call(G, A, B, C, D), '$map'(As, Bs, Cs, Ds, G).

foldl(G, As, V0, V) :- '$fold'(As, G, V0, V).
foldl(G, As, Bs, V0, V) :- '$fold'(As, Bs, G, V0, V).
foldl(G, As, Bs, Cs, V0, V) :- '$fold'(As, Bs, Cs, G, V0, V).
'$fold'([], _, V, V).
'$fold'([A|As], G, V0, V) :- call(G, A, V0, V1), '$fold'(As, G, V1, V).
'$fold'([], [], _, V, V).
'$fold'([A|As], [B|Bs], G, V0, V) :- call(G, A, B, V0, V1), '$fold'(As, Bs, G, V1, V).
'$fold'([], [], [], _, V, V).
'$fold'([A|As], [B|Bs], [C|Cs], G, V0, V) :-
    call(G, A, B, C, V0, V1), '$fold'(As, Bs, Cs, G, V1, V).

scanl(G, As, V0, [V0|Vs]) :- '$scan'(As, G, V0, Vs).
'$scan'([], _, _, []).
'$scan'([A|As], G, V0, [V|Vs]) :- call(G, A, V0, V), '$scan'(As, G, V, Vs).

max_member(AtMost, Max, [X|Xs]) :- '$extreme'(Xs, AtMost, max, X, Max).
min_member(AtMost, Min, [X|Xs]) :- '$extreme'(Xs, AtMost, min, X, Min).
'$extreme'([], _, _, Best, Best).
'$extreme'([X|Xs], AtMost, Which, Best0, Best) :-
    (   ( Which = max -> call(AtMost, X, Best0) ; call(AtMost, Best0, X) ) -> Best1 = Best0
    ;   Best1 = X
    ),
    '$extreme'(Xs, AtMost, Which, Best1, Best).

include(G, Xs, Ys) :- '$partition'(Xs, G, Ys, _).
exclude(G, Xs, Ns) :- '$partition'(Xs, G, _, Ns).
partition(G, Xs, Ys, Ns) :- '$partition'(Xs, G, Ys, Ns).
'$partition'([], _, [], []).
'$partition'([X|Xs], G, Ys, Ns) :-
    (   call(G, X) -> Ys = [X|More], '$partition'(Xs, G, More, Ns)
    ;   Ns = [X|More], '$partition'(Xs, G, Ys, More)
    ).

partition(G, Xs, Less, Equal, Greater) :-
    map_list_to_pairs(G, Xs, Pairs), '$by_order'(Pairs, Less, Equal, Greater).
'$by_order'([], [], [], []).
'$by_order'([Order-X|Pairs], Ls0, Es0, Gs0) :-
    (   Order = (<) -> Ls0 = [X|Ls], Es0 = Es, Gs0 = Gs
    ;   Order = (=) -> Ls0 = Ls, Es0 = [X|Es], Gs0 = Gs
    ;   Order = (>), Ls0 = Ls, Es0 = Es, Gs0 = [X|Gs]
    ),
    '$by_order'(Pairs, Ls, Es, Gs).

convlist(G, Xs, Ys) :- '$convert'(Xs, G, Ys).
'$convert'([], _, []).
'$convert'([X|Xs], G, Ys) :-
    ( call(G, X, Y) -> Ys = [Y|More] ; Ys = More ), '$convert'(Xs, G, More).

map_list_to_pairs(G, Xs, Pairs) :- '$map'(Xs, Keys, G), pairs_keys_values(Pairs, Keys, Xs).

% A merge sort of the first N items. Of two that compare as `=`, the first stays.
predsort(G, Xs, Ys) :- length(Xs, N), '$predsort'(N, G, Xs, _, Sorted), !, Ys = Sorted.
'$predsort'(0, _, Xs, Xs, []) :- !.
'$predsort'(1, _, [X|Xs], Xs, [X]) :- !.
'$predsort'(N, G, Xs, Rest, Sorted) :-
    N > 1, A is N//2, B is N-A,
    '$predsort'(A, G, Xs, Ys, As), '$predsort'(B, G, Ys, Rest, Bs), '$merge'(As, Bs, G, Sorted).
'$merge'([], Bs, _, Bs) :- !.
'$merge'(As, [], _, As) :- !.
'$merge'([A|As], [B|Bs], G, Xs) :- call(G, Order, A, B), '$merge'(Order, A, As, B, Bs, G, Xs).
'$merge'(<, A, As, B, Bs, G, [A|Xs]) :- '$merge'(As, [B|Bs], G, Xs).
'$merge'(=, A, As, _, Bs, G, [A|Xs]) :- '$merge'(As, Bs, G, Xs).
'$merge'(>, A, As, B, Bs, G, [B|Xs]) :- '$merge'([A|As], Bs, G, Xs).

aggregate_all(Kind, Discriminator, Goal, Result) :-
    findall(Discriminator-Kind, Goal, Pairs), sort(Pairs, Distinct),
    aggregate_all(Kind, member(_-Kind, Distinct), Result).
aggregate(Kind, Goal, Result) :-
    bagof(Kind, Goal, Kinds), aggregate_all(Kind, member(Kind, Kinds), Result).

% Free/[X1, ...]>>Body. Each call has its own copy of all variables but those in Free.
>>(Ps, G) :- '$lambda'(Ps, G, []).
>>(Ps, G, A) :- '$lambda'(Ps, G, [A]).
>>(Ps, G, A, B) :- '$lambda'(Ps, G, [A,B]).
>>(Ps, G, A, B, C) :- '$lambda'(Ps, G, [A,B,C]).
>>(Ps, G, A, B, C, D) :- '$lambda'(Ps, G, [A,B,C,D]).
>>(Ps, G, A, B, C, D, E) :- '$lambda'(Ps, G, [A,B,C,D,E]).
'$lambda'(Head, Body, Arguments) :-
    ( nonvar(Head), Head = Free/Ps0 -> true ; Ps0 = Head ),
    copy_term(Free-Ps0-Body, Free-Ps-Goal),
    (   is_list(Ps), same_length(Ps, Front), append(Front, Extra, Arguments) -> true
    ;   throw(error(domain_error(lambda_parameters, Head>>Body), _))
    ),
    Ps = Front, apply(Goal, Extra).
