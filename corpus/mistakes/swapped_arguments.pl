parent(ada, ben).
parent(ben, cleo).
