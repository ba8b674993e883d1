% What library(terms) adds to the older library.

variant(X, Y) :- X =@= Y.
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

% The least general generalisation. Each pair of subterms that differ has one variable.
term_subsumer(X, Y, General) :- '$generalise'(X, Y, Found, t, _), General = Found.
'$generalise'(X, Y, General, Seen0, Seen) :-
    (   X == Y -> General = X, Seen = Seen0
    ;   compound(X), compound(Y), X =.. [Name|Xs], Y =.. [Name|Ys], same_length(Xs, Ys)
    ->  '$fold'(Xs, Ys, Gs, '$generalise', Seen0, Seen), General =.. [Name|Gs]
    ;   get_assoc(X-Y, Seen0, General) -> Seen = Seen0
    ;   put_assoc(X-Y, Seen0, General, Seen)
    ).

same_functor(X, Y) :- same_functor(X, Y, _, _).
same_functor(X, Y, Arity) :- same_functor(X, Y, _, Arity).
same_functor(X, Y, Name, Arity) :-
    (   nonvar(Y) -> functor(Y, Name, Arity), functor(X, Name, Arity)
    ;   functor(X, Name, Arity), functor(Y, Name, Arity)
    ).

mapargs(G, X, Y) :- same_functor(X, Y), X =.. [_|Xs], Y =.. [_|Ys], '$map'(Xs, Ys, G).

% From the top down. Where the goal succeeds, the subterm is not entered.
foldsubterms(G, X, Y, V0, V) :- '$subterms_fold'(G, X, Y, V0, V).
foldsubterms(G, X, V0, V) :- '$subterms_fold'('$subterm_visit'(G), X, _, V0, V).
mapsubterms(G, X, Y) :- '$subterms_fold'('$subterm_map_bound'(G), X, Y, none, _).
mapsubterms_var(G, X, Y) :- '$subterms_fold'('$subterm_map'(G), X, Y, none, _).
'$subterms_fold'(G, X, Y, V0, V) :-
    (   call(G, X, New, V0, V1) -> Y = New, V = V1
    ;   compound(X)
    ->  X =.. [Name|Xs], '$fold'(Xs, Ys, '$subterms_fold'(G), V0, V), Y =.. [Name|Ys]
    ;   Y = X, V = V0
    ).
'$subterm_visit'(G, X, X, V0, V) :- call(G, X, V0, V).
'$subterm_map'(G, X, Y, V, V) :- call(G, X, Y).
'$subterm_map_bound'(G, X, Y, V, V) :- nonvar(X), call(G, X, Y).
