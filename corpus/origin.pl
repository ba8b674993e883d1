% Two cuts with different origins, after the first of the two drawn examples in Hannes Strass,
% "Pure Prolog". x and y have no clauses.

:- dynamic(x/0).
:- dynamic(y/0).

p :- q, !, s.
p :- r.
q :- x.
q :- r.
q :- y.
s :- r, !.
s :- x.
s :- p.
r.
