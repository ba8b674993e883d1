% Searches that do not end.

% §5.6 of Frank Pfenning, "Backtracking": true, but depth-first search never finds the proof.
diverge :- diverge ; true.

% Exercise 5.7 of the same lecture. From ten upwards, it counts for ever.
digit(s(s(s(s(s(s(s(s(s(z)))))))))).
digit(N) :- digit(s(N)).

% One answer, and then an infinite branch.
late.
late :- stuck.
stuck :- stuck.

% Left recursion, which only bottom-up evaluation gets to the end of.
edge(a, b).
edge(b, c).
edge(c, a).
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
