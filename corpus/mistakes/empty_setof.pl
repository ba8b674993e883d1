child(ada, ben).
children(P, Cs) :- setof(C, child(P, C), Cs).
