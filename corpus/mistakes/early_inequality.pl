parent(ada, ben).
parent(ada, dan).
sibling(X, Y) :- X \= Y, parent(P, X), parent(P, Y).
