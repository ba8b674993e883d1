% The database and the global variables.
:- dynamic stock/2, sold/1.
stock(nail, 5).  stock(bolt, 0).
sell(X) :- retract(stock(X, N)), N > 0, M is N - 1, assertz(stock(X, M)).
fixed(1).

?- stock(X, N).
?- sold(X).
?- \+ sold(_).
?- assertz(sold(nail)), sold(X).
?- asserta(stock(nut, 1)), stock(X, _).
?- assert((spare(X) :- stock(X, N), N > 0)), spare(Y).
?- sell(nail), stock(nail, N).
?- retract(stock(X, _)).
?- retractall(stock(_, _)), \+ stock(_, _).
?- assertz(gone(1)), abolish(gone/1).
?- clause(sell(X), Body).
?- clause(fixed(X), true).
?- current_predicate(fixed/N), predicate_property(stock(_, _), dynamic).
?- catch(assertz(fixed(2)), error(E, _), true).
?- nb_setval(n, 1), nb_getval(n, V).
?- b_setval(v, 1), b_getval(v, V).
?- b_setval(v, 1), ( b_setval(v, 2), fail ; b_getval(v, V) ).
?- b_setval(v, f(X)), X = 1, b_getval(v, V).
?- flag(count, Old, Old + 1), gensym(item, A).
?- recordz(key, a), recorda(key, b, Ref), erase(Ref), recorded(key, X).
?- op(700, xfx, costs), current_op(P, T, costs), current_prolog_flag(bounded, B).
