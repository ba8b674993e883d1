% Cut, negation, exceptions, goals as arguments, and grammars.
fruit(fig).  fruit(lime).  fruit(pear).
sour(lime).
sweet(X) :- fruit(X), \+ sour(X).
first(X) :- fruit(X), !.
larger(X, Y, X) :- X >= Y, !.
larger(_, Y, Y).
twice(X, Y) :- Y is 2 * X.
total(X, Before, After) :- After is Before + X.
small(X) :- X < 2.

order --> [one], item(_).
item(X) --> [X], { fruit(X) }.
ones(0) --> [].
ones(N) --> "1", ones(M), { N is M + 1 }.

?- sweet(X).
?- \+ sour(fig).
?- \+ sour(_).
?- not(sour(X)), X = fig.
?- first(X).
?- larger(3, 1, M).
?- larger(1, 3, M).
?- ( sour(X) -> Y = yes ; Y = no ).
?- ( sour(fig) -> Y = yes ; Y = no ).
?- ( fruit(X) *-> true ; X = none ).
?- once(fruit(X)), ignore(sour(X)).
?- G = fruit, call(G, X), apply(sour, [X]).
?- lists:append(X, [b], [a,b]).
?- catch(throw(oops), E, true).
?- catch(fruit(X), _, true).
?- catch(X is foo + 1, error(E, _), true).
?- catch(missing, error(E, _), true).
?- fruit(X), ( X = lime -> throw(stop) ; true ).
?- catch(must_be(integer, a), error(E, _), true), is_of_type(atom, a), assertion(true).
?- setup_call_cleanup(true, fruit(X), true), call_cleanup(true, true).
?- repeat, !.
?- dif(a, b).
?- dif(a, a).
?- fruit(X), dif(X, lime).
?- dif(f(X, a), f(Y, b)).
?- dif(X, X).
?- catch(dif(X, a), error(_, _), true).
?- freeze(a, X = 1).
?- fruit(X), X \= fig, X \== pear.
?- maplist(fruit, [fig,X]).
?- maplist(twice, [1,2], L).
?- maplist(total, [1,2], [3,4], L).
?- maplist([X,Y]>>(Y is X + 1), [1,2], L).
?- foldl(total, [1,2,3], 0, S), scanl(total, [1,2], 0, L).
?- include(small, [1,2,0], I), exclude(small, [1,2,0], E).
?- partition(small, [1,2,0], I, E), convlist(twice, [1], C).
?- phrase(order, [one,fig]).
?- phrase(order, L).
?- phrase(order, [one,nut]).
?- phrase(ones(N), "11", Rest).
?- phrase((item(X), [and], item(Y)), [fig,and,pear]).
?- phrase((blanks, integer(N), remainder(R)), " 42x").
