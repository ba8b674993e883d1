% After the second of the two drawn examples in Hannes Strass, "Pure Prolog".
% The goal before the cut fails, so the cut prunes nothing. x has no clauses.

:- dynamic(x/0).

p :- q, s.
p :- t.
q :- x.
s :- r, !.
s :- x.
s :- p.
r :- x.
t.
