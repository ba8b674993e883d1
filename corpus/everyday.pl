% What a course's first weeks use beside Horn clauses.

parent(ida, max).
parent(ida, eva).
parent(max, leo).
person(X) :- member(X, [ida, max, eva, leo]).

sibling(X, Y) :- parent(P, X), parent(P, Y), X \== Y.
peer(X, Y) :- dif(X, Y), parent(P, X), parent(P, Y).

% The _ is local to the negation: X has no parent at all.
founder(X) :- person(X), \+ parent(_, X).
brood(P, N) :- person(P), findall(C, parent(P, C), Cs), length(Cs, N).

triangle(N, T) :- between(1, N, K), T is K * (K + 1) // 2.
palindrome(Word) :- atom_chars(Word, Cs), reverse(Cs, Cs).
announce(X) :- parent(X, leo), format("~w has a child~n", [X]).

% The cut is green: the second clause could add nothing.
larger(X, Y, X) :- X >= Y, !.
larger(X, Y, Y) :- X < Y.

greeting --> [hello], name.
name --> [X], { person(X) }.
