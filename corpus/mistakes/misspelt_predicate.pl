parent(ada, ben).
parent(ben, cleo).
grandparent(X, Z) :- parent(X, Y), parnet(Y, Z).
