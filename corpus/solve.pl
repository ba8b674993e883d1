% A / S / F as a Prolog program, after §5.7 of Frank Pfenning, "Backtracking".
% solve(Goal, Verdict) takes a ground goal, and says istrue or isfalse.

solve(Goal, Verdict) :- state(Goal, true, fail, Verdict).

state(true, true, _, istrue).
state(true, (Next, Stack), Failure, V) :- state(Next, Stack, Failure, V).
state((First, Second), Stack, Failure, V) :- state(First, (Second, Stack), Failure, V).
state((Left ; Right), Stack, Failure, V) :- state(Left, Stack, ((Right, Stack) ; Failure), V).
state(fail, _, fail, isfalse).
state(fail, _, ((Goal, Stack) ; Failure), V) :- state(Goal, Stack, Failure, V).
state(S = T, Stack, Failure, V) :- S = T, state(true, Stack, Failure, V).
state(S = T, Stack, Failure, V) :- S \= T, state(fail, Stack, Failure, V).
state(Atom, Stack, Failure, V) :- rule(Atom, Body), state(Body, Stack, Failure, V).

% The program that is interpreted, in explicit disjunction form.
rule(member(_, []), fail).
rule(member(X, [Y|Ys]), (X = Y ; member(X, Ys))).
