parent(ada, ben).
parent(ben, cleo).
grandparent(x, z) :- parent(x, y), parent(y, z).
