married(ada, ben).
married(X, Y) :- married(Y, X).
