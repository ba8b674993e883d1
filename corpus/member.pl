% Membership in explicit disjunction form: §5.2 of Frank Pfenning, "Backtracking".
% Every ground goal with a list matches exactly one head.

member(_, []) :- fail.
member(X, [Y|Ys]) :- X = Y ; member(X, Ys).
